// The newest entries of the journal, kept up to date.

import { api } from "../shared/api.js";
import { el } from "../shared/dom.js";
import { patch } from "./patch.js";
import { repeat } from "./repeat.js";
import { clock } from "./words.js";

/** @typedef {{id: number, at: string, kind: string, subject: string, state: string, text: string}} Entry */

export function latestEvents() {
  const root = el("ul", { class: "plain events", tabindex: 0, "aria-label": "Latest events" });
  const stop = repeat(1000, async () => {
    /** @type {{entries: Entry[]}} */
    const { entries } = await api("GET", "/journal?limit=30");
    patch(
      root,
      entries
        .reverse()
        .map(({ at, text }) => el("li", {}, el("time", {}, clock(at)), el("span", {}, text))),
    );
  });
  return { root, stop };
}

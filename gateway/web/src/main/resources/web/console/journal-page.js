// The journal as a list, under the playback of an incident.

import { api } from "../shared/api.js";
import { attempt } from "../shared/dialog.js";
import { el, field } from "../shared/dom.js";
import { patch } from "./patch.js";
import { playbackCard } from "./playback-card.js";
import { repeat } from "./repeat.js";
import { table } from "./table.js";
import { dayAndClock } from "./words.js";

/** @import { Entry } from "./latest-events.js" */

const KINDS = {
  "": "Everything",
  "alarm,drill": "Alarms and drills",
  zone: "Zones",
  sign: "Signs",
  fault: "Faults",
  action: "Operators' actions",
  gateway: "Gateway",
};
const LISTED = 200;

/**
 * @param {import("./types.js").Plan} plan
 * @returns {import("./types.js").Page}
 */
export function journalPage(plan) {
  const playback = playbackCard(plan);
  const onchange = () => attempt(refresh);
  const kind = el(
    "select",
    { onchange },
    Object.entries(KINDS).map(([value, label]) => el("option", { value }, label)),
  );
  const until = el("input", { type: "datetime-local", onchange });
  const download = el(
    "a",
    { class: "button", download: "journal.csv", href: "/api/v1/journal.csv" },
    "Download CSV",
  );
  const rows = el("tbody");

  async function refresh() {
    const query = new URLSearchParams({ kind: kind.value, limit: String(LISTED) });
    if (until.value) query.set("to", new Date(until.value).toISOString());
    /** @type {{entries: Entry[]}} */
    const { entries } = await api("GET", `/journal?${query}`);
    patch(
      rows,
      entries.reverse().map(row),
      entries.length === 0 && el("tr", {}, el("td", { colspan: 2 }, "No entries.")),
    );
  }

  /** @param {Entry} entry */
  function row({ id, at, text }) {
    const jump = el(
      "button",
      { class: "link", title: "Show this moment", onclick: () => playback.jumpTo(Date.parse(at)) },
      dayAndClock(at),
    );
    return el("tr", { "data-key": id }, el("td", {}, jump), el("td", {}, text));
  }

  // New rows would take the focus away from a keyboard user in the list.
  const stop = repeat(2000, async () =>
    rows.contains(document.activeElement) ? undefined : refresh(),
  );
  return {
    root: el(
      "div",
      { class: "stack" },
      el("h1", {}, "Journal"),
      el(
        "div",
        { class: "split wide" },
        playback.root,
        el(
          "section",
          { class: "card stack" },
          el("div", { class: "row apart" }, el("h2", {}, "Entries"), download),
          el("div", { class: "row" }, field("Show", kind), field("Until", until)),
          table("Entries, newest first", ["Time", "What happened"], rows),
        ),
      ),
    ),
    leave() {
      stop();
      playback.pause();
    },
  };
}

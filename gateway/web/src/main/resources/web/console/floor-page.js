// One floor, large, with every sign and every reading.

import { el } from "../shared/dom.js";
import { FloorMap } from "./floor-map.js";
import { floorStrip } from "./floor-strip.js";
import { legend } from "./legend.js";

import { ReadingTable } from "./reading-table.js";
import { SignRow } from "./sign-row.js";

const MOST_ZOOM = 8;

/**
 * @param {import("./types.js").Plan} plan
 * @param {number} floor
 * @returns {import("./types.js").Page}
 */
export function floorPage(plan, floor) {
  const strip = floorStrip(plan, floor);
  const map = new FloorMap(plan, floor);
  const signs = new SignRow(plan);
  const readings = new ReadingTable(plan);
  const frame = el(
    "div",
    { class: "frame", tabindex: 0, role: "group", "aria-label": "Plan; scrolls when zoomed" },
    map.root,
  );
  let zoom = 1;
  /** @type {(label: string, symbol: string, factor: number) => Element} */
  const zoomButton = (label, symbol, factor) =>
    el(
      "button",
      {
        "aria-label": label,
        onclick() {
          zoom = Math.min(MOST_ZOOM, Math.max(1, zoom * factor));
          map.root.style.setProperty("--zoom", String(zoom));
        },
      },
      symbol,
    );
  const title = el(
    "div",
    { class: "row apart" },
    el("h1", {}, plan.floors[floor].name),
    el("div", { class: "row" }, zoomButton("Zoom out", "−", 0.5), zoomButton("Zoom in", "+", 2)),
  );
  return {
    root: el(
      "div",
      { class: "stack" },
      strip.root,
      el(
        "div",
        { class: "split" },
        el(
          "section",
          { class: "card stack" },
          title,
          frame,
          legend(),
          el("h2", {}, "Signs, as their readers see them"),
          signs.root,
        ),
        el("section", { class: "card stack" }, el("h2", {}, "Sensors"), readings.root),
      ),
    ),
    floors: () => [floor],
    update(live) {
      strip.update(live);
      const details = live.floors[floor];
      if (!details) return;
      map.update(live);
      signs.update(details.signs);
      readings.update(live, details.readings);
    },
  };
}

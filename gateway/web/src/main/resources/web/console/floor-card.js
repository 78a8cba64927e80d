// One floor in the overview. Out of view it holds no picture, so a tall building costs little.

import { el, fill } from "../shared/dom.js";
import { icon } from "../shared/icons.js";
import { FloorMap, mapFrame } from "./floor-map.js";
import { SignRow } from "./sign-row.js";
import { floorLink, floorWord, stateBadge } from "./words.js";

/**
 * @param {import("./types.js").Plan} plan
 * @param {number} floor
 * @param {boolean} withSigns
 */
export function floorCard(plan, floor, withSigns) {
  const badges = el("span", { class: "row" });
  const watched = plan.sensors.some(({ at, panel }) => at.floor === floor && !panel);
  const title = el("h2", {}, el("a", { href: floorLink(plan, floor) }, plan.floors[floor].name));
  const blank = mapFrame(plan, floor);
  const signs = new SignRow(plan);
  const root = el(
    "section",
    { class: "card floor" },
    el("div", { class: "row apart" }, title, badges),
    blank,
    withSigns && [el("h3", { class: "muted" }, "Signs, as their readers see them"), signs.root],
  );
  /** @type {FloorMap | undefined} */
  let map;
  let shown = "";
  return {
    root,
    /**
     * @param {import("./types.js").Live} live
     * @param {import("./types.js").ZoneState} state
     * @param {boolean} cutOff
     */
    update(live, state, cutOff) {
      const word = floorWord(plan, live, floor, state);
      if (shown !== word + cutOff) {
        shown = word + cutOff;
        fill(
          badges,
          !watched && stateBadge("fault", "No sensors"),
          watched && (state !== "normal" || !cutOff) && stateBadge(state, word),
          cutOff && el("span", { class: "badge state-cut-off" }, icon("person"), "Cut off"),
        );
      }
      const details = live.floors[floor];
      if (!details) return map?.root.replaceWith(blank);
      map ??= new FloorMap(plan, floor);
      if (blank.parentNode) blank.replaceWith(map.root);
      map.update(live);
      if (withSigns) signs.update(details.signs);
    },
  };
}

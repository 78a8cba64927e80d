// Every floor as one small link with its state, so that a hundred fit in a few lines.

import { el, fill } from "../shared/dom.js";
import { icon } from "../shared/icons.js";
import { floorStates } from "./situation.js";
import { STATES, floorLink, floorWord } from "./words.js";

/**
 * @param {import("./types.js").Plan} plan
 * @param {number} [current]
 */
export function floorStrip(plan, current) {
  const all = el(
    "a",
    { href: "#live", "aria-current": current === undefined && "page" },
    "All floors",
  );
  const links = plan.floors.map((_, floor) =>
    el("a", { href: floorLink(plan, floor), "aria-current": floor === current && "page" }),
  );
  return {
    root: el("nav", { class: "strip", "aria-label": "Floors" }, all, links),
    /** @param {import("./types.js").Live} live */
    update(live) {
      const cutOff = new Set(live.cut_off.map(({ at }) => at.floor));
      floorStates(plan, live).forEach((state, floor) => {
        const { id, name } = plan.floors[floor];
        const link = links[floor];
        const title = `${name}: ${floorWord(plan, live, floor, state)}${cutOff.has(floor) ? ", cut off in part" : ""}`;
        if (link.title === title) return;
        link.title = link.ariaLabel = title;
        link.className = `state-${state === "normal" && cutOff.has(floor) ? "cut-off" : state}`;
        fill(
          link,
          state !== "normal" && icon(STATES[state].icon),
          cutOff.has(floor) && icon("person"),
          links.length > 8 ? id : name,
        );
      });
    },
  };
}

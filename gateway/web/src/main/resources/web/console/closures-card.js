// Closes an exit, a stair or any area for works, and reopens it.

import { api } from "../shared/api.js";
import { ask, attempt, toast } from "../shared/dialog.js";
import { el, field, fill } from "../shared/dom.js";
import { floorChoice } from "./floor-choice.js";
import { FloorMap } from "./floor-map.js";
import { patch } from "./patch.js";
import { stateBadge } from "./words.js";

/** @import { Box, Page, Place, Plan } from "./types.js" */

/**
 * @param {Plan} plan
 * @returns {Page}
 */
export function closuresCard(plan) {
  const list = el("ul", { class: "plain" });
  const choice = floorChoice(plan, showFloor);
  const passages = el("div", { class: "row" });
  const frame = el("div", { class: "frame" });
  const hint = el("p", { class: "muted", role: "status" });
  /** @type {FloorMap} */
  let map;
  /** @type {Place | undefined} */
  let corner;

  /** @param {Place} [first] */
  function remember(first) {
    corner = first;
    hint.textContent = first
      ? `First corner at ${point(first.x, first.y)}. Now click the opposite one.`
      : "Or click two opposite corners of an area on the plan.";
  }

  /** @param {Place} place */
  function pick(place) {
    if (!corner) return remember(place);
    askToClose(plan, place.floor, "", point(corner.x, corner.y), point(place.x, place.y));
    remember();
  }

  function showFloor() {
    const floor = choice.selectedIndex;
    map = new FloorMap(plan, floor, { pick });
    fill(frame, map.root);
    /** @type {(name: string, box: Box) => Element} */
    const button = (name, { west, north, east, south }) => {
      const half = plan.cell_m / 2;
      const [from, to] = [point(west + half, north + half), point(east - half, south - half)];
      return el(
        "button",
        { onclick: () => askToClose(plan, floor, name, from, to) },
        `Close ${name}`,
      );
    };
    fill(
      passages,
      plan.passages.flatMap(({ name, landings }) =>
        landings.filter(({ box }) => box.floor === floor).map(({ box }) => button(name, box)),
      ),
      el("button", { onclick: () => askToClose(plan, floor, "", "", "") }, "Close an area"),
    );
    remember();
  }

  showFloor();
  return {
    root: el(
      "section",
      { class: "card stack" },
      el("h2", {}, "Closed for works"),
      list,
      field("Floor", choice),
      passages,
      hint,
      frame,
    ),
    floors: () => [choice.selectedIndex],
    update(live) {
      map.update(live);
      patch(
        list,
        live.closures.map(({ id, box, reason, passable }) =>
          el(
            "li",
            { class: "row apart", "data-key": id },
            el(
              "span",
              {},
              stateBadge("works", "Closed"),
              ` ${id}, ${box ? plan.floors[box.floor].name : "no longer on the plan"}`,
              reason && `: ${reason}`,
              passable && " (passable in an emergency)",
            ),
            el(
              "button",
              {
                "aria-label": `Reopen ${id}`,
                onclick: () => attempt(() => api("DELETE", `/closures/${encodeURIComponent(id)}`)),
              },
              "Reopen",
            ),
          ),
        ),
        live.closures.length === 0 && el("li", { class: "muted" }, "Nothing is closed."),
      );
    },
  };
}

/**
 * @param {Plan} plan
 * @param {number} floor
 * @param {...string} suggested the name, and two corners
 */
function askToClose(plan, floor, ...suggested) {
  const [name, from, to] = suggested.map((value) => el("input", { value, required: true }));
  const reason = el("input");
  const passable = el("input", { type: "checkbox" });
  const { id, name: floorName } = plan.floors[floor];
  return ask({
    title: `Close for works: ${floorName}`,
    body: [
      field("Name", name),
      field("One corner, in metres: X,Y", from),
      field("The opposite corner", to),
      field("Reason", reason),
      el(
        "label",
        { class: "row" },
        passable,
        "Passable in an emergency: signs use it as a last resort",
      ),
      el("p", { class: "muted" }, "The signs turn at once, and stay so until you reopen it."),
    ],
    action: "Close",
    danger: true,
    async submit() {
      const closure = {
        id: name.value,
        from: `${id}:${from.value}`,
        to: `${id}:${to.value}`,
        reason: reason.value || undefined,
        passable: passable.checked,
      };
      const preview = await api("POST", "/closures/preview", closure);
      if (preview.cut_off_signs.length > 0) {
        const meant = await ask({
          title: "This takes away a way out",
          body: [el("p", { class: "error" }, preview.message)],
          action: "Close anyway",
          danger: true,
        });
        if (!meant) throw new Error("Nothing was closed.");
      }
      await api("POST", "/closures", closure);
      toast(`${name.value} is closed.`);
    },
  });
}

/**
 * @param {number} x
 * @param {number} y
 */
function point(x, y) {
  return [x, y].map((metres) => Math.max(0, Math.round(metres * 100) / 100)).join(",");
}

import { el } from "../shared/dom.js";

/** Kept across pages and reloads of the building, since an installer works a floor at a time. */
let chosenId = "";

/**
 * A list of the floors, in the order of the plan.
 * @param {import("./types.js").Plan} plan
 * @param {() => void} [changed]
 */
export function floorChoice(plan, changed) {
  const choice = el(
    "select",
    {},
    plan.floors.map(({ id, name }, floor) =>
      el("option", { value: floor, selected: id === chosenId }, name),
    ),
  );
  choice.addEventListener("change", () => {
    chosenId = plan.floors[choice.selectedIndex]?.id ?? chosenId;
    changed?.();
  });
  return choice;
}

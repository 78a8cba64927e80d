// The form beside the plan: the selected device, or else the floor and the building.

import { toast } from "../shared/dialog.js";
import { el, field } from "../shared/dom.js";
import { removeFloor, renameFloor } from "./building.js";
import { deviceForm, textInput } from "./device-form.js";
import { chooseDrawing } from "./drawing-dialog.js";
import { button, dropdown, panel, wideField } from "./panel.js";
import { change, currentFloor, list, set, state } from "./state.js";

/** @typedef {import("./types.js").Entry} Entry */

panel(
  "inspector",
  () => [state.floor, state.selected, state.outsideChanges],
  () => {
    const floor = currentFloor();
    if (!floor) return [];
    return state.selected ? deviceForm(state.selected) : [floorForm(floor), buildingForm()];
  },
);

/** @param {Entry} floor */
function floorForm(floor) {
  const index = state.floor;
  const entry = (/** @type {Entry} */ tree) => tree.floors[index];
  const id = el("input", { value: floor.id, onchange: (event) => rename(event.target, index) });
  /** @param {number} by */
  const move = (by) =>
    change((tree) => {
      tree.floors.splice(index + by, 0, ...tree.floors.splice(index, 1));
      return { floor: index + by };
    });
  return [
    el("h2", {}, "This floor"),
    el(
      "div",
      { class: "fields" },
      wideField("Floor name", textInput(entry, "name")),
      field("Floor id", id),
      field("People on it", textInput(entry, "occupants", { numeric: true })),
      deviceChoice(floor),
    ),
    el(
      "div",
      { class: "row" },
      button("Drawing…", () => chooseDrawing(true)),
      button("↑", () => move(1), {
        "aria-label": "Move floor up",
        disabled: index + 1 === state.tree.floors.length,
      }),
      button("↓", () => move(-1), { "aria-label": "Move floor down", disabled: index === 0 }),
      button("Remove floor", () => {
        change((tree) => removeFloor(tree, index));
        toast("The floor and its devices are removed. Undo brings them back.");
      }),
    ),
  ];
}

/**
 * @param {HTMLInputElement} input
 * @param {number} index
 */
function rename(input, index) {
  const id = input.value.trim();
  if (id && !list(state.tree, "floors").some((floor) => floor.id === id)) {
    return change((tree) => renameFloor(tree, tree.floors[index], id), { typed: true });
  }
  input.value = state.tree.floors[index].id;
  toast("Each floor needs an id of its own.", "bad");
}

/** @param {Entry} floor */
function deviceChoice(floor) {
  const devices = /** @type {const} */ (["sensors", "signs"]).flatMap((key) =>
    list(state.tree, key).flatMap((device, index) =>
      device.floor === floor.id ? { id: device.id, list: key, index } : [],
    ),
  );
  const options = [
    ["", `Choose one of ${devices.length}`],
    ...devices.map(({ id }, i) => [String(i), id]),
  ];
  const choose = (/** @type {string} */ i) => set({ selected: devices[Number(i)] });
  return devices.length > 0 && wideField("Edit a device", dropdown(options, "", choose));
}

function buildingForm() {
  const root = (/** @type {Entry} */ tree) => tree;
  const id = textInput(root, "id");
  id.readOnly = state.running;
  return el(
    "details",
    { open: !state.running },
    el("summary", {}, "Building"),
    el(
      "div",
      { class: "fields" },
      wideField("Building name", textInput(root, "name")),
      field("Building id", id),
      field("Stair length, m", textInput(root, "stair_length", { numeric: true, usual: "10" })),
      el(
        "p",
        { class: "muted wide" },
        "The id names the MQTT topics, so it stays as it is once saved.",
      ),
    ),
  );
}

// The list of floors, and what can be done to floors and to all devices at once.

import { ask } from "../shared/dialog.js";
import { el, field } from "../shared/dom.js";
import { append, copyFloor, floorName, nextFloorId, put } from "./building.js";
import { exportDevices, importDevices, propose } from "./device-lists.js";
import { chooseDrawing } from "./drawing-dialog.js";
import { numbered } from "./findings.js";
import { mapOf, paintBox } from "./grid.js";
import { button, checkbox, panel } from "./panel.js";
import { cellSize, change, currentFloor, list, set, state } from "./state.js";

const errorsByFloor = () =>
  list(state.tree, "floors").map(
    (_, index) =>
      numbered().filter((finding) => finding.kind === "error" && finding.at?.floor === index)
        .length,
  );

panel(
  "floors",
  () => [list(state.tree, "floors").map(floorName), state.floor, errorsByFloor()],
  () => {
    const errors = errorsByFloor();
    const floors = list(state.tree, "floors").map((floor, index) => {
      const badge = errors[index] > 0 && el("span", { class: "badge" }, `${errors[index]} to fix`);
      const show = () => set({ floor: index, anchor: null, trial: null });
      return el(
        "li",
        {},
        button([floorName(floor), badge], show, { "aria-pressed": String(index === state.floor) }),
      );
    });
    return [
      el("h2", {}, "Floors"),
      el("ul", { class: "list" }, floors.reverse()),
      el(
        "div",
        { class: "actions" },
        button("Add from a drawing…", () => chooseDrawing(false)),
        button("Add an empty floor…", addEmptyFloor),
        button("Copy this floor…", copyCurrentFloor),
      ),
      el("h2", {}, "Devices"),
      el(
        "div",
        { class: "actions" },
        button("Propose places…", propose),
        button("Import CSV…", importDevices),
        button("Export CSV", exportDevices),
      ),
    ];
  },
);

export async function addEmptyFloor() {
  const [width, depth] = [30, 20].map((value) =>
    el("input", { type: "number", value, min: 3, max: 500, required: true }),
  );
  const body = [field("Width, m", width), field("Depth, m", depth)];
  if (!(await ask({ title: "Add an empty floor", body, action: "Add" }))) return;
  change((tree) => {
    if (!list(tree, "floors").length) put(tree, "cell_size", "0.5");
    const [column, row] = [width, depth].map((side) =>
      Math.round(side.valueAsNumber / cellSize(tree)),
    );
    /** @type {string[]} */
    const rows = [];
    paintBox(rows, { column: 0, row: 0 }, { column, row }, "#");
    paintBox(rows, { column: 1, row: 1 }, { column: column - 1, row: row - 1 }, ".");
    return { floor: append(tree, "floors", { id: nextFloorId(tree), map: mapOf(rows) }) };
  });
}

async function copyCurrentFloor() {
  const count = el("input", { type: "number", value: 1, min: 1, max: 200, required: true });
  let withDevices = true;
  const body = [
    field("Copies, placed above it", count),
    checkbox("With its sensors and signs", withDevices, (checked) => (withDevices = checked)),
    el(
      "p",
      { class: "muted" },
      "Exits become walls in the copies, and copied devices have no node yet.",
    ),
  ];
  if (!(await ask({ title: `Copy ${floorName(currentFloor() ?? {})}`, body, action: "Copy" })))
    return;
  change((tree) => {
    for (let i = 0; i < count.valueAsNumber; i++) copyFloor(tree, state.floor + i, withDevices);
    return { floor: state.floor + count.valueAsNumber };
  });
}

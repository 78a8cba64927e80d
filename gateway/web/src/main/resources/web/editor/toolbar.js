// The tools above the plan, and the options of the chosen one.

import { el, svg } from "../shared/dom.js";
import { floorName } from "./building.js";
import { bestShift, rowsOf } from "./grid.js";
import { GLYPHS } from "./marks.js";
import { button, dropdown, panel } from "./panel.js";
import { currentFloor, set, state } from "./state.js";
import { PAINTS, neighbourFloor, shiftFloor } from "./tools.js";

/** @type {Record<string, {label: string, glyph?: keyof typeof GLYPHS, hint: string}>} */
const TOOLS = {
  select: {
    label: "Select",
    glyph: "select",
    hint: "Click a device to edit it, drag it to move it. Drag the plan to look around.",
  },
  wall: { label: "Wall", hint: "Close a gap, or block what nobody can walk through." },
  floor: { label: "Floor", hint: "Open a doorway, or clear what was taken for a wall." },
  door: {
    label: "Door",
    hint: "Mark each door that shuts by itself, from wall to wall. A sensor's zone stops there.",
  },
  outside: { label: "Outside", hint: "Remove what is not part of the building." },
  exit: { label: "Exit", hint: "Mark each door that leads to safety." },
  stair: {
    label: "Stair",
    hint: "Mark a stair at the same place on each floor. Pink is the next floor's stair.",
  },
  sensor: { label: "Sensor", glyph: "sensor", hint: "Click where a sensor goes." },
  sign: {
    label: "Sign",
    glyph: "sign",
    hint: "Click where a sign goes. Its point shows the side it is read from.",
  },
  "line-up": {
    label: "Line up",
    glyph: "move",
    hint: "Click a corner of this floor, then the same corner in pink.",
  },
  fire: {
    label: "Trial fire",
    glyph: "flame",
    hint: "Click to start a fire, and again to put it out.",
  },
};

const BRUSHES = [
  ["1", "1 cell"],
  ["2", "2 cells"],
  ["3", "3 cells"],
  ["6", "6 cells"],
  ["box", "Rectangle"],
  ["area", "Fill an area"],
];

/** @param {string} tool */
export function chooseTool(tool) {
  // A door, an exit or a stair poured over a whole floor is never meant.
  const brush =
    ["door", "exit", "stair"].includes(tool) && state.brush === "area" ? "2" : state.brush;
  set({ tool, brush, anchor: null, fires: [], trial: null, selected: null });
}

panel(
  "tools",
  () => state.tool,
  () =>
    Object.entries(TOOLS).map(([tool, { label, glyph }]) => {
      const picture = glyph
        ? svg(
            "svg",
            { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" },
            svg("path", { d: GLYPHS[glyph] }),
          )
        : el("span", { class: `swatch ${tool}` });
      return button([picture, label], () => chooseTool(tool), {
        "aria-pressed": String(tool === state.tool),
      });
    }),
);

panel(
  "options",
  () => [state.tool, state.brush, state.floor, neighbourFloor()?.id],
  () => [
    state.tool in PAINTS &&
      el(
        "label",
        { class: "check" },
        "Brush",
        dropdown(BRUSHES, state.brush, (brush) => set({ brush, anchor: null })),
      ),
    state.tool === "line-up" && lineUpButtons(),
    el("p", { class: "muted" }, TOOLS[state.tool].hint),
  ],
);

function lineUpButtons() {
  const other = neighbourFloor();
  const ways = {
    "←": ["west", -1, 0],
    "↑": ["north", 0, -1],
    "↓": ["south", 0, 1],
    "→": ["east", 1, 0],
  };
  return [
    other &&
      button(`Match walls with ${floorName(other)}`, () =>
        shiftFloor(bestShift(rowsOf(currentFloor()), rowsOf(neighbourFloor()))),
      ),
    ...Object.entries(ways).map(([arrow, [way, column, row]]) =>
      button(arrow, () => shiftFloor({ column: Number(column), row: Number(row) }), {
        "aria-label": `Move ${way}`,
      }),
    ),
  ];
}

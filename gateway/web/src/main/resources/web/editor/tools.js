// What each tool does to the plan.

import { toast } from "../shared/dialog.js";
import { append, freeId, moveFloor, numeral } from "./building.js";
import {
  cellAt,
  mapOf,
  middleOf,
  paintArea,
  paintBox,
  paintLine,
  rowsOf,
  symbolAt,
} from "./grid.js";
import { spots } from "./spots.js";
import { cellSize, change, currentFloor, list, selectedDevice, set, state } from "./state.js";

/** @typedef {import("./types.js").Point} Point */
/** @typedef {import("./types.js").Gesture} Gesture */

/** How near to a marker a click must be. */
const REACH_PX = 14;

/** @type {Record<string, string>} */
export const PAINTS = { wall: "#", floor: ".", door: "D", outside: " ", exit: "E", stair: "S" };

/** Makes each press, with the drag that follows, one step to undo. */
let strokes = 0;
/** @type {Point} */
let last = { x: 0, y: 0 };

/** @param {Point} point */
const cellOf = (point) => cellAt(point, cellSize());

/** @param {Point} point */
const walkable = (point) => ".DES".includes(symbolAt(rowsOf(currentFloor()), cellOf(point)));

/** @param {Point} point */
function snapped(point) {
  const { x, y } = middleOf(cellOf(point), cellSize());
  return [numeral(x), numeral(y)];
}

/** The floor that this one is lined up with: the one below, or else the one above. */
export function neighbourFloor() {
  return list(state.tree, "floors")[state.floor > 0 ? state.floor - 1 : 1];
}

/**
 * @param {Point} point
 * @param {number} unit metres to a pixel
 * @returns {import("./types.js").Selection | null}
 */
export function deviceNear(point, unit) {
  let nearest = null;
  let nearestM = Math.max(REACH_PX * unit, 0.75 * cellSize());
  for (const { key, index, at } of spots(unit)) {
    const metres = Math.hypot(at.x - point.x, at.y - point.y);
    if (metres < nearestM) [nearest, nearestM] = [{ list: key, index }, metres];
  }
  return nearest;
}

/**
 * @param {number} unit metres to a pixel
 * @returns {Gesture}
 */
export function toolGesture(unit) {
  if (state.tool in PAINTS) return paint(PAINTS[state.tool]);
  if (state.tool === "sensor") return { press: (point) => place("sensors", point) };
  if (state.tool === "sign") return { press: (point) => place("signs", point) };
  if (state.tool === "fire") return { press: (point) => toggleFire(point, REACH_PX * unit) };
  if (state.tool === "line-up") return twoPoints(lineUp);
  return select(unit);
}

/** @param {(rows: string[]) => void} edit */
export function changeMap(edit, group = "") {
  change(
    (tree) => {
      const rows = rowsOf(tree.floors[state.floor]);
      edit(rows);
      tree.floors[state.floor].map = mapOf(rows);
    },
    { group },
  );
}

/**
 * @param {string} symbol
 * @returns {Gesture}
 */
function paint(symbol) {
  if (state.brush === "area")
    return { press: (at) => changeMap((rows) => paintArea(rows, cellOf(at), symbol)) };
  if (state.brush === "box")
    return twoPoints((a, b) => changeMap((rows) => paintBox(rows, cellOf(a), cellOf(b), symbol)));
  /** @param {Point} point */
  const drag = (point) => {
    changeMap(
      (rows) => paintLine(rows, cellOf(last), cellOf(point), Number(state.brush), symbol),
      `stroke ${strokes}`,
    );
    last = point;
  };
  return {
    press(point) {
      strokes++;
      last = point;
      drag(point);
    },
    drag,
  };
}

/**
 * Takes two points, by two clicks or by a drag from one to the other.
 * @param {(first: Point, second: Point) => void} finish
 * @returns {Gesture}
 */
function twoPoints(finish) {
  return {
    press(point) {
      if (!state.anchor) set({ anchor: point });
    },
    release(point) {
      const first = state.anchor;
      if (!first || String(snapped(first)) === String(snapped(point))) return;
      set({ anchor: null });
      finish(first, point);
    },
  };
}

/**
 * @param {Point} from
 * @param {Point} to
 */
function lineUp(from, to) {
  const cells = (/** @type {number} */ metres) => Math.round(metres / cellSize());
  shiftFloor({ column: cells(to.x - from.x), row: cells(to.y - from.y) });
}

/** @param {import("./types.js").Cell} by */
export function shiftFloor(by) {
  change((tree) => moveFloor(tree, tree.floors[state.floor], by));
}

/**
 * @param {number} unit
 * @returns {Gesture}
 */
function select(unit) {
  return {
    press(point) {
      strokes++;
      last = point;
      set({ selected: deviceNear(point, unit) });
      return state.selected !== null;
    },
    drag(point) {
      if (!walkable(point) || String(snapped(point)) === String(snapped(last))) return;
      last = point;
      change((tree) => void Object.assign(selectedDevice(tree) ?? {}, { at: snapped(point) }), {
        group: `stroke ${strokes}`,
      });
    },
  };
}

/**
 * @param {import("./types.js").DeviceList} key
 * @param {Point} point
 */
function place(key, point) {
  if (!walkable(point)) return toast("Put it on the floor, not in a wall or outside.", "bad");
  change((tree) => {
    const floor = tree.floors[state.floor].id;
    const id = freeId(list(tree, key), `${floor}-${key === "signs" ? "sign" : "heat"}-`);
    const faces = key === "signs" ? { faces: openSide(point) } : {};
    return {
      selected: {
        list: key,
        index: append(tree, key, { id, floor, at: snapped(point), ...faces }),
      },
    };
  });
}

/**
 * The side with the longest view, from which a sign is most likely to be read.
 * @param {Point} point
 */
function openSide(point) {
  const sides = { south: [0, 1], north: [0, -1], east: [1, 0], west: [-1, 0] };
  /** @param {number[]} way */
  const view = ([dx, dy]) => {
    let metres = 0;
    while (metres < 50 && walkable({ x: point.x + dx * metres, y: point.y + dy * metres }))
      metres += cellSize();
    return metres;
  };
  return Object.entries(sides).sort(([, a], [, b]) => view(b) - view(a))[0][0];
}

/**
 * @param {Point} point
 * @param {number} reachM
 */
function toggleFire(point, reachM) {
  const floor = currentFloor()?.id;
  const others = state.fires.filter(
    (fire) => fire.floor !== floor || Math.hypot(fire.x - point.x, fire.y - point.y) > reachM,
  );
  if (others.length < state.fires.length) return set({ fires: others });
  if (!walkable(point)) return false;
  return set({ fires: [...others, { ...point, floor }] });
}

// Changes to a building's floors and devices that must keep its other parts in step.

import { cornerOf, mapOf, rowsOf, shifted } from "./grid.js";
import { cellSize, copy, list } from "./state.js";
import { measureOf, rewire, wirings } from "./wirings.js";

/** @typedef {import("./types.js").Entry} Entry */

/** The lists whose entries have a `floor`. */
const PLACED = ["sensors", "signs", "places", "occupants"];
const LINK_END = /^(.*):([^:,]+),([^:,]+)$/s;

/** @param {number} metres */
export function numeral(metres) {
  return String(Math.round(metres * 1000) / 1000);
}

/** @param {Entry} device */
export function pointOf(device) {
  return { x: Number(device.at?.[0]) || 0, y: Number(device.at?.[1]) || 0 };
}

/** @param {Entry} floor */
export function floorName(floor) {
  return String(floor.name || floor.id);
}

/**
 * Sets a key, or removes it if the value is empty. A new key goes before the long ones.
 * @param {Entry} entry
 * @param {string} key
 * @param {unknown} value
 */
export function put(entry, key, value) {
  if (value === "") return void delete entry[key];
  const isNew = !(key in entry);
  entry[key] = value;
  for (const last of isNew ? ["map", "floors", "links", ...PLACED] : []) {
    const moved = entry[last];
    if (last === key || moved === undefined || (last !== "map" && !Array.isArray(moved))) continue;
    delete entry[last];
    entry[last] = moved;
  }
}

/**
 * @param {Entry} tree
 * @param {string} key
 * @param {Entry} entry
 * @returns {number} its index
 */
export function append(tree, key, entry) {
  tree[key] = [...list(tree, key), entry];
  return tree[key].length - 1;
}

/**
 * The first of STEM1, STEM2 and so on that nothing in a list has.
 * @param {Entry[]} entries
 * @param {string} stem
 */
export function freeId(entries, stem) {
  const taken = new Set(entries.map((entry) => entry.id));
  let number = 1;
  while (taken.has(stem + number)) number++;
  return stem + number;
}

/** @param {Entry} tree */
export function nextFloorId(tree) {
  return list(tree, "floors").length ? freeId(list(tree, "floors"), "") : "G";
}

/**
 * Puts a copy of a floor above it. Its devices are other hardware, so they get no node.
 * @param {Entry} tree
 * @param {number} index
 * @param {boolean} withDevices
 */
export function copyFloor(tree, index, withDevices) {
  const source = tree.floors[index];
  const floor = copy(source);
  floor.id = nextFloorId(tree);
  delete floor.name;
  delete floor._was;
  // A street door is no way out one floor up.
  floor.map = mapOf(rowsOf(source)).replaceAll("E", "#");
  tree.floors.splice(index + 1, 0, floor);
  for (const key of withDevices ? ["sensors", "signs"] : []) {
    for (const device of list(tree, key).filter((entry) => entry.floor === source.id)) {
      const twin = { ...copy(device), floor: floor.id };
      delete twin._was;
      delete twin.node;
      if (key === "sensors") rewire(twin, wirings.sensors);
      const noun = key === "signs" ? "sign" : measureOf(twin).replace("temperature", "heat");
      twin.id = freeId(tree[key], `${floor.id}-${noun}-`);
      append(tree, key, twin);
    }
  }
}

/**
 * Removes a floor and all that is on it.
 * @param {Entry} tree
 * @param {number} index
 */
export function removeFloor(tree, index) {
  const [{ id }] = tree.floors.splice(index, 1);
  /** @param {Entry} entry */
  const elsewhere = (entry) =>
    entry.floor !== id && ![entry.from, entry.to].some((end) => LINK_END.exec(end)?.[1] === id);
  for (const key of [...PLACED, "links"]) {
    if (list(tree, key).length) tree[key] = tree[key].filter(elsewhere);
  }
}

/**
 * @param {Entry} tree
 * @param {Entry} floor
 * @param {string} id
 */
export function renameFloor(tree, floor, id) {
  editLinkEnds(tree, floor.id, (x, y) => `${id}:${x},${y}`);
  onFloor(tree, floor.id).forEach((entry) => (entry.floor = id));
  floor.id = id;
}

/**
 * Moves a floor with its drawing and all that is on it. Where it would leave the map, the other
 * floors move the other way.
 * @param {Entry} tree
 * @param {Entry} floor
 * @param {import("./types.js").Cell} by
 */
export function moveFloor(tree, floor, by) {
  const corner = cornerOf(rowsOf(floor));
  const extra = {
    column: Math.max(0, -by.column - corner.column),
    row: Math.max(0, -by.row - corner.row),
  };
  for (const other of tree.floors) {
    const own = other === floor ? by : { column: 0, row: 0 };
    const total = { column: own.column + extra.column, row: own.row + extra.row };
    if (total.column || total.row) shift(tree, other, total);
  }
}

/**
 * @param {Entry} tree
 * @param {Entry} floor
 * @param {import("./types.js").Cell} by
 */
function shift(tree, floor, by) {
  /** @param {unknown[]} point */
  const moved = ([x, y]) => [
    numeral(Number(x) + by.column * cellSize(tree)),
    numeral(Number(y) + by.row * cellSize(tree)),
  ];
  floor.map = mapOf(shifted(rowsOf(floor), by));
  if (floor.drawing) floor.drawing.at = moved(floor.drawing.at ?? [0, 0]);
  for (const entry of onFloor(tree, floor.id)) {
    for (const key of ["at", "from", "to"]) {
      if (Array.isArray(entry[key])) entry[key] = moved(entry[key]);
    }
  }
  editLinkEnds(tree, floor.id, (x, y) => `${floor.id}:${moved([x, y])}`);
}

/**
 * @param {Entry} tree
 * @param {string} floorId
 */
function onFloor(tree, floorId) {
  return PLACED.flatMap((key) => list(tree, key)).filter((entry) => entry.floor === floorId);
}

/**
 * @param {Entry} tree
 * @param {string} floorId
 * @param {(x: string, y: string) => string} edit
 */
function editLinkEnds(tree, floorId, edit) {
  for (const link of list(tree, "links")) {
    for (const key of ["from", "to"]) {
      const end = LINK_END.exec(link[key]);
      if (end?.[1] === floorId) link[key] = edit(end[2], end[3]);
    }
  }
}

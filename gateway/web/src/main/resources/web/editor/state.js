// The draft, its history, and what the installer is looking at.

/** @typedef {import("./types.js").Entry} Entry */

const UNDO_STEPS = 200;

export const state = {
  file: "",
  /** The file's text when it was loaded. */
  base: "",
  running: false,
  /** @type {number[]} */
  freePins: [],
  /** @type {Entry} Never changed in place, so that an earlier one can be gone back to. */
  tree: {},
  /** @type {Entry} */
  savedTree: {},
  /** @type {Entry[]} */
  past: [],
  /** @type {Entry[]} */
  future: [],
  /** Counts the changes that did not come from typing in a form, after which forms are redrawn. */
  outsideChanges: 0,
  floor: 0,
  tool: "select",
  brush: "2",
  /** @type {import("./types.js").Selection | null} */
  selected: null,
  /** @type {import("./types.js").Point | null} The first of the two points that some tools take. */
  anchor: null,
  /** @type {(import("./types.js").Point & {floor: string})[]} */
  fires: [],
  /** @type {import("./types.js").Trial | null} */
  trial: null,
  trialProblem: "",
  /** @type {import("./types.js").Review | null} */
  review: null,
  /** @type {Entry | null} The draft that the review is of. */
  reviewed: null,
};

/** @type {(() => void)[]} */
const listeners = [];
let lastGroup = "";

/** @param {() => void} listener */
export function subscribe(listener) {
  listeners.push(listener);
}

/** @param {Partial<typeof state>} changes */
export function set(changes) {
  Object.assign(state, changes);
  state.floor = Math.max(0, Math.min(state.floor, list(state.tree, "floors").length - 1));
  if (selectedDevice()?.floor !== currentFloor()?.id) state.selected = null;
  listeners.forEach((listener) => listener());
}

/**
 * Changes a copy of the draft. Changes in a row with the same group are undone as one.
 * @param {(tree: Entry) => Partial<typeof state> | void} edit may return other state to set
 * @param {{group?: string, typed?: boolean}} [options]
 */
export function change(edit, { group = "", typed = false } = {}) {
  const tree = copy(state.tree);
  const others = edit(tree);
  if (JSON.stringify(tree) === JSON.stringify(state.tree)) return set({ ...others });
  const past =
    group && group === lastGroup ? state.past : [...state.past, state.tree].slice(-UNDO_STEPS);
  lastGroup = group;
  set({
    tree,
    past,
    future: [],
    outsideChanges: state.outsideChanges + (typed ? 0 : 1),
    ...others,
  });
}

export function undo() {
  const tree = state.past.at(-1);
  if (tree) travel(tree, state.past.slice(0, -1), [...state.future, state.tree]);
}

export function redo() {
  const tree = state.future.at(-1);
  if (tree) travel(tree, [...state.past, state.tree], state.future.slice(0, -1));
}

/**
 * @param {Entry} tree
 * @param {Entry[]} past
 * @param {Entry[]} future
 */
export function travel(tree, past, future) {
  lastGroup = "";
  set({
    tree,
    past,
    future,
    selected: null,
    anchor: null,
    outsideChanges: state.outsideChanges + 1,
  });
}

/**
 * The entries of one of the file's lists, which may be missing or empty.
 * @param {Entry} tree
 * @param {string} key
 * @returns {Entry[]}
 */
export function list(tree, key) {
  return Array.isArray(tree[key]) ? tree[key] : [];
}

/** @returns {Entry | undefined} */
export function currentFloor(tree = state.tree) {
  return list(tree, "floors")[state.floor];
}

/** @returns {Entry | undefined} */
export function selectedDevice(tree = state.tree) {
  return state.selected ? list(tree, state.selected.list)[state.selected.index] : undefined;
}

export function cellSize(tree = state.tree) {
  return Number(tree.cell_size) || 1;
}

/** The body of every request about the draft. */
export function draft() {
  return { base: state.base, tree: state.tree };
}

/**
 * Unlike structuredClone, this shares the maps' text with the original.
 * @param {any} value
 * @returns {any}
 */
export function copy(value) {
  if (Array.isArray(value)) return value.map(copy);
  if (typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copy(part)]));
}

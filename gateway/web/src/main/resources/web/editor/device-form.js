// The form for one sensor or sign, with its node and wiring.

import { el, field } from "../shared/dom.js";
import { put } from "./building.js";
import { button, decimal, dropdown, wideField } from "./panel.js";
import { change, list, set, state } from "./state.js";

/** @typedef {import("./types.js").Entry} Entry */
/** @typedef {(tree: Entry) => Entry} Locator finds an entry in any version of the draft */

const WIRINGS = {
  sensors: {
    "": "Not wired yet",
    ds18b20: "DS18B20 probe",
    bluetooth: "Bluetooth thermometer",
    contact: "Detector or panel contact",
  },
  signs: { "": "Not wired yet", matrix: "LED matrix", lamps: "Lamps" },
};

/** @type {Entry} */
const FRESH = {
  ds18b20: "28-",
  bluetooth: { format: "bthome" },
  contact: { normally: "open" },
  matrix: { position: "0" },
  lamps: {},
};

const LAMPS = ["ahead", "left", "right", "back", "up", "down", "cross"];

let inputs = 0;

/**
 * An input that changes the draft as it is typed in.
 * @param {Locator} entry
 * @param {string | number} key a number for a part of a point
 * @param {{numeric?: boolean, usual?: string, list?: string}} [options]
 */
export function textInput(entry, key, { numeric, usual, list } = {}) {
  const group = `input ${inputs++}`;
  /** @param {Entry} tree */
  const edit = (tree) => {
    const value = numeric ? decimal(input.value) : input.value.trim();
    if (typeof key === "number") entry(tree)[key] = value;
    else put(entry(tree), key, value);
  };
  const input = el("input", {
    value: entry(state.tree)[key],
    placeholder: usual,
    inputmode: numeric && "decimal",
    autocapitalize: "none",
    list,
    oninput: () => change(edit, { group, typed: true }),
  });
  return input;
}

/**
 * @param {Locator} entry
 * @param {string} key
 * @param {string[][]} options
 */
function choice(entry, key, options) {
  const now = String(entry(state.tree)[key] ?? "").toLowerCase();
  const all = !now || options.some(([value]) => value === now) ? options : [...options, [now, now]];
  return dropdown(all, now, (value) => change((tree) => put(entry(tree), key, value)));
}

/** @param {string[]} words */
const plain = (words) => words.map((word) => [word, word]);

/**
 * @param {Locator} entry
 * @param {string} key
 */
function pin(entry, key) {
  return choice(entry, key, [["", "none"], ...plain(state.freePins.map(String))]);
}

/** @param {import("./types.js").Selection} selected */
export function deviceForm({ list: key, index }) {
  /** @type {Locator} */
  const device = (tree) => tree[key][index];
  /** @type {Locator} */
  const at = (tree) => device(tree).at ?? [];
  const kinds = WIRINGS[key];
  const wiring = Object.keys(kinds).find((kind) => kind in device(state.tree)) ?? "";
  /** @param {string} kind */
  const rewire = (kind) =>
    change((tree) => {
      Object.keys(kinds).forEach((old) => delete device(tree)[old]);
      if (kind) device(tree)[kind] = FRESH[kind];
    });
  const nodes = ["sensors", "signs"].flatMap((other) =>
    list(state.tree, other).map(({ node }) => node),
  );
  return [
    el(
      "div",
      { class: "row apart" },
      el("h2", {}, key === "signs" ? "Sign" : "Sensor"),
      button("Done", () => set({ selected: null })),
    ),
    el(
      "div",
      { class: "fields" },
      field("Id", textInput(device, "id")),
      field("Node", textInput(device, "node", { list: "nodes" })),
      field("East, m", textInput(at, 0, { numeric: true })),
      field("South, m", textInput(at, 1, { numeric: true })),
      key === "signs" &&
        wideField(
          "Read from the",
          choice(device, "faces", plain(["north", "east", "south", "west"])),
        ),
      wideField("Wiring", dropdown(kinds, wiring, rewire)),
      wiringFields(device, wiring),
      key === "sensors" && limitFields(device),
    ),
    el(
      "datalist",
      { id: "nodes" },
      [...new Set(nodes)].map((value) => value && el("option", { value })),
    ),
    button("Remove device", removeSelected),
  ];
}

export function removeSelected() {
  const { selected } = state;
  if (!selected) return;
  change((tree) => {
    tree[selected.list].splice(selected.index, 1);
    return { selected: null };
  });
}

/**
 * @param {Locator} device
 * @param {string} wiring
 */
function wiringFields(device, wiring) {
  /** @type {Locator} */
  const own = (tree) => device(tree)[wiring] || {};
  switch (wiring) {
    case "ds18b20":
      return [wideField("Probe id", textInput(device, "ds18b20", { usual: "28-000006c5aefc" }))];
    case "bluetooth":
      return [
        wideField("Address", textInput(own, "address", { usual: "A4:C1:38:00:11:22" })),
        field("Format", choice(own, "format", plain(["bthome", "ruuvi", "gatt"]))),
        field("Key, if encrypted", textInput(own, "key")),
      ];
    case "contact":
      return [
        field("GPIO pin", pin(own, "pin")),
        field("Normally", choice(own, "normally", plain(["open", "closed"]))),
        wideField(
          "Relay of",
          choice(own, "source", [
            ["", "a detector"],
            ["panel", "the fire panel"],
          ]),
        ),
      ];
    case "matrix":
      return [
        field("Position in chain", textInput(own, "position", { numeric: true })),
        field(
          "Chain",
          choice(own, "chain", [
            ["", "0"],
            ["1", "1"],
          ]),
        ),
        field("Rotation", choice(own, "rotation", [["", "0"], ...plain(["90", "180", "270"])])),
        field(
          "Mirrored",
          choice(own, "mirrored", [
            ["", "no"],
            ["true", "yes"],
          ]),
        ),
      ];
    case "lamps":
      return LAMPS.map((lamp) => field(`GPIO for ${lamp}`, pin(own, lamp)));
    default:
      return [];
  }
}

/** @param {Locator} device */
function limitFields(device) {
  return [
    field("Range, m", textInput(device, "range", { numeric: true, usual: "7.5" })),
    field("Alarm at, °C", textInput(device, "alarm_c", { numeric: true, usual: "57" })),
  ];
}

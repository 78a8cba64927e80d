// The controls for what only some drawings have: pages, layers, units and styles of wall.

import { el, field } from "../shared/dom.js";
import { checkbox, counted, dropdown } from "./panel.js";

/** @typedef {import("./drawing-session.js").DrawingSession} DrawingSession */

const STYLES = {
  auto: "Work it out",
  solid: "Solid, heavy strokes",
  outlined: "Two thin lines",
  lines: "Single thin lines",
  laser: "A robot's laser map",
};

const POINT_M = 0.0254 / 72;

/**
 * @param {DrawingSession} session
 * @param {() => void} reload called when the picture would be another
 */
export function partChoices(session, reload) {
  const { pages = 0, dxf } = session.shown ?? {};
  const numbers = Array.from({ length: pages }, (_, i) => [String(i + 1), `${i + 1} of ${pages}`]);
  /** @param {string} page */
  const turn = (page) => {
    session.page = Number(page);
    reload();
  };
  /** @type {(title: string, key: "walls" | "exits") => HTMLElement | undefined} */
  const layers = (title, key) =>
    dxf &&
    el(
      "fieldset",
      { class: "layers" },
      el("legend", {}, title),
      [...new Set([...dxf[key], ...dxf.all])].map((layer) =>
        checkbox(layer, dxf[key].includes(layer), (checked) => {
          const now = session.shown?.dxf ?? dxf;
          now[key] = checked ? [...now[key], layer] : now[key].filter((other) => other !== layer);
          reload();
        }),
      ),
    );
  return [
    pages > 1 && field("Page", dropdown(numbers, String(session.page), turn)),
    layers("Layers with walls", "walls"),
    dxf &&
      el(
        "details",
        { open: dxf.exits.length > 0 },
        el("summary", {}, "Exits"),
        layers("Layers with exits", "exits"),
      ),
  ];
}

/**
 * The scale by a DXF file's units, or by the scale at which a PDF is printed.
 * @param {DrawingSession} session
 * @param {(scale: number) => void} choose
 */
export function scaleChoices({ shown, scale }, choose) {
  const options = shown?.dxf
    ? shown.dxf.units
    : [20, 50, 100, 200, 250, 500].map((n) => ({ label: `1:${n}`, scale: n * POINT_M }));
  const pairs = [
    ["0", "Choose, or measure below"],
    ...options.map((o) => [String(o.scale), o.label]),
  ];
  return [
    shown?.dxf?.question && el("p", { class: "notice warn" }, shown.dxf.question),
    Boolean(shown?.dxf || shown?.pages) &&
      field(
        shown?.dxf ? "Drawn in" : "Printed at",
        dropdown(pairs, String(scale), (value) => choose(Number(value))),
      ),
  ];
}

/**
 * @param {DrawingSession} session
 * @param {boolean} first whether it is the first floor, which decides the size of all cells
 * @param {() => void} changed
 */
export function wallChoices(session, first, changed) {
  const sizes = ["0.25", "0.5", "1"].map((size) => [size, `${size} m`]);
  /** @param {Partial<DrawingSession>} choice */
  const choose = (choice) => {
    Object.assign(session, choice);
    changed();
  };
  return [
    !session.shown?.dxf &&
      field(
        "Drawn as",
        dropdown(STYLES, session.style, (style) => choose({ style })),
      ),
    first &&
      field(
        "Cell size",
        dropdown(sizes, String(session.cellM), (size) => choose({ cellM: Number(size) })),
      ),
  ];
}

/** @param {import("./drawing-session.js").Tracing} tracing */
export function tracingNotes({ openings, sealed, narrow }) {
  return [
    "Walls found. You can correct them with the brush next.",
    openings.length > 0 &&
      `${counted(openings.length, "opening")} in the outer wall closed; mark the exits among them.`,
    sealed.length > 0 && `${counted(sealed.length, "area")} with no door, marked “?”.`,
    narrow.length > 0 &&
      `${counted(narrow.length, "doorway")} too narrow for these cells, marked “!”.`,
  ]
    .filter(Boolean)
    .join("\n");
}

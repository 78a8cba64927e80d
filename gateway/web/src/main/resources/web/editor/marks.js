// The SVG pieces of a plan: cells, and markers that keep their size on the screen.

import { svg } from "../shared/dom.js";
import { ICONS } from "../shared/icons.js";
import { KINDS } from "./grid.js";

export const GLYPHS = {
  ...ICONS,
  sensor: "M10 13V5a2 2 0 0 1 4 0v8a4.5 4.5 0 1 1-4 0z",
  co: "M10 8a4.5 5.5 0 1 0 0 8M17.5 6.5a4 5.5 0 1 0 .1 0z",
  detector: "M3 7h18v4l-4 5H7l-4-5zM12 20v.1",
  sign: "M2 6h20v12H2zM7 12h9M13 9l3 3-3 3",
  select: "M5 3v16l5-4 3 6 3-1.5-3-6h6z",
  move: "M12 2v20M2 12h20M9 5l3-3 3 3M9 19l3 3 3-3M5 9l-3 3 3 3M19 9l3 3-3 3",
};

const SHAPES = {
  round: "M-9 0a9 9 0 1 0 18 0a9 9 0 1 0-18 0",
  dot: "M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0",
  square: "M-10-10h20v20h-20z",
  // Its point is the side that a sign's front looks toward.
  plate: "M-10-7h5l5-7 5 7h5V9h-20z",
  pin: "M0 0l-5-7h-5v-16h20v16h-5z",
};

/**
 * All cells with one symbol as a path.
 * @param {string[]} rows
 * @param {string} symbol
 * @param {number} cellM
 */
export function cellPath(rows, symbol, cellM) {
  const runs = new RegExp(`[${symbol}]+`, "g");
  return rows
    .flatMap((row, y) =>
      [...row.matchAll(runs)].map((run) => box(run.index, y, run[0].length, cellM)),
    )
    .join("");
}

/**
 * @param {number[]} cells column, row, column, row and so on
 * @param {number} cellM
 */
export function listPath(cells, cellM) {
  return cells.map((column, i) => (i % 2 ? "" : box(column, cells[i + 1], 1, cellM))).join("");
}

/** @type {(column: number, row: number, length: number, cellM: number) => string} */
const box = (column, row, length, cellM) =>
  `M${column * cellM} ${row * cellM}h${length * cellM}v${cellM}h${-length * cellM}z`;

/**
 * A map in its colours.
 * @param {string[]} rows
 * @param {number} cellM
 */
export function cells(rows, cellM) {
  return svg(
    "g",
    { class: "cells" },
    [...".#DSE"].map((symbol) =>
      svg("path", { class: KINDS[symbol], d: cellPath(rows, symbol, cellM) }),
    ),
  );
}

/**
 * @param {import("./types.js").Point} at
 * @param {number} unit the plan's units to a pixel
 * @param {object} look
 * @param {string} look.kind its class
 * @param {keyof typeof SHAPES} look.shape
 * @param {keyof typeof GLYPHS} [look.glyph]
 * @param {number} [look.turn] degrees clockwise, of a plate or else of the glyph
 * @param {string} [look.number] written in it
 * @param {string} [look.name] written under it
 * @param {number} [look.line] how many names of neighbours stand above its own
 * @param {boolean} [look.selected]
 */
export function marker(
  at,
  unit,
  { kind, shape, glyph, turn = 0, number, name, line = 0, selected },
) {
  return svg(
    "g",
    { class: `marker ${kind}`, transform: `translate(${at.x} ${at.y}) scale(${unit})` },
    selected && svg("circle", { class: "halo", r: 18 }),
    svg("path", {
      class: "shape",
      d: SHAPES[shape],
      transform: `rotate(${shape === "plate" ? turn : 0})`,
    }),
    glyph &&
      svg("path", {
        class: "glyph",
        d: GLYPHS[glyph],
        transform: `rotate(${shape === "plate" ? 0 : turn}) scale(.56) translate(-12 -12)`,
      }),
    number && svg("text", { class: "number", y: -11 }, number),
    name && svg("text", { class: "name", y: (selected ? 31 : 23) + 20 * line }, name),
  );
}

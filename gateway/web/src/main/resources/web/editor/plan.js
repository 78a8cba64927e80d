// The floor being edited, over its drawing, with its devices, findings and trial fire.

import { fill, svg } from "../shared/dom.js";
import { numeral, pointOf } from "./building.js";
import { numbered } from "./findings.js";
import { KINDS, cellAt, cornerOf, middleOf, rowsOf, symbolAt, widthOf } from "./grid.js";
import { cellPath, cells, listPath, marker } from "./marks.js";
import { cellSize, currentFloor, list, state, subscribe } from "./state.js";
import { deviceNear, neighbourFloor, toolGesture } from "./tools.js";
import { Viewport } from "./viewport.js";
import { spots } from "./spots.js";
import { measureOf } from "./wirings.js";

/** @typedef {import("./types.js").Entry} Entry */

/** @type {Record<string, keyof typeof import("./marks.js").GLYPHS>} */
const SENSOR_GLYPHS = { smoke: "smoke", co: "co", detector: "detector" };

/** @type {Record<string, number>} */
const DEGREES = { north: 0, east: 90, south: 180, west: 270 };
const ARROW_DEGREES = { back: 0, left: 90, ahead: 180, right: 270, none: 0 };

const backdrop = svg("image", { class: "backdrop" });
const ground = svg("g");
const markers = svg("g");

export const viewport = new Viewport({
  label: "Floor plan",
  gesture: () => toolGesture(viewport.unit),
  bounds,
  step: cellSize,
  describe,
  zoomed: drawMarkers,
});
viewport.content.append(backdrop, ground, markers);

/** @param {import("./types.js").Point} point */
function describe(point) {
  const cell = cellAt(point, cellSize());
  const { x, y } = middleOf(cell, cellSize());
  const near = deviceNear(point, 0);
  const what = near
    ? list(state.tree, near.list)[near.index].id
    : KINDS[symbolAt(rowsOf(currentFloor()), cell)];
  return `${numeral(x)}, ${numeral(y)} m: ${what}`;
}

let shownFloor = "";

subscribe(() => {
  const floor = currentFloor();
  if (!floor) return;
  const [rows, cellM] = [rowsOf(floor), cellSize()];
  drawBackdrop(floor.drawing);
  const ghost = ["line-up", "stair"].includes(state.tool) && rowsOf(neighbourFloor());
  fill(
    ground,
    cells(rows, cellM),
    ghost &&
      svg("path", {
        class: "ghost",
        d: cellPath(ghost, state.tool === "stair" ? "S" : "#", cellM),
      }),
    state.trial && trialAreas(state.trial, cellM),
  );
  const key = `${state.floor} ${floor.drawing?.file}`;
  if (key === shownFloor) return drawMarkers();
  shownFloor = key;
  viewport.fit();
});

function bounds() {
  const [rows, cellM] = [rowsOf(currentFloor()), cellSize()];
  const corner = cornerOf(rows);
  return {
    x: corner.column * cellM,
    y: corner.row * cellM,
    width: Math.max(10, widthOf(rows) - corner.column) * cellM,
    height: Math.max(10, rows.length - corner.row) * cellM,
  };
}

/** @param {Entry | undefined} drawing */
function drawBackdrop(drawing) {
  backdrop.style.display = drawing?.file ? "" : "none";
  if (!drawing?.file) return;
  const href = `/api/v1/setup/picture?${new URLSearchParams({ file: drawing.file })}`;
  const { x, y } = pointOf(drawing);
  if (backdrop.getAttribute("href") !== href) backdrop.setAttribute("href", href);
  backdrop.setAttribute("transform", `translate(${x} ${y}) scale(${Number(drawing.scale) || 1})`);
}

/**
 * @param {import("./types.js").Trial} trial
 * @param {number} cellM
 */
function trialAreas(trial, cellM) {
  return [
    svg("path", { class: "trapped", d: listPath(trial.cut_off, cellM) }),
    svg("path", { class: "burning", d: listPath(trial.hot, cellM) }),
    ...trial.routes.map((route) =>
      svg("polyline", {
        class: "line route",
        points: route.map((n) => (n + 0.5) * cellM).join(" "),
      }),
    ),
  ];
}

function drawMarkers() {
  const floor = currentFloor();
  if (!floor) return;
  const { unit } = viewport;
  const pins = numbered()
    .filter((finding) => state.tool !== "fire" && finding.at?.floor === state.floor)
    .map(
      ({ at, kind, number }) =>
        at &&
        marker(middleOf(cellAt(at, cellSize()), cellSize()), unit, {
          kind,
          shape: "pin",
          number: String(number),
        }),
    );
  fill(
    markers,
    spots(unit).flatMap(deviceMarks),
    pins,
    state.fires
      .filter((fire) => fire.floor === floor.id)
      .map((fire) => marker(fire, 1.4 * unit, { kind: "fire", shape: "round", glyph: "flame" })),
    state.anchor && marker(state.anchor, unit, { kind: "point", shape: "dot" }),
  );
}

/** @param {ReturnType<typeof spots>[number]} spot */
function deviceMarks({ key, device, index, before, at }) {
  const { unit } = viewport;
  const selected = state.selected?.list === key && state.selected.index === index;
  const look = { selected, line: before, name: selected || unit < 0.022 ? device.id : undefined };
  if (key === "sensors") {
    const reach = svg("circle", {
      class: "reach",
      cx: pointOf(device).x,
      cy: at.y,
      r: Number(device.range) || 7.5,
    });
    return [
      selected && reach,
      marker(at, unit, {
        ...look,
        kind: "sensor",
        shape: "round",
        glyph: SENSOR_GLYPHS[measureOf(device)] ?? "sensor",
      }),
    ];
  }
  const faces = DEGREES[String(device.faces).toLowerCase()] ?? 0;
  const aspect = state.trial?.signs[index];
  if (!aspect)
    return [
      marker(at, unit, { ...look, kind: "sign", shape: "plate", glyph: "person", turn: faces }),
    ];
  // On the plan the arrow points where people go, not as it looks to someone facing the sign.
  return [
    marker(at, 1.2 * unit, {
      kind: aspect.diverted ? "diverted" : "sign",
      shape: "square",
      glyph: aspect.arrow === "none" ? "none" : "ahead",
      turn: faces + ARROW_DEGREES[aspect.arrow],
    }),
  ];
}

// One floor as a picture: its drawing, walls, heat, smoke, routes and devices. Units are metres.

import { api } from "../shared/api.js";
import { el, fill, svg } from "../shared/dom.js";
import { areaPath, doorPath, kindPath, linePath, wallPath } from "../shared/shapes.js";
import { COARSE_M_PER_PX, markers, placeNames } from "./markers.js";
import { patch } from "./patch.js";
import { plugin } from "./plugin.js";
import { stateOf, worstFirst } from "./situation.js";

/** @import { Live, Place, Plan, Reading, ZoneState } from "./types.js" */
/** @typedef {{rows: string[], zones: {sensor: number, runs: number[]}[]}} Cells */

const MARGIN_M = 1;
/** A state that outlasts its heat, or comes from a smoke detector, still has its colour. */
const LEAST_C = { normal: 0, fault: 0, rising: 40, alarm: 62, closed: 110 };
/** Smoke and CO are a haze, through which the heat and the other of the two still show. */
const HAZE = { normal: 0, fault: 0, rising: 0.2, alarm: 0.42, closed: 0.6 };
const RAMP = [
  [27, 255, 255, 255],
  [38, 255, 236, 170],
  [57, 255, 183, 92],
  [85, 247, 125, 66],
  [110, 226, 62, 48],
];

/**
 * An empty box in the shape of a floor's picture.
 * @param {Plan} plan
 * @param {number} floor
 */
export function mapFrame(plan, floor) {
  const { width_m, height_m } = plan.floors[floor];
  const frame = el("div", { class: "map" });
  frame.style.setProperty("--aspect", String((width_m + 2 * MARGIN_M) / (height_m + 2 * MARGIN_M)));
  return frame;
}

export class FloorMap {
  /** @type {Cells | undefined} */
  #cells;
  /** @type {Live | undefined} */
  #live;
  /** @type {Map<number, string>} */
  #zones = new Map();
  #loading = false;
  #metresPerPixel = 0;
  #ground = svg("g");
  #heat = svg("g");
  #walls = svg("g");
  #routes = svg("g");
  #veil = svg("g", { class: "veil" });
  #markers = svg("g");

  /**
   * @param {Plan} plan
   * @param {number} floor
   * @param {{pick?: (place: Place) => void, recorded?: boolean}} [options] what a click does, and
   *   whether it shows the past, of which a plug-in knows nothing
   */
  constructor(plan, floor, { recorded = false, pick = recorded ? undefined : plugin.pick } = {}) {
    this.flames = recorded ? undefined : plugin.flames;
    this.plan = plan;
    this.floor = floor;
    const { name, width_m, height_m } = plan.floors[floor];
    const [width, height] = [width_m + 2 * MARGIN_M, height_m + 2 * MARGIN_M];
    const picture = svg(
      "svg",
      {
        viewBox: `${-MARGIN_M} ${-MARGIN_M} ${width} ${height}`,
        role: "img",
        "aria-label": `Plan of ${name}`,
      },
      [this.#ground, this.#heat, this.#routes, this.#veil, this.#walls, this.#markers],
    );
    this.root = mapFrame(plan, floor);
    this.root.append(picture);
    this.root.classList.toggle("pickable", pick !== undefined);
    picture.addEventListener("click", ({ clientX, clientY }) => {
      const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
        picture.getScreenCTM()?.inverse(),
      );
      pick?.({ floor, x, y });
    });
    new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width === 0 || this.#metresPerPixel === width / contentRect.width) return;
      this.#metresPerPixel = width / contentRect.width;
      this.root.style.setProperty("--px", String(this.#metresPerPixel));
      this.#draw();
    }).observe(picture);
  }

  /** @param {Live} live */
  update(live) {
    this.#live = live;
    if (!this.#cells && !this.#loading) {
      this.#loading = true;
      // A failure is tried again with the next report; the lost connection is shown elsewhere.
      this.#load().catch(() => (this.#loading = false));
    }
    this.#draw();
  }

  async #load() {
    /** @type {Cells} */
    const cells = await api("GET", `/console/floors/${this.floor}`);
    const { rows, zones } = cells;
    const cellM = this.plan.cell_m;
    const drawing = this.plan.floors[this.floor].drawing;
    for (const { sensor, runs } of zones) this.#zones.set(sensor, areaPath(rows, cellM, runs));
    fill(
      this.#ground,
      svg("path", { class: "ground", d: kindPath(rows, cellM, ".DES") }),
      svg("path", { class: "doorway", d: kindPath(rows, cellM, "E") }),
    );
    const walls = svg("path", {
      class: "walls",
      d: wallPath(rows, cellM),
      "stroke-width": Math.min(cellM, 0.32),
    });
    fill(
      this.#walls,
      svg("path", { class: "treads", d: kindPath(rows, cellM, "S") }),
      svg("path", {
        class: "doors",
        d: doorPath(rows, cellM),
        "stroke-width": Math.min(cellM, 0.24),
      }),
      walls,
    );
    if (drawing) {
      const image = new Image();
      image.src = `/api/v1/console/floors/${this.floor}/drawing?plan=${this.plan.version}`;
      image.addEventListener("load", () => {
        const { x, y, scale } = drawing;
        walls.classList.add("faint");
        walls.before(
          svg("image", {
            class: "drawing",
            href: image.src,
            x,
            y,
            width: image.width * scale,
            height: image.height * scale,
          }),
        );
      });
    }
    this.#cells = cells;
    this.#draw();
  }

  #draw() {
    const live = this.#live;
    const state = live?.floors[this.floor];
    if (!live || !state || !this.#cells || this.#metresPerPixel === 0) return;

    patch(
      this.#heat,
      worstFirst(live, state.readings)
        .reverse()
        .sort((a, b) => Number(isHaze(a)) - Number(isHaze(b)))
        .flatMap((reading) => this.#zone(reading, stateOf(live, reading.sensor))),
      svg("path", {
        class: "hatch-cut-off",
        d: areaPath(this.#cells.rows, this.plan.cell_m, state.cut_off),
      }),
      live.closures
        .flatMap(({ box }) => (box?.floor === this.floor ? [box] : []))
        .map((box) =>
          svg("path", {
            class: "hatch-works",
            d: `M${box.west} ${box.north}H${box.east}V${box.south}H${box.west}Z`,
          }),
        ),
    );
    // A route inside a closed zone only leads out of it, and must not look like a way through.
    const closed = state.readings.filter(({ sensor }) => stateOf(live, sensor) === "closed");
    patch(
      this.#veil,
      closed.flatMap((reading) => this.#zone(reading, "closed")),
    );

    // Moving dots repaint the whole picture, and on a coarse one nobody could see them move.
    const flowing = live.alarm && this.#metresPerPixel < COARSE_M_PER_PX;
    /** @type {(diverted: boolean) => string} */
    const lines = (diverted) =>
      state.routes
        .filter((route) => route.diverted === diverted)
        .map(({ cells }) => linePath(cells, this.plan.cell_m))
        .join("");
    const [usual, diverted] = [lines(false), lines(true)];
    patch(
      this.#routes,
      svg("path", { class: "route", d: usual }),
      svg("path", { class: "route diverted", d: diverted }),
      svg("path", { class: "flow", d: flowing && diverted }),
      placeNames(this.plan, this.floor, this.#metresPerPixel),
    );
    patch(
      this.#markers,
      markers(this.plan, live, this.floor, this.#metresPerPixel, this.flames?.(this.floor) ?? []),
    );
  }

  /**
   * @param {Reading} reading
   * @param {ZoneState} state
   */
  #zone(reading, state) {
    const { sensor, measures, celsius = 0, lost } = reading;
    const d = this.#zones.get(sensor);
    if (d && state !== "normal" && isHaze(reading)) {
      return [
        svg("path", { d, class: `haze-${measures}`, "fill-opacity": HAZE[state] }),
        svg("path", { d, class: `hatch-${state}` }),
      ];
    }
    const shownC = Math.max(lost ? 0 : celsius, LEAST_C[state]);
    if (!d || (state === "normal" && shownC <= RAMP[0][0])) return [];
    return [
      svg("path", { d, fill: colourAt(shownC) }),
      svg("path", { d, class: `hatch-${state}` }),
    ];
  }
}

/** @param {Reading} reading */
function isHaze({ measures }) {
  return measures === "smoke" || measures === "co";
}

/** @param {number} celsius */
function colourAt(celsius) {
  const above = RAMP.findIndex(([stopC]) => stopC > celsius);
  if (above <= 0) return `rgb(${RAMP.at(above)?.slice(1).join(" ")})`;
  const [low, high] = [RAMP[above - 1], RAMP[above]];
  const share = (celsius - low[0]) / (high[0] - low[0]);
  return `rgb(${[1, 2, 3].map((i) => Math.round(low[i] + share * (high[i] - low[i]))).join(" ")})`;
}

// One drawing on its way to becoming a floor: the choices made, and the gateway's answers.

import { api } from "../shared/api.js";

const MAX_BYTES = 64 << 20;

/**
 * Lengths are in the drawing's own units.
 * @typedef {object} Shown
 * @property {string} picture a PNG file in Base64
 * @property {number} width
 * @property {number} height
 * @property {number} units_per_pixel
 * @property {number} pages
 * @property {{all: string[], walls: string[], exits: string[], scale?: number, question?: string, units: {label: string, scale: number}[]}} [dxf]
 */

/** @typedef {import("./types.js").Point} Point */
/** @typedef {{rows: string[], style: string, openings: Point[], sealed: Point[], narrow: Point[]}} Tracing */

export class DrawingSession {
  page = 1;
  /** Metres to one of the drawing's units; 0 until it is known. */
  scale = 0;
  style = "auto";
  /** @type {Shown | null} */
  shown = null;
  /** @type {{query: string, tracing: Tracing} | null} */
  #traced = null;
  #file;

  /**
   * @param {File} file
   * @param {number} cellM
   * @param {Point} corner where the drawing's top left goes on the map
   */
  constructor(file, cellM, corner) {
    this.#file = file;
    this.cellM = cellM;
    this.corner = corner;
  }

  /** Asks for the picture of the chosen page or layers. */
  async show() {
    if (this.#file.size > MAX_BYTES) throw new Error("This file is over the limit of 64 MB.");
    this.shown = await api("POST", `/setup/drawing?${this.#query({})}`, this.#file);
  }

  /** The walls, if they have been found with the choices as they are now. */
  get tracing() {
    return this.#traced?.query === this.#wallQuery() ? this.#traced.tracing : null;
  }

  async trace() {
    if (!(this.scale > 0)) throw new Error("Set the scale first.");
    const query = this.#wallQuery();
    /** @type {Tracing} */
    const tracing = this.tracing ?? (await api("POST", `/setup/walls?${query}`, this.#file));
    this.#traced = { query, tracing };
    return tracing;
  }

  /** Has the gateway keep the picture, and returns the floor's `drawing`. */
  async keepPicture() {
    if (!this.shown || !(this.scale > 0))
      throw new Error("Choose a drawing and set its scale first.");
    const png = Uint8Array.from(atob(this.shown.picture), (byte) => byte.charCodeAt(0));
    const { file } = await api("POST", "/setup/picture", new Blob([png]));
    const scale = String(Number((this.scale * this.shown.units_per_pixel).toPrecision(6)));
    return { file, scale, at: [String(this.corner.x), String(this.corner.y)] };
  }

  #wallQuery() {
    return this.#query({
      scale: this.scale,
      cell_size: this.cellM,
      walls: this.style,
      ...this.corner,
    });
  }

  /** @param {Record<string, string | number>} more */
  #query(more) {
    const query = new URLSearchParams(
      Object.entries({ page: this.page, ...more }).map(([name, value]) => [name, String(value)]),
    );
    const dxf = this.shown?.dxf;
    // The empty name says that layers were chosen, even if none is.
    if (dxf) ["", ...dxf.walls].forEach((layer) => query.append("layer", layer));
    dxf?.exits.forEach((layer) => query.append("exit_layer", layer));
    return query.toString();
  }
}

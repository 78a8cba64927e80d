// A drawing with the length that is being measured on it, and the walls that were found.

import { fill, svg } from "../shared/dom.js";
import { cells, marker } from "./marks.js";
import { Viewport } from "./viewport.js";

export class DrawingPreview {
  /** @type {import("./types.js").Point[]} The ends of the known length. */
  #ends = [];
  /** @type {import("./drawing-session.js").DrawingSession | null} */
  #session = null;
  #picture = svg("image");
  #marks = svg("g");
  #viewport;

  /** @param {() => void} measured */
  constructor(measured) {
    /** @param {import("./types.js").Point} point */
    const press = (point) => {
      this.#ends = this.#ends.length === 1 ? [this.#ends[0], point] : [point];
      this.draw();
      measured();
    };
    this.#viewport = new Viewport({
      label: "Drawing",
      gesture: () => ({ press }),
      bounds: () => ({ x: 0, y: 0, width: 1, height: 1, ...this.#session?.shown }),
      step: () => 4 * this.#viewport.unit,
      describe: ({ x, y }) => `${x.toFixed(1)}, ${y.toFixed(1)}`,
      zoomed: () => this.draw(),
    });
    this.#viewport.content.append(this.#picture, this.#marks);
    this.element = this.#viewport.element;
  }

  /** The distance between the two ends in the drawing's units; 0 until there are two. */
  get length() {
    const [a, b] = this.#ends;
    return b ? Math.hypot(a.x - b.x, a.y - b.y) : 0;
  }

  /** @param {import("./drawing-session.js").DrawingSession} session */
  show(session) {
    if (!session.shown) return;
    const { picture, width, height } = session.shown;
    this.#session = session;
    this.#ends = [];
    this.#picture.setAttribute("href", `data:image/png;base64,${picture}`);
    this.#picture.setAttribute("width", String(width));
    this.#picture.setAttribute("height", String(height));
    this.#viewport.fit();
  }

  draw() {
    const { unit } = this.#viewport;
    fill(
      this.#marks,
      this.#walls(),
      svg("polyline", {
        class: "line",
        points: this.#ends.map(({ x, y }) => `${x} ${y}`).join(" "),
      }),
      this.#ends.map((end) => marker(end, unit, { kind: "point", shape: "dot" })),
    );
  }

  #walls() {
    const tracing = this.#session?.tracing;
    if (!this.#session || !tracing) return null;
    const { scale, corner, cellM } = this.#session;
    const unitM = this.#viewport.unit * scale;
    return svg(
      "g",
      { transform: `scale(${1 / scale}) translate(${-corner.x} ${-corner.y})` },
      cells(tracing.rows, cellM),
      tracing.sealed.map((at) => marker(at, unitM, { kind: "warning", shape: "pin", number: "?" })),
      tracing.narrow.map((at) => marker(at, unitM, { kind: "error", shape: "pin", number: "!" })),
    );
  }
}

// An SVG picture that can be zoomed, moved and pointed at, by mouse, finger or keyboard.

import { el, svg } from "../shared/dom.js";

/** @typedef {import("./types.js").Point} Point */

/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export class Viewport {
  content = svg("g");
  /** The picture's units to one pixel of the screen. */
  unit = 1;
  /** @type {Point} */
  cursor = { x: 0, y: 0 };
  #centre = { x: 0, y: 0 };

  #moved = false;
  #ring = svg("rect", { class: "cursor" });
  #where = el("p", { class: "where muted", role: "status" });
  /** @type {Point | null} The point of the picture that a drag holds on to. */
  #grip = null;
  #pressed = false;
  #owner;
  #svg;

  /**
   * @param {object} owner
   * @param {string} owner.label
   * @param {() => import("./types.js").Gesture} owner.gesture
   * @param {() => Point & {width: number, height: number}} owner.bounds
   * @param {() => number} owner.step how far an arrow key moves the cursor
   * @param {(point: Point) => string} owner.describe
   * @param {() => void} owner.zoomed
   */
  constructor(owner) {
    this.#owner = owner;
    this.#svg = svg(
      "svg",
      {
        tabindex: 0,
        role: "application",
        "aria-label": `${owner.label}. Arrow keys move the cursor, with Control further. Space clicks, Shift with an arrow drags, plus and minus zoom.`,
        onpointerdown: (event) => this.#down(event),
        onpointermove: (event) => this.#move(event),
        onpointerup: (event) => this.#up(event),
        onpointercancel: () => (this.#pressed = false),
        onwheel: (event) => this.#wheel(event),
        onkeydown: (event) => this.#key(event),
      },
      this.content,
      this.#ring,
    );
    /** @type {(text: string, label: string, onclick: () => void) => HTMLElement} */
    const button = (text, label, onclick) =>
      el("button", { type: "button", "aria-label": label, onclick }, text);
    const buttons = el(
      "div",
      { class: "zoom" },
      button("+", "Zoom in", () => this.#zoom(1 / 1.4, this.#centre)),
      button("−", "Zoom out", () => this.#zoom(1.4, this.#centre)),
      button("Fit", "Fit", () => this.fit()),
    );
    this.element = el("div", { class: "viewport" }, this.#svg, buttons, this.#where);
    new ResizeObserver(() => (this.#moved ? this.#show(true) : this.#frame())).observe(
      this.element,
    );
  }

  /** Shows all of the picture, with the cursor in its middle. */
  fit() {
    this.#moved = false;
    this.#frame();
    this.#point(this.#centre);
  }

  /**
   * Puts the cursor on a point, and brings that into view.
   * @param {Point} point
   */
  goTo(point) {
    this.#point(point);
    const { width, height } = this.element.getBoundingClientRect();
    const away = (/** @type {"x" | "y"} */ axis) =>
      Math.abs(point[axis] - this.#centre[axis]) / this.unit;
    if (away("x") > width * 0.48 || away("y") > height * 0.48) this.#centre = point;
    this.#show(false);
  }

  #frame() {
    const { x, y, width, height } = this.#owner.bounds();
    const box = this.element.getBoundingClientRect();
    this.#centre = { x: x + width / 2, y: y + height / 2 };
    this.unit = 1.1 * Math.max(width / (box.width || 600), height / (box.height || 600));
    this.#show(true);
  }

  /** @param {boolean} zoomed */
  #show(zoomed) {
    const box = this.element.getBoundingClientRect();
    const [width, height] = [box.width * this.unit, box.height * this.unit];
    this.#svg.setAttribute(
      "viewBox",
      `${this.#centre.x - width / 2} ${this.#centre.y - height / 2} ${width} ${height}`,
    );
    if (zoomed) this.#owner.zoomed();
  }

  /** @param {Point} point */
  #point(point) {
    this.cursor = point;
    const step = this.#owner.step();
    const ring = {
      x: Math.floor(point.x / step) * step,
      y: Math.floor(point.y / step) * step,
      width: step,
      height: step,
    };
    Object.entries(ring).forEach(([name, value]) => this.#ring.setAttribute(name, String(value)));
    this.#where.textContent = this.#owner.describe(point);
  }

  /**
   * @param {number} factor
   * @param {Point} fixed
   */
  #zoom(factor, fixed) {
    const across = this.unit * factor * this.element.clientWidth;
    const size = Math.max(this.#owner.bounds().width, this.#owner.bounds().height);
    if (factor < 1 ? across < size / 200 : across > size * 20) return;
    this.#centre = {
      x: fixed.x + (this.#centre.x - fixed.x) * factor,
      y: fixed.y + (this.#centre.y - fixed.y) * factor,
    };
    this.unit *= factor;
    this.#moved = true;
    this.#show(true);
  }

  /** @param {MouseEvent} event */
  #under(event) {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      this.#svg.getScreenCTM()?.inverse(),
    );
    return { x, y };
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    event.preventDefault();
    this.#zoom(Math.exp(Math.max(-0.3, Math.min(0.3, event.deltaY / 400))), this.#under(event));
  }

  /** @param {PointerEvent} event */
  #down(event) {
    if (!event.isPrimary || event.button > 1) return;
    this.#svg.setPointerCapture(event.pointerId);
    const point = this.#under(event);
    this.#pressed = event.button === 0 && this.#owner.gesture().press(point) !== false;
    this.#grip = this.#pressed ? null : point;
    this.#point(point);
  }

  /** @param {PointerEvent} event */
  #move(event) {
    if (!event.isPrimary) return;
    const point = this.#under(event);
    if (this.#grip && event.buttons) {
      this.#centre = {
        x: this.#centre.x + this.#grip.x - point.x,
        y: this.#centre.y + this.#grip.y - point.y,
      };
      this.#moved = true;
      return this.#show(false);
    }
    if (this.#pressed) this.#owner.gesture().drag?.(point);
    this.#point(point);
  }

  /** @param {PointerEvent} event */
  #up(event) {
    if (this.#pressed) this.#owner.gesture().release?.(this.#under(event));
    this.#pressed = false;
    this.#grip = null;
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const gesture = this.#owner.gesture();
    const arrow = ARROWS[event.key];
    if (arrow) {
      const step = this.#owner.step();
      /** @type {(at: number, way: number) => number} */
      const next = (at, way) =>
        (Math.floor(at / step) + 0.5 + way * (event.ctrlKey ? 10 : 1)) * step;
      const to = { x: next(this.cursor.x, arrow[0]), y: next(this.cursor.y, arrow[1]) };
      if (event.shiftKey && gesture.drag && gesture.press(this.cursor) !== false) {
        gesture.drag(to);
        gesture.release?.(to);
      }
      this.goTo(to);
    } else if (event.key === " " || event.key === "Enter") {
      if (gesture.press(this.cursor) !== false) gesture.release?.(this.cursor);
      this.#point(this.cursor);
    } else if ("+=-".includes(event.key) && !event.ctrlKey && !event.metaKey) {
      this.#zoom(event.key === "-" ? 1.4 : 1 / 1.4, this.cursor);
    } else {
      return;
    }
    event.preventDefault();
  }
}

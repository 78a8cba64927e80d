// From a file to a floor: choose the drawing, set its scale, and find its walls.

import { ask, messageOf } from "../shared/dialog.js";
import { el, field, fill } from "../shared/dom.js";
import { append, nextFloorId, pointOf, put } from "./building.js";
import { partChoices, scaleChoices, tracingNotes, wallChoices } from "./drawing-choices.js";
import { DrawingPreview } from "./drawing-preview.js";
import { DrawingSession } from "./drawing-session.js";
import { mapOf, paintBox, rowsOf } from "./grid.js";
import { button, checkbox, decimal } from "./panel.js";
import { cellSize, change, currentFloor, list, state } from "./state.js";

/** The next floor's picture is most likely at the scale of the last one. */
let lastScale = 0;

/** @param {boolean} forThisFloor whether the drawing is for the floor shown, or for a new one */
export function chooseDrawing(forThisFloor) {
  return new DrawingDialog(forThisFloor).open();
}

class DrawingDialog {
  /** @type {DrawingSession | null} */
  #session = null;
  #first = list(state.tree, "floors").length === 0;
  #keepMap = false;
  #preview = new DrawingPreview(() => this.#measure());
  #file = el("input", {
    type: "file",
    accept: ".png,.jpg,.jpeg,.pgm,.pdf,.dxf",
    onchange: () => this.#openFile(),
  });
  #length = el("input", { inputmode: "decimal", oninput: () => this.#measure() });
  #scale = el("input", {
    inputmode: "decimal",
    oninput: (event) => this.#setScale(Number(decimal(event.target.value))),
  });
  #scaleLabel = el("span");
  #parts = el("div", { class: "stack" });
  #units = el("div", { class: "stack" });
  #walls = el("div", { class: "fields" });
  #size = el("p", { class: "muted" });
  #status = el("p", { class: "notice info", role: "status" }, "PNG, JPEG, PGM, PDF or DXF.");
  #steps = el("div", { class: "stack", hidden: true });
  #forThisFloor;

  /** @param {boolean} forThisFloor */
  constructor(forThisFloor) {
    this.#forThisFloor = forThisFloor;
  }

  open() {
    fill(
      this.#steps,
      this.#parts,
      el("h3", {}, "Scale"),
      this.#units,
      el("p", { class: "muted" }, "Click both ends of a length that you know, then type it."),
      el(
        "div",
        { class: "fields" },
        field("Known length, m", this.#length),
        el("label", { class: "field" }, this.#scaleLabel, this.#scale),
      ),
      this.#size,
      el("h3", {}, "Walls"),
      this.#walls,
      this.#forThisFloor &&
        checkbox("Keep my walls; only show the drawing", false, (keep) => (this.#keepMap = keep)),
      button("Find walls", () =>
        this.#work("Finding the walls…", async () => tracingNotes(await this.#ready().trace())),
      ),
    );
    const side = el(
      "div",
      { class: "stack" },
      field("Drawing file", this.#file),
      this.#steps,
      this.#status,
    );
    return ask({
      title: this.#forThisFloor ? "This floor's drawing" : "Add a floor from a drawing",
      body: [el("div", { class: "drawing" }, this.#preview.element, side)],
      action: "Use this drawing",
      submit: () => this.#use(),
    });
  }

  #ready() {
    if (!this.#session?.shown) throw new Error("Choose a drawing first.");
    return this.#session;
  }

  /**
   * Waits for the gateway, with the choices locked so that its answer is to what is shown.
   * @param {string} doing
   * @param {() => Promise<string>} work
   */
  async #work(doing, work) {
    const focused = document.activeElement;
    this.#say("info", doing);
    this.#steps.inert = this.#file.disabled = true;
    try {
      this.#say("ok", await work());
    } catch (failure) {
      this.#say("bad", messageOf(failure));
    }
    this.#steps.inert = this.#file.disabled = false;
    if (focused instanceof HTMLElement) focused.focus();
    this.#preview.draw();
    this.#status.scrollIntoView({ block: "nearest" });
  }

  /** @type {(tone: string, text: string) => void} */
  #say = (tone, text) => {
    this.#status.className = `notice ${tone}`;
    this.#status.textContent = text;
  };

  async #openFile() {
    const file = this.#file.files?.[0];
    if (!file) return;
    const before = this.#forThisFloor ? currentFloor()?.drawing : undefined;
    const session = new DrawingSession(file, this.#first ? 0.5 : cellSize(), pointOf(before ?? {}));
    this.#session = session;
    this.#steps.hidden = true;
    await this.#load(session);
    if (!session.shown) return;
    // A DXF plan starts at its outer wall, which needs a cell outside it.
    if (session.shown.dxf && !this.#forThisFloor) session.corner = { x: 1, y: 1 };
    this.#steps.hidden = false;
    fill(
      this.#parts,
      partChoices(session, () => this.#load(session)),
    );
    fill(
      this.#walls,
      wallChoices(session, this.#first, () => this.#preview.draw()),
    );
  }

  /** @param {DrawingSession} session */
  #load(session) {
    return this.#work("Reading the drawing…", async () => {
      await session.show();
      this.#preview.show(session);
      const { dxf, pages } = session.shown ?? {};
      this.#scaleLabel.textContent = `Metres per ${dxf ? "unit" : pages ? "point" : "pixel"}`;
      this.#showScale(session.scale || (dxf ? (dxf.scale ?? 0) : pages ? 0 : lastScale));
      fill(
        this.#units,
        scaleChoices(session, (scale) => this.#showScale(scale)),
      );
      return session.scale ? "Check the scale, then find the walls." : "Now set the scale.";
    });
  }

  #measure() {
    const scale = Number(decimal(this.#length.value)) / this.#preview.length;
    if (scale > 0 && Number.isFinite(scale)) this.#showScale(Number(scale.toPrecision(4)));
  }

  /** @param {number} scale */
  #showScale(scale) {
    this.#scale.value = scale ? String(scale) : "";
    this.#setScale(scale);
  }

  /** @param {number} scale */
  #setScale(scale) {
    const session = this.#ready();
    const { width = 0, height = 0 } = session.shown ?? {};
    session.scale = scale;
    this.#size.textContent =
      scale > 0
        ? `The drawing is ${(width * scale).toFixed(1)} by ${(height * scale).toFixed(1)} m.`
        : "";
    this.#preview.draw();
  }

  async #use() {
    const session = this.#ready();
    const rows = this.#keepMap ? null : [...(await session.trace()).rows];
    const drawing = await session.keepPicture();
    if (!this.#file.isConnected) return;
    if (!session.shown?.dxf && !session.shown?.pages) lastScale = session.scale;
    change((tree) => {
      if (this.#first) put(tree, "cell_size", String(session.cellM));
      const index = this.#forThisFloor
        ? state.floor
        : append(tree, "floors", { id: nextFloorId(tree), map: "" });
      const floor = tree.floors[index];
      put(floor, "drawing", drawing);
      if (rows) floor.map = mapOf(withMarksOf(rowsOf(floor), rows));
      return { floor: index };
    });
  }
}

/**
 * New rows with the doors, exits and stairs of the old ones.
 * @param {string[]} old
 * @param {string[]} rows
 */
function withMarksOf(old, rows) {
  old.forEach((line, row) => {
    for (const { 0: symbol, index: column } of line.matchAll(/[DES]/g)) {
      paintBox(rows, { column, row }, { column, row }, symbol);
    }
  });
  return rows;
}

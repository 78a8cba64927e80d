// Parts of the page that follow the state, and the controls in them.

import { attempt } from "../shared/dialog.js";
import { byId, el, field, fill } from "../shared/dom.js";
import { subscribe } from "./state.js";

/** @typedef {import("../shared/dom.js").Child} Child */

const CONTROLS = "button, input, select, summary";

/**
 * Draws an element again whenever what it shows has changed, and keeps the keyboard's place in it.
 * @param {string} id
 * @param {() => unknown} shows
 * @param {() => (Child | Child[])[]} draw
 */
export function panel(id, shows, draw) {
  const element = byId(id);
  let shown = "";
  subscribe(() => {
    const now = JSON.stringify(shows());
    if (now === shown) return;
    shown = now;
    const focused = [...element.querySelectorAll(CONTROLS)].findIndex(
      (c) => c === document.activeElement,
    );
    fill(element, ...draw());
    const control = element.querySelectorAll(CONTROLS)[focused];
    if (control instanceof HTMLElement) control.focus();
  });
}

/**
 * A button that shows why, if what it does fails.
 * @param {Child | Child[]} label
 * @param {() => unknown} action
 * @param {import("../shared/dom.js").Attributes} [attributes]
 */
export function button(label, action, attributes = {}) {
  return el("button", { type: "button", onclick: () => attempt(action), ...attributes }, label);
}

/**
 * @param {Record<string, string> | string[][]} options each value with its label
 * @param {string} value
 * @param {(value: string) => unknown} choose
 */
export function dropdown(options, value, choose) {
  const pairs = Array.isArray(options) ? options : Object.entries(options);
  return el(
    "select",
    { onchange: (event) => choose(event.target.value) },
    pairs.map(([key, label]) => el("option", { value: key, selected: key === value }, label)),
  );
}

/**
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => unknown} toggle
 */
export function checkbox(label, checked, toggle) {
  const input = el("input", {
    type: "checkbox",
    checked,
    onchange: (event) => toggle(event.target.checked),
  });
  return el("label", { class: "check" }, input, label);
}

/**
 * A field that takes both columns of a form.
 * @param {string} label
 * @param {HTMLElement} control
 */
export function wideField(label, control) {
  const labelled = field(label, control);
  labelled.classList.add("wide");
  return labelled;
}

/**
 * A number as typed, with a decimal point or comma. "1,000" may be either, so the check refuses it.
 * @param {string} typed
 */
export function decimal(typed) {
  return /^\s*[1-9]\d{0,2},\d{3}\s*$/.test(typed) ? typed.trim() : typed.trim().replace(",", ".");
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

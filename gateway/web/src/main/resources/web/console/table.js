import { el } from "../shared/dom.js";

/**
 * A table that scrolls by itself, also by keyboard, when it is too large for its place.
 * @param {string} label
 * @param {string[]} headings
 * @param {HTMLElement} body
 */
export function table(label, headings, body) {
  const head = el(
    "thead",
    {},
    el(
      "tr",
      {},
      headings.map((heading) => el("th", { scope: "col" }, heading)),
    ),
  );
  return el(
    "div",
    { class: "scroller", tabindex: 0, role: "group", "aria-label": label },
    el("table", {}, head, body),
  );
}

// Redraws part of the page in place, so that focus and selection survive each new report.

import { fill } from "../shared/dom.js";

/**
 * Makes an element's children look like the given ones. A node that stays keeps its listeners, so
 * give a `data-key` to each that has one.
 * @param {Element} parent
 * @param {...(import("../shared/dom.js").Child | import("../shared/dom.js").Child[])} children
 */
export function patch(parent, ...children) {
  const wanted = document.createElement("div");
  fill(wanted, ...children);
  follow(parent, wanted);
}

/**
 * @param {Element} shown
 * @param {Element} wanted
 */
function follow(shown, wanted) {
  const children = [...wanted.childNodes];
  children.forEach((next, index) => {
    const old = shown.childNodes[index];
    if (!old) shown.append(next);
    else if (old.isEqualNode(next)) return;
    else if (old instanceof Element && next instanceof Element && alike(old, next)) {
      for (const name of old.getAttributeNames()) {
        if (!next.hasAttribute(name)) old.removeAttribute(name);
      }
      for (const { name, value } of next.attributes) {
        if (old.getAttribute(name) !== value) old.setAttribute(name, value);
      }
      follow(old, next);
    } else old.replaceWith(next);
  });
  while (shown.childNodes.length > children.length) shown.lastChild?.remove();
}

/**
 * @param {Element} a
 * @param {Element} b
 */
function alike(a, b) {
  return a.tagName === b.tagName && a.getAttribute("data-key") === b.getAttribute("data-key");
}

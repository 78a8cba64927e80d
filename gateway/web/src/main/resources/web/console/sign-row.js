// A floor's signs, each as someone standing in front of it sees it.

import { el } from "../shared/dom.js";
import { icon } from "../shared/icons.js";
import { patch } from "./patch.js";
import { plugin } from "./plugin.js";
import { aspectWords } from "./words.js";

/** @import { Plan, SignState } from "./types.js" */

export class SignRow {
  root = el("ul", { class: "signs" });
  /** @type {Map<number, {item: Element, face: Element, caption: Element}>} */
  #shown = new Map();

  /**
   * @param {Plan} plan
   * @param {boolean} [recorded] whether it shows the past, of which a plug-in knows nothing
   */
  constructor(plan, recorded = false) {
    this.plan = plan;
    this.faceOf = recorded ? undefined : plugin.face;
  }

  /** @param {SignState[]} signs */
  update(signs) {
    for (const { sign, aspect, confirmed } of signs) {
      const { item, face, caption } = this.#shown.get(sign) ?? this.#add(sign);
      item.className = `${aspect?.arrow ?? "dark"}${aspect?.diverted ? " diverted" : ""}`;
      if (!this.faceOf) {
        patch(face, icon(aspect?.arrow ?? "unknown"), aspect?.stairs && icon(aspect.stairs));
      }
      patch(
        caption,
        el("b", {}, this.plan.signs[sign].id),
        el("span", {}, aspectWords(aspect)),
        el(
          "em",
          {},
          [aspect?.diverted && "diverted", !confirmed && "unconfirmed"].filter(Boolean).join(", "),
        ),
      );
    }
  }

  /** @param {number} sign */
  #add(sign) {
    const face = el("div", { class: "face" }, this.faceOf?.(sign));
    const caption = el("p");
    const { id, faces } = this.plan.signs[sign];
    const parts = {
      item: el("li", { "data-sign": id, title: `${id}, facing ${faces}` }, face, caption),
      face,
      caption,
    };
    this.root.append(parts.item);
    this.#shown.set(sign, parts);
    return parts;
  }
}

// A sheet of QR labels, one for each sign.

import { api } from "../shared/api.js";
import { attempt } from "../shared/dialog.js";
import { el, field, fill, svg } from "../shared/dom.js";
import { icon } from "../shared/icons.js";
import { floorChoice } from "./floor-choice.js";

/** @typedef {{sign: string, floor: string, url: string, size: number, path: string}} Label */

const REMEMBERED = "wayout-phone-address";

/**
 * @param {import("./types.js").Plan} plan
 * @returns {import("./types.js").Page}
 */
export function labelsPage(plan) {
  const onchange = () => attempt(refresh);
  const floor = floorChoice(plan, onchange);
  floor.append(el("option", { value: "" }, "All floors"));
  const address = el("input", {
    type: "url",
    size: 32,
    value: localStorage.getItem(REMEMBERED),
    onchange,
  });
  const warning = el(
    "p",
    { class: "notice warn", hidden: true },
    "Only this computer can open that address. Enter the one that phones in the building reach.",
  );
  const sheet = el("ul", { class: "labels" });

  async function refresh() {
    fill(sheet);
    const query = new URLSearchParams({
      address: address.value,
      floor: plan.floors[floor.selectedIndex]?.id ?? "",
    });
    /** @type {{address: string, labels: Label[]}} */
    const answer = await api("GET", `/labels?${query}`);
    if (address.value) localStorage.setItem(REMEMBERED, answer.address);
    address.value = answer.address;
    warning.hidden = !/^(localhost$|127\.|\[::1\])/.test(new URL(answer.address).hostname);
    fill(sheet, answer.labels.map(label));
  }

  onchange();
  return {
    root: el(
      "div",
      { class: "stack" },
      el(
        "div",
        { class: "stack unprinted" },
        el("h1", {}, "Labels"),
        el(
          "p",
          { class: "muted" },
          "Fix each label under its sign, facing the same way: the page gives the arrow as seen from there.",
        ),
        el(
          "div",
          { class: "row player" },
          field("Floor", floor),
          field("Address that phones reach", address),
          el("button", { class: "primary", onclick: () => print() }, "Print"),
        ),
        warning,
      ),
      sheet,
    ),
  };
}

/** @param {Label} label */
function label({ sign, floor, url, size, path }) {
  return el(
    "li",
    {},
    el("strong", {}, icon("exit"), " Scan for your way out"),
    svg(
      "svg",
      {
        viewBox: `0 0 ${size} ${size}`,
        role: "img",
        "aria-label": `QR code for ${sign}`,
        "shape-rendering": "crispEdges",
      },
      svg("path", { d: path }),
    ),
    el("span", {}, "In a fire, do not stop to scan: follow the signs."),
    el("a", { href: url }, `${floor} · ${sign}`),
  );
}

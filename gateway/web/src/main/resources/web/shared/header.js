// The bar at the top of every operator's page.

import { api, logOut } from "./api.js";
import { attempt } from "./dialog.js";
import { el, fill } from "./dom.js";

const PAGES = {
  live: ["Live", "/#live"],
  devices: ["Devices", "/#devices"],
  operate: ["Operate", "/#operate"],
  journal: ["Journal", "/#journal"],
  commissioning: ["Commissioning", "/#commissioning"],
  labels: ["Labels", "/#labels"],
  setup: ["Set-up", "/editor/"],
};

/** @typedef {keyof typeof PAGES} PageName */

const building = el("span", { class: "building" });
const nav = el("nav", { "aria-label": "Pages" });
const session = el("span", { class: "session" });

/**
 * Puts the header at the top of the page.
 * @param {PageName} current
 * @param {PageName[]} [without] pages that this gateway does not have
 */
export function mountHeader(current, without = []) {
  fill(
    nav,
    Object.entries(PAGES)
      .filter(([name]) => !without.some((absent) => absent === name))
      .map(([name, [label, href]]) => el("a", { href, "data-page": name }, label)),
  );
  const logo = el("img", { src: "/shared/logo.svg", alt: "", width: 28, height: 28 });
  const brand = el("a", { class: "brand", href: "/" }, logo, "WayOut");
  document.body.prepend(el("header", { class: "top" }, brand, building, nav, session));
  markPage(current);
  addEventListener("wayout-login", showUser);
  showUser();
}

/** @param {PageName} current */
export function markPage(current) {
  for (const link of nav.querySelectorAll("a")) {
    link.ariaCurrent = link.dataset.page === current ? "page" : null;
  }
}

/** @param {string} name */
export function nameBuilding(name) {
  building.textContent = name;
}

async function showUser() {
  // The page's own calls report a gateway that does not answer.
  const { user, login } = await api("GET", "/session").catch(() => ({}));
  fill(
    session,
    login &&
      user && [el("span", {}, user), el("button", { onclick: () => attempt(logOut) }, "Log out")],
  );
}

// What `wayout check` says of the draft, kept up to date as it changes.

import { api } from "../shared/api.js";
import { messageOf } from "../shared/dialog.js";
import { el } from "../shared/dom.js";
import { pointOf } from "./building.js";
import { cellAt, mapOf, paintArea, rowsOf } from "./grid.js";
import { button, counted, panel } from "./panel.js";
import { cellSize, change, draft, list, set, state, subscribe } from "./state.js";

/** @typedef {import("./types.js").Finding} Finding */

const LISTED = 40;
const QUIET_MS = 350;
/** A larger area is more likely a wing that lacks its door, and is never filled in bulk. */
const SMALL_AREA_M2 = 30;

/** @type {(Finding & {kind: string, number: number})[]} */
let findings = [];

/** The findings that are listed, errors first, each with the number that it has on the plan. */
export function numbered() {
  return findings;
}

/** Checks the draft now, unless that is done. */
export async function checkDraft() {
  const { tree } = state;
  if (state.reviewed === tree) return;
  /** @type {import("./types.js").Review} */
  const review = await api("POST", "/setup/check", draft());
  if (tree === state.tree) show(review);
}

/** @param {import("./types.js").Review} review */
function show(review) {
  findings = [
    ...review.errors.map((finding) => ({ ...finding, kind: "error" })),
    ...review.warnings.map((finding) => ({ ...finding, kind: "warning" })),
  ]
    .slice(0, LISTED)
    .map((finding, index) => ({
      ...finding,
      at: placeOf(finding, finding.kind),
      number: index + 1,
    }));
  set({ review, reviewed: state.tree });
}

/**
 * Every new device lacks a node, so only an error pins a device's finding on the plan.
 * @param {Finding} finding
 * @param {string} kind
 */
function placeOf(finding, kind) {
  const device = kind === "error" && deviceOf(finding);
  return finding.at ?? (device ? { ...pointOf(device), floor: floorOf(device) } : undefined);
}

/** @param {Finding} finding */
function deviceOf({ item }) {
  return item?.list === "sensors" || item?.list === "signs"
    ? list(state.tree, item.list)[item.index]
    : undefined;
}

/** @param {import("./types.js").Entry} device */
function floorOf(device) {
  return list(state.tree, "floors").findIndex((floor) => floor.id === device.floor);
}

let checking = false;
let timer = 0;
/** @type {unknown} */
let awaited;

subscribe(() => {
  if (awaited === state.tree || !list(state.tree, "floors").length) return;
  awaited = state.tree;
  clearTimeout(timer);
  timer = setTimeout(keepChecking, QUIET_MS);
});

async function keepChecking() {
  if (checking) return;
  checking = true;
  try {
    while (state.reviewed !== state.tree) await checkDraft();
  } catch (failure) {
    findings = [{ kind: "error", number: 1, message: `Not checked. ${messageOf(failure)}` }];
    set({ review: null });
  }
  checking = false;
}

/** @param {(point: import("./types.js").Point) => void} goTo */
export function mountFindings(goTo) {
  /** @param {Finding} finding */
  function visit(finding) {
    const device = deviceOf(finding);
    const floor = device ? floorOf(device) : (finding.at?.floor ?? state.floor);
    set({ floor, selected: device ? /** @type {any} */ (finding.item) : null });
    const point = finding.at ?? (device && pointOf(device));
    if (point) goTo(point);
  }
  panel(
    "findings",
    () => [findings, state.reviewed === state.tree, state.review?.warnings.length],
    () => {
      const sealed = (state.review?.errors ?? []).filter(isSmallSealedArea);
      const total = (state.review?.errors.length ?? 0) + (state.review?.warnings.length ?? 0);
      return [
        el("div", { class: "row apart" }, el("h2", {}, "Findings"), verdict()),
        sealed.length > 0 &&
          button(
            `Fill ${counted(sealed.length, "small area")} with no way out`,
            () => fillAll(sealed),
            {
              disabled: state.reviewed !== state.tree,
            },
          ),
        sealed.length > 0 &&
          el(
            "p",
            { class: "muted" },
            "Right for lift shafts and ducts. Give each real room its door first.",
          ),
        el(
          "ol",
          { class: "list" },
          findings.map((finding) => {
            const tone = finding.kind === "error" ? "bad" : "warn";
            const badge = el(
              "span",
              { class: `badge ${tone}` },
              `${finding.number} ${finding.kind}`,
            );
            return el(
              "li",
              {},
              button([badge, inToolWords(finding.message)], () => visit(finding), {
                class: "finding",
              }),
            );
          }),
        ),
        total > LISTED && el("p", { class: "muted" }, `And ${total - LISTED} more.`),
      ];
    },
  );
}

/** @param {Finding} finding */
function isSmallSealedArea({ message }) {
  const cells = Number(/\((\d+) cells?\) has no way out/.exec(message)?.[1]);
  return cells * cellSize() ** 2 <= SMALL_AREA_M2;
}

function verdict() {
  const { review } = state;
  const [tone, words] =
    !review || state.reviewed !== state.tree
      ? ["", "Checking…"]
      : review.errors.length
        ? ["bad", counted(review.errors.length, "error")]
        : ["ok", `No errors, ${counted(review.warnings.length, "warning")}`];
  return el("span", { class: `badge ${tone}`, id: "verdict" }, words);
}

/**
 * The messages are written for someone who types the map.
 * @param {string} message
 */
function inToolWords(message) {
  const words = message
    .replace("with E", "with the Exit tool")
    .replace("with #", "with wall")
    .replace("an S or E", "a stair or exit");
  return words[0].toUpperCase() + words.slice(1);
}

/** @param {Finding[]} sealed */
function fillAll(sealed) {
  change((tree) => {
    for (const { at } of sealed) {
      if (!at) continue;
      const rows = rowsOf(tree.floors[at.floor]);
      paintArea(rows, cellAt(at, cellSize()), "#");
      tree.floors[at.floor].map = mapOf(rows);
    }
  });
}

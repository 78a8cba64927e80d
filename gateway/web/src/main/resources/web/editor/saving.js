// Loading and saving the building file, and keeping unsaved work over a reload.

import { ApiError, api } from "../shared/api.js";
import { ask, toast } from "../shared/dialog.js";
import { el } from "../shared/dom.js";
import { checkDraft } from "./findings.js";
import { button, counted, panel } from "./panel.js";
import { draft, list, redo, set, state, subscribe, travel, undo } from "./state.js";
import { loadWirings } from "./wirings.js";

const KEPT = "wayout-draft-1";

const unsaved = () => state.tree !== state.savedTree;
let saving = false;

export async function load() {
  const kept = JSON.parse(sessionStorage.getItem(KEPT) ?? "null");
  await loadWirings();
  take(await api("GET", "/setup/building"));
  if (!kept) return;
  // The draft goes with the text it was made from, so that saving can still merge.
  set({ base: kept.base, savedTree: {} });
  travel(kept.tree, [], []);
  toast("Your unsaved work is back.");
}

/** @param {any} file */
function take({ file, base, tree, running, free_pins }) {
  for (const key of ["floors", "sensors", "signs"]) {
    for (const entry of list(tree, key)) if (entry.id) entry._was = entry.id;
  }
  tree.id ??= "building";
  Object.assign(state, { file, base, running, freePins: free_pins, savedTree: tree });
  travel(tree, [], []);
}

export async function save() {
  if (saving || !unsaved()) return;
  saving = true;
  // What is changed while the answer is on its way would be lost when it comes.
  const main = document.querySelector("main");
  const focused = document.activeElement;
  main?.setAttribute("inert", "");
  try {
    await send(false).catch(refused);
  } finally {
    saving = false;
    main?.removeAttribute("inert");
    if (focused instanceof HTMLElement) focused.focus();
  }
}

/** @param {boolean} force */
async function send(force) {
  take(await api("PUT", "/setup/building", { ...draft(), force }));
  toast("Saved. The signs now follow this building.");
}

/** @param {unknown} failure */
async function refused(failure) {
  if (!(failure instanceof ApiError)) throw failure;
  if (failure.status === 400) {
    // The gateway names lines of a file; the findings say the same on the plan.
    await checkDraft();
    const errors = state.review?.errors.length;
    if (errors)
      throw new Error(`Not saved: correct the ${counted(errors, "error")} under Findings first.`);
  }
  if (failure.status !== 409) throw failure;
  await ask({
    title: "Save all the same?",
    body: [
      el("p", { class: "notice warn" }, failure.message),
      el(
        "p",
        {},
        `Your version would stand. The file as it is now would be kept as ${state.file}.bak.`,
      ),
    ],
    action: "Save mine",
    danger: true,
    submit: () => send(true),
  });
}

async function discard() {
  const body = [el("p", {}, "The editor goes back to the building file as it is saved now.")];
  if (await ask({ title: "Discard your changes?", body, action: "Discard", danger: true })) {
    take(await api("GET", "/setup/building"));
  }
}

panel(
  "bar",
  () => [unsaved(), state.past.length > 0, state.future.length > 0, state.file],
  () => [
    el(
      "div",
      { class: "row" },
      el("h1", {}, "Set-up"),
      el(
        "span",
        { id: "saved", class: `badge ${unsaved() ? "warn" : "ok"}` },
        unsaved() ? "Not saved yet" : `Saved in ${state.file}`,
      ),
    ),
    el(
      "div",
      { class: "row" },
      button("Undo", undo, { disabled: !state.past.length }),
      button("Redo", redo, { disabled: !state.future.length }),
      button("Discard…", discard, { disabled: !unsaved() }),
      button("Save", save, { class: "primary", disabled: !unsaved() }),
    ),
  ],
);

function keep() {
  try {
    if (unsaved()) sessionStorage.setItem(KEPT, JSON.stringify(draft()));
    else sessionStorage.removeItem(KEPT);
  } catch {
    // A tower may not fit. An older draft must not come back in its place.
    sessionStorage.removeItem(KEPT);
  }
}

let timer = 0;
subscribe(() => {
  clearTimeout(timer);
  timer = setTimeout(keep, 500);
});

addEventListener("beforeunload", (event) => {
  if (!state.file) return;
  keep();
  if (unsaved()) event.preventDefault();
});

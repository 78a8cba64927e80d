// Modal questions and passing messages.

import { el } from "./dom.js";

/**
 * Asks in a modal form. The dialog stays open, showing the error, while `submit` throws.
 * @param {object} form
 * @param {string} form.title
 * @param {import("./dom.js").Child[]} form.body
 * @param {string} form.action the label of the button that goes ahead
 * @param {boolean} [form.danger]
 * @param {boolean} [form.required] whether there is no way past it
 * @param {() => unknown} [form.submit]
 * @returns {Promise<boolean>} whether the user went ahead
 */
export function ask({ title, body, action, danger, required, submit }) {
  const dialog = el("dialog", { "aria-label": title });
  const error = el("p", { class: "error", role: "alert" });
  const go = el("button", { class: danger ? "danger" : "primary" }, action);
  const cancel = el("button", { type: "button", onclick: () => dialog.close() }, "Cancel");
  const form = el(
    "form",
    { class: "stack" },
    el("h2", {}, title),
    body,
    error,
    el("div", { class: "row end" }, !required && cancel, go),
  );
  dialog.append(form);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    go.disabled = true;
    try {
      await submit?.();
      dialog.close("done");
    } catch (failure) {
      error.textContent = messageOf(failure);
    }
    go.disabled = false;
  });
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      const done = dialog.returnValue === "done";
      if (required && !done) return dialog.showModal();
      dialog.remove();
      resolve(done);
    });
  });
}

const toasts = el("div", { class: "toasts", role: "status" });
document.body.append(toasts);

/**
 * Shows a message for a few seconds, and has screen readers say it.
 * @param {string} text
 * @param {"ok" | "bad"} [tone]
 */
export function toast(text, tone = "ok") {
  const note = el("p", { class: `toast ${tone}` }, text);
  toasts.append(note);
  setTimeout(() => note.remove(), tone === "bad" ? 10_000 : 4000);
}

/**
 * Runs what a button does, and shows why if it fails.
 * @param {() => unknown} action
 */
export async function attempt(action) {
  try {
    await action();
  } catch (failure) {
    toast(messageOf(failure), "bad");
  }
}

/** @param {unknown} failure */
export function messageOf(failure) {
  return failure instanceof Error ? failure.message : String(failure);
}

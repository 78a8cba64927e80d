// Many devices at once: proposed by the gateway, or to and from a spreadsheet.

import { api } from "../shared/api.js";
import { ask, toast } from "../shared/dialog.js";
import { el, field } from "../shared/dom.js";
import { checkbox, counted, dropdown } from "./panel.js";
import { change, currentFloor, draft, list, state } from "./state.js";

const MAX_CSV_BYTES = 16 << 20;

/**
 * Takes the gateway's lists into the draft, where each device keeps the id it was loaded with.
 * @param {import("./types.js").Entry} lists
 * @param {HTMLElement} control in the dialog that asked; if that was cancelled, nothing changes
 */
function take(lists, control) {
  if (!control.isConnected) return;
  change((tree) => {
    for (const key of ["sensors", "signs"]) {
      const former = new Map(list(tree, key).map((device) => [device.id, device._was]));
      const devices = list(lists, key).map((device) =>
        former.get(device.id) ? { ...device, _was: former.get(device.id) } : device,
      );
      if (devices.length || former.size) tree[key] = devices;
    }
    return { selected: null };
  });
}

export function propose() {
  const where = dropdown({ all: "Every floor", one: "This floor" }, "all", () => {});
  return ask({
    title: "Propose places",
    body: [
      el(
        "p",
        {},
        "Adds a sensor wherever floor is unwatched, and a sign along each main route and wherever a fire would change the way out. Devices that are there stay.",
      ),
      field("On", where),
    ],
    action: "Propose",
    async submit() {
      const floor = where.value === "one" ? currentFloor()?.id : undefined;
      const lists = await api("POST", "/setup/proposals", { ...draft(), floor });
      const added = (/** @type {string} */ key) =>
        list(lists, key).length - list(state.tree, key).length;
      toast(
        `Proposed ${counted(added("sensors"), "sensor")} and ${counted(added("signs"), "sign")}.`,
      );
      take(lists, where);
    },
  });
}

export async function importDevices() {
  const file = el("input", { type: "file", accept: ".csv,.tsv,.txt", required: true });
  let replace = false;
  /** @type {string[]} */
  let notes = [];
  await ask({
    title: "Import devices",
    body: [
      el(
        "p",
        {},
        "A row updates the device with its id, or adds one. Export first to get the headings.",
      ),
      field("CSV file", file),
      checkbox("Remove devices that have no row", replace, (checked) => (replace = checked)),
    ],
    action: "Import",
    async submit() {
      const chosen = file.files?.[0] ?? new Blob();
      if (chosen.size > MAX_CSV_BYTES) throw new Error("This file is over the limit of 16 MB.");
      const csv = btoa(
        Array.from(new Uint8Array(await chosen.arrayBuffer()), (byte) =>
          String.fromCharCode(byte),
        ).join(""),
      );
      const lists = await api("POST", "/setup/devices", { ...draft(), csv, replace });
      take(lists, file);
      notes = lists.notes;
    },
  });
  if (notes.length) toast(notes.join("\n"), notes.length > 1 ? "bad" : "ok");
}

export async function exportDevices() {
  const decimal_comma = (1.5).toLocaleString().includes(",");
  const href = URL.createObjectURL(
    await api("POST", "/setup/devices.csv", { ...draft(), decimal_comma }),
  );
  el("a", { href, download: "devices.csv" }).click();
  URL.revokeObjectURL(href);
}

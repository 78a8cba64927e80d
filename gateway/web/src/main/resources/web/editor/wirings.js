// The kinds of wiring, as the gateway describes them, and changing a device from one to another.

import { api } from "../shared/api.js";

/** @typedef {import("./types.js").Entry} Entry */
/** @typedef {import("./types.js").WiringKind} WiringKind */

/** @type {{sensors: WiringKind[], signs: WiringKind[], measures: string[]}} */
export const wirings = { sensors: [], signs: [], measures: [] };

export async function loadWirings() {
  Object.assign(wirings, await api("GET", "/setup/wirings"));
}

/**
 * Gives a device fresh wiring of a kind, or none. A sensor goes on measuring the same if it can.
 * @param {Entry} device
 * @param {WiringKind[]} kinds all that it may have
 * @param {WiringKind} [kind]
 */
export function rewire(device, kinds, kind) {
  const measured = device.measures ?? kinds.find(({ key }) => key in device)?.measures[0];
  const possible = (kind ?? wirings).measures;
  if (possible.indexOf(measured) > 0) device.measures = measured;
  else delete device.measures;
  kinds.forEach(({ key }) => delete device[key]);
  if (!kind) return;
  const fresh = Object.fromEntries(
    kind.settings.filter(({ initial }) => initial).map(({ key, initial }) => [key, initial]),
  );
  device[kind.key] = kind.bare ? (fresh[kind.key] ?? "") : fresh;
}

// Where each device's marker is on the plan. Devices that share a cell stand side by side.

import { pointOf } from "./building.js";
import { cellAt } from "./grid.js";
import { cellSize, currentFloor, list, state } from "./state.js";

const APART_PX = 21;

/**
 * The devices of the floor in view. The first of a cell is at its true place.
 * @param {number} unit metres to a pixel
 */
export function spots(unit) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  return /** @type {const} */ (["signs", "sensors"]).flatMap((key) =>
    list(state.tree, key).flatMap((device, index) => {
      if (device.floor !== currentFloor()?.id) return [];
      const { x, y } = pointOf(device);
      const cell = JSON.stringify(cellAt({ x, y }, cellSize()));
      const before = counts.get(cell) ?? 0;
      counts.set(cell, before + 1);
      return [{ key, index, device, before, at: { x: x + before * APART_PX * unit, y } }];
    }),
  );
}

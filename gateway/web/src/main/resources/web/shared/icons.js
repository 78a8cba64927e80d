// Line icons on a 24 by 24 grid.

import { svg } from "./dom.js";

export const ICONS = {
  ahead: "M12 21V4M5 11l7-7 7 7",
  left: "M21 12H4M11 5l-7 7 7 7",
  right: "M3 12h17M13 5l7 7-7 7",
  back: "M18 21V9a5 5 0 0 0-10 0v10M3 14l5 5 5-5",
  none: "M5 5l14 14M19 5 5 19",
  up: "M7 21h5v-5h5v-5h5M3 13l9-9M6 4h6v6",
  down: "M2 11h5v5h5v5h5M12 4l9 9M21 7v6h-6",
  stairs: "M3 20h6v-5h6v-5h6V5",
  exit: "M11 4H4v16h7M10 12h11M16 7l5 5-5 5",
  tick: "M4 13l5 5L20 7",
  flame: "M12 2c1 5 7 7 7 13a7 7 0 0 1-14 0c0-3 2-5 3-6 0 2 1 3 2 3 0-4 0-7 2-10z",
  smoke: "M6 21c-4-6 4-12 0-18M12 21c-4-6 4-12 0-18M18 21c-4-6 4-12 0-18",
  barred: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM5.6 5.6l12.8 12.8",
  rising: "M3 18l6-7 4 4 8-9M15 6h6v6",
  warning: "M12 3 2 21h20zM12 10v5M12 18v.1",
  person: "M12 3a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7zM5 21v-1a7 6 0 0 1 14 0v1",
  works: "M2 7h20v8H2zM6 15v6M18 15v6M6 15l6-8M13 15l6-8",
  unknown: "M7.5 8a4.5 4.5 0 1 1 7 3.7c-1.7 1.1-2.5 1.8-2.5 4M12 20.5v.1",
  offline: "M3 3l18 18M2 9a15 15 0 0 1 4-2.7M11 5a15 15 0 0 1 11 4M6 13.5a9 9 0 0 1 5-2.5M12 19v.1",
  clock: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 7v5l3 3",
};

/** @typedef {keyof typeof ICONS} IconName */

/**
 * An icon in the colour and at the size of the text around it. Put words beside it.
 * @param {IconName} name
 */
export function icon(name) {
  return svg(
    "svg",
    { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" },
    svg("path", { d: ICONS[name] }),
  );
}

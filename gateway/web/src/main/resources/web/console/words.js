// The words and icons for states, aspects and times. No meaning rests on a colour alone.

import { el } from "../shared/dom.js";
import { icon } from "../shared/icons.js";

/** @import { Aspect, Plan, Reading, ZoneState } from "./types.js" */

/** @type {Record<import("./situation.js").WayState, {word: string, icon: import("../shared/icons.js").IconName}>} */
export const STATES = {
  normal: { word: "Normal", icon: "tick" },
  fault: { word: "No reading", icon: "unknown" },
  rising: { word: "Rising", icon: "rising" },
  alarm: { word: "Alarm", icon: "flame" },
  closed: { word: "Closed by heat", icon: "barred" },
  works: { word: "Closed for works", icon: "works" },
  "last-resort": { word: "Works: last resort", icon: "works" },
  "cut-off": { word: "Leads to no exit", icon: "none" },
};

const ARROWS = { ahead: "Ahead", left: "Left", right: "Right", back: "Turn round", none: "No way" };

/**
 * @param {ZoneState | "works"} state
 * @param {string} [text]
 */
export function stateBadge(state, text = STATES[state].word) {
  return el("span", { class: `badge state-${state}` }, icon(STATES[state].icon), text);
}

/**
 * A floor's worst state. One closed zone does not close the floor.
 * @param {ZoneState} state
 */
export function floorWord(state) {
  return {
    normal: "Normal",
    fault: "Sensor silent",
    rising: "Heat rising",
    alarm: "Alarm",
    closed: "Fire",
  }[state];
}

/** @param {Aspect | undefined} aspect */
export function aspectWords(aspect) {
  if (!aspect) return "Unknown";
  return ARROWS[aspect.arrow] + (aspect.stairs ? `, ${aspect.stairs}` : "");
}

/**
 * A last reading. That of a lost sensor is marked as past.
 * @param {Reading} reading
 */
export function temperature({ celsius, lost }) {
  if (celsius === undefined) return "";
  return `${lost ? "last " : ""}${celsius.toFixed(celsius < 100 ? 1 : 0)}\u00a0°C`;
}

/** @param {Reading} reading */
export function trend({ rise, lost }) {
  if (rise === undefined || lost) return "";
  if (Math.abs(rise) < 0.5) return "steady";
  return `${rise > 0 ? "▲ +" : "▼ −"}${Math.abs(rise).toFixed(1)} °C/min`;
}

/** @param {Reading} reading */
export function age({ age_ms, celsius }) {
  if (age_ms === undefined) return celsius === undefined ? "never heard" : "";
  return `${duration(age_ms)}\u00a0ago`;
}

/** @param {number} ms */
export function duration(ms) {
  const seconds = Math.floor(ms / 1000);
  if (seconds < 120) return `${seconds}\u00a0s`;
  if (seconds < 7200) return `${Math.floor(seconds / 60)} min`;
  return `${Math.floor(seconds / 3600)} h`;
}

/**
 * @param {number} number
 * @param {string} noun
 */
export function count(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

/**
 * @param {Plan} plan
 * @param {number[]} floors
 */
export function floorNames(plan, floors) {
  const names = floors.slice(0, 3).map((floor) => plan.floors[floor].name);
  return names.join(", ") + (floors.length > 3 ? ` and ${floors.length - 3} more` : "");
}

/**
 * @param {Plan} plan
 * @param {number} floor
 */
export function floorLink(plan, floor) {
  return `#live/${encodeURIComponent(plan.floors[floor].id)}`;
}

/** @param {string | number} time */
export function clock(time) {
  return new Date(time).toLocaleTimeString(undefined, { hourCycle: "h23" });
}

/** @param {string | number} time */
export function dayAndClock(time) {
  return `${new Date(time).toLocaleDateString(undefined, { dateStyle: "medium" })} ${clock(time)}`;
}

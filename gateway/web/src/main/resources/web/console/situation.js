// What a report means for floors, exits and stairs.

/** @import { Box, Live, Passage, Plan, ZoneState } from "./types.js" */

/** @type {ZoneState[]} */
const RANKED = ["normal", "fault", "rising", "alarm", "closed"];
const LETTERS = "nfracNFRAC";

/**
 * @param {Live} live
 * @param {number} sensor
 */
export function stateOf(live, sensor) {
  return RANKED[LETTERS.indexOf(live.zones[sensor]) % RANKED.length];
}

/**
 * @param {Live} live
 * @param {number} sensor
 */
export function isLatched(live, sensor) {
  return LETTERS.indexOf(live.zones[sensor]) >= RANKED.length;
}

/** @param {ZoneState} state */
export function rank(state) {
  return RANKED.indexOf(state);
}

/** @param {ZoneState} state */
export function isHot(state) {
  return rank(state) >= rank("rising");
}

/**
 * @param {Live} live
 * @param {import("./types.js").Reading[]} readings
 */
export function worstFirst(live, readings) {
  return [...readings].sort(
    (a, b) => rank(stateOf(live, b.sensor)) - rank(stateOf(live, a.sensor)),
  );
}

/**
 * The worst state of each floor's zones. The fire panel's relay speaks for no floor.
 * @param {Plan} plan
 * @param {Live} live
 */
export function floorStates(plan, live) {
  const states = plan.floors.map(() => RANKED[0]);
  plan.sensors.forEach(({ at, panel }, sensor) => {
    if (!panel) states[at.floor] = worse(states[at.floor], stateOf(live, sensor));
  });
  return states;
}

/**
 * @param {Live} live
 * @param {Passage["landings"][number]} landing
 * @returns {ZoneState | "works"}
 */
export function landingState(live, { box, sensors }) {
  const state = sensors.map((sensor) => stateOf(live, sensor)).reduce(worse, "normal");
  const works = live.closures.some((closure) => closure.box && overlap(closure.box, box));
  return works && state !== "closed" ? "works" : state;
}

/**
 * The worst that someone would meet along an exit or a stair, and on which floors.
 * @param {Live} live
 * @param {Passage} passage
 */
export function passageState(live, passage) {
  const states = passage.landings.map((landing) => landingState(live, landing));
  /** @type {(ZoneState | "works")[]} */
  const ranked = ["closed", "works", "alarm", "rising", "fault"];
  const state = ranked.find((candidate) => states.includes(candidate)) ?? "normal";
  const floors = passage.landings.filter((_, i) => states[i] === state).map(({ box }) => box.floor);
  return { state, floors };
}

/**
 * @param {ZoneState} a
 * @param {ZoneState} b
 */
function worse(a, b) {
  return rank(a) >= rank(b) ? a : b;
}

/**
 * @param {Box} a
 * @param {Box} b
 */
function overlap(a, b) {
  return (
    a.floor === b.floor &&
    a.west < b.east &&
    b.west < a.east &&
    a.north < b.south &&
    b.north < a.south
  );
}

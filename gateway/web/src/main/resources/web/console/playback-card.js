// Plays an incident back from the journal, with a slider.

import { api } from "../shared/api.js";
import { attempt } from "../shared/dialog.js";
import { el, field, fill } from "../shared/dom.js";
import { icon } from "../shared/icons.js";
import { floorChoice } from "./floor-choice.js";
import { FloorMap } from "./floor-map.js";
import { patch } from "./patch.js";
import { repeat } from "./repeat.js";
import { SignRow } from "./sign-row.js";
import { floorStates, rank } from "./situation.js";
import { headline } from "./verdict.js";
import { dayAndClock, duration } from "./words.js";

/** @import { Entry } from "./latest-events.js" */
/** @import { Live, Plan } from "./types.js" */
/** @typedef {{name: string, fromMs: number, toMs: number}} Span */

/** Heat rises for a while before an alarm, and that is part of the story. */
const LEAD_MS = 60_000;
const HOUR_MS = 3_600_000;

/** @param {Plan} plan */
export function playbackCard(plan) {
  /** @type {Span[]} */
  let spans = [];
  /** @type {HTMLSelectElement} */
  const span = el("select", { onchange: () => choose(spans[span.selectedIndex]) });
  const floor = floorChoice(plan, () => {
    showFloor();
    show();
  });
  const slider = el("input", { type: "range", step: 1, oninput: () => show() });
  const play = el("button", { onclick: () => (stop ? pause() : start()) }, "Play");
  const moment = el("p", { class: "notice info" });
  const picture = el("div", { class: "stack" });
  /** @type {FloorMap} */
  let map;
  /** @type {SignRow} */
  let signs;
  /** @type {(() => void) | undefined} */
  let stop;
  let busy = false;

  /** @type {(seconds: number) => Promise<Live>} */
  const fetchAt = (seconds) =>
    api(
      "GET",
      `/console/past?at=${new Date(seconds * 1000).toISOString()}&floors=${floor.selectedIndex}`,
    );

  function showFloor() {
    map = new FloorMap(plan, floor.selectedIndex, { recorded: true });
    signs = new SignRow(plan, true);
    fill(picture, el("div", { class: "frame" }, map.root), signs.root);
  }

  /** One request at a time, however fast the slider moves; the last position is always shown. */
  async function show() {
    if (busy) return;
    busy = true;
    const [seconds, shownFloor] = [slider.valueAsNumber, floor.selectedIndex];
    await attempt(async () => {
      const past = await fetchAt(seconds);
      const { title, detail } = headline(plan, past);
      slider.ariaValueText = dayAndClock(seconds * 1000);
      patch(
        moment,
        icon("clock"),
        el("strong", {}, ` Playback, not live: ${slider.ariaValueText}.`),
        ` ${title}: ${detail}`,
      );
      map.update(past);
      signs.update(past.floors[floor.selectedIndex]?.signs ?? []);
    });
    busy = false;
    if (seconds !== slider.valueAsNumber || shownFloor !== floor.selectedIndex) await show();
  }

  /**
   * Sets the slider to a span, and turns to the floor that was worst at a moment in it.
   * @param {Span} chosen
   */
  function choose({ fromMs, toMs }, atMs = Math.min(toMs, fromMs + LEAD_MS)) {
    pause();
    slider.min = String(Math.floor(fromMs / 1000));
    slider.max = String(Math.ceil(toMs / 1000));
    slider.valueAsNumber = Math.ceil(atMs / 1000);
    return attempt(async () => {
      const ranks = floorStates(plan, await fetchAt(slider.valueAsNumber)).map(rank);
      const worst = Math.max(...ranks);
      if (ranks[floor.selectedIndex] < worst) floor.selectedIndex = ranks.indexOf(worst);
      showFloor();
      await show();
    });
  }

  function start() {
    if (slider.value === slider.max) slider.value = slider.min;
    play.textContent = "Pause";
    stop = repeat(200, async () => {
      slider.stepUp();
      if (slider.value === slider.max) pause();
      await show();
    });
  }

  function pause() {
    stop?.();
    stop = undefined;
    play.textContent = "Play";
  }

  /**
   * @param {Span[]} all
   * @param {number} index
   */
  function offer(all, index) {
    spans = all;
    fill(
      span,
      all.map(({ name }) => el("option", {}, name)),
    );
    span.selectedIndex = index;
  }

  showFloor();
  attempt(async () => {
    const { entries } = await api("GET", "/journal?kind=alarm,drill&limit=200");
    /** @type {Live} */
    const { time } = await api("GET", "/console/live");
    offer(incidents(entries, Date.parse(time)), 0);
    await choose(spans[0]);
  });
  return {
    root: el(
      "section",
      { class: "card stack" },
      el("h2", {}, "Playback"),
      el("div", { class: "row" }, field("Incident", span), field("Floor", floor)),
      el("div", { class: "row player" }, play, field("Time", slider)),
      moment,
      picture,
    ),
    pause,
    /** @param {number} atMs */
    jumpTo(atMs) {
      const around = {
        name: `Around ${dayAndClock(atMs)}`,
        fromMs: atMs - LEAD_MS,
        toMs: atMs + LEAD_MS,
      };
      const index = spans.findIndex(({ fromMs, toMs }) => fromMs <= atMs && atMs <= toMs);
      offer(index < 0 ? [around, ...spans] : spans, Math.max(0, index));
      choose(spans[span.selectedIndex], atMs);
    },
  };
}

/**
 * Alarms and drills, newest first, and then the last hour.
 * @param {Entry[]} entries
 * @param {number} nowMs by the gateway's clock, which may differ from this computer's
 * @returns {Span[]}
 */
function incidents(entries, nowMs) {
  const spans = entries.flatMap(({ kind, state, at }, index) => {
    if (state !== "on") return [];
    const end = entries.slice(index).find((later) => later.kind === kind && later.state === "off");
    const [startMs, endMs] = [Date.parse(at), end ? Date.parse(end.at) : nowMs];
    const name = `${kind === "drill" ? "Drill" : "Alarm"}, ${dayAndClock(at)}, ${end ? duration(endMs - startMs) : "not over"}`;
    return [{ name, fromMs: startMs - LEAD_MS, toMs: Math.max(startMs, endMs) }];
  });
  return [...spans.reverse(), { name: "The last hour", fromMs: nowMs - HOUR_MS, toMs: nowMs }];
}

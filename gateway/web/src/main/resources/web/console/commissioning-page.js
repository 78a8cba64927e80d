// Binding probes, testing signs, and what stands between now and the hand-over.

import { api } from "../shared/api.js";
import { ask, attempt, toast } from "../shared/dialog.js";
import { el, field } from "../shared/dom.js";
import { icon } from "../shared/icons.js";
import { floorChoice } from "./floor-choice.js";
import { patch } from "./patch.js";
import { repeat } from "./repeat.js";
import { readingWords } from "./words.js";

/** @typedef {{verdict: "passed" | "failed" | "outdated", note?: string}} Result */
/** @typedef {{id: string, node?: string, wiring?: string, result?: Result}} Device */
/** @typedef {Device & {bindable: boolean, measures: import("./types.js").Measure, celsius?: number, smoke_pct_m?: number, co_ppm?: number, state: string}} Sensor */
/** @typedef {Device & {testable: boolean, guides?: string, identifying: boolean, test?: {step: number, steps: number, expect: string}}} Sign */
/** @typedef {{probe: string, node: string, celsius: number, rise_c: number, warming: boolean}} Probe */
/** @typedef {{calm: boolean, passed: boolean, open: string[], probes: Probe[], sensors: Sensor[], signs: Sign[]}} Progress */

const LISTED = 5;
const TONES = { passed: "ok", failed: "bad", outdated: "warn" };

/**
 * @param {import("./types.js").Plan} plan
 * @returns {import("./types.js").Page}
 */
export function commissioningPage(plan) {
  const floor = floorChoice(plan, () => attempt(refresh));
  const status = el("div", { class: "stack" });
  const [probes, sensors, signs] = [0, 1, 2].map(() => el("ul", { class: "plain" }));
  /** @type {Sensor[]} */
  let allSensors = [];

  async function refresh() {
    /** @type {Progress} */
    const progress = await api("GET", "/commissioning");
    const here = [plan.sensors, plan.signs].map(
      (devices) =>
        new Set(devices.filter(({ at }) => at.floor === floor.selectedIndex).map(({ id }) => id)),
    );
    allSensors = progress.sensors;
    patch(status, summary(progress));
    patch(
      probes,
      progress.probes.map((probe) => probeItem(probe, () => askToBind(probe, allSensors))),
      progress.probes.length === 0 &&
        el("li", { class: "muted" }, "Every probe that the nodes see has a place."),
    );
    patch(sensors, progress.sensors.filter(({ id }) => here[0].has(id)).map(sensorItem));
    patch(signs, progress.signs.filter(({ id }) => here[1].has(id)).map(signItem));
  }

  /** @type {(title: string, hint: string, ...content: Element[]) => Element} */
  const card = (title, hint, ...content) =>
    el(
      "section",
      { class: "card stack" },
      el("h2", {}, title),
      el("p", { class: "muted" }, hint),
      content,
    );
  const report = el(
    "a",
    { class: "button", href: "/api/v1/commissioning/report", target: "_blank" },
    "Hand-over report",
  );
  const stop = el("button", { onclick: () => act("DELETE", "/walk") }, "End all sign tests");
  return {
    root: el(
      "div",
      { class: "stack" },
      el(
        "div",
        { class: "row apart" },
        el("h1", {}, "Commissioning"),
        el("div", { class: "row player" }, field("Floor", floor), stop, report),
      ),
      status,
      el(
        "div",
        { class: "columns" },
        card(
          "Probes with no place",
          "Warm one in your hand to see which it is. Replacing a dead probe is the same step.",
          probes,
        ),
        card(
          "Sensors",
          "Give each one warmth, test smoke or test gas, see it answer, and record the result.",
          sensors,
        ),
        card(
          "Signs",
          "Stand in front of each one during its walk test. It must show what this page says.",
          signs,
        ),
      ),
    ),
    leave: repeat(1000, refresh),
  };
}

/** @param {Progress} progress */
function summary({ calm, passed, open }) {
  return [
    !calm &&
      el(
        "p",
        { class: "notice bad" },
        "Signs cannot be tested during heat, smoke, CO, an alarm or a drill.",
      ),
    passed
      ? el(
          "p",
          { class: "notice ok" },
          icon("tick"),
          " Every device has passed. The building is ready to hand over.",
        )
      : el(
          "div",
          { class: "notice warn" },
          el("strong", {}, "Before hand-over"),
          el(
            "ul",
            {},
            open.slice(0, LISTED).map((text) => el("li", {}, text)),
            open.length > LISTED &&
              el("li", {}, `and ${open.length - LISTED} more; the report lists them`),
          ),
        ),
  ];
}

/**
 * @param {Probe} probe
 * @param {() => void} bind
 */
function probeItem({ probe, node, celsius, rise_c, warming }, bind) {
  const badge =
    warming &&
    el("span", { class: "badge warn" }, icon("rising"), `warming, +${rise_c.toFixed(1)} °C`);
  return item(probe, badge, `${celsius.toFixed(1)} °C on node ${node}`, { Bind: bind });
}

/** @param {Sensor} sensor */
function sensorItem({ id, wiring, measures, celsius, smoke_pct_m, co_ppm, state, result }) {
  const value = readingWords({ measures, celsius, level: smoke_pct_m ?? co_ppm });
  const reading = state === "fault" ? "no reading" : value || state;
  return item(id, verdict(result), `${wiring ?? "not wired"} · ${reading}`, {
    Record: () =>
      askForResult(
        "sensor",
        id,
        "Did this sensor, and no other, answer to your warmth, test smoke or test gas?",
      ),
  });
}

/** @param {Sign} sign */
function signItem({ id, wiring, testable, identifying, test, guides, result }) {
  const doing = test
    ? `${test.step} of ${test.steps}: ${test.expect}`
    : identifying && "Blinking now";
  const actions = {
    Identify: () => act("POST", "/identify", { sign: id }),
    "Walk test": () => act("POST", "/walk", { signs: [id] }),
    Record: () =>
      askForResult(
        "sign",
        id,
        `Did it show exactly what this page said? It now shows: ${guides}. Does that point to the way out?`,
      ),
  };
  return item(
    id,
    verdict(result),
    doing ? el("strong", { class: "notice info" }, doing) : (wiring ?? "not wired"),
    testable ? actions : {},
  );
}

/**
 * @param {string} id
 * @param {import("../shared/dom.js").Child} badge
 * @param {import("../shared/dom.js").Child} detail
 * @param {Record<string, () => unknown>} actions
 */
function item(id, badge, detail, actions) {
  const buttons = Object.entries(actions).map(([name, onclick]) =>
    el("button", { "aria-label": `${name} ${id}`, onclick }, name),
  );
  return el(
    "li",
    { class: "device", "data-key": id },
    el("div", { class: "row apart" }, el("b", {}, id), badge),
    el("div", { class: "muted stack" }, detail),
    el("div", { class: "row" }, buttons),
  );
}

/** @param {Result} [result] */
function verdict(result) {
  return el(
    "span",
    { class: `badge ${result ? TONES[result.verdict] : ""}`, title: result?.note },
    result?.verdict ?? "untested",
  );
}

/**
 * @param {Probe} probe
 * @param {Sensor[]} sensors
 */
function askToBind({ probe, node }, sensors) {
  /** @type {(sensor: Sensor) => number} */
  const need = ({ wiring, state }) => (!wiring ? 2 : state === "fault" ? 1 : 0);
  const candidates = sensors
    .filter((sensor) => sensor.bindable && (sensor.node ?? node) === node)
    .sort((a, b) => need(b) - need(a));
  const notes = ["has a working probe", "its probe is silent", "has no probe"];
  const sensor = el(
    "select",
    { required: true },
    candidates.map((one) => el("option", { value: one.id }, `${one.id} (${notes[need(one)]})`)),
  );
  return ask({
    title: `Bind ${probe}`,
    body: [
      field("Sensor", sensor),
      el(
        "p",
        { class: "muted" },
        "This is written into the building file, and is in force at once.",
      ),
    ],
    action: "Bind",
    submit: () => send("POST", "/bind", { sensor: sensor.value, probe }),
  });
}

/**
 * @param {"sensor" | "sign"} kind
 * @param {string} id
 * @param {string} question
 */
function askForResult(kind, id, question) {
  const outcome = el(
    "select",
    { required: true },
    el("option", { value: "" }, "Choose"),
    el("option", {}, "Passed"),
    el("option", {}, "Failed"),
  );
  const note = el("input");
  return ask({
    title: `Result for ${kind} ${id}`,
    body: [el("p", {}, question), field("Outcome", outcome), field("Note", note)],
    action: "Save",
    submit: () =>
      send(
        "POST",
        "/results",
        { [kind]: id, passed: outcome.value === "Passed", note: note.value },
        outcome.value === "Passed" ? "ok" : "bad",
      ),
  });
}

/**
 * @param {"POST" | "DELETE"} method
 * @param {string} path
 * @param {object} [body]
 * @param {"ok" | "bad"} [tone]
 */
async function send(method, path, body, tone) {
  toast((await api(method, `/commissioning${path}`, body)).message, tone);
}

/** @param {Parameters<typeof send>} request */
function act(...request) {
  return attempt(() => send(...request));
}

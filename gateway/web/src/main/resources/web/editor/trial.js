// A trial fire: what the draft's signs would show. The gateway works it out apart from real signs.

import { api } from "../shared/api.js";
import { messageOf } from "../shared/dialog.js";
import { byId, el } from "../shared/dom.js";
import { icon } from "../shared/icons.js";
import { numeral } from "./building.js";
import { button, counted, panel } from "./panel.js";
import { currentFloor, draft, list, set, state, subscribe } from "./state.js";

const ARROW_WORDS = {
  ahead: "ahead",
  left: "left",
  right: "right",
  back: "turn round",
  none: "no way out",
};

/** @type {unknown[]} */
let asked = [];

subscribe(() => {
  const active = state.tool === "fire";
  byId("trial").hidden = !active;
  byId("inspector").hidden = active;
  const question = active ? [state.tree, state.fires, state.floor] : [];
  if (question.length === asked.length && question.every((part, i) => part === asked[i])) return;
  asked = question;
  if (active) run(question);
});

/** @param {unknown[]} question */
async function run(question) {
  const fires = state.fires.map(({ floor, x, y }) => `${floor}:${numeral(x)},${numeral(y)}`);
  const answer = await api("POST", "/setup/trial", {
    ...draft(),
    fires,
    floor: currentFloor()?.id,
  }).then(
    (trial) => ({ trial, trialProblem: "" }),
    (failure) => ({ trial: null, trialProblem: messageOf(failure) }),
  );
  if (asked === question) set(answer);
}

panel(
  "trial",
  () => [
    state.trial?.signs,
    state.trial?.sensors,
    state.trial?.unnoticed,
    state.trialProblem,
    state.floor,
  ],
  () => [
    el(
      "div",
      { class: "row apart" },
      el("h2", {}, "Trial fire"),
      button("Put all out", () => set({ fires: [] })),
    ),
    el("p", { class: "notice info" }, "Only on this screen. No real sign changes."),
    state.trialProblem && el("p", { class: "notice bad" }, state.trialProblem),
    state.trial && results(state.trial),
  ],
);

/** @param {import("./types.js").Trial} trial */
function results(trial) {
  const diverted = trial.signs.filter((aspect) => aspect.diverted).length;
  const rows = list(state.tree, "signs").map((sign, index) => {
    const aspect = trial.signs[index];
    if (!aspect || sign.floor !== currentFloor()?.id) return null;
    const words = ARROW_WORDS[aspect.arrow] + (aspect.stairs ? `, stairs ${aspect.stairs}` : "");
    const badge = aspect.diverted && el("span", { class: "badge warn" }, "diverted");
    return el(
      "tr",
      {},
      el("td", {}, sign.id),
      el("td", {}, icon(aspect.arrow), ` ${words} `, badge),
    );
  });
  return [
    trial.unnoticed > 0 &&
      el(
        "p",
        { class: "notice warn" },
        `No sensor would notice ${counted(trial.unnoticed, "fire")}.`,
      ),
    el(
      "p",
      { role: "status" },
      trial.sensors.length
        ? `Noticed by ${trial.sensors.join(", ")}. ${counted(diverted, "sign")} of ${trial.signs.length} would turn.`
        : "These are the normal routes.",
    ),
    trial.cut_off.length > 0 &&
      el("p", { class: "muted" }, "Floor with purple stripes has no way out."),
    el(
      "table",
      {},
      el("thead", {}, el("tr", {}, el("th", {}, "Sign"), el("th", {}, "Its reader sees"))),
      el("tbody", {}, rows),
    ),
  ];
}

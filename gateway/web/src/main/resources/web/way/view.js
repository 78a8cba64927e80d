// One large arrow, the next few steps and a small map.

import { el, svg } from "../shared/dom.js";
import { ICONS, icon } from "../shared/icons.js";
import { doorPath, kindPath, linePath, wallPath } from "../shared/shapes.js";

/** @typedef {"ahead" | "left" | "right" | "back" | "none"} Arrow */

/**
 * @typedef {object} Way
 * @property {string} stamp
 * @property {string} place
 * @property {"calm" | "drill" | "fire"} mood
 * @property {Arrow} arrow
 * @property {"up" | "down"} [stairs]
 * @property {"north" | "east" | "south" | "west"} [looking] known only in front of a sign
 * @property {"cross" | "unconfirmed"} [caveat]
 * @property {{icon: import("../shared/icons.js").IconName, text: string}[]} steps
 * @property {{rows: string[], here: number[], route: number[]}} map a square around the place
 */

const MOODS = { calm: "Your way out", drill: "Fire drill: leave now", fire: "Fire: leave now" };
const FACING_SIGN = {
  ahead: "Go straight on",
  left: "Go left",
  right: "Go right",
  back: "Turn round",
};
const ON_THE_MAP = { ahead: "north", left: "west", right: "east", back: "south" };
const DEGREES = { north: 0, east: -90, south: 180, west: 90 };
const CAVEATS = {
  cross: "This sign has no lamp for that arrow, so it shows a cross.",
  unconfirmed:
    "This sign has not confirmed its arrow. If it shows something else, follow the sign.",
};
const SHELTER = [
  "Call the emergency number and say where you are.",
  "Get away from the heat and smoke, to a room with a window if you can.",
  "Shut the doors and block the gaps under them.",
  "Stay low, and signal from the window.",
];

/** @param {Way} way */
export function showWay(way) {
  const { arrow, stairs, looking, caveat } = way;
  const trapped = arrow === "none";
  const mood = trapped && way.mood === "fire" ? "Fire" : MOODS[way.mood];
  const top = el(
    "p",
    { class: `mood ${way.mood}` },
    el("strong", {}, mood),
    " ",
    el("span", {}, way.place),
  );
  const note = caveat && el("p", { class: "caveat" }, icon("warning"), CAVEATS[caveat]);
  if (trapped) {
    const title = "No safe way out from here";
    const advice =
      way.mood === "fire"
        ? SHELTER
        : ["The ways out from here are closed. Ask the building's staff."];
    const answer = el(
      "section",
      { class: "answer trapped", "data-arrow": arrow },
      icon("none"),
      el("h1", {}, title),
    );
    return {
      spoken: `${title}. ${advice[0]}`,
      nodes: [
        top,
        answer,
        note,
        el(
          "ol",
          { class: "advice" },
          advice.map((text) => el("li", {}, text)),
        ),
      ],
    };
  }
  const title = looking ? FACING_SIGN[arrow] : `Head ${ON_THE_MAP[arrow]}`;
  const picture = icon(looking ? arrow : "ahead");
  if (!looking) picture.dataset.points = arrow;
  const answer = el(
    "section",
    { class: "answer", "data-arrow": arrow },
    picture,
    el("h1", {}, title),
    el(
      "p",
      {},
      looking
        ? "as you face the sign"
        : "as on the map below. Wi-Fi places you only roughly, so follow the exit signs.",
      stairs && [" · ", icon(stairs), ` then ${stairs}`],
    ),
  );
  const steps = el(
    "ol",
    { class: "steps" },
    way.steps.map((step) => el("li", {}, icon(step.icon), step.text)),
  );
  return { spoken: `${mood}. ${title}.`, nodes: [top, answer, note, steps, smallMap(way)] };
}

/**
 * @param {string} title
 * @param {string} text
 */
export function noDirections(title, text) {
  const answer = el(
    "section",
    { class: "answer unsure" },
    icon("warning"),
    el("h1", {}, title),
    el("p", {}, text),
  );
  return { spoken: `${title}. ${text}`, nodes: [answer] };
}

/**
 * Turned so that up is the way its reader looks. Units are cells.
 * @param {Way} way
 */
function smallMap({ map: { rows, here, route }, looking = "north" }) {
  const side = rows.length;
  const [x, y] = here.map((index) => index + 0.5);
  const degrees = DEGREES[looking];
  const [endX, endY] = route.slice(-2);
  const goal = rows[endY]?.[endX];
  /** @type {(atX: number, atY: number) => string} */
  const upright = (atX, atY) => `translate(${atX} ${atY}) rotate(${-degrees}) scale(${side / 300})`;
  return svg(
    "svg",
    {
      class: "map",
      viewBox: `0 0 ${side} ${side}`,
      role: "img",
      "aria-label": "Map of the way from here",
    },
    svg(
      "g",
      { transform: `rotate(${degrees} ${side / 2} ${side / 2})` },
      svg("path", { class: "ground", d: kindPath(rows, 1, ".DES") }),
      svg("path", { class: "stairs", d: kindPath(rows, 1, "S") }),
      svg("path", { class: "doors", d: doorPath(rows, 1), "stroke-width": side / 110 }),
      svg("path", { class: "walls", d: wallPath(rows, 1), "stroke-width": side / 90 }),
      svg("path", { class: "route", d: linePath(route, 1), "stroke-width": side / 55 }),
      (goal === "E" || goal === "S") &&
        svg(
          "g",
          { class: "goal", transform: upright(endX + 0.5, endY + 0.5) },
          svg("rect", { x: -12, y: -12, width: 24, height: 24, rx: 4 }),
          svg("path", {
            d: ICONS[goal === "E" ? "exit" : "stairs"],
            transform: "scale(0.7) translate(-12 -12)",
          }),
        ),
      svg(
        "g",
        { class: "here", transform: upright(x, y) },
        svg("circle", { r: 8 }),
        svg("text", { y: 23 }, "You"),
      ),
    ),
  );
}

// Keeps the page in step with the gateway, and takes the arrow away when it cannot be sure of it.

import { byId, fill } from "../shared/dom.js";
import { noDirections, showWay } from "./view.js";

/** The gateway holds a request for three seconds at most, so two fit into this. */
const FRESH_MS = 8000;
const RETRY_MS = 1000;

const sign = new URLSearchParams(location.search).get("sign");
/** @type {import("./view.js").Way | undefined} */
let way;
/** @type {string | undefined} the last access point report when the label was scanned */
let roam;
let askedMs = Date.now();
let refusal = "";
/** @type {unknown} */
let shown;

async function ask() {
  const query = new URLSearchParams();
  if (sign !== null) query.set("sign", sign);
  if (roam !== undefined) query.set("roam", roam);
  if (way && isFresh()) query.set("seen", way.stamp);
  // An answer is only as new as its question: the phone may have slept in between.
  const startMs = Date.now();
  const response = await fetch(`/api/v1/way?${query}`, { signal: AbortSignal.timeout?.(FRESH_MS) });
  if (response.status === 404) {
    refusal = (await response.json()).error;
    way = undefined;
  }
  if (!response.ok) throw new Error(`status ${response.status}`);
  if (response.status === 200) {
    way = await response.json();
    roam ??= response.headers.get("Roam") ?? undefined;
  }
  refusal = "";
  askedMs = startMs;
}

function isFresh() {
  return Math.abs(Date.now() - askedMs) < FRESH_MS;
}

function draw() {
  const state = refusal || (isFresh() ? way : "stale");
  if (state === undefined || state === shown) return;
  const view =
    typeof state !== "string"
      ? showWay(state)
      : refusal
        ? noDirections("Follow the exit signs", refusal)
        : noDirections(
            "Out of date",
            "This page has lost its connection. Follow the exit signs. It will keep trying.",
          );
  fill(byId("way"), view.nodes);
  if (byId("spoken").textContent !== view.spoken) {
    byId("spoken").textContent = view.spoken;
    if (shown && navigator.userActivation?.hasBeenActive) navigator.vibrate?.(300);
  }
  shown = state;
}

async function follow() {
  for (;;) {
    const answered = await ask().then(
      () => true,
      () => false,
    );
    draw();
    // Spread out, so that a thousand phones do not all come back in the same instant.
    if (!answered)
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS * (1 + Math.random())));
  }
}

setInterval(draw, 500);
document.addEventListener("visibilitychange", draw);
follow();

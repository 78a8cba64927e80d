// Calls to the gateway's API, with the login that they may need.

import { ask } from "./dialog.js";
import { el, field } from "./dom.js";

/** A refusal by the gateway, or with status 0 no answer at all. The message is for the user. */
export class ApiError extends Error {
  /**
   * @param {string} message
   * @param {number} status
   * @param {any} [body]
   */
  constructor(message, status, body) {
    super(message);
    this.status = status;
    this.body = body;
  }
}

/**
 * Calls the API. If the gateway wants a login, asks for one and calls again.
 * @param {"GET" | "POST" | "PUT" | "DELETE"} method
 * @param {string} path under /api/v1, such as "/reset"
 * @param {unknown} [body] sent as JSON, or as it is if it is a Blob or FormData
 * @param {{timeoutMs?: number}} [options]
 * @returns {Promise<any>} the answer's JSON, or a Blob if it is anything else
 */
export async function api(method, path, body, options) {
  for (;;) {
    try {
      return await send(method, path, body, options?.timeoutMs);
    } catch (failure) {
      if (!(failure instanceof ApiError) || failure.status !== 401) throw failure;
      await logIn();
    }
  }
}

/** Ends the session and clears the page. */
export async function logOut() {
  await send("DELETE", "/session");
  location.reload();
}

/** @type {Promise<unknown> | undefined} */
let loggingIn;

function logIn() {
  loggingIn ??= askForLogin().finally(() => (loggingIn = undefined));
  return loggingIn;
}

/** A gateway with no operator yet prints a link with a code, which adds the first one. */
async function askForLogin() {
  const { needs_set_up } = await send("GET", "/session");
  const code = needs_set_up ? new URLSearchParams(location.hash.slice(1)).get("setup") : null;
  const user = el("input", { autocomplete: "username", autocapitalize: "none", required: true });
  const autocomplete = code ? "new-password" : "current-password";
  const password = el("input", { type: "password", autocomplete, required: true });
  const hint = el(
    "p",
    { class: "muted" },
    "There is no operator yet. Open the link that the gateway printed, or run ",
    el("code", {}, "wayout user add NAME"),
    " there.",
  );
  await ask({
    title: code ? "Add the first operator" : "Log in to WayOut",
    body: [field("User name", user), field("Password", password), needs_set_up && !code && hint],
    action: code ? "Add and log in" : "Log in",
    required: true,
    submit: () =>
      send("POST", code ? "/session/first" : "/session", {
        code: code ?? undefined,
        user: user.value,
        password: password.value,
      }),
  });
  if (code) history.replaceState(null, "", location.pathname);
  dispatchEvent(new Event("wayout-login"));
}

/**
 * @param {string} method
 * @param {string} path
 * @param {unknown} [body]
 */
async function send(method, path, body, timeoutMs = 120_000) {
  const raw = body instanceof Blob || body instanceof FormData;
  /** @type {Record<string, string>} */
  const headers = {};
  if (body !== undefined && !raw) headers["Content-Type"] = "application/json";
  let response, answer;
  try {
    response = await fetch(`/api/v1${path}`, {
      method,
      headers,
      body: raw ? body : JSON.stringify(body),
      signal: AbortSignal.timeout(timeoutMs),
    });
    const json = response.headers.get("Content-Type")?.includes("json");
    answer = await (json ? response.json() : response.blob());
  } catch {
    throw new ApiError("The gateway does not answer.", 0);
  }
  if (response.ok) return answer;
  const message = answer.error ?? `The gateway answered with status ${response.status}.`;
  throw new ApiError(message, response.status, answer);
}

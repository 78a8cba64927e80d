import { ApiError } from "../shared/api.js";

/**
 * Refreshes part of a page now and after each pause, until the returned function is called.
 * @param {number} pauseMs
 * @param {() => Promise<void>} refresh
 */
export function repeat(pauseMs, refresh) {
  let stopped = false;
  (async () => {
    while (!stopped) {
      // A lost connection has its own banner.
      await refresh().catch((error) => error instanceof ApiError || reportError(error));
      await new Promise((resolve) => setTimeout(resolve, pauseMs));
    }
  })();
  return () => {
    stopped = true;
  };
}

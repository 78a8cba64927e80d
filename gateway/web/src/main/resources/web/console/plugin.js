// The demo serves its own file at this address. A real gateway adds nothing.

/** @type {import("./types.js").Plugin} */
export const plugin = {};

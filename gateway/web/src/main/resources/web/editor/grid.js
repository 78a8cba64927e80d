// A floor's map as rows of characters.

/** @typedef {import("./types.js").Cell} Cell */

const MAX_SIDE = 5000;

/** @type {Record<string, string>} */
export const KINDS = {
  "#": "wall",
  ".": "floor",
  D: "door",
  E: "exit",
  S: "stair",
  " ": "outside",
};

/** @param {import("./types.js").Entry | undefined} floor */
export function rowsOf(floor) {
  return String(floor?.map ?? "").split("\n");
}

/** @param {string[]} rows */
export function mapOf(rows) {
  return rows
    .map((row) => row.trimEnd())
    .join("\n")
    .trimEnd();
}

/**
 * @param {import("./types.js").Point} point
 * @param {number} cellM
 */
export function cellAt({ x, y }, cellM) {
  return { column: Math.floor(x / cellM + 1e-9), row: Math.floor(y / cellM + 1e-9) };
}

/**
 * @param {Cell} cell
 * @param {number} cellM
 */
export function middleOf({ column, row }, cellM) {
  return { x: (column + 0.5) * cellM, y: (row + 0.5) * cellM };
}

/**
 * @param {string[]} rows
 * @param {Cell} cell
 */
export function symbolAt(rows, { column, row }) {
  return rows[row]?.[column] ?? " ";
}

/**
 * Paints the rectangle between two cells. The map grows to the south and east as needed.
 * @param {string[]} rows
 * @param {Cell} a
 * @param {Cell} b
 * @param {string} symbol
 */
export function paintBox(rows, a, b, symbol) {
  const west = Math.max(0, Math.min(a.column, b.column));
  const east = Math.min(MAX_SIDE, Math.max(a.column, b.column) + 1);
  const south = Math.min(MAX_SIDE, Math.max(a.row, b.row) + 1);
  for (let row = Math.max(0, Math.min(a.row, b.row)); row < south && west < east; row++) {
    while (rows.length <= row) rows.push("");
    rows[row] =
      rows[row].padEnd(west).slice(0, west) + symbol.repeat(east - west) + rows[row].slice(east);
  }
}

/**
 * Drags a square brush from cell to cell, with no diagonal step that would leave a door shut.
 * @param {string[]} rows
 * @param {Cell} from
 * @param {Cell} to
 * @param {number} size
 * @param {string} symbol
 */
export function paintLine(rows, from, to, size, symbol) {
  const [across, down] = [to.column - from.column, to.row - from.row];
  const steps = Math.abs(across) + Math.abs(down);
  const back = Math.floor((size - 1) / 2);
  for (let step = 0; step <= steps; step++) {
    const sideways = Math.round((Math.abs(across) * step) / (steps || 1));
    const column = from.column + Math.sign(across) * sideways - back;
    const row = from.row + Math.sign(down) * (step - sideways) - back;
    paintBox(rows, { column, row }, { column: column + size - 1, row: row + size - 1 }, symbol);
  }
}

/**
 * Paints all cells of the same kind that are joined to one.
 * @param {string[]} rows
 * @param {Cell} start
 * @param {string} symbol
 */
export function paintArea(rows, start, symbol) {
  const old = symbolAt(rows, start);
  const width = widthOf(rows);
  const cells = rows.map((row) => [...row.padEnd(width)]);
  const open = old === symbol ? [] : [[start.column, start.row]];
  for (let next = open.pop(); next; next = open.pop()) {
    const [x, y] = next;
    if (cells[y]?.[x] !== old) continue;
    cells[y][x] = symbol;
    open.push([x - 1, y], [x + 1, y], [x, y - 1], [x, y + 1]);
  }
  cells.forEach((row, y) => (rows[y] = row.join("")));
}

/** @param {string[]} rows */
export function widthOf(rows) {
  return rows.reduce((widest, row) => Math.max(widest, row.length), 0);
}

/**
 * The first column and the first row with anything in them.
 * @param {string[]} rows
 */
export function cornerOf(rows) {
  const starts = rows.map((row) => row.search(/\S/));
  const used = starts.filter((start) => start >= 0);
  return {
    column: used.length ? Math.min(...used) : 0,
    row: Math.max(
      0,
      starts.findIndex((start) => start >= 0),
    ),
  };
}

/**
 * @param {string[]} rows
 * @param {Cell} by no further west or north than the map's corner allows
 */
export function shifted(rows, by) {
  const moved = rows.map(
    (row) => " ".repeat(Math.max(0, by.column)) + row.slice(Math.max(0, -by.column)),
  );
  return [...Array(Math.max(0, by.row)).fill(""), ...moved.slice(Math.max(0, -by.row))];
}

/**
 * The shift that puts the most walls of one map on those of another.
 * @param {string[]} rows
 * @param {string[]} other
 */
export function bestShift(rows, other) {
  const all = rows.flatMap((row, y) => [...row.matchAll(/#/g)].map((wall) => [wall.index, y]));
  const walls = all.filter((_, index) => index % Math.ceil(all.length / 1500) === 0);
  const [own, theirs] = [cornerOf(rows), cornerOf(other)];
  let best = { column: 0, row: 0, score: 0 };
  for (let dy = -40; dy <= 40; dy++) {
    for (let dx = -40; dx <= 40; dx++) {
      const [column, row] = [theirs.column - own.column + dx, theirs.row - own.row + dy];
      const hits = walls.reduce(
        (n, [x, y]) => n + (other[y + row]?.[x + column] === "#" ? 1 : 0),
        0,
      );
      const score = hits - Math.hypot(column, row) / 1000;
      if (score > best.score) best = { column, row, score };
    }
  }
  return best;
}

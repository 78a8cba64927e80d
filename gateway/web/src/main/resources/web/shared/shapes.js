// Turns a floor's map characters into SVG paths, in metres.

/**
 * Walls as lines through the middle of their cells, with solid blocks filled. Stroke and fill it.
 * @param {string[]} rows
 * @param {number} cellM
 */
export function wallPath(rows, cellM) {
  /** @type {(x: number, y: number) => boolean} */
  const wall = (x, y) => rows[y]?.[x] === "#";
  /** @type {(x: number, y: number) => string} */
  const at = (x, y) => `${metres(x + 0.5, cellM)} ${metres(y + 0.5, cellM)}`;
  let path = "";
  rows.forEach((row, y) => {
    /** @type {(x: number) => boolean} */
    const block = (x) => wall(x, y) && wall(x + 1, y) && wall(x, y + 1) && wall(x + 1, y + 1);
    for (let x = 0; x < row.length; x++) {
      if (!wall(x, y)) continue;
      if (!wall(x - 1, y)) {
        path += `M${at(x, y)}L${at(x + runOf((i) => wall(x + i, y)) - 1, y)}`;
      }
      if (!wall(x, y - 1) && wall(x, y + 1)) {
        path += `M${at(x, y)}L${at(x, y + runOf((i) => wall(x, y + i)) - 1)}`;
      }
      if (block(x) && !block(x - 1)) {
        const end = x + runOf((i) => block(x + i));
        path += `M${at(x, y)}L${at(end, y)}L${at(end, y + 1)}L${at(x, y + 1)}Z`;
      }
      for (const side of [-1, 1]) {
        if (wall(x + side, y + 1) && !wall(x + side, y) && !wall(x, y + 1)) {
          path += `M${at(x, y)}L${at(x + side, y + 1)}`;
        }
      }
    }
  });
  return path;
}

/**
 * Doors as lines from wall to wall. Stroke it, under the walls.
 * @param {string[]} rows
 * @param {number} cellM
 */
export function doorPath(rows, cellM) {
  /** @type {(x: number, y: number) => boolean} */
  const solid = (x, y) => rows[y]?.[x] === "#" || rows[y]?.[x] === "D";
  let path = "";
  rows.forEach((row, y) => {
    for (const { index: x } of row.matchAll(/D/g)) {
      const across = solid(x - 1, y) && solid(x + 1, y);
      const down = solid(x, y - 1) && solid(x, y + 1);
      if (across) path += linePath([x - 1, y, x + 1, y], cellM);
      else if (down) path += linePath([x, y - 1, x, y + 1], cellM);
      else path += linePath([x - 0.5, y, x + 0.5, y], cellM);
    }
  });
  return path;
}

/**
 * Cells as an area that reaches to the middle of the walls and doors around it.
 * @param {string[]} rows
 * @param {number} cellM
 * @param {number[]} runs the column, row and length of each run of cells eastward
 */
export function areaPath(rows, cellM, runs) {
  /** @type {(x: number, y: number) => number} */
  const margin = (x, y) => (rows[y]?.[x] === "#" || rows[y]?.[x] === "D" ? 0.5 : 0);
  let path = "";
  for (let run = 0; run < runs.length; run += 3) {
    const [start, y, length] = runs.slice(run, run + 3);
    for (let x = start; x < start + length;) {
      const [north, south] = [margin(x, y - 1), margin(x, y + 1)];
      const west = metres(x - margin(x - 1, y), cellM);
      x += runOf(
        (i) =>
          x + i < start + length &&
          margin(x + i, y - 1) === north &&
          margin(x + i, y + 1) === south,
      );
      const east = metres(x + margin(x, y), cellM);
      path += `M${west} ${metres(y - north, cellM)}H${east}V${metres(y + 1 + south, cellM)}H${west}Z`;
    }
  }
  return path;
}

/**
 * The area of all cells with one of some map characters.
 * @param {string[]} rows
 * @param {number} cellM
 * @param {string} symbols
 */
export function kindPath(rows, cellM, symbols) {
  const pattern = new RegExp(`[${symbols}]+`, "g");
  const runs = rows.flatMap((row, y) =>
    [...row.matchAll(pattern)].flatMap((run) => [run.index, y, run[0].length]),
  );
  return areaPath(rows, cellM, runs);
}

/**
 * A line through the middle of cells.
 * @param {number[]} cells column, row, column, row and so on
 * @param {number} cellM
 */
export function linePath(cells, cellM) {
  return `M${cells.map((index) => metres(index + 0.5, cellM)).join(" ")}`;
}

/**
 * @param {number} cells
 * @param {number} cellM
 */
function metres(cells, cellM) {
  return Math.round(cells * cellM * 1000) / 1000;
}

/** @param {(offset: number) => boolean} holds */
function runOf(holds) {
  let length = 0;
  while (holds(length)) length++;
  return length;
}

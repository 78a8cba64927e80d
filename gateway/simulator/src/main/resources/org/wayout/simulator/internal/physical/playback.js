/**
 * @typedef {object} Run
 * @property {string} name
 * @property {string} caption
 * @property {number} seconds
 * @property {number} alarm
 * @property {[string, string[]][]} floors name and map rows
 * @property {number[]} bands of heat at head height, in °C
 * @property {number[]} sights bands of smoke at head height, as how many metres one sees
 * @property {number[][]} cells floor, column, row
 * @property {number[][]} heat for each cell, the second at which each band is reached
 * @property {number[][]} smoke likewise
 * @property {[number, [number, string, boolean][]][]} signs cell, and second, way, diverted
 * @property {number[][]} tracks for each person: second, cell, second, cell, ...
 */

const OUT = -1;
const OVERCOME = -2;
const HEAT = ["#fff3c4", "#ffd98a", "#fdae61", "#f2703f", "#b5231d"];
const SMOKE = ["#30343a30", "#30343a58", "#30343a80"];
/** @type {Record<string, string>} */
const GROUND = { "#": "#4a525c", ".": "#f6f7f9", D: "#a9744a", E: "#57c785", S: "#c3b5ea" };
const PERSON = "#0b5cad";
const LOST = "#000000";
const SIGN = "#11753b";
const DIVERTED = "#a3199b";
const WAYS = ["east", "south", "west", "north"];

/** @param {string} id */
const byId = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));

/** @type {Run} */
const run = JSON.parse(byId("run").textContent ?? "");
const widest = Math.max(...run.floors.flatMap(([, rows]) => rows.map((row) => row.length)));
const scale = Math.max(2, Math.min(32, Math.floor(1400 / widest)));
byId("floors").style.setProperty("--least", `${Math.min(900, Math.max(420, 9 * widest))}px`);
const views = run.floors.map(addFloor);

/** @param {[string, string[]]} floor */
function addFloor([name, rows]) {
  const figure = document.createElement("figure");
  const caption = figure.appendChild(document.createElement("figcaption"));
  const canvas = figure.appendChild(document.createElement("canvas"));
  canvas.width = widest * scale;
  canvas.height = rows.length * scale;
  canvas.setAttribute("role", "img");
  canvas.setAttribute("aria-label", `Plan of floor ${name}`);
  byId("floors").append(figure);
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  return { name, rows, caption, pen };
}

/**
 * Draws with the middle of a cell as origin, and a cell as unit.
 * @param {number} cell
 * @param {string} colour
 */
function penAt(cell, colour) {
  const [floor, column, row] = run.cells[cell];
  const { pen } = views[floor];
  pen.setTransform(scale, 0, 0, scale, (column + 0.5) * scale, (row + 0.5) * scale);
  pen.fillStyle = pen.strokeStyle = colour;
  pen.beginPath();
  return pen;
}

/** @param {number} second */
function drawGround(second) {
  for (const { pen, rows } of views) {
    pen.setTransform(scale, 0, 0, scale, 0, 0);
    pen.clearRect(0, 0, widest, rows.length);
    rows.forEach((row, y) =>
      [...row].forEach((symbol, x) => {
        pen.fillStyle = GROUND[symbol] ?? "#fff";
        pen.fillRect(x, y, 1, 1);
      }),
    );
  }
  run.cells.forEach(([floor, column, row], cell) => {
    const heat = run.heat[cell].findLastIndex((from) => from <= second);
    const smoke = run.smoke[cell].findLastIndex((from) => from <= second);
    // Doors, exits and stairs keep a rim of their own colour.
    const side = views[floor].rows[row][column] === "." ? 1 : 0.6;
    // Smoke veils mild warmth, and heat that turns people back shows through it.
    for (const colour of run.bands[heat] >= 60 ? [HEAT[heat]] : [HEAT[heat], SMOKE[smoke]]) {
      if (colour) penAt(cell, colour).fillRect(-side / 2, -side / 2, side, side);
    }
  });
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number} arm
 */
function cross(pen, arm) {
  pen.lineWidth = arm / 2;
  for (const slope of [-1, 1]) {
    pen.moveTo(-arm, -arm * slope);
    pen.lineTo(arm, arm * slope);
  }
  pen.stroke();
}

/** @param {number} second */
function drawPeople(second) {
  const inside = views.map(() => 0);
  let out = 0;
  let overcome = 0;
  run.tracks.forEach((track, person) => {
    let at = 0;
    while (track[at + 2] <= second) at += 2;
    const cell = track[at + 1];
    if (cell === OUT) {
      out++;
    } else if (cell === OVERCOME) {
      overcome++;
      cross(penAt(track[at - 1], LOST), 0.35);
    } else {
      inside[run.cells[cell][0]]++;
      const pen = penAt(cell, PERSON);
      // Each has a place of their own in a cell, so that a crowd looks like one.
      pen.arc(0.26 * Math.cos(person * 2.4), 0.26 * Math.sin(person * 2.4), 0.24, 0, 2 * Math.PI);
      pen.fill();
    }
  });
  return { inside, out, overcome };
}

/** @param {number} second */
function drawSigns(second) {
  for (const [cell, changes] of run.signs) {
    const [, way, diverted] = changes.findLast(([from]) => from <= second) ?? [0, "none", false];
    const pen = penAt(cell, diverted ? DIVERTED : SIGN);
    pen.fillRect(-0.75, -0.75, 1.5, 1.5);
    pen.fillStyle = pen.strokeStyle = "#fff";
    if (way === "none") {
      cross(pen, 0.45);
    } else {
      pen.rotate((WAYS.indexOf(way) * Math.PI) / 2);
      pen.fill(new Path2D("M-.6 -.15H0V-.5L.6 0L0 .5V.15H-.6Z"));
    }
  }
}

/** @param {number} second */
function show(second) {
  drawGround(second);
  const { inside, out, overcome } = drawPeople(second);
  drawSigns(second);
  views.forEach((view, floor) => {
    view.caption.textContent = `${view.name}: ${inside[floor]} inside`;
  });
  const rest = run.tracks.length - out - overcome;
  const alarm = second >= run.alarm ? "alarm sounding" : "no alarm yet";
  byId("tally").textContent =
    `${second} s, ${alarm}: ${rest} inside, ${out} out, ${overcome} overcome`;
}

let timer = 0;

/** @param {boolean} playing */
function play(playing) {
  clearInterval(timer);
  timer = 0;
  byId("play").textContent = playing ? "Pause" : "Play";
  if (!playing) return;
  const time = byId("time");
  const speed = Number(byId("speed").value);
  const stride = Math.ceil(speed / 10);
  if (time.valueAsNumber >= run.seconds) time.valueAsNumber = 0;
  timer = setInterval(
    () => {
      time.valueAsNumber += stride;
      show(time.valueAsNumber);
      if (time.valueAsNumber >= run.seconds) play(false);
    },
    (1000 * stride) / speed,
  );
}

for (const [colour, meaning] of [
  [PERSON, "person"],
  [LOST, "overcome (×)"],
  [GROUND.D, "door"],
  [GROUND.E, "exit"],
  [GROUND.S, "stair"],
  [SIGN, "sign"],
  [DIVERTED, "sign, diverted"],
  ...run.bands.map((celsius, band) => [
    HEAT[band],
    `${celsius} °C${band ? "" : " at head height"}`,
  ]),
  ...run.sights.map((metres, band) => [SMOKE[band], `smoke, sight under ${metres} m`]),
]) {
  const item = byId("legend").appendChild(document.createElement("li"));
  item.appendChild(document.createElement("span")).style.background = colour;
  item.append(meaning);
}
document.title = byId("name").textContent = `${run.name}: a simulated evacuation`;
byId("caption").textContent = run.caption;
byId("time").max = String(run.seconds);
byId("time").addEventListener("input", () => show(byId("time").valueAsNumber));
byId("play").addEventListener("click", () => play(timer === 0));
byId("speed").addEventListener("change", () => play(timer !== 0));
show(0);

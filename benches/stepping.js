// The table of docs/performance.md on stepping through the examples. It needs dist/.
import { replayStepping } from "./replay.js";
import { mean, median, reportStolenTime, row } from "./report.js";
import { close, visit } from "./session.js";

/** Each column's heading and link. `chain` is the largest example, and presenting gives it the most to paint. */
const EXAMPLES = new Map([
  ["three-sets", "#example=three-sets&step=0"],
  ["worked-example", "#example=worked-example&step=0"],
  ["chain", "#example=chain&step=0"],
  ["chain, presented", "#example=chain&step=0&mode=present"],
]);
const TARGET = 1.1;
/** The quickest pace's runs are also shown in groups, by how far the machine was below its best speed. */
const SLOWDOWNS = [
  { name: "under 1.25×", from: 1, below: 1.25 },
  { name: "1.25× to 1.5×", from: 1.25, below: 1.5 },
  { name: "1.5× or more", from: 1.5, below: Infinity },
];
const RUNS_OF_REPLAY = 5;
const MILLISECONDS_TO_WAIT_FOR_LATER_CODE = 2000;

/**
 * `milliseconds` is the least time between presses. A quick run is soon over, so the median of several is taken.
 * The quickest pace has no time to spare, so its runs have to outlast a shared machine's slow spells.
 * @typedef {{ name: string, milliseconds: number, runs: number }} Pace
 * @type {Pace[]}
 */
const PACES = [
  { name: "Each motion played out: a press every 700 ms", milliseconds: 700, runs: 1 },
  { name: "Each motion cut short: a press every 300 ms", milliseconds: 300, runs: 1 },
  { name: "A key held down: 30 presses a second", milliseconds: 25, runs: 5 },
  { name: "A press in each frame", milliseconds: 0, runs: 15 },
];

/**
 * `ratio` is the mean time between frames over that of idle ones. `chores` are the times of one fixed piece of work,
 * done before each press, which tell how fast the machine was just then.
 * @typedef {{ ratio: number, chores: number[] }} Run
 */

/**
 * Runs in the page, and takes it to its last step.
 * @param {number} pause @returns {Promise<Run>}
 */
async function stepToEnd(pause) {
  const IDLE_FRAMES = 11;
  const RECORDS_OF_CHORE = 500;
  const records = JSON.stringify(Array.from({ length: RECORDS_OF_CHORE }, (_, id) => ({ id, name: `T${id}` })));
  function timeChore() {
    const begun = performance.now();
    JSON.parse(records);
    return performance.now() - begun;
  }

  const frame = () => new Promise(requestAnimationFrame);
  const slider = document.querySelector(".timeline .track");
  const idle = [];
  let start = await frame();
  while (idle.length < IDLE_FRAMES) {
    const end = await frame();
    idle.push(end - start);
    start = end;
  }
  const idleFrame = idle.sort((a, b) => a - b)[IDLE_FRAMES >> 1];

  let now = start;
  let frames = 0;
  const chores = [];
  while (slider.ariaValueNow !== slider.ariaValueMax) {
    chores.push(timeChore());
    document.body.dispatchEvent(new KeyboardEvent("keydown", { bubbles: true, key: "ArrowRight" }));
    const nextPress = now + pause;
    do {
      now = await frame();
      frames++;
    } while (now < nextPress);
  }
  return { ratio: (now - start) / frames / idleFrame, chores };
}

/**
 * The results of each example's runs. Each run has a new page, since a first pass is slower than a second.
 * The examples take turns, so that a slow spell of the machine does not fall on one of them alone.
 * @template T @param {number} runs @param {(page: import("@playwright/test").Page) => Promise<T>} run
 */
async function onEachExample(runs, run) {
  const columns = [...EXAMPLES.values()].map((link) => ({ link, results: /** @type {T[]} */ ([]) }));
  for (let round = 0; round < runs; round++) {
    for (const { link, results } of columns) {
      const page = await visit(link);
      await page.waitForTimeout(MILLISECONDS_TO_WAIT_FOR_LATER_CODE);
      results.push(await run(page));
      await page.context().close();
    }
  }
  return columns.map(({ results }) => results);
}

/** @param {Run[]} runs */
const ratiosOf = (runs) => runs.map((run) => run.ratio);

/** The clock is coarse, so it takes a mean, without the few that a garbage collection fell into. @param {Run} run */
function choreTime({ chores }) {
  const OUTLIERS = 4;
  return mean(chores.toSorted((a, b) => a - b).slice(0, -OUTLIERS));
}

/** The median, with the worst of several runs in brackets. @param {number[]} ratios */
function cell(ratios) {
  const middle = `${median(ratios).toFixed(2)}×`;
  return ratios.length > 1 ? `${middle} (${Math.max(...ratios).toFixed(2)})` : middle;
}

/** @param {Run[][]} columns */
function reportBySlowdown(columns) {
  const best = Math.min(...columns.flat().map(choreTime));
  console.log();
  row(`A press in each frame, by the machine's slowdown from its best of ${best.toFixed(2)} ms`, ...EXAMPLES.keys());
  row("---", ...columns.map(() => "--:"));
  for (const { name, from, below } of SLOWDOWNS) {
    const groups = columns.map((runs) =>
      runs.filter((run) => from * best <= choreTime(run) && choreTime(run) < below * best),
    );
    row(name, ...groups.map((runs) => (runs.length ? `${median(ratiosOf(runs)).toFixed(2)}× in ${runs.length}` : "")));
  }
}

const headings = [...EXAMPLES.keys()];
row(`A frame while stepping, against an idle one; the target is ${TARGET}×`, ...headings, "Result");
row("---", ...headings.map(() => "--:"), "---");
/** @type {Run[][]} */
let quickest = [];
for (const { name, milliseconds, runs } of PACES) {
  const columns = await onEachExample(runs, (page) => page.evaluate(stepToEnd, milliseconds));
  const ratios = columns.map(ratiosOf);
  row(name, ...ratios.map(cell), ratios.every((column) => median(column) <= TARGET) ? "met" : "MISSED");
  if (milliseconds === 0) quickest = columns;
}
const floors = await onEachExample(RUNS_OF_REPLAY, (page) => page.evaluate(replayStepping));
row("The changes of a press in each frame, replayed without the app", ...floors.map(cell), "the machine's floor");
reportBySlowdown(quickest);
reportStolenTime();
await close();

// The table of docs/performance.md on stepping through the examples. It needs dist/.
import { replayStepping } from "./replay.js";
import { median, reportStolenTime, row } from "./report.js";
import { close, visit } from "./session.js";

/** Each column's heading and link. `chain` is the largest example, and presenting gives it the most to paint. */
const EXAMPLES = new Map([
  ["three-sets", "#example=three-sets&step=0"],
  ["worked-example", "#example=worked-example&step=0"],
  ["chain", "#example=chain&step=0"],
  ["chain, presented", "#example=chain&step=0&mode=present"],
]);
const TARGET = 1.1;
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
 * Runs in the page. Takes it to its last step, and gives the mean time between frames over that of idle ones.
 * @param {number} pause
 */
async function stepToEnd(pause) {
  const IDLE_FRAMES = 11;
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
  while (slider.ariaValueNow !== slider.ariaValueMax) {
    document.body.dispatchEvent(new KeyboardEvent("keydown", { bubbles: true, key: "ArrowRight" }));
    const nextPress = now + pause;
    do {
      now = await frame();
      frames++;
    } while (now < nextPress);
  }
  return (now - start) / frames / idleFrame;
}

/**
 * The ratios of each example's runs. Each run has a new page, since a first pass is slower than a second.
 * The examples take turns, so that a slow spell of the machine does not fall on one of them alone.
 * @param {number} runs @param {(page: import("@playwright/test").Page) => Promise<number>} run
 */
async function onEachExample(runs, run) {
  const columns = [...EXAMPLES.values()].map((link) => ({ link, ratios: /** @type {number[]} */ ([]) }));
  for (let round = 0; round < runs; round++) {
    for (const { link, ratios } of columns) {
      const page = await visit(link);
      await page.waitForTimeout(MILLISECONDS_TO_WAIT_FOR_LATER_CODE);
      ratios.push(await run(page));
      await page.context().close();
    }
  }
  return columns.map(({ ratios }) => ratios);
}

/** The median, with the worst of several runs in brackets. @param {number[]} ratios */
function cell(ratios) {
  const middle = `${median(ratios).toFixed(2)}×`;
  return ratios.length > 1 ? `${middle} (${Math.max(...ratios).toFixed(2)})` : middle;
}

const headings = [...EXAMPLES.keys()];
row(`A frame while stepping, against an idle one; the target is ${TARGET}×`, ...headings, "Result");
row("---", ...headings.map(() => "--:"), "---");
for (const { name, milliseconds, runs } of PACES) {
  const columns = await onEachExample(runs, (page) => page.evaluate(stepToEnd, milliseconds));
  row(name, ...columns.map(cell), columns.every((ratios) => median(ratios) <= TARGET) ? "met" : "MISSED");
}
const floors = await onEachExample(RUNS_OF_REPLAY, (page) => page.evaluate(replayStepping));
row("The changes of a press in each frame, replayed without the app", ...floors.map(cell), "the machine's floor");
reportStolenTime();
await close();

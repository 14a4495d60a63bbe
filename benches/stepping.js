// The table of docs/performance.md on stepping through the examples. It needs dist/.
import { replayStepping } from "./replay.js";
import { median, reportStolenTime, row } from "./report.js";
import { close, visit } from "./session.js";

const EXAMPLES = ["three-sets", "worked-example", "chain"];
const TARGET = 1.1;
const RUNS_OF_REPLAY = 5;
const MILLISECONDS_TO_WAIT_FOR_LATER_CODE = 2000;

/**
 * `milliseconds` is the least time between presses. A quick run is soon over, so the median of several is taken.
 * @typedef {{ name: string, milliseconds: number, runs: number }} Pace
 * @type {Pace[]}
 */
const PACES = [
  { name: "Each motion played out: a press every 700 ms", milliseconds: 700, runs: 1 },
  { name: "Each motion cut short: a press every 300 ms", milliseconds: 300, runs: 1 },
  { name: "A key held down: 30 presses a second", milliseconds: 25, runs: 5 },
  { name: "A press in each frame", milliseconds: 0, runs: 5 },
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
 * The median of each example's runs. Each run has a new page, since a first pass is slower than a second.
 * @param {number} runs @param {(page: import("@playwright/test").Page) => Promise<number>} run
 */
async function onEachExample(runs, run) {
  const medians = [];
  for (const example of EXAMPLES) {
    const ratios = [];
    while (ratios.length < runs) {
      const page = await visit(`#example=${example}&step=0`);
      await page.waitForTimeout(MILLISECONDS_TO_WAIT_FOR_LATER_CODE);
      ratios.push(await run(page));
      await page.context().close();
    }
    medians.push(median(ratios));
  }
  return medians;
}

/** @param {number} ratio */
const times = (ratio) => `${ratio.toFixed(2)}×`;

row(`A frame while stepping, against an idle one; the target is ${TARGET}×`, ...EXAMPLES, "Result");
row("---", ...EXAMPLES.map(() => "--:"), "---");
for (const { name, milliseconds, runs } of PACES) {
  const ratios = await onEachExample(runs, (page) => page.evaluate(stepToEnd, milliseconds));
  row(name, ...ratios.map(times), ratios.every((ratio) => ratio <= TARGET) ? "met" : "MISSED");
}
const floors = await onEachExample(RUNS_OF_REPLAY, (page) => page.evaluate(replayStepping));
row("The changes of a press in each frame, replayed without the app", ...floors.map(times), "the machine's floor");
reportStolenTime();
await close();

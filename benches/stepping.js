// The length of a frame while an arrow key is held, for docs/performance.md. It needs dist/.
import { heading, median, reportStolenTime, target } from "./report.js";
import { close, settled, visit } from "./session.js";

/** `chain` is the largest example. */
const LINKS = ["three-sets", "worked-example", "chain", "chain&mode=present"];
const MAX_RATIO = 1.25;
const RUNS = 3;

/**
 * Runs in the page. Holds the right arrow key until the last step, and returns the mean length of a frame divided by
 * the length of an idle one.
 * @returns {Promise<number>}
 */
async function holdKeyToEnd() {
  const IDLE_FRAMES = 11;
  const MILLISECONDS_BETWEEN_PRESSES = 1000 / 30;
  const frame = () => new Promise(requestAnimationFrame);

  const idle = [];
  let start = await frame();
  while (idle.length < IDLE_FRAMES) {
    const end = await frame();
    idle.push(end - start);
    start = end;
  }
  const idleFrame = idle.sort((a, b) => a - b)[IDLE_FRAMES >> 1];

  const press = () => dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", repeat: true }));
  const timer = setInterval(press, MILLISECONDS_BETWEEN_PRESSES);
  const step = () => document.querySelector('[data-view="caption"]').getAttribute("data-at");
  let now = start;
  let frames = 0;
  while (step() !== "end") {
    now = await frame();
    frames++;
  }
  clearInterval(timer);
  return (now - start) / frames / idleFrame;
}

heading("A frame at 30 presses a second, against an idle frame");
for (const link of LINKS) {
  const ratios = [];
  // Each run has a new page, because a first pass is slower than a second.
  for (let run = 0; run < RUNS; run++) {
    const page = await visit(`#example=${link}&at=start`);
    await settled(page);
    ratios.push(await page.evaluate(holdKeyToEnd));
    await page.context().close();
  }
  const detail = ratios.map((ratio) => ratio.toFixed(2)).join(", ");
  target({ what: link, detail, value: median(ratios), max: MAX_RATIO, unit: "×" });
}
reportStolenTime();
await close();

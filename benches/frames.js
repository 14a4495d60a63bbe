// The rows of docs/performance.md on frames. It needs dist/ and the instances that benches/solver writes.
import { heading, median, ms, reportStolenTime, target } from "./report.js";
import { close, open, settled } from "./session.js";

/** @typedef {import("@playwright/test").Page} Page */

/** The pace of the edits. The page saves at most every 400 ms, so at this pace each edit pays for a save. */
const MILLISECONDS_BETWEEN_EDITS = 450;
/** A run of playback lasts a second, so the median of this many is taken. */
const PLAYBACK_RUNS = 5;

/**
 * The mean time between frames while something changes in each.
 * @param {Page} page
 * @param {"pan" | "drag" | "play"} kind
 */
function frames(page, kind) {
  return page.evaluate(async (what) => {
    const FRAMES = 60;
    const graph = document.querySelector('[data-view="graph"]');
    const box = graph.getBoundingClientRect();
    const task = graph.querySelector('[data-task="t50"]')?.getScreenCTM();
    const [x, y] = what === "drag" ? [task.e, task.f] : [box.x + 3, box.bottom - 3];
    const button = what === "pan" ? 1 : 0;
    function point(type, step) {
      const event = { bubbles: true, clientX: x + 4 * step, clientY: y - 2 * step, buttons: 1, button };
      graph.dispatchEvent(new PointerEvent(type, event));
    }
    function play(step) {
      // Twenty slots there and back, which a hundred tasks also have.
      const key = step % 40 < 20 ? "ArrowRight" : "ArrowLeft";
      document.body.dispatchEvent(new KeyboardEvent("keydown", { bubbles: true, key }));
    }
    const frame = () => new Promise(requestAnimationFrame);

    if (what !== "play") point("pointerdown", 0);
    const start = await frame();
    let end = start;
    for (let step = 0; step < FRAMES; step++) {
      if (what === "play") play(step);
      else point("pointermove", step);
      end = await frame();
    }
    if (what !== "play") point("pointerup", FRAMES);
    return (end - start) / FRAMES;
  }, kind);
}

/**
 * The mean time between frames while Play fills the slots at its top speed.
 * @param {Page} page
 */
async function playing(page) {
  const MAX_MILLISECONDS = 4000;
  await page.getByLabel("Speed").selectOption("8×");
  await page.getByRole("button", { name: "5 Time slots" }).click();
  await settled(page);
  return page.evaluate(async (mostTime) => {
    const frame = () => new Promise(requestAnimationFrame);
    const isFilling = () => document.querySelector('[data-view="caption"]').dataset.chapter === "5";
    const playOrPause = () => document.querySelector(".transport .play").click();
    const start = await frame();
    let now = start;
    let frames = 0;
    playOrPause();
    while (isFilling() && now < start + mostTime) {
      now = await frame();
      frames++;
    }
    playOrPause();
    return (now - start) / frames;
  }, MAX_MILLISECONDS);
}

/**
 * With a step in each frame. Each run has a new page, since a first pass is slower than a second.
 * @param {string} name
 */
async function playback(name) {
  const times = [];
  while (times.length < PLAYBACK_RUNS) {
    const { page } = await open(name);
    await page.getByRole("button", { name: "5 Time slots" }).click();
    await settled(page);
    times.push(await frames(page, "play"));
    await page.context().close();
  }
  return median(times);
}

/** @param {string} name */
async function interaction(name) {
  const times = { playback: await playback(name) };
  const { page } = await open(name);
  times["panning the whole graph"] = await frames(page, "pan");
  await page.getByRole("button", { name: "Fit" }).click();
  const atTopSpeed = await playing(page);
  await page.getByLabel("Find a task by name").fill("t50");
  await page.keyboard.press("Enter");
  await page.locator('[data-view="graph"] [data-task="t50"]').waitFor();
  await settled(page);
  times["dragging a task"] = await frames(page, "drag");
  times["panning close up"] = await frames(page, "pan");
  return { page, times, atTopSpeed };
}

/**
 * From a click on a date's button to the frame after the chart has changed, and the length of an idle frame.
 * @param {Page} page
 */
async function editing(page) {
  await page.getByRole("slider", { name: "Timeline" }).press("End");
  const { delays, idleFrames } = await page.evaluate(async (pace) => {
    const frame = () => new Promise(requestAnimationFrame);
    const stage = document.querySelector(".stage");
    const delays = [];
    const idleFrames = [];
    for (let count = 0; count < 21; count++) {
      await new Promise((resolve) => setTimeout(resolve, pace));
      const before = await frame();
      const start = await frame();
      idleFrames.push(start - before);
      const solved = new Promise((resolve) => {
        new MutationObserver(() => stage.ariaBusy === "false" && resolve()).observe(stage, { attributes: true });
      });
      document.querySelector(`[aria-label="Release time: one ${count % 2 ? "less" : "more"}"]`).click();
      await solved;
      // A frame's own time stamp is when it was due, which flatters a busy page.
      await frame();
      delays.push(performance.now() - start);
    }
    return { delays, idleFrames };
  }, MILLISECONDS_BETWEEN_EDITS);
  return { delay: median(delays), frame: median(idleFrames) };
}

heading("Frames in Chromium");
const small = await interaction("dated-100");
const { delay, frame } = await editing(small.page);
await small.page.close();
const large = await interaction("dated-10000");
await large.page.close();
for (const [kind, time] of Object.entries(large.times)) {
  target({
    what: `A frame of ${kind}, 10,000 against 100 tasks`,
    detail: `${ms(time)} and ${ms(small.times[kind])}`,
    value: time / small.times[kind],
    max: 2,
    unit: "×",
  });
}
target({
  what: "From an edit to the redrawn chart, 100 tasks",
  detail: `${ms(delay)}; a frame is ${ms(frame)}`,
  value: delay / frame,
  max: 2,
  unit: " frames",
});

/** @param {string} what @param {number} time @param {number} max */
function againstIdleFrame(what, time, max) {
  target({ what, detail: `${ms(time)}; idle ${ms(frame)}`, value: time / frame, max, unit: "×" });
}

for (const [size, { times, atTopSpeed }] of Object.entries({ "100 tasks": small, "10,000 tasks": large })) {
  againstIdleFrame(`Playback of ${size}, at top speed`, atTopSpeed, 1.25);
  againstIdleFrame(`Playback of ${size}, a step in each frame`, times.playback, 1.25);
}
reportStolenTime();
await close();

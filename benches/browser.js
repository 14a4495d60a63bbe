// The browser's rows of docs/performance.md. It needs dist/ and the instances that benches/solver writes.
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions } from "../tests/browser/chromium.js";
import { serve } from "../tests/browser/server.js";

/** @typedef {import("@playwright/test").Page} Page */

const FOLDER = new URL("../target/bench/", import.meta.url).pathname;
/** The pace of the edits. The page saves at most every 400 ms, so at this pace each edit pays for a save. */
const MILLISECONDS_BETWEEN_EDITS = 450;

const native = JSON.parse(readFileSync(`${FOLDER}native.json`, "utf8"));
const site = await serve({ countsBytes: true });
const browser = await chromium.launch(launchOptions);

/** @param {number[]} values */
const sum = (values) => values.reduce((total, value) => total + value);
/** @param {number[]} values */
const mean = (values) => sum(values) / values.length;
/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
/** @param {number} milliseconds */
const ms = (milliseconds) => `${milliseconds.toFixed(1)} ms`;
/** @param {(string | number)[]} cells */
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** @param {{ what: string, detail: string, value: number, most: number, unit: string }} measured */
function target({ what, detail, value, most, unit }) {
  const shown = value.toFixed(value < 20 ? 2 : 0);
  row(what, detail, `at most ${most}${unit}`, `${shown}${unit}`, value <= most ? "met" : "MISSED");
}

/** Runs in the page: keeps the last solving job in `lastJob`, and the longest pause in `stall`. */
function instrument() {
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (message) {
    if (message.Solve) window.lastJob = message;
    post.call(this, message);
  };
  const observer = new PerformanceObserver((list) => {
    for (const task of list.getEntries()) window.stall = Math.max(window.stall, task.duration);
  });
  observer.observe({ type: "longtask" });
}

/**
 * Waits until the page has drawn what it has and is idle.
 * @param {Page} page
 */
async function settled(page) {
  await page.locator('.stage[aria-busy="false"]').waitFor();
  await page.evaluate(async () => {
    await Promise.allSettled(document.getAnimations().map((animation) => animation.finished));
    // The first round lets the panels measure themselves, and the second lets them redraw to fit.
    for (let round = 0; round < 2; round++) {
      await new Promise(requestAnimationFrame);
      await new Promise((resolve) => requestIdleCallback(resolve));
    }
  });
}

/** The page as it first opens. */
async function visit() {
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
  const page = await context.newPage();
  page.setDefaultTimeout(120_000);
  await page.addInitScript(instrument);
  await page.goto(site.url);
  await page.locator('[data-view="gantt"] [data-slot]').first().waitFor();
  return page;
}

/**
 * Opens an instance, and measures how long that takes and the longest that the page stands still.
 * @param {string} name
 */
async function open(name) {
  const page = await visit();
  await page.getByRole("button", { name: "Open", exact: true }).click();
  const start = await page.evaluate(() => {
    window.stall = 0;
    return performance.now();
  });
  await page.locator('input[type="file"]').setInputFiles(`${FOLDER}${name}.json`);
  const end = await page.waitForFunction(() => {
    const isSolved = !document.title.startsWith("Three sets") && document.querySelector('[data-result="lmax"]');
    return isSolved && performance.now();
  });
  await settled(page);
  return { page, took: (await end.jsonValue()) - start, stall: await page.evaluate(() => window.stall) };
}

/**
 * The solver alone, repeated in a fresh worker. Its clock ticks in milliseconds, so runs are averaged.
 * @param {Page} page
 */
async function solving(page) {
  const spawned = page.waitForEvent("worker");
  const times = await page.evaluate(async () => {
    const worker = await window.gjHost.spawn("worker");
    const times = [];
    while (times.length < 30) {
      worker.postMessage(window.lastJob);
      times.push(await new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data.milliseconds))));
    }
    return times;
  });
  const fastest = times.toSorted((a, b) => a - b).slice(0, 10);
  const bytes = await (await spawned).evaluate("wasm_bindgen().then(({ memory }) => memory.buffer.byteLength)");
  return { milliseconds: mean(fastest), megabytes: bytes / 2 ** 20 };
}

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

/** @param {string} name */
async function interaction(name) {
  const { page } = await open(name);
  const times = { "panning the whole graph": await frames(page, "pan") };
  await page.getByRole("button", { name: "Fit" }).click();
  await page.getByRole("button", { name: "5 Time slots" }).click();
  times.playback = await frames(page, "play");
  await page.getByLabel("Find a task by name").fill("t50");
  await page.keyboard.press("Enter");
  await page.locator('[data-view="graph"] [data-task="t50"]').waitFor();
  await settled(page);
  times["dragging a task"] = await frames(page, "drag");
  times["panning close up"] = await frames(page, "pan");
  return { page, times };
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

console.log("| In Chromium | Measured | Target | Value | Result |\n|---|---|---|--:|---|");
await (await visit()).close();
target({
  what: "Bytes before the first schedule",
  detail: `${site.sent.size} files, gzipped`,
  value: sum([...site.sent.values()]) / 1000,
  most: 500,
  unit: " KB",
});
for (const name of ["dated-10000", "makespan-10000"]) {
  const { page } = await open(name);
  const { milliseconds, megabytes } = await solving(page);
  target({
    what: `Solving ${name}, against native`,
    detail: `${ms(milliseconds)} and ${ms(native[name])}`,
    value: milliseconds / native[name],
    most: 1.5,
    unit: "×",
  });
  target({
    what: `The worker's memory for ${name}`,
    detail: "WebAssembly memory",
    value: megabytes,
    most: 100,
    unit: " MB",
  });
  await page.close();
}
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
    most: 2,
    unit: "×",
  });
}
target({
  what: "From an edit to the redrawn chart, 100 tasks",
  detail: `${ms(delay)}; a frame is ${ms(frame)}`,
  value: delay / frame,
  most: 2,
  unit: " frames",
});

console.log("\n| In Chromium | From picking the file to the drawn chart | Longest pause of the page |\n|---|--:|--:|");
for (const name of ["dated-10000", "dense", "chain", "independent", "family"]) {
  const { page, took, stall } = await open(name);
  row(name, `${took.toFixed(0)} ms`, stall ? `${stall.toFixed(0)} ms` : "under 50 ms");
  await page.close();
}
await browser.close();
site.close();

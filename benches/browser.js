// The browser's rows of docs/performance.md. It needs dist/ and the instances that benches/solver writes.
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions } from "../tests/browser/chromium.js";
import { serve } from "../tests/browser/server.js";

/** @typedef {import("@playwright/test").Page} Page */

const FOLDER = new URL("../target/bench/", import.meta.url).pathname;
const native = JSON.parse(readFileSync(`${FOLDER}native.json`, "utf8"));
const site = await serve({ countsBytes: true });
const browser = await chromium.launch(launchOptions);

/** @param {number[]} values */
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
/** @param {(string | number)[]} cells */
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
/** @param {string} what @param {string} detail @param {number} value @param {number} most @param {string} unit */
const target = (what, detail, value, most, unit) =>
  row(what, detail, `at most ${most}${unit}`, `${value.toFixed(value < 20 ? 2 : 0)}${unit}`, value <= most ? "met" : "MISSED");

/** Opens an instance, and measures how long that takes and the longest that the page stands still. @param {string} [name] */
async function open(name) {
  const page = await (await browser.newContext({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" })).newPage();
  page.setDefaultTimeout(120_000);
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      if (message.Solve) window.lastJob = message;
      post.call(this, message);
    };
    new PerformanceObserver((list) => list.getEntries().forEach((task) => (window.stall = Math.max(window.stall, task.duration)))).observe({ type: "longtask" });
  });
  await page.goto(site.url);
  await page.locator('[data-view="gantt"] [data-slot]').first().waitFor();
  if (!name) return { page, took: 0, stall: 0 };
  await page.getByRole("button", { name: "Open", exact: true }).click();
  const start = await page.evaluate(() => ((window.stall = 0), performance.now()));
  await page.locator('input[type="file"]').setInputFiles(`${FOLDER}${name}.json`);
  const end = await page.waitForFunction(() => !document.title.startsWith("Three sets") && document.querySelector('[data-result="lmax"]') && performance.now());
  await page.waitForTimeout(600);
  return { page, took: (await end.jsonValue()) - start, stall: await page.evaluate(() => window.stall) };
}

/** The solver alone, repeated in a fresh worker. Its clock ticks in milliseconds, so runs are averaged. @param {Page} page */
async function solving(page) {
  const spawned = page.waitForEvent("worker");
  const times = await page.evaluate(async () => {
    const [worker, times] = [await window.gjHost.spawn("worker"), []];
    while (times.length < 30) {
      worker.postMessage(window.lastJob);
      times.push(await new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data.milliseconds))));
    }
    return times;
  });
  const bytes = await (await spawned).evaluate("wasm_bindgen().then(({ memory }) => memory.buffer.byteLength)");
  return { milliseconds: mean(times.toSorted((a, b) => a - b).slice(0, 10)), megabytes: bytes / 2 ** 20 };
}

/** The mean time between frames while something changes in each. @param {Page} page @param {string} kind */
function frames(page, kind) {
  return page.evaluate(async (what) => {
    const graph = document.querySelector('[data-view="graph"]');
    const [box, task] = [graph.getBoundingClientRect(), graph.querySelector('[data-task="t50"]')?.getScreenCTM()];
    const [x, y] = what === "drag" ? [task.e, task.f] : [box.x + 3, box.bottom - 3];
    const point = (type, step) => graph.dispatchEvent(new PointerEvent(type, { bubbles: true, clientX: x + 4 * step, clientY: y - 2 * step, buttons: 1, button: what === "pan" ? 1 : 0 }));
    const frame = () => new Promise(requestAnimationFrame);
    if (what !== "play") point("pointerdown", 0);
    const [start, count] = [await frame(), 60];
    let end = start;
    for (let step = 0; step < count; step++) {
      // Twenty slots there and back, which a hundred tasks also have.
      if (what === "play") document.body.dispatchEvent(new KeyboardEvent("keydown", { bubbles: true, key: step % 40 < 20 ? "ArrowRight" : "ArrowLeft" }));
      else point("pointermove", step);
      end = await frame();
    }
    if (what !== "play") point("pointerup", count);
    return (end - start) / count;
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
  await page.waitForTimeout(300);
  times["dragging a task"] = await frames(page, "drag");
  times["panning close up"] = await frames(page, "pan");
  return { page, times };
}

/** From a click on a date's button to the frame after the chart has changed, in frames. @param {Page} page */
async function editing(page) {
  await page.getByRole("slider", { name: "Timeline" }).press("End");
  const { delays, idle } = await page.evaluate(async () => {
    const [frame, stage] = [() => new Promise(requestAnimationFrame), document.querySelector(".stage")];
    const [delays, idle] = [[], []];
    for (let count = 0; count < 21; count++) {
      await new Promise((resolve) => setTimeout(resolve, 450));
      const [before, start] = [await frame(), await frame()];
      idle.push(start - before);
      const solved = new Promise((resolve) => new MutationObserver(() => stage.ariaBusy === "false" && resolve()).observe(stage, { attributes: true }));
      document.querySelector(`[aria-label="Release time: one ${count % 2 ? "less" : "more"}"]`).click();
      await solved;
      // A frame's own time stamp is when it was due, which flatters a busy page.
      await frame();
      delays.push(performance.now() - start);
    }
    return { delays, idle };
  });
  return { delay: median(delays), frame: median(idle) };
}

console.log("| In Chromium | Measured | Target | Value | Result |\n|---|---|---|--:|---|");
await (await open()).page.close();
target("Bytes before the first schedule", `${site.sent.size} files, gzipped`, [...site.sent.values()].reduce((sum, size) => sum + size) / 1000, 500, " KB");
for (const name of ["dated-10000", "makespan-10000"]) {
  const { page } = await open(name);
  const { milliseconds, megabytes } = await solving(page);
  target(`Solving ${name}, against native`, `${milliseconds.toFixed(1)} ms and ${native[name].toFixed(1)} ms`, milliseconds / native[name], 1.5, "×");
  target(`The worker's memory for ${name}`, "WebAssembly memory", megabytes, 100, " MB");
  await page.close();
}
const small = await interaction("dated-100");
const { delay, frame } = await editing(small.page);
await small.page.close();
const large = await interaction("dated-10000");
await large.page.close();
for (const [kind, time] of Object.entries(large.times)) {
  target(`A frame of ${kind}, 10,000 against 100 tasks`, `${time.toFixed(1)} ms and ${small.times[kind].toFixed(1)} ms`, time / small.times[kind], 2, "×");
}
target("From an edit to the redrawn chart, 100 tasks", `${delay.toFixed(1)} ms; a frame is ${frame.toFixed(1)} ms`, delay / frame, 2, " frames");

console.log("\n| In Chromium | From picking the file to the drawn chart | Longest pause of the page |\n|---|--:|--:|");
for (const name of ["dated-10000", "dense", "chain", "independent", "family"]) {
  const { page, took, stall } = await open(name);
  row(name, `${took.toFixed(0)} ms`, stall ? `${stall.toFixed(0)} ms` : "under 50 ms");
  await page.close();
}
await browser.close();
site.close();

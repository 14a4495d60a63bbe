// Solving and opening, for docs/performance.md. It needs dist/ and the instances that benches/solver writes.
import { readFileSync } from "node:fs";
import { heading, mean, ms, row, target } from "./report.js";
import { FOLDER, close, open } from "./session.js";

/** @typedef {import("@playwright/test").Page} Page */

const native = JSON.parse(readFileSync(`${FOLDER}native.json`, "utf8"));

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

heading("In Chromium");
for (const name of ["dated-10000", "makespan-10000"]) {
  const { page } = await open(name);
  const { milliseconds, megabytes } = await solving(page);
  target({
    what: `Solving ${name}, against native`,
    detail: `${ms(milliseconds)} and ${ms(native[name])}`,
    value: milliseconds / native[name],
    max: 1.5,
    unit: "×",
  });
  target({
    what: `The worker's memory for ${name}`,
    detail: "WebAssembly memory",
    value: megabytes,
    max: 100,
    unit: " MB",
  });
  await page.close();
}
console.log("\n| In Chromium | From picking the file to the drawn chart | Longest pause of the page |\n|---|--:|--:|");
for (const name of ["dated-10000", "dense", "chain", "independent", "family"]) {
  const { page, took, stall } = await open(name);
  row(name, `${took.toFixed(0)} ms`, stall ? `${stall.toFixed(0)} ms` : "under 50 ms");
  await page.close();
}
await close();

// The first load's row of docs/performance.md: `node benches/first-load.js`. It needs dist/, or the site in $GJ_SITE.
import { randomBytes } from "node:crypto";
import { chromium } from "@playwright/test";
import { launchOptions } from "../tests/browser/chromium.js";
import { serve } from "../tests/browser/server.js";
import { heading, median, target } from "./report.js";

/** @typedef {import("@playwright/test").Page} Page */

const BYTES_PER_SECOND = 1_600_000 / 8;
const LATENCY_MILLISECONDS = 150;
const PLAIN_BYTES = 500_000;
const LINK = "#example=three-sets&step=end";
const RUNS = 7;
const MOST = 1.2;

const site = await serve({ compresses: true });
site.pages.set("empty.html", "<!doctype html>");
// Random, so that gzip leaves it at its size.
site.pages.set("plain.bin", randomBytes(PLAIN_BYTES));
const browser = await chromium.launch(launchOptions);

/**
 * Times something in a new profile on the slow line. The tab is already on the host, so its process has started.
 * @param {(page: Page) => Promise<number>} measure
 */
async function onSlowLine(measure) {
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 } });
  const page = await context.newPage();
  await page.goto(`${site.url}empty.html`);
  const session = await context.newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: LATENCY_MILLISECONDS,
    downloadThroughput: BYTES_PER_SECOND,
    uploadThroughput: BYTES_PER_SECOND,
  });
  const milliseconds = await measure(page);
  await context.close();
  return milliseconds;
}

/** @param {Page} page */
function plainFetch(page) {
  return page.evaluate(async () => {
    const start = performance.now();
    await (await fetch("plain.bin")).arrayBuffer();
    return performance.now() - start;
  });
}

/** From the start of the navigation until the frame with the schedule has been drawn. @param {Page} page */
async function firstSchedule(page) {
  await page.goto(site.url + LINK, { waitUntil: "commit" });
  return page.evaluate(async () => {
    await new Promise((resolve) => {
      const observer = new MutationObserver(
        () => document.querySelector('[data-view="gantt"] [data-slot]') && resolve(),
      );
      observer.observe(document, { childList: true, subtree: true });
    });
    await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now();
  });
}

const plain = [];
const schedule = [];
for (let run = 0; run < RUNS; run++) {
  plain.push(await onSlowLine(plainFetch));
  schedule.push(await onSlowLine(firstSchedule));
}
await browser.close();
site.close();

heading("In Chromium, at 1.6 Mbit/s and 150 ms");
target({
  what: "From following a link to its schedule, against fetching a plain 500 KB",
  detail: `${median(schedule).toFixed(0)} ms and ${median(plain).toFixed(0)} ms`,
  value: median(schedule) / median(plain),
  most: MOST,
  unit: "×",
});

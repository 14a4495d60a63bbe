// The site in Chromium, with the instances that benches/solver writes.
import { chromium } from "@playwright/test";
import { launchOptions } from "../tests/browser/chromium.js";
import { serve } from "../tests/browser/server.js";

/** @typedef {import("@playwright/test").Page} Page */

export const FOLDER = new URL("../target/bench/", import.meta.url).pathname;
const site = await serve();
const browser = await chromium.launch(launchOptions);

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
export async function settled(page) {
  await page.locator(':is(.stage, .slide-show)[aria-busy="false"]').waitFor();
  await page.evaluate(async () => {
    await Promise.allSettled(document.getAnimations().map((animation) => animation.finished));
    // The first round lets the panels measure themselves, and the second lets them redraw to fit.
    for (let round = 0; round < 2; round++) {
      await new Promise(requestAnimationFrame);
      await new Promise((resolve) => requestIdleCallback(resolve));
    }
  });
}

/** Without a fragment, the page as it first opens. */
export async function visit(fragment = "") {
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
  const page = await context.newPage();
  page.setDefaultTimeout(120_000);
  await page.addInitScript(instrument);
  await page.goto(site.url + fragment);
  // Present has the results in its document, but hides them.
  await page.locator('[data-result="lmax"]').waitFor({ state: "attached" });
  return page;
}

/**
 * Opens an instance, and measures how long that takes and the longest that the page stands still.
 * @param {string} name
 */
export async function open(name) {
  const page = await visit();
  await page.getByRole("button", { name: "Open", exact: true }).click();
  const start = await page.evaluate(() => {
    window.stall = 0;
    return performance.now();
  });
  await page.locator('input[type="file"]').setInputFiles(`${FOLDER}${name}.json`);
  // The file has no title, and so goes by its name. Any other new title may be the first example's, coming late.
  const end = await page.waitForFunction((name) => {
    const isSolved = document.title.startsWith(name) && document.querySelector('[data-result="lmax"]');
    return isSolved && performance.now();
  }, name);
  await settled(page);
  return { page, took: (await end.jsonValue()) - start, stall: await page.evaluate(() => window.stall) };
}

export async function close() {
  await browser.close();
  site.close();
}

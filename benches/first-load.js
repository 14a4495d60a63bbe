// The download sizes in docs/performance.md. It needs dist/.
import { statSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../tests/browser/chromium.js";
import { DIST, serve } from "../tests/browser/server.js";
import { heading, sum, target } from "./report.js";

const site = await serve({ countsBytes: true });
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage();

/** @param {string} what @param {number} max */
function reportBytesSent(what, max) {
  const value = sum([...site.sent.values()]) / 1000;
  target({ what, detail: `${site.sent.size} files, gzipped`, value, max, unit: " KB" });
}

heading("Downloads");
await page.goto(site.url);
await page.locator('[data-result="lmax"]').waitFor();
reportBytesSent("Bytes before the first schedule", 1000);

await page.evaluate(async () => void (await navigator.serviceWorker.ready));
reportBytesSent("All bytes of a first visit, with the offline copy", 2300);

const megabytes = statSync(join(DIST, "standalone.html")).size / 1e6;
target({ what: "The one-file edition", detail: "standalone.html", value: megabytes, max: 4, unit: " MB" });

await browser.close();
site.close();

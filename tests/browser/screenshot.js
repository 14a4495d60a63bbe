// `node screenshot.js FILE`: the app at the step where the decomposition ends.
import { chromium } from "@playwright/test";
import { launchOptions } from "./chromium.js";
import { serve } from "./server.js";

const [site, browser] = [await serve(), await chromium.launch(launchOptions)];
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
await page.goto(`${site.url}#example=three-sets&step=36`);
await page.locator('[data-view="gantt"] [data-slot]').first().waitFor();
await page.evaluate(() => document.fonts.ready);
await page.screenshot({ path: process.argv[2] });
await browser.close();
site.close();

// `node screenshot.js FILE`: the app where the double count shows the delay.
import { chromium } from "@playwright/test";
import { launchOptions } from "./chromium.js";
import { serve } from "./server.js";

const [site, browser] = [await serve(), await chromium.launch(launchOptions)];
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
await page.goto(`${site.url}#example=worked-example&step=35&part=4`);
await page.locator('[data-view="gantt"] [data-slot]').first().waitFor();
await page.evaluate(() => document.fonts.ready);
await page.screenshot({ path: process.argv[2] });
await browser.close();
site.close();

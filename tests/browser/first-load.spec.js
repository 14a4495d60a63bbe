// What a first visit downloads, and what it shows meanwhile.
import { statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "./app.js";
import { DIST, inRelease, serve } from "./server.js";

const MAX_FIRST_BYTES = 1_000_000;
const MAX_ONE_FILE_BYTES = 4_000_000;

test("the first schedule and an edit need at most 1,000 KB", async ({ app }) => {
  const site = await serve({ countsBytes: true });
  await app.open(`${site.url}#example=three-sets`);
  await app.shows({ lmax: 0 });
  await app.press("Processors: one more");
  await app.shows({ lmax: -1 });
  site.close();
  const withoutWorker = [...site.sent].filter(([name]) => !name.includes("/worker"));
  expect(withoutWorker.reduce((total, [, bytes]) => total + bytes, 0)).toBeLessThanOrEqual(MAX_FIRST_BYTES);
});

test("the one-file edition is at most 4 MB", () => {
  expect(statSync(join(DIST, "standalone.html")).size).toBeLessThanOrEqual(MAX_ONE_FILE_BYTES);
});

test("the HTML requests all files of the first load, and nothing is fetched twice", async ({ app, site }) => {
  await app.open();
  const html = await (await fetch(`${site.url}index.html`)).text();
  const files = site.asked.filter((name) => name.startsWith("app-") && !name.endsWith(".svg"));
  expect(files.filter((name) => !html.includes(name))).toEqual([inRelease("en.txt")]);
  expect(files).toEqual([...new Set(files)]);
});

test("a progress bar fills while the app loads, and then goes", async ({ page, site }) => {
  const session = await page.context().newCDPSession(page);
  const throttle = (bytesPerSecond) =>
    session.send("Network.emulateNetworkConditions", {
      offline: false,
      latency: 0,
      downloadThroughput: bytesPerSecond,
      uploadThroughput: -1,
    });
  await session.send("Network.enable");
  await throttle(150_000);
  await page.goto(site.url, { waitUntil: "commit" });
  const bar = page.getByRole("progressbar", { name: "Loading…" });
  await expect(bar).toBeVisible();
  await expect(bar).toHaveAttribute("value", /^0\.\d/);
  await throttle(-1);
  await expect(page.locator('[data-result="lmax"]')).toBeVisible();
  await expect(bar).toHaveCount(0);
});

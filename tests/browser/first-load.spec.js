// The released app comes in two parts: what the first needs no help for, and what happens if the second fails.
import { expect, test } from "./app.js";
import { inRelease, serve } from "./server.js";

const LATER_CODE = "**/app_later.xz.wasm";
const MOST_BYTES = 1_000_000;

test.use({ expectsErrors: true });
test.beforeEach(({ page }) => page.route(LATER_CODE, (route) => route.abort()));

test("the first schedule, every chapter and an edit need at most 1,000 KB", async ({ app, page }) => {
  const crashes = [];
  page.on("pageerror", (error) => crashes.push(error.message));
  const site = await serve({ countsBytes: true });
  await app.open(site.url);
  await app.open(`${site.url}#example=three-sets`);
  await app.shows({ lmax: 0 });
  for (let chapter = 1; chapter <= 7; chapter++) {
    await app.press(new RegExp(`^${chapter} `));
    await expect(app.caption).toHaveAttribute("data-chapter", String(chapter));
    await app.press("Next step");
    await expect(app.alert).toHaveCount(0);
  }
  await app.press("Processors: one more");
  await app.shows({ lmax: -1 });
  site.close();
  expect(crashes).toEqual([]);
  expect([...site.sent.values()].reduce((total, bytes) => total + bytes)).toBeLessThanOrEqual(MOST_BYTES);
});

test("the page itself asks for the first load, and nothing is fetched twice", async ({ app, site }) => {
  await app.open();
  const html = await (await fetch(`${site.url}index.html`)).text();
  const files = site.asked.filter((name) => name.startsWith("app-") && !name.endsWith(".svg"));
  expect(files.filter((name) => !html.includes(name))).toEqual([inRelease("en.txt")]);
  expect(files).toEqual([...new Set(files)]);
});

test("a dialog whose code cannot be fetched says so, and opens at the next try", async ({ app, page }) => {
  // Otherwise the page's own try, a second after its first schedule, might be failing just then.
  await app.stopClock();
  await app.open();
  await app.press("Share");
  await expect(app.alert).toContainText("Part of the app could not be loaded");
  await page.unrouteAll();
  await app.press("Share");
  await expect(app.field("Link")).toHaveValue(/#g=/);
});

test("Escape calls off a dialog whose code is still on its way", async ({ app, page }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(LATER_CODE, (route) => released.then(() => route.continue()));
  await app.open();
  await app.button("Share").click();
  await expect(page.locator(".notice.late-comer")).toBeAttached();
  await page.keyboard.press("Escape");
  await expect(page.locator(".notice.late-comer")).toHaveCount(0);
  release();
  await app.settled();
  await expect(app.dialog).toHaveCount(0);
});

test("a panel whose code cannot be fetched offers to try again", async ({ app, page }) => {
  await app.stopClock();
  await app.open();
  await app.press("Explore");
  await expect(app.alert).toContainText("Part of the app could not be loaded");
  await page.unrouteAll();
  await app.press("Try again");
  await expect(app.view("explore")).toBeVisible();
});

// French: how it is chosen, and that it reaches the page, the workers and the lines that show without the app.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, jsonLink, test } from "./app.js";
import { DIST } from "./server.js";

const isIn = (page, language) => expect(page.locator("html")).toHaveAttribute("lang", language);
const title = (page) => page.locator(".header .title");

async function switchTo(app, name) {
  await app.keys("?");
  await app.press(name);
  await expect(app.button(name)).toHaveAttribute("aria-pressed", "true");
  await app.keys("Escape");
  await expect(app.dialog).toHaveCount(0);
}

test.describe("in a French browser", () => {
  test.use({ locale: "fr-CA" });

  test("the language comes from the link, then the reader's choice, then the browser", async ({ app, page }) => {
    await app.open();
    await isIn(page, "fr");
    await expect(title(page)).toHaveValue(/^Trois ensembles/);
    await switchTo(app, "English");
    await app.reload();
    await expect(title(page)).toHaveValue(/^Three sets/);

    // The first arrives in the open page, and the second loads it afresh.
    for (const link of ["#example=three-sets&lang=fr", "?example=three-sets&lang=fr"]) {
      await app.open(link);
      await expect(title(page)).toHaveValue(/^Trois ensembles/);
      await app.reload();
      await isIn(page, "fr");
    }
    await expect(title(page)).toHaveValue(/^Trois ensembles/);
    await switchTo(app, "English");
    await app.reload();
    await isIn(page, "en");
  });
});

test("switching language keeps the step and the undo history, and applies to exports", async ({ app, page }) => {
  await app.open();
  await app.press("Processors: one more");
  await app.shows({ lmax: -1 });
  await app.press("Previous step");
  const step = await app.caption.getAttribute("data-step");
  await app.saved();
  await switchTo(app, "Français");
  await app.atStep(step);
  await app.keys("Control+z");
  await app.shows({ lmax: 0 });
  await app.press(/^Export/);
  expect(String(await app.download(app.button(/Beamer/)))).toContain("[french]{babel}");
  await app.press("Fermer", "Partager", "Intégrer");
  await expect(page.frameLocator(".embed-preview iframe").locator("html")).toHaveAttribute("lang", "fr");
});

test("only the chosen catalogue is fetched, and it has French spacing", async ({ app, page }) => {
  await app.open(`${jsonLink({ tasks: [{ id: "a" }, { id: "a" }] })}&lang=fr`);
  expect(await app.alert.textContent()).toContain("«\u202fa\u202f»");
  const fetched = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  expect(fetched.flatMap((url) => url.match(/\w+\.txt$/) ?? [])).toEqual(["fr.txt"]);
});

test("the one-file edition has both languages", async ({ app, page, context }) => {
  await context.setOffline(true);
  await app.open(`${pathToFileURL(join(DIST, "standalone.html")).href}#example=three-sets&lang=fr`);
  await expect(title(page)).toHaveValue(/^Trois ensembles/);
  await switchTo(app, "English");
  await expect(app.button("Examples")).toBeVisible();
});

test.describe("when the network fails", () => {
  test.use({ expectsErrors: true });

  test("a catalogue that cannot be fetched is reported", async ({ app, page }) => {
    await app.open();
    await page.route("**/fr.txt", (route) => route.abort());
    await app.press("Keys", "Français");
    await expect(app.alert).toContainText("could not be loaded");
    await isIn(page, "en");
    await page.goto(`${app.site.url}?lang=fr`);
    await expect(app.alert).toContainText("L’application n’a pas pu être chargée");
  });

  test.describe("after one visit", () => {
    test.use({ serviceWorkers: "allow" });

    test("the other language works offline", async ({ app, page, site }) => {
      await app.open();
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      site.close();
      await app.open("?example=three-sets&lang=fr");
      await expect(title(page)).toHaveValue(/^Trois ensembles/);
      await switchTo(app, "English");
    });
  });
});

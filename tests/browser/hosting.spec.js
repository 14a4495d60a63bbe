// The app wherever it is put: in a frame, on a disk, offline, and on a site that is being updated.
import { cpSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "./app.js";
import { DIST } from "./server.js";

test.describe("under the browser's restrictions", () => {
  test.use({ expectsErrors: true });

  test("the page may reach no other host", async ({ app, page, site }) => {
    await app.open();
    const elsewhere = site.url.replace("127.0.0.1", "localhost");
    const directive = await page.evaluate(async (url) => {
      const violation = new Promise((resolve) => addEventListener("securitypolicyviolation", resolve));
      try {
        await fetch(url, { mode: "no-cors" });
        return "fetched";
      } catch {
        return (await violation).effectiveDirective;
      }
    }, elsewhere);
    expect(directive).toBe("connect-src");
  });

  test("it works in a sandboxed frame, and says that nothing is saved", async ({ page, site }) => {
    const source = "./#example=five-sets&mode=embed";
    site.pages.set("host.html", `<iframe sandbox="allow-scripts" src="${source}" width="1200" height="700"></iframe>`);
    await page.goto(`${site.url}host.html`);
    const frame = page.frameLocator("iframe");
    await expect(frame.locator('[data-view="gantt"] [data-task]')).toHaveCount(16);
    await expect(frame.getByText("Nothing is being saved")).toBeVisible();
    await frame.getByRole("button", { name: "Tidy" }).click();
    await frame.getByRole("button", { name: "Previous step" }).click();
    await expect(frame.locator('[data-view="caption"]')).toContainText("Theorem 2");
  });
});

test("the one-file edition works from a disk with no network", async ({ app, context }, { outputDir }) => {
  cpSync(join(DIST, "standalone.html"), join(outputDir, "stick.html"));
  await context.setOffline(true);
  await app.open(`${pathToFileURL(join(outputDir, "stick.html")).href}#example=three-sets`);
  await app.shows({ lmax: 0, optimum: -1 });
  await app.paste("digraph { a -> b }");
  await app.shows({ lmax: 2 });
  await app.open(`${pathToFileURL(join(DIST, "index.html")).href}#example=five-sets`);
  await expect(app.placed).toHaveCount(16);
});

/** A copy of the site under another release's name. */
function nextRelease() {
  const folder = test.info().outputPath("next");
  cpSync(DIST, folder, { recursive: true });
  const release = readdirSync(folder).find((name) => name.startsWith("app-"));
  renameSync(join(folder, release), join(folder, "app-next"));
  for (const name of ["index.html", "service-worker.js"]) {
    writeFileSync(join(folder, name), readFileSync(join(folder, name), "utf8").replaceAll(release, "app-next"));
  }
  return folder;
}

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow", expectsErrors: true });
  const cached = (page, release) =>
    page.evaluate(async (name) => {
      const [cache] = (await caches.keys()).filter((key) => key.includes(name));
      return Boolean(
        navigator.serviceWorker.controller &&
        cache &&
        (await caches.match(location.href.split("#")[0], { cacheName: cache })),
      );
    }, release);

  test("after one visit it works offline, and an update never mixes releases", async ({ app, page, site }) => {
    await app.open();
    await expect.poll(() => cached(page, "app-")).toBe(true);
    site.folder = nextRelease();
    await app.paste("digraph { a -> b -> c }");
    await app.shows({ lmax: 3 });

    await page.reload();
    await app.shows({ lmax: 3 });
    // Asked of the new page itself, since the old one may still be fetching as it goes.
    const fetched = await page.evaluate(() =>
      performance.getEntriesByType("resource").flatMap(({ name }) => name.match(/app-\w+/) ?? []),
    );
    expect(new Set(fetched)).toEqual(new Set(["app-next"]));
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect.poll(() => cached(page, "app-next")).toBe(true);
    site.close();
    await page.reload();
    await app.paste("digraph { a -> b }");
    await app.shows({ lmax: 2 });
  });
});

test.describe("without the service worker", () => {
  test.use({ expectsErrors: true });

  test("a site updated under an open page still solves, and says when to reload", async ({ app, page, site }) => {
    await app.open();
    // From here on the page has its later code, and lacks only the larger worker.
    await app.press("Open", "Close");
    site.folder = nextRelease();
    await app.press("Processors: one more");
    await app.shows({ lmax: -1 });
    await app.paste("digraph { a -> b }");
    await expect(app.alert).toContainText("reload the page if the site has been updated");
    await page.reload();
    await expect(app.field("Processors")).toHaveValue("4");
  });
});

import { cpSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "./app.js";
import { DIST } from "./server.js";

/** Lets a test hold back or spoil the next job that the page posts to a worker. */
const tapWorkers = (page) =>
  page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      const fault = message.Solve && window.nextFault;
      if (fault) window.nextFault = undefined;
      if (fault !== "hang") post.call(this, fault === "crash" ? "not a job" : message);
    };
  });

test.describe(() => {
  test.use({ expectsErrors: true });

  test("a worker that dies or hangs in mid-solve costs nothing, and no stale result passes for current", async ({ app, page }) => {
    await tapWorkers(page);
    await app.open();
    await page.evaluate(() => (window.nextFault = "crash"));
    await app.press("Processors: one more");
    await expect(app.alert).toContainText("stopped unexpectedly");
    await expect(page.locator("[data-result]")).toHaveCount(0);
    await app.press("Solve");
    await app.shows({ lmax: -1 });

    await page.evaluate(() => (window.nextFault = "hang"));
    await app.field("Processors").fill("1");
    await app.press("Cancel");
    await expect.poll(() => page.workers().length).toBe(0);
    await app.press("Solve");
    await app.shows({ lmax: 6 });
  });

  test("a failed download says so, offers the draft, and recovers", async ({ app, page }) => {
    await app.open();
    await app.press("Processors: one more");
    await page.route("**/*.wasm", (route) => route.abort());
    await app.paste("a -> b");
    await expect(app.alert).toContainText("Part of the app could not be loaded");
    await page.reload();
    await expect(app.alert).toContainText("The app could not be loaded");
    expect(JSON.parse(await app.download(page.getByRole("link"))).processors).toBe(4);
    await page.unrouteAll();
    await app.press("Reload");
    await expect(app.field("Processors")).toHaveValue("4");
  });

  test("even a panic leaves the work to download", async ({ app, page }) => {
    await app.open();
    await app.press("Processors: one more");
    await page.evaluate(() => localStorage.clear());
    // Yew panics if the browser refuses an attribute.
    await page.evaluate(() => {
      const set = Element.prototype.setAttribute;
      Element.prototype.setAttribute = () => {
        Element.prototype.setAttribute = set;
        throw new Error("refused");
      };
    });
    await app.press(/^2 Search/);
    await expect(app.alert).toContainText("a fault of its own");
    expect(JSON.parse(await app.download(page.getByRole("link"))).processors).toBe(4);
  });

  test("the page may reach no other host", async ({ app, page, site }) => {
    await app.open();
    const elsewhere = site.url.replace("127.0.0.1", "localhost");
    const directive = await page.evaluate((url) => new Promise((resolve) => {
      addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
      fetch(url, { mode: "no-cors" }).then(() => resolve("fetched"), () => {});
    }), elsewhere);
    expect(directive).toBe("connect-src");
  });

  test("pitfall 10: it works in a sandboxed frame, and says that nothing is saved", async ({ page, site }) => {
    site.pages.set("host.html", '<iframe sandbox="allow-scripts" src="./#example=five-sets&mode=embed" width="1200" height="700"></iframe>');
    await page.goto(`${site.url}host.html`);
    const frame = page.frameLocator("iframe");
    await expect(frame.locator('[data-view="gantt"] [data-task]')).toHaveCount(16);
    await expect(frame.getByText("Nothing is being saved")).toBeVisible();
    await frame.getByRole("button", { name: "Tidy" }).click();
    await frame.getByRole("button", { name: "Previous step" }).click();
    await expect(frame.locator('[data-view="caption"]')).toContainText("Theorem 2");
  });
});

for (const [fault, spoil] of Object.entries({
  blocked: () => Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("no", "SecurityError"); } }),
  full: () => {
    for (let size = 1 << 22, key = 0; size > 8; key++) {
      try {
        localStorage.setItem(`filler ${key}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  },
})) {
  test(`with storage ${fault} it says so, and the address keeps the work`, async ({ app, page }) => {
    await page.addInitScript(spoil);
    await app.open();
    await app.press("Processors: one more");
    await expect(page.getByText("Nothing is being saved")).toBeVisible();
    await page.reload();
    await expect(app.field("Processors")).toHaveValue("4");
  });
}

test("a corrupt draft is reported and kept", async ({ app, page }) => {
  await page.addInitScript(() => localStorage.setItem("garey-johnson.draft.1", '{"vers\n{"tasks": [{"id": "precious"'));
  await app.open();
  await expect(app.alert).toContainText("The saved draft could not be read");
  await app.press("Open");
  expect(String(await app.download(app.button("Download A damaged draft")))).toContain("precious");
  await app.press("Close", "Open an example");
  await app.dialog.locator(".tile").first().click();
  await app.shows({ lmax: 0 });
});

test("a denied clipboard leaves the link selected", async ({ app, page }) => {
  await page.addInitScript(() => (navigator.clipboard.writeText = () => Promise.reject(new Error("denied"))));
  await app.open();
  await app.press("Share", "Copy");
  await expect(app.dialog).toContainText("did not allow copying");
  expect(await app.field("Link").evaluate((field) => field.value.slice(field.selectionStart, field.selectionEnd))).toContain("#g=1");
});

test("pitfall 11: the one-file edition works from a disk with no network", async ({ app, context }, { outputDir }) => {
  cpSync(join(DIST, "standalone.html"), join(outputDir, "stick.html"));
  await context.setOffline(true);
  await app.open(pathToFileURL(join(outputDir, "stick.html")).href);
  await app.shows({ lmax: 0, optimum: -1 });
  await app.paste("digraph { a -> b }");
  await app.shows({ lmax: 2 });
  await app.open(`${pathToFileURL(join(DIST, "index.html")).href}#example=five-sets`);
  await expect(app.placed).toHaveCount(16);
});

/** A copy of the site under another release's name. */
function nextRelease(folder) {
  cpSync(DIST, folder, { recursive: true });
  const release = readdirSync(folder).find((name) => name.startsWith("app-"));
  renameSync(join(folder, release), join(folder, "app-next"));
  for (const name of ["index.html", "service-worker.js"]) {
    writeFileSync(join(folder, name), readFileSync(join(folder, name), "utf8").replaceAll(release, "app-next"));
  }
  return folder;
}

test.describe(() => {
  test.use({ serviceWorkers: "allow", expectsErrors: true });
  const cached = (page, release) => page.evaluate(async (name) => {
    const [cache] = (await caches.keys()).filter((key) => key.includes(name));
    return Boolean(navigator.serviceWorker.controller && cache && (await caches.match(location.href.split("#")[0], { cacheName: cache })));
  }, release);

  test("after one visit it works offline, and an update never mixes releases", async ({ app, page, site }, { outputDir }) => {
    await app.open();
    await expect.poll(() => cached(page, "app-")).toBe(true);
    site.folder = nextRelease(join(outputDir, "next"));
    await app.paste("digraph { a -> b -> c }");
    await app.shows({ lmax: 3 });

    await page.reload();
    await app.shows({ lmax: 3 });
    // Asked of the new page itself, since the old one may still be fetching as it goes.
    const fetched = await page.evaluate(() => performance.getEntriesByType("resource").flatMap(({ name }) => name.match(/app-\w+/) ?? []));
    expect(new Set(fetched)).toEqual(new Set(["app-next"]));
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect.poll(() => cached(page, "app-next")).toBe(true);
    site.close();
    await page.reload();
    await app.paste("digraph { a -> b }");
    await app.shows({ lmax: 2 });
  });
});

test.describe(() => {
  test.use({ expectsErrors: true });

  test("a site updated under an uncached page still solves, and says when to reload", async ({ app, page, site }, { outputDir }) => {
    await app.open();
    site.folder = nextRelease(join(outputDir, "next"));
    await app.press("Processors: one more");
    await app.shows({ lmax: -1 });
    await app.paste("digraph { a -> b }");
    await expect(app.alert).toContainText("reload the page if the site has been updated");
    await page.reload();
    await expect(app.field("Processors")).toHaveValue("4");
  });
});

test("a seeded run of random clicks, drags and keys raises no error", async ({ app, page }) => {
  let seed = 20_260;
  const below = (bound) => (seed = (seed * 48_271) % 2_147_483_647) % bound;
  const keys = ["ArrowRight", "ArrowLeft", "ArrowDown", "Space", "Control+z", "Control+y", "Control+a", "Delete", "Escape", "Escape", "n", "a", "Enter", "7", "-", "Tab", "End"];
  const spot = () => ({ x: 10 + below(1340), y: 56 + below(700) });
  await app.open();
  let solved = 0;
  for (let count = 0; count < 600; count++) {
    const { x, y } = spot();
    const kind = below(10);
    if (kind < 3) await page.keyboard.press(keys[below(keys.length)]);
    else if (kind < 5) await page.mouse.click(x, y, { clickCount: kind - 2 });
    else if (kind < 7) await app.drag({ x: x % 520, y }, spot());
    else await page.locator("main button:enabled, footer button:enabled").evaluateAll((buttons, index) => buttons[index % buttons.length].click(), below(1000));
    if (count % 60 === 59) await app.open(`#example=${["five-sets", "two-processors", "edd-wins"][below(3)]}&step=${below(40)}`);
    solved += await page.locator('[data-result="lmax"]').count();
  }
  expect(solved).toBeGreaterThan(300);
  await expect(page.locator(".app")).toBeVisible();
});

// The app wherever it is put: in a frame, on a disk, offline, and on a site that is being updated.
import { cpSync, existsSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, settled, test } from "./app.js";
import { DIST, inRelease } from "./server.js";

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

  test("the app works in a sandboxed frame, and says that nothing is saved", async ({ page, site }) => {
    const source = "./#example=five-sets&mode=embed";
    site.pages.set("host.html", `<iframe sandbox="allow-scripts" src="${source}" width="1200" height="700"></iframe>`);
    await page.goto(`${site.url}host.html`);
    const frame = page.frameLocator("iframe");
    await expect(frame.locator('[data-view="gantt"] [data-task]')).toHaveCount(16);
    await expect(frame.getByText("Nothing is being saved")).toBeVisible();
    for (const name of ["Tidy", "Previous step"]) {
      await settled(page.frames()[1]);
      await frame.getByRole("button", { name }).click();
    }
    await expect(frame.locator('[data-view="caption"]')).toHaveAttribute("data-at", "recap");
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
      const registration = await navigator.serviceWorker.getRegistration();
      const isActive = navigator.serviceWorker.controller && !registration.installing && !registration.waiting;
      return Boolean(isActive && cache && (await caches.match("./", { cacheName: cache })));
    }, release);

  test("after one visit the app works offline, and an update never mixes releases", async ({ app, page, site }) => {
    await app.open();
    await expect.poll(() => cached(page, "app-")).toBe(true);
    site.folder = nextRelease();
    await app.paste("digraph { a -> b -> c }");
    await expect(page).toHaveURL(/#g=/);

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
    await app.reload();
    await app.paste("digraph { a -> b }");
    await app.shows({ lmax: 2 });
  });

  test("the speaker's window opens offline", async ({ app, page, context, site }) => {
    await app.open();
    await expect.poll(() => cached(page, "app-")).toBe(true);
    site.close();
    await app.open("#lesson=lecture-1&page=2&mode=present");
    await app.reload();
    const [speaker] = await Promise.all([context.waitForEvent("page"), page.keyboard.press("s")]);
    await expect(speaker.locator('[data-slide="next"]')).toContainText("Slot 1 takes");
    await speaker.keyboard.press("PageDown");
    await app.at("slot.1");
  });

  /** Loads the page again, even if the URL differs only in its fragment. */
  async function revisit(page, url) {
    await page.goto("about:blank");
    return page.goto(url);
  }

  test("a returning visitor gets the host's redirect or 404, and the copy if it fails", async ({ app, page, site }) => {
    const link = `${site.url}#example=five-sets`;
    site.answers.set("", [302, { location: "index.html" }]);
    await app.open(link);
    await expect.poll(() => cached(page, "app-")).toBe(true);
    await revisit(page, link);
    await expect(app.placed).toHaveCount(16);

    site.answers.set("", [404]);
    expect((await revisit(page, link)).status()).toBe(404);
    site.answers.set("", [503]);
    await revisit(page, link);
    await expect(app.placed).toHaveCount(16);

    const moved = `${site.url.replace("127.0.0.1", "localhost")}moved.html`;
    site.pages.set("moved.html", "<h1>The new home</h1>");
    site.answers.set("", [301, { location: moved }]);
    await revisit(page, link);
    await expect(page).toHaveURL(`${moved}#example=five-sets`);
  });

  test("offline use works if the folder is not served, and a bad file is not cached", async ({ app, page, site }) => {
    const worker = inRelease("worker_bg.xz.wasm");
    const whole = readFileSync(join(DIST, worker));
    site.answers.set("", [403]);
    site.headers = { "cache-control": "max-age=3600" };
    site.pages.set(worker, whole.subarray(0, whole.length / 2));
    await app.open("index.html");
    const installed = await page.evaluate(async () => {
      const { installing } = await navigator.serviceWorker.register("service-worker.js");
      await new Promise((resolve) => (installing.onstatechange = resolve));
      return installing.state;
    });
    expect(installed).toBe("redundant");

    site.pages.clear();
    await page.reload();
    await expect.poll(() => cached(page, "app-")).toBe(true);
    site.close();
    await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
    await app.reload();
    await app.paste("digraph { a -> b }");
    await app.shows({ lmax: 2 });
    expect(await (await page.goto(`${site.url}licences.txt`)).text()).toContain("Apache License");
  });

  for (const [host, answers] of Object.entries({ plain: [], redirecting: [["", [302, { location: "index.html" }]]] })) {
    test(`version 1's service worker is replaced, on a ${host} host`, async ({ app, page, site }) => {
      const source = readFileSync(new URL("../samples/offline-1/service-worker.js", import.meta.url));
      site.answers = new Map(answers);
      site.pages = new Map([
        ["index.html", '<h1>app-first</h1><script>navigator.serviceWorker.register("service-worker.js")</script>'],
        ["service-worker.js", `const RELEASE = { name: "app-first", files: ["app-first/en.txt"] };\n${source}`],
        ["app-first/en.txt", "for pages still open"],
      ]);
      await page.goto(site.url);
      await expect.poll(() => cached(page, "app-first")).toBe(true);

      site.pages.clear();
      const visitor = await page.context().newPage();
      // Where the host redirects, the old worker fails this visit. The browser then looks for a newer one.
      await visitor.goto(site.url).catch(() => {});
      await expect.poll(() => cached(page, inRelease("").slice(0, -1))).toBe(true);
      await visitor.close();
      site.close();
      expect(await page.evaluate(async () => (await fetch("app-first/en.txt")).text())).toBe("for pages still open");
      await revisit(page, `${site.url}#example=five-sets`);
      await expect(app.placed).toHaveCount(16);
    });
  }
});

test.describe("a page that cannot start names the cause", () => {
  test.use({ expectsErrors: true });

  test("a browser without WebAssembly gets an explanation", async ({ app, page }) => {
    await page.addInitScript(() => delete window.WebAssembly);
    await app.open();
    await expect(app.alert).toContainText("The app needs WebAssembly");
  });

  test("a block by the host's Content-Security-Policy is explained", async ({ app, page, site }) => {
    await app.open();
    for (const [policy, refused] of [
      ["script-src 'self' 'wasm-unsafe-eval'", /(script|worker)-src.*: blob/],
      ["script-src 'self' blob:", /script-src: wasm-eval/],
      ["worker-src 'self'", /worker-src: blob/],
    ]) {
      site.headers = { "content-security-policy": policy };
      await page.reload();
      await expect(app.alert).toContainText("This site’s security policy");
      await expect(page.locator("pre")).toHaveText(refused);
    }
  });

  test("a missing or damaged file is reported, and is fetched again once repaired", async ({ app, page, site }) => {
    const name = inRelease("app_bg.xz.wasm");
    const glue = inRelease("app.js");
    site.headers = { "cache-control": "max-age=3600" };
    site.answers.set(name, [404]);
    await app.open();
    await expect(app.alert).toContainText("missing from this site, or damaged");
    site.answers.clear();
    site.pages.set(name, readFileSync(join(DIST, name)).subarray(0, 100_000));
    site.pages.set(glue, String(readFileSync(join(DIST, glue))).replace(/function[^]*/, "function"));
    await page.reload();
    await expect(app.alert).toContainText("missing from this site, or damaged");
    site.pages.clear();
    await app.button("Reload").click();
    await app.shows({ lmax: 0 });
  });
});

test.describe("the licence notices", () => {
  // A tab with plain text asks for the host's icon.
  test.use({ expectsErrors: true });

  test("both editions link to the licences of all that they contain", async ({ app, page, site }) => {
    const shipped = Object.keys(JSON.parse(readFileSync("package.json")).dependencies);
    const vendored = existsSync("www/vendor") ? readdirSync("www/vendor").map((file) => file.replace(".js", "")) : [];
    const crates = ["garey-johnson", "yew", "calamine", "serde", "wasm-bindgen"];
    const words = [
      "The garey-johnson contributors",
      "Rust's standard library",
      "SIL OPEN FONT LICENSE",
      "Project Nayuki",
    ];
    for (const url of [site.url, pathToFileURL(join(DIST, "standalone.html")).href]) {
      await app.open(url);
      await app.press("Keys");
      const [notices] = await Promise.all([
        page.waitForEvent("popup"),
        page.getByRole("link", { name: "Licences" }).click(),
      ]);
      await notices.locator("pre").waitFor();
      await notices.waitForLoadState();
      const text = await notices.locator("pre").textContent();
      await notices.close();
      for (const name of [...crates, ...shipped, ...vendored, "workbox-core"])
        expect(text).toMatch(new RegExp(`^${name} \\d`, "m"));
      for (const phrase of [...words, "Garey–Johnson"]) expect(text).toContain(phrase);
      expect(text).not.toMatch(/^(clap|syn|eslint) \d|<copyright holders>/m);
    }
  });
});

test.describe("without the service worker", () => {
  test.use({ expectsErrors: true });

  test("a site updated under an open page still solves, and says when to reload", async ({ app, page, site }) => {
    await app.open();
    site.folder = nextRelease();
    await app.press("Processors: one more");
    await app.shows({ lmax: -1 });
    await app.paste("digraph { a -> b }");
    await expect(app.alert).toContainText("reload the page if the site has been updated");
    await page.reload();
    await expect(app.field("Processors")).toHaveValue("4");
  });
});

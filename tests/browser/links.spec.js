import { App, expect, jsonLink, layered, middle, test } from "./app.js";

const OTHER = jsonLink({ title: "Theirs", tasks: [{ id: "x" }, { id: "y" }], arcs: [["x", "y"]] });

async function draw(app) {
  await app.select("T1");
  await app.fill(app.field("Name"), "mine");
  await app.keys("Enter");
  await expect(app.task("mine")).toBeVisible();
}

test("an edited graph file is sent as a link, and shows the same elsewhere", async ({ app, context, otherBrowser }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open();
  await app.openFile("graph.stg", "4\n0 0 0\n1 5 1 0\n2 3 1 1\n3 2 1 1\n4 7 1 0\n5 0 3 2 3 4\n");
  await expect(app.page.getByRole("status").filter({ hasText: "Durations were dropped" })).toBeVisible();
  await app.shows({ lmax: 2 });
  await app.dismissNotes();
  await app.select("4");
  await app.fill(app.field("Release time"), "3");
  await app.drawArc("4", "2");
  await app.shows({ lmax: 5 });
  await app.press("5 Time slots", "Next step", "Share", "Copy");
  await expect(app.dialog).toContainText("Copied.");
  const link = await app.page.evaluate(() => navigator.clipboard.readText());
  await app.press("Close");
  await otherBrowser.open(link);
  await expect(otherBrowser.caption).toHaveText(await app.caption.textContent());
  expect(await otherBrowser.saved()).toEqual(await app.saved());
});

test("every link form opens, after # or ?", async ({ app }) => {
  for (const separator of "#?") {
    await app.page.goto("about:blank");
    await app.open(`${separator}${OTHER.slice(1)}&step=0`);
    await app.atStep(0);
    await app.shows({ lmax: 2 });
    await app.page.goto("about:blank");
    await app.open(`${separator}example=five-sets&step=end`);
    expect((await app.sets()).length).toBe(5);
  }
});

test("the axis folds at a release time of a billion, before and after a reload", async ({ app, page }) => {
  await app.open();
  await app.select("T8");
  await app.field("Release time").selectText();
  await app.type("1000000000");
  for (const isReloaded of [false, true]) {
    if (isReloaded) await app.reload();
    await app.shows({ lmax: 999_999_996 });
    await expect(page.locator('[data-view="gantt"] [data-task="T8"][data-slot="1000000001"]')).toBeInViewport();
  }
});

test("a reload straight after an edit keeps it", async ({ app }) => {
  await app.open();
  for (const count of [6, 9]) {
    await app.button("Processors: one more").click({ clickCount: 3 });
    await app.reload();
    await expect(app.field("Processors")).toHaveValue(String(count));
  }
});

test("edits that are not yet rendered survive a slow reload", async ({ app, page, site }) => {
  await app.open();
  await page.route(site.url, (route) => setTimeout(() => route.continue(), 700));
  const editTwiceAndReload = (button) => {
    button.click();
    button.click();
    location.reload();
  };
  await Promise.all([page.waitForEvent("load"), app.button("Processors: one more").evaluate(editTwiceAndReload)]);
  await expect(app.field("Processors")).toHaveValue("5");
});

test("an edit that a busy page makes after the user has asked for a reload is still shown", async ({ app, page }) => {
  const editOnceReloadHasBegun = (button) =>
    setTimeout(() => {
      console.log("busy");
      const end = performance.now() + 700;
      while (performance.now() < end);
      button.click();
    });
  await app.open();
  for (const count of [4, 5]) {
    const busy = page.waitForEvent("console", (message) => message.text() === "busy");
    await app.button("Processors: one more").evaluate(editOnceReloadHasBegun);
    await busy;
    await app.reload();
    await expect(app.field("Processors")).toHaveValue(String(count));
  }
});

test("a link shows its own instance, and the drawing can be returned to", async ({ app, page, context, site }) => {
  await app.open();
  await draw(app);
  const tab = await new App(await context.newPage(), site).open(OTHER);
  await expect(tab.tasks).toHaveCount(2);
  await tab.press("Processors: one more", "Open");
  await tab.click(tab.dialog.getByRole("button", { name: /^Three sets/ }));
  await expect(tab.task("mine")).toBeVisible();

  await app.open(OTHER);
  await expect(app.tasks).toHaveCount(2);
  await page.goBack();
  await expect(app.task("mine")).toBeVisible();
});

test("two tabs that change one draft both keep their work", async ({ app, context, site }) => {
  await app.open();
  await draw(app);
  const tab = await new App(await context.newPage(), site).open("");
  await expect(tab.task("mine")).toBeVisible();
  await tab.press("Processors: one less");
  await app.press("Processors: one more");
  for (const [each, count] of [
    [tab, "2"],
    [app, "4"],
  ]) {
    await each.reload();
    await expect(each.field("Processors")).toHaveValue(count);
  }
  await app.press("Open");
  await expect(app.dialog.locator(".drafts li")).toHaveCount(2);
});

test("escaped characters in the URL are read, and unknown parameters are reported", async ({ app, page }) => {
  await app.open("#example%3Dtwo-processors%26step%3D3");
  await app.atStep(3);
  await expect(app.field("Processors")).toHaveValue("2");
  await app.open("#step=soon");
  await expect(page.getByText("“step=soon” was not understood")).toBeVisible();
  await app.open("#exmaple=chain");
  await expect(app.alert).toContainText("“exmaple=chain” was not understood");
});

test("the text in Open's box is kept until it has been opened", async ({ app, page }) => {
  const box = app.dialog.getByRole("textbox");
  const table = "task,due\na,1\nb,2";
  await app.open();
  await app.press("Open");
  await app.fill(box, table);
  await app.clickAt({ x: 2, y: 2 });
  await app.press("Open", "Open what is pasted");
  await expect(page.locator(".preview")).toBeVisible();
  await app.press("Close", "Open");
  await expect(box).toHaveValue(table);
  await app.fill(box, OTHER);
  await app.press("Open what is pasted");
  await expect(app.tasks).toHaveCount(2);
  await app.press("Open");
  await expect(box).toHaveValue("");
});

test("a link cut short says so and shows no other instance", async ({ app, otherBrowser }) => {
  await app.open();
  await draw(app);
  const link = await app.shareLink();
  await otherBrowser.open(link.slice(0, -3));
  await expect(otherBrowser.alert).toContainText("cut short");
  await expect(otherBrowser.tasks).toHaveCount(0);
  await app.page.goto(link.slice(0, -1));
  await expect(app.alert).toContainText("cut short");
  await expect(app.task("mine")).toBeVisible();
});

test("a link survives Markdown and a mangled #", async ({ app, otherBrowser }) => {
  await app.open();
  await draw(app);
  const link = await app.shareLink();
  expect(link).toMatch(/#g=[0-9A-Za-z]+$/);
  await otherBrowser.open();
  await otherBrowser.paste(`[see](${link.replace("#", "%23")})`);
  await expect(otherBrowser.task("mine")).toBeVisible();
});

test("a link to 300 tasks opens, with its length shown and a file offered", async ({ app, otherBrowser }) => {
  const instance = layered(300);
  instance.tasks.forEach((task, k) => Object.assign(task, { x: (k * k * 37) % 2999, y: (k * k * 91) % 1999 }));
  await app.open();
  await app.openFile("big.json", JSON.stringify(instance));
  await expect(app.tasks).toHaveCount(300);
  await app.press("Share");
  const link = await app.field("Link").inputValue();
  await expect(app.dialog).toContainText(`${link.length} characters`);
  expect(JSON.parse(await app.download(app.button("Save a file to send instead"))).tasks).toEqual(instance.tasks);
  await otherBrowser.open(link);
  await expect(otherBrowser.placed).toHaveCount(300);
});

test("after fifty edits one press of Back leaves", async ({ app, page }) => {
  await page.goto("data:text/html,<title>before</title>");
  await app.open("#example=three-sets");
  const more = await middle(app.button("Processors: one more"));
  for (let edit = 0; edit < 50; edit++) await app.clickAt(more);
  await expect(page).toHaveURL(/#g=/);
  await page.goBack();
  await expect(page).toHaveTitle("before");
  await page.goForward();
  await expect(app.field("Processors")).toHaveValue("53");
});

test("at top speed the address is rewritten at most once a second", async ({ app, page }) => {
  await app.stopClock();
  await app.open(`${jsonLink(layered(90))}&step=0`);
  await page.evaluate(() => {
    window.rewrites = 0;
    for (const name of ["pushState", "replaceState"]) history[name] = () => window.rewrites++;
  });
  await app.choose(page.getByLabel("Speed"), "8×");
  await app.press("Play");
  // Laying out and painting so many steps would only take time.
  await page.locator("main").evaluate((main) => (main.style.display = "none"));
  await page.clock.runFor(10_000);
  expect(Number(await page.getByRole("slider", { name: "Timeline" }).getAttribute("aria-valuenow"))).toBeGreaterThan(
    20,
  );
  expect(await page.evaluate(() => window.rewrites)).toBeLessThanOrEqual(11);
});

test("a QR code fills the screen, and the embed snippet works", async ({ app, page, site }) => {
  await app.open("#example=five-sets&step=20");
  await app.press("Share", "QR code");
  expect((await page.getByRole("img", { name: "QR code of the link" }).boundingBox()).height).toBeGreaterThan(560);
  await app.press("Embed");
  site.pages.set("host.html", `<link rel="icon" href="data:,">${await app.field("HTML for embedding").inputValue()}`);
  await page.goto(`${site.url}host.html`);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator('[data-view="caption"]')).toHaveAttribute("data-step", "20");
  await expect(frame.getByRole("link", { name: "Open in the full app" })).toBeVisible();
  await expect(frame.getByRole("button", { name: "Share" })).toHaveCount(0);
});

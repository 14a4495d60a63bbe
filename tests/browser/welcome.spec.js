import { expect, test, vector } from "./app.js";

test("a first visit shows the worked example, an introduction and three ways to start", async ({ app, page }) => {
  // So that playback stays in its first chapter.
  await app.stopClock();
  await app.open("");
  await app.letPanelsMeasure();
  const { expect: answer } = vector("lecture", "worked-example");
  await expect.poll(() => app.sets()).toEqual(answer.chain[0].sets.map((set) => set.tasks));
  await expect(app.caption).toContainText("Garey–Johnson algorithm");
  await expect(page.locator("main")).not.toContainText("Lemma");
  await expect(app.dialog).toHaveCount(0);
  const offers = ["Watch it run", "Read the guide", "Draw your own"].map((name) => app.button(name));
  for (const part of [...offers, app.placed.last(), app.view("sets").locator("[data-task]").last()]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }

  await app.press("Watch it run");
  await expect(app.caption).toHaveAttribute("data-chapter", "1");
  await expect(app.button("Pause")).toBeVisible();
  await expect(offers[0]).toHaveCount(0);

  await page.goto("about:blank");
  await app.open("");
  await app.press("Draw your own");
  await expect(app.tasks).toHaveCount(0);
  await expect(offers[0]).toHaveCount(0);
});

test("a link shows no welcome, and a link without an instance opens three-sets", async ({ app }) => {
  await app.open("#step=3");
  await app.atStep(3);
  await expect(app.tasks).toHaveCount(11);
  await expect(app.button("Watch it run")).toHaveCount(0);
});

test("the first screen has at most 25 controls, and leads to the guide", async ({ app, page }) => {
  await app.open("");
  const controls = page.locator(':is(button, a, input, select, [role="slider"], [role="switch"]):visible');
  expect(await controls.count()).toBeLessThanOrEqual(25);
  await app.press("Read the guide");
  await expect(app.view("article")).toContainText("1. A puzzle");
  await page.goBack();
  await expect(app.graph).toBeVisible();
});

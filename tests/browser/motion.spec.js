import { AT_ONCE, MOVING, expect, test } from "./app.js";

test.use(MOVING);

/** Longer than the page waits for panels to render again, and long enough between steps for a step to be animated. */
const MILLISECONDS_TO_DRAW = 250;

/** Opens a link with the clock and all animations paused, so that the test does not depend on the machine's speed. */
async function openFrozen(app, link) {
  await app.stopClock();
  await app.open(`#example=worked-example&${link}`);
  await drawn(app);
  await app.land();
  await app.setMotionRate(0);
}

/** Waits for rendering to finish. Panels may render again after measuring their available size. */
async function drawn(app) {
  await app.letPanelsMeasure();
  await app.letPass(MILLISECONDS_TO_DRAW);
  await expect(app.page.locator("html")).not.toHaveAttribute("data-moving");
}

/** Sets the progress of all animations to this fraction of their duration. */
const seek = (page, share) =>
  page.evaluate((share) => {
    for (const animation of document.getAnimations()) {
      animation.currentTime = animation.effect.getComputedTiming().endTime * Math.min(share, 0.9999);
    }
  }, share);

async function centre(locator) {
  return locator.first().evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2, left: x, right: x + width };
  });
}

/** Where something is at the start of the motion, half way and at its end. */
async function path(app, locator) {
  const points = [];
  await locator.first().waitFor({ state: "attached" });
  await drawn(app);
  for (const share of [0, 0.5, 1]) {
    await seek(app.page, share);
    points.push(await centre(locator));
  }
  return points;
}

const body = (app, view, task) => app.view(view).locator(`[data-task="${task}"] rect`).first();
const chip = (app, view, task) => app.view(view).locator(`[data-task="${task}"]`);
const flyer = (page, task) => page.locator(".flyer").filter({ has: page.getByText(task, { exact: true }) });
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

function expectJourney([start, middle, end], from, to) {
  expect(distance(start, from)).toBeLessThan(2);
  expect(distance(end, to)).toBeLessThan(2);
  expect(Math.min(distance(middle, from), distance(middle, to))).toBeGreaterThan(2);
}

test("a release time moves along its arc, and the end of its bar follows", async ({ app }) => {
  await openFrozen(app, "at=plan");
  // A halo goes before it when the task is marked.
  const barOfTask = app.view("spans").locator('[data-task="T10"] rect').last();
  const before = await centre(barOfTask);
  await app.keys("ArrowRight");
  const [start, middle, end] = await path(app, app.graph.locator('[data-from="T8"][data-to="T10"] rect'));
  expect(distance(start, await centre(body(app, "graph", "T8")))).toBeLessThan(2);
  expect(start.x < middle.x && middle.x < end.x).toBe(true);
  const bar = await path(app, barOfTask);
  expect(bar[0].left).toBeCloseTo(before.left, -1);
  expect(bar[0].left < bar[1].left && bar[1].left < bar[2].left).toBe(true);
});

test("the range for Δ narrows, and windows shrink on a fixed scale", async ({ app }) => {
  await openFrozen(app, "step=4");
  const ruler = () => app.view("spans").locator(".pinned svg").innerHTML();
  const scale = await ruler();
  await app.keys("ArrowRight");
  await app.atStep(5);
  for (const shrinking of [app.view("search").locator("svg.picture rect"), body(app, "spans", "T12")]) {
    const [start, middle, end] = await path(app, shrinking);
    expect(start.right > middle.right && middle.right > end.right).toBe(true);
  }
  expect(await ruler()).toBe(scale);
});

for (const [what, link, task, from, to] of [
  ["drops into the window", "step=9", "T12", (app) => body(app, "graph", "T12"), "window"],
  ["joins the list", "step=12", "T1", (app) => chip(app, "groups", "T1"), "list"],
  ["flies to its slot", "step=17", "T2", (app) => chip(app, "list", "T2"), "gantt"],
  ["gathers in its set", "at=decomposition.1.define-members", "T9", (app) => body(app, "gantt", "T9"), "sets"],
  ["is repacked", "step=35&part=2", "T9", (app) => body(app, "gantt", "T9"), "count"],
]) {
  test(`a task ${what}, and is not seen there before it lands`, async ({ app, page }) => {
    await openFrozen(app, link);
    const start = await centre(from(app));
    await app.keys("ArrowRight");
    const arrival = chip(app, to, task);
    await expect(arrival).toHaveCSS("opacity", "0");
    await drawn(app);
    const end = await centre(["list", "sets"].includes(to) ? arrival : body(app, to, task));
    expectJourney(await path(app, flyer(page, task)), start, end);
    await app.land();
    await expect(arrival).toHaveCSS("opacity", "1");
    await expect(page.locator(".flyer")).toHaveCount(0);
  });
}

test("a task on its way to the repacking's flatter rows is no wider than its slot", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await openFrozen(app, "step=35&part=2");
  const origin = await centre(body(app, "gantt", "T9"));
  await app.keys("ArrowRight");
  for (const { left, right } of await path(app, flyer(page, "T9").locator("rect"))) {
    expect(right - left).toBeCloseTo(origin.right - origin.left, -1);
  }
});

test("stepping back returns a task to the list, and no key waits for it", async ({ app, page }) => {
  await openFrozen(app, "step=19");
  const slot = await centre(body(app, "gantt", "T5"));
  await app.keys("ArrowLeft");
  await expect(app.placed).toHaveCount(3);
  expectJourney(await path(app, flyer(page, "T5")), slot, await centre(chip(app, "list", "T5")));
  await seek(page, 0.5);
  await app.keys("ArrowLeft");
  await expect(app.placed).toHaveCount(0);
  await expect(flyer(page, "T5")).toHaveCount(0);
});

test("steps in quick succession are not animated", async ({ app, page }) => {
  await openFrozen(app, "step=17");
  await app.keys("ArrowRight");
  await expect(flyer(page, "T2")).toHaveCount(1);
  await app.keys("ArrowRight");
  await expect(chip(app, "gantt", "T5")).toHaveCSS("opacity", "1");
  await expect(page.locator(".flyer")).toHaveCount(0);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

/** The tags of the elements in a view that are fading in. */
const fading = (view) =>
  view.evaluate((view) =>
    view
      .getAnimations({ subtree: true })
      .filter((animation) => animation.transitionProperty === "opacity")
      .map((animation) => animation.effect.target.localName),
  );

for (const [view, link] of [
  ["gantt", "step=11"],
  ["gantt", "step=35"],
  ["ruler", "at=part-c"],
]) {
  test(`a new picture fades in as one, not shape by shape: ${view} after ${link}`, async ({ app, page }) => {
    await openFrozen(app, link);
    await app.keys("ArrowRight");
    const figure = app.view(view).locator(".picture > g");
    await figure.waitFor({ state: "attached" });
    await drawn(app);
    expect(await fading(app.view(view))).toEqual(["g"]);
    await seek(page, 0);
    await expect(figure).toHaveCSS("opacity", "0");
    await app.land();
    await expect(figure).toHaveCSS("opacity", "1");
  });
}

test("the dates in the graph change without blinking", async ({ app }) => {
  await openFrozen(app, "step=4");
  const dates = app.graph.locator('[data-dates="T12"]');
  const before = await dates.textContent();
  await app.keys("ArrowRight");
  await expect(dates).not.toHaveText(before);
  await drawn(app);
  expect(await dates.evaluate((dates) => dates.getAnimations({ subtree: true }).length)).toBe(0);
});

test("τ moves back from its anchor, and forward again", async ({ app }) => {
  await openFrozen(app, "at=decomposition.1.define-tau");
  const tau = app.view("gantt").locator("text", { hasText: /=\s*3$/u });
  await app.keys("ArrowRight");
  const [start, middle, end] = await path(app, tau);
  expect(start.x > middle.x && middle.x > end.x).toBe(true);
  await app.keys("ArrowLeft");
  await app.at("decomposition.1.define-tau");
  expectJourney(await path(app, tau), end, start);
});

test("after an edit or Tidy, tasks glide to their new positions", async ({ app }) => {
  await openFrozen(app, "step=23");
  const slot = await centre(body(app, "gantt", "T12"));
  await app.press("Processors: one more");
  await expect(chip(app, "gantt", "T12")).toHaveAttribute("data-slot", "4");
  const [start, middle, end] = await path(app, body(app, "gantt", "T12"));
  expect(Math.abs(start.x - slot.x)).toBeLessThan(2);
  expect(distance(middle, start)).toBeGreaterThan(2);
  expect(distance(middle, end)).toBeGreaterThan(2);

  await app.land();
  const before = await app.task("T8").getAttribute("style");
  const place = await centre(body(app, "graph", "T8"));
  await app.press("Tidy");
  await expect(app.task("T8")).not.toHaveAttribute("style", before);
  const tidying = await path(app, body(app, "graph", "T8"));
  expectJourney(tidying, place, tidying[2]);
});

test("after a step, a dragged task does not trail the pointer", async ({ app, page }) => {
  await openFrozen(app, "step=17");
  await app.keys("ArrowRight");
  await drawn(app);
  const start = await app.centre("T8");
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x + 40, start.y, { steps: 2 });
  await app.settled();
  expect((await centre(body(app, "graph", "T8"))).x).toBeCloseTo(start.x + 40, -1);
});

test("with reduced motion, a change is highlighted instead of animated", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await openFrozen(app, "step=21");
  await app.keys("ArrowRight");
  await expect.poll(() => app.marked("gantt")).toEqual(["T12"]);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  await app.keys("End");
  const before = await app.slots();
  await app.press("Processors: one more");
  await app.shows({ lmax: 0 });
  const moved = Object.entries(await app.slots()).filter(([task, slot]) => slot !== before[task]);
  const marked = app.view("gantt").locator("[data-changed]");
  expect(moved.length).toBeGreaterThan(0);
  expect(await marked.evaluateAll((all) => all.map((task) => task.dataset.task))).toEqual(moved.map(([task]) => task));
  await expect(page.locator(".flyer")).toHaveCount(0);
});

test("Replay fills the slots beside the sets, and a switch does the same", async ({ app, page }) => {
  await app.open("#example=worked-example");
  await app.setMotionRate(AT_ONCE);
  await app.press("Replay", "Pause", "5 Time slots", "Next step");
  await expect.poll(() => app.sets()).toEqual([undefined, undefined, ["T1", "T2", "T3"]]);

  await app.press("Next step");
  await expect.poll(() => app.sets()).toEqual([undefined, undefined, ["T1", "T2", "T3", "T4", "T5"]]);

  await app.click(page.getByRole("switch", { name: "Sets" }));
  await expect(app.view("waiting")).toBeVisible();
  await expect(app.view("sets")).toHaveCount(0);
});

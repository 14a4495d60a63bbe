// Input that comes faster than the page draws.
import { expect, jsonLink, layered, test } from "./app.js";

/** Runs in the page. Takes steps, notes what each shows, and meanwhile lets the app count no frames. */
async function holdKey(steps) {
  const { requestAnimationFrame } = window;
  const heldBack = [];
  window.requestAnimationFrame = (callback) => heldBack.push(callback);
  const stepOnShow = () => Number(document.querySelector('[data-view="caption"]').dataset.step);
  const placed = () => [...document.querySelectorAll('[data-view="gantt"] [data-slot]')];
  const filled = () => new Set(placed().map((task) => task.dataset.slot)).size;
  const drawings = [];
  while (drawings.length < steps) {
    const step = stepOnShow() + 1;
    const filledBefore = filled();
    dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
    while (stepOnShow() < step) await new Promise(requestAnimationFrame);
    // On a busy page Yew may pause between the two. A chart that waited for its turn would never come.
    for (let frame = 0; frame < 100 && filled() === filledBefore; frame++) await new Promise(requestAnimationFrame);
    const isBehind = document.querySelector("main").hasAttribute("data-behind");
    drawings.push({ step, filled: filled(), isBehind });
  }
  window.requestAnimationFrame = requestAnimationFrame;
  for (const callback of heldBack) requestAnimationFrame(callback);
  return drawings;
}

/** Each task's paint and state in the views that may lag. */
function explanations(app) {
  const tasks = app.page.locator(':is([data-view="graph"], [data-view="list"], [data-view="waiting"]) [data-task]');
  return tasks.evaluateAll((all) =>
    all.map((task) => {
      const paint = (task.querySelector("rect:last-of-type") ?? task).getAttribute("style");
      return `${task.dataset.task} ${task.dataset.state} ${task.dataset.marked} ${paint}`;
    }),
  );
}

test("under a held key the chart keeps up with the caption, and the rest catches up", async ({ app, stranger }) => {
  const link = jsonLink(layered(48));
  await app.open(link);
  await app.press("5 Time slots");
  const first = Number(await app.caption.getAttribute("data-step"));
  const drawings = await app.page.evaluate(holdKey, 9);
  expect(drawings.some(({ isBehind }) => isBehind)).toBe(true);
  expect(drawings.map(({ filled }) => filled)).toEqual(drawings.map(({ step }) => step - first));

  await app.settled();
  await stranger.open(`${link}&step=${first + 9}`);
  expect(await explanations(app)).toEqual(await explanations(stranger));
});

test("keys that come between two drawings all count in a number's field", async ({ app }) => {
  await app.open();
  const field = app.field("Processors");
  const press = (key, times) =>
    field.evaluate(
      (input, keys) => keys.forEach((key) => input.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }))),
      Array(times).fill(key),
    );
  await press("ArrowUp", 6);
  await expect(field).toHaveValue("9");
  await press("ArrowDown", 12);
  await expect(field).toHaveValue("1");
  await app.settled();
  await press("ArrowUp", 1);
  await expect(field).toHaveValue("2");
});

test("a hurry that ends on a chapter's first step leaves no view in the chapter before", async ({ app, stranger }) => {
  const panels = (app) => app.page.locator('.code, .lower, [data-view="list"]').allTextContents();
  await app.open("#example=worked-example&step=0");
  for (const chapter of ["4", "5", "6"]) {
    await app.page.evaluate(async (chapter) => {
      const caption = () => document.querySelector('[data-view="caption"]').dataset;
      while (caption().chapter !== chapter) {
        const before = caption().step;
        document.body.dispatchEvent(new KeyboardEvent("keydown", { bubbles: true, key: "ArrowRight" }));
        while (caption().step === before) await new Promise(requestAnimationFrame);
      }
    }, chapter);
    await app.settled();
    await stranger.open(`#example=worked-example&step=${await app.caption.getAttribute("data-step")}`);
    await expect(stranger.caption).toHaveAttribute("data-chapter", chapter);
    await stranger.settled();
    expect(await panels(app)).toEqual(await panels(stranger));
  }
});

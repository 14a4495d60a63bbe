// Tests input that arrives faster than the page renders.
import { expect, jsonLink, layered, test } from "./app.js";

/** Runs in the page. Repeats the right arrow key within one frame, and returns the steps that the caption shows. */
async function holdKey(presses) {
  const caption = document.querySelector('[data-view="caption"]');
  const shown = [];
  new MutationObserver(() => shown.push(Number(caption.dataset.step))).observe(caption, {
    attributeFilter: ["data-step"],
  });
  for (let press = 0; press < presses; press++) {
    dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", repeat: true }));
    // Yew renders in a microtask, so this gives it the chance to render each step.
    for (let turn = 0; turn < 10; turn++) await Promise.resolve();
  }
  await window.untilSettled();
  return shown;
}

/** Each task's paint and state in the views beside the chart. */
function explanations(app) {
  const tasks = app.page.locator(':is([data-view="graph"], [data-view="list"], [data-view="waiting"]) [data-task]');
  return tasks.evaluateAll((all) =>
    all.map((task) => {
      const paint = (task.querySelector("rect:last-of-type") ?? task).getAttribute("style");
      return `${task.dataset.task} ${task.dataset.state} ${task.dataset.marked} ${paint}`;
    }),
  );
}

test("when steps come faster than frames, every view renders only the latest", async ({ app, otherBrowser }) => {
  const link = jsonLink(layered(48));
  await app.open(link);
  await app.press("5 Time slots");
  const first = Number(await app.caption.getAttribute("data-step"));
  expect(await app.page.evaluate(holdKey, 9)).toEqual([first + 9]);

  await otherBrowser.open(`${link}&step=${first + 9}`);
  expect(await explanations(app)).toEqual(await explanations(otherBrowser));
});

test("a number field counts every key pressed between two renders", async ({ app }) => {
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

// Tidy's menu, and arcs that go round the tasks.
import { expect, jsonLink, test } from "./app.js";

const MORE = "More ways to arrange the graph";
const ROW_OF_THREE = {
  tasks: ["a", "b", "c"].map((id, place) => ({ id, x: 150 * place, y: 0 })),
  arcs: ["ab", "bc", "ac"].map((ends) => [...ends]),
};

const shaft = (app, from, to) => app.graph.locator(`[data-from="${from}"][data-to="${to}"] path`).first();

/** Returns the midpoint of a path in screen coordinates. */
const middleOf = (path) =>
  path.evaluate((node) => {
    const { x, y } = node.getPointAtLength(node.getTotalLength() / 2).matrixTransform(node.getScreenCTM());
    return { x, y };
  });

test("an arc goes round a task, follows a drag, and is picked where it is drawn", async ({ app, page }) => {
  await app.open(jsonLink(ROW_OF_THREE));
  const between = await app.centre("b");
  const bend = await middleOf(shaft(app, "a", "c"));
  expect(between.y - bend.y).toBeGreaterThan(24 * between.scale);
  await page.mouse.move(between.x, between.y);
  await page.mouse.down();
  await page.mouse.move(between.x, between.y + 90, { steps: 3 });
  await expect.poll(async () => (await middleOf(shaft(app, "a", "c"))).y).toBeCloseTo(between.y, 0);
  await page.mouse.move(between.x, between.y);
  await page.mouse.up();
  await app.settled();
  await app.clickAt(bend);
  await expect(app.inspector).toContainText("Arc a → c");
});

test("Tidy's menu arranges the tasks in columns by slot, and one undo reverts that", async ({ app }) => {
  await app.open("#example=worked-example");
  const before = await app.task("T8").getAttribute("style");
  await app.press(MORE);
  await app.keysOn(app.button("By slot"), "Enter");
  await expect(app.button(MORE)).toBeFocused();
  await expect(app.task("T8")).not.toHaveAttribute("style", before);
  const columns = [];
  for (const [task, slot] of Object.entries(await app.slots()))
    (columns[slot] ??= new Set()).add((await app.centre(task)).x);
  const lefts = columns.flatMap((column) => [...column]);
  expect(lefts).toHaveLength(Object.keys(columns).length);
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
  await app.press("Undo");
  await expect(app.task("T8")).toHaveAttribute("style", before);
});

test("implied arcs are dimmed without moving a task, and Escape closes the menu", async ({ app, page }) => {
  await app.open(jsonLink(ROW_OF_THREE));
  const before = await app.centre("b");
  await app.press(MORE);
  await app.click(page.getByRole("switch", { name: "Dim implied arcs" }));
  await expect(shaft(app, "a", "c")).not.toHaveAttribute("style", /--line/);
  await expect(shaft(app, "a", "b")).toHaveAttribute("style", /--line/);
  expect(await app.centre("b")).toEqual(before);
  await app.keys("Escape");
  await expect(app.button(MORE)).toHaveAttribute("aria-expanded", "false");
});

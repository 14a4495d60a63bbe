// Drawing quickly: naming as one goes, the window's handles, and copies.
import { expect, jsonLink, middle, test } from "./app.js";

const form = (page) => page.getByRole("group", { name: "Edit this task" });
const handle = (page, name) => page.getByRole("slider", { name, exact: true });
const names = (app) => app.tasks.evaluateAll((tasks) => tasks.map((task) => task.dataset.task).sort());
const arcs = (app) => app.arcs.evaluateAll((all) => all.map((arc) => arc.dataset.from + arc.dataset.to).sort());

/** Where the chart has put the tasks of these slots, across the page. */
const slotEdges = (app, slots) =>
  app.placed.evaluateAll(
    (cells, slots) => slots.map((slot) => cells.find((cell) => cell.dataset.slot === String(slot))?.getScreenCTM().e),
    slots,
  );

/**
 * Counts the input that the page receives. One action is a click, a double-click, a drag, the typing of one field,
 * or any other key. A Tab that leads to the next field is counted apart.
 */
function countActions() {
  const count = (window.count = { gestures: 0, fields: 0, tabs: 0, otherKeys: 0 });
  let typedIn;
  const on = (name, note) => addEventListener(name, (event) => event.isTrusted && note(event), true);
  on("mousedown", (event) => (count.gestures += event.detail === 2 ? 0 : 1));
  on("keydown", (event) => {
    if (event.key === "Tab") count.tabs++;
    else if (event.key.length > 1 || !event.target.matches("input")) count.otherKeys++;
    else if (event.target !== typedIn) count.fields++;
    typedIn = event.target;
  });
}

test("ten tasks with ten arcs and their dates take under 60 actions", async ({ app, page }) => {
  // No date is one that a new task would have had anyway, so all twenty are typed.
  const tasks = [..."abcdefghij"].map((id, index) => ({ id, release: 1 + (index % 3), due: 3 + index }));
  const wanted = ["ad", "be", "cf", "dg", "eh", "fi", "hj", "ae", "bf", "eg"];
  await app.open();
  await page.evaluate(countActions);
  await app.press("New");
  await expect(app.tasks).toHaveCount(0);
  const box = await app.graph.boundingBox();
  for (const [index, { id, release, due }] of tasks.entries()) {
    const at = { x: box.x + 65 + 130 * Math.floor(index / 3), y: box.y + 55 + 115 * (index % 3) };
    const from = wanted.slice(0, 7).find((arc) => arc[1] === id)?.[0];
    if (from) {
      const start = await app.centre(from);
      await app.drag({ x: start.x, y: start.y - 24 * start.scale }, at);
    } else {
      await app.clickAt(at, { clickCount: 2 });
    }
    await expect(app.field("Name", form(page))).toBeFocused();
    // With no pause, as a quick typist would.
    if (index === 0) await page.keyboard.type(id);
    for (const date of [release, due]) {
      await page.keyboard.press("Tab");
      await page.keyboard.type(String(date));
    }
    await app.settled();
  }
  for (const [from, to] of wanted.slice(7)) await app.drawArc(from, to);

  const count = await page.evaluate(() => window.count);
  expect(count).toEqual({ gestures: 14, fields: 21, tabs: 20, otherKeys: 0 });
  expect(Object.values(count).reduce((sum, part) => sum + part)).toBeLessThan(60);
  await expect(app.placed).toHaveCount(10);
  const file = await app.saved();
  expect(file.tasks).toMatchObject(tasks);
  expect(file.arcs.map((arc) => arc.join("")).sort()).toEqual(wanted.toSorted());
});

test("a new task's fields pass Tab and undo on to the graph, and Tab works in the table", async ({ app, page }) => {
  await app.open();
  await app.press("New");
  await expect(app.tasks).toHaveCount(0);
  await app.keys("n");
  await expect(app.field("Name", form(page))).toBeFocused();
  await app.type("J_1");
  await app.keys("Tab", "Tab", "Tab");
  await expect(app.graph).toBeFocused();
  await app.keys("n");
  await expect(app.field("Name", form(page))).toHaveValue("J_2");
  await app.keys("Control+z");
  await expect.poll(() => names(app)).toEqual(["J_1"]);

  await app.press("Table", "Add a task");
  await expect(app.field("Name of J_2")).toBeFocused();
  await app.type("bake");
  await app.keys("Tab");
  await expect(app.field("Release time of bake")).toBeFocused();
});

test("dragging a handle updates the schedule on a fixed scale, and one undo reverts it", async ({ app, page }) => {
  await app.open(jsonLink({ processors: 2, tasks: [..."abcde"].map((id) => ({ id, due: 2 })), arcs: [["a", "b"]] }));
  await app.select("a");
  const before = await app.slots();
  const edges = await slotEdges(app, [1, 2]);
  const unit = edges[1] - edges[0];
  const release = handle(page, "Release time of a");
  const start = await middle(release);
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  for (const time of [1, 2, 3]) {
    await page.mouse.move(start.x + time * unit, start.y, { steps: 3 });
    await expect.poll(() => app.slots()).toMatchObject({ a: time + 1, b: time + 2 });
    await expect.poll(() => slotEdges(app, [1, 2])).toEqual(edges.map((x) => expect.closeTo(x, 0)));
  }
  await page.mouse.up();
  await expect.poll(async () => (await slotEdges(app, [1]))[0]).toBeLessThan(edges[0] - 20);
  await app.press("Undo");
  await expect.poll(() => app.slots()).toEqual(before);
  await expect(app.button("Undo")).toBeDisabled();

  const step = await app.caption.getAttribute("data-at");
  await app.keysOn(release, "ArrowLeft");
  await expect(app.alert).toHaveCount(0);
  await app.at(step);
  await app.keys("Tab");
  await app.keys("Home", "ArrowLeft");
  await expect(handle(page, "Due date of a")).toHaveAttribute("aria-valuenow", "-1");
  await app.shows({ lmax: 2 });
});

test("a handle held at the chart's edge pushes its date beyond the axis", async ({ app, page }) => {
  await app.open("#example=three-sets");
  await app.select("T1");
  const due = handle(page, "Due date of T1");
  const start = await middle(due);
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(page.viewportSize().width - 2, start.y, { steps: 3 });
  await expect.poll(async () => Number(await due.getAttribute("aria-valuenow"))).toBeGreaterThan(7);
  await expect(due).toBeInViewport();
  await page.mouse.up();
  await expect(due).toBeInViewport({ ratio: 0.9 });
  await app.press("Undo");
  await expect(app.button("Undo")).toBeDisabled();
});

test("tasks can be copied, cut, pasted and duplicated, and text and links still paste", async ({ app, page }) => {
  await app.open(jsonLink({ tasks: [..."abc"].map((id) => ({ id })), arcs: [[..."ab"], [..."bc"]] }));
  await app.select("a");
  await page.keyboard.down("Shift");
  await app.select("b");
  await page.keyboard.up("Shift");
  await app.keys("Control+c", "Control+v", "Control+d");
  await expect.poll(() => arcs(app)).toEqual(["ab", "bc", "de", "fg"]);
  await app.keys("Control+x");
  await expect(app.tasks).toHaveCount(5);
  await app.press("New");
  await expect(app.tasks).toHaveCount(0);
  await app.keys("Control+v");
  await expect.poll(() => arcs(app)).toEqual(["fg"]);

  // With tasks selected, a field keeps its own copy and paste; and a link that is pasted outside it opens.
  const title = app.field("Title of this instance");
  const link = "#example=two-processors";
  await app.fill(title, link);
  await app.keys("Control+a", "Control+x", "Control+v");
  await expect(title).toHaveValue(link);
  await expect(app.tasks).toHaveCount(2);
  await app.dismissNotes();
  await app.select("f");
  await app.keys("Control+v");
  await expect(app.task("T5")).toBeVisible();
  await expect(app.task("f")).toHaveCount(0);

  // Selected text on the page takes precedence over a selected task.
  await app.dismissNotes();
  await app.click(app.placed.first());
  await page.getByRole("heading", { name: "Schedule", exact: true }).dblclick({ position: { x: 5, y: 8 } });
  await app.keys("Control+c");
  await title.selectText();
  await app.keysOn(title, "Control+v");
  await expect(title).toHaveValue(/^Schedule\s*$/);
});

test.describe("with a finger", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 360, height: 640 } });

  test("a window is dragged, and a task is duplicated, copied and pasted", async ({ app, page }) => {
    await app.open(jsonLink({ processors: 1, tasks: [..."abc"].map((id) => ({ id })) }));
    await app.tap(app.placed.first());
    const [release, due] = [handle(page, "Release time of a"), handle(page, "Due date of a")];
    const boxes = [await release.boundingBox(), await due.boundingBox()];
    for (const { width, height } of boxes) expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
    expect(boxes[0].x + boxes[0].width).toBeLessThanOrEqual(boxes[1].x + 0.1);
    const edges = await slotEdges(app, [1, 3]);
    await app.flick(await middle(due), { right: edges[1] - edges[0] });
    await expect(due).toHaveAttribute("aria-valuenow", "2");
    await expect.poll(() => app.slots()).toEqual({ b: 1, c: 2, a: 3 });

    for (const name of ["Duplicate the selected tasks", "Copy the selected tasks", "Paste the copied tasks"]) {
      await app.tap(app.button(name));
    }
    await expect.poll(() => names(app)).toEqual([..."abcde"]);
    await expect(app.field("Due date")).toHaveValue("2");
  });
});

import { devices } from "@playwright/test";
import { AT_ONCE, MOVING, expect, test, vector } from "./app.js";
import { recordCaptions } from "./in-page.js";

const renamed = ({ instance }, id) => `T${instance.tasks.findIndex((task) => task.id === id) + 1}`;

const editorOpens = (page, name) =>
  expect(page.getByRole("group", { name: "Edit this task" }).getByRole("textbox", { name, exact: true })).toBeFocused();

async function spot(app, index) {
  const box = await app.graph.boundingBox();
  return { x: box.x + box.width * (0.18 + 0.32 * (index % 3)), y: box.y + 90 + 100 * Math.floor(index / 3) };
}

/** Brings a field to `value` with its buttons. Every press must count. */
async function stepTo(app, name, value, press) {
  const field = app.field(name, app.inspector);
  let now = Number(await field.inputValue());
  const isUp = value > now;
  while (now !== value) {
    await press(app.button(`${name}: one ${isUp ? "more" : "less"}`, app.inspector));
    now += isUp ? 1 : -1;
    await expect(field).toHaveValue(String(now));
  }
}

test.describe("with motion", () => {
  test.use(MOVING);

  test("an instance drawn by pointer alone gets its known schedule and sets", async ({ app }) => {
    const known = vector("examples", "small-failure");
    await app.open();
    await app.setMotionRate(AT_ONCE);
    await app.press("Open", "New instance");
    await expect(app.tasks).toHaveCount(0);
    for (const [index, task] of known.instance.tasks.entries()) {
      await app.clickAt(await spot(app, index), { clickCount: 2 });
      await expect(app.field("Name", app.inspector)).toHaveValue(`T${index + 1}`);
      await stepTo(app, "Release time", task.release, (button) => app.click(button));
      await stepTo(app, "Due date", task.due, (button) => app.click(button));
    }
    for (const [from, to] of known.instance.arcs) await app.drawArc(renamed(known, from), renamed(known, to));
    await app.shows({ lmax: known.expect.lmax, delta: known.expect.delta, optimum: known.expect.optimum });
    expect(await app.slots()).toEqual(
      Object.fromEntries(known.expect.completion.map((slot, k) => [`T${k + 1}`, slot])),
    );
    expect(await app.sets()).toEqual(
      known.expect.chain[0].sets.map((set) => set.tasks.map((id) => renamed(known, id))),
    );
  });
});

test("an arc that would close a cycle is refused, and the cycle is shown", async ({ app }) => {
  await app.open();
  await app.drawArc("T10", "T5");
  await expect(app.alert).toContainText("T5 → T6 → T10 → T5");
  await expect(app.graph.locator('[data-from]:has([style*="--late"])')).toHaveCount(3);
  await app.press("Dismiss");
  await expect(app.arcs).toHaveCount(4);
});

test("tasks are renamed and dated in place, singly and together, and deleted", async ({ app, page }) => {
  await app.open();
  const first = await app.centre("T1");
  await app.clickAt(first, { clickCount: 2 });
  await editorOpens(page, "Name");
  await app.type("mix\n");
  await expect(app.task("mix")).toBeVisible();
  await app.clickAt({ x: first.x + 5, y: first.y + 39 * first.scale });
  await editorOpens(page, "Due date");
  await app.type("9\n");

  await app.keys("Escape");
  await page.keyboard.down("Shift");
  await app.drag(
    { x: (await app.centre("T8")).x - 70, y: first.y - 36 },
    { x: (await app.centre("T9")).x + 40, y: (await app.centre("T9")).y + 10 },
  );
  await page.keyboard.up("Shift");
  await app.fill(app.field("Due date", app.inspector), "7");
  const [from, to] = [await app.centre("T6"), await app.centre("T10")];
  await app.clickAt({ x: (from.x + to.x) / 2, y: from.y });
  await app.keys("Delete");
  await app.select("T2");
  await app.press("Delete");
  const file = await app.saved();
  expect(file.tasks.map((task) => `${task.id}:${task.due}`).join(" ")).toBe(
    "mix:9 T3:3 T4:3 T5:4 T6:5 T7:4 T8:7 T9:7 T10:5 T11:5",
  );
  expect(file.arcs).toEqual([
    ["T5", "T6"],
    ["T5", "T7"],
    ["T7", "T11"],
  ]);
});

test("a name typed for one task stays with it when another is clicked", async ({ app }) => {
  await app.open();
  await app.select("T1");
  await app.fill(app.field("Name"), "first");
  await app.select("T2");
  await expect(app.task("first")).toHaveAttribute("data-index", "0");
  await expect(app.field("Name")).toHaveValue("T2");
});

test("bad values get an error and change nothing", async ({ app }) => {
  await app.open();
  await app.select("T1");
  for (const [name, text, cause] of [
    ["Release time", "-1", "from 0 to"],
    ["Due date", "2.5", "whole number"],
    ["Name", "T2", "named “T2”"],
    ["Processors", "2000", "1 to 1024"],
  ]) {
    await app.fill(app.field(name), text);
    await app.keys("Enter");
    await expect(app.alert).toContainText(cause);
  }
  await expect(app.button("Undo")).toBeDisabled();
});

test("the table edits the same tasks and their order", async ({ app }) => {
  await app.open();
  await app.press("Table", "Move T5 up", "Move T5 up");
  await app.shows({ lmax: -1 });
  await app.fill(app.field("Predecessors of T8"), "T10, T11");
  await app.keys("Enter");
  await expect.poll(async () => (await app.slots()).T8).toBe(5);
  await app.fill(app.field("Release time of T8"), "8");
  await app.shows({ lmax: 4 });
  await app.press("Add a task", "Delete T1", "Graph");
  await expect(app.tasks).toHaveCount(11);
  await expect(app.task("T12")).toBeVisible();
});

test("the graph can be panned, zoomed, fitted and tidied", async ({ app, page }) => {
  await app.open();
  const [start, box] = [await app.centre("T1"), await app.graph.boundingBox()];
  await app.drag({ x: box.x + 180, y: box.y + 90 }, { x: box.x + 220, y: box.y + 120 });
  expect((await app.centre("T1")).x).toBeCloseTo(start.x + 40, 0);
  await page.mouse.wheel(0, 200);
  await expect.poll(async () => (await app.centre("T1")).scale).toBeLessThan(start.scale);
  await app.press("Fit");
  expect(await app.centre("T1")).toEqual(start);
  await app.press("Tidy");
  await expect.poll(async () => (await app.centre("T1")).y > (await app.centre("T5")).y).toBe(true);
});

test("one undo reverts a typed number or a drag, and a field keeps the browser's undo", async ({ app, page }) => {
  await app.open();
  const start = await app.centre("T1");
  await app.drag(start, { x: start.x + 60, y: start.y + 20 });
  await app.select("T2");
  await app.field("Release time").selectText();
  await app.type("123");
  await app.shows({ lmax: 122 });
  await app.press("Undo");
  await expect(app.field("Release time")).toHaveValue("0");
  await app.click(app.field("Name"));
  // In one go, since Chromium ends a run of typing for undo whenever the page changes.
  await page.keyboard.insertText("xyz");
  await app.keys("Control+z");
  await expect(app.field("Name")).toHaveValue("T2");
  expect((await app.centre("T1")).x).toBeCloseTo(start.x + 60, -1);
  await app.press("Undo");
  expect(await app.centre("T1")).toEqual(start);
  await expect(app.button("Undo")).toBeDisabled();
});

test("Ctrl+Z works on Russian and AZERTY layouts", async ({ app, page }) => {
  await app.open();
  const press = (key, code, shiftKey = false) =>
    page.locator("body").dispatchEvent("keydown", { key, code, shiftKey, ctrlKey: true, bubbles: true });
  await app.press("Processors: one more", "Processors: one more");
  for (const [key, code, shift, count] of [
    ["я", "KeyZ", false, "4"],
    ["w", "KeyZ", false, "4"],
    ["z", "KeyW", false, "3"],
    ["Я", "KeyZ", true, "4"],
  ]) {
    await press(key, code, shift);
    await app.settled();
    await expect(app.field("Processors")).toHaveValue(count);
  }
});

test("a graph is drawn by keyboard alone", async ({ app, page }) => {
  await app.open(`#json=${encodeURIComponent('{"tasks":[]}')}`);
  for (let tabs = 0; tabs < 40 && !(await app.graph.evaluate((graph) => graph === document.activeElement)); tabs++) {
    await page.keyboard.press("Tab");
  }
  await expect(app.graph).toHaveCSS("outline-style", "solid");
  for (let tasks = 0; tasks < 3; tasks++) {
    await app.keys("n");
    await editorOpens(page, "Name");
    await app.keys("Enter");
  }
  await app.keys("a", "ArrowUp", "Enter", "a", "ArrowUp", "Enter", "Shift+ArrowRight", "Enter");
  await editorOpens(page, "Name");
  await app.type("last\n");
  await app.shows({ lmax: 3 });
  expect(await app.slots()).toEqual({ T3: 1, T2: 2, last: 3 });
  await expect(page.locator(".prompt")).toHaveText(
    "last: release 0, due 0. Predecessors: T2. Successors: none. Modified due date 3.",
  );
  await app.keys("ArrowDown", "a", "ArrowUp", "Enter", "ArrowUp", "Delete");
  await expect(app.arcs).toHaveCount(0);
  await expect(app.tasks).toHaveCount(2);
});

for (const device of ["Pixel 7", "iPad (gen 7) landscape"]) {
  test.describe(device, () => {
    const { viewport, deviceScaleFactor } = devices[device];
    test.use({ ...MOVING, viewport, deviceScaleFactor, hasTouch: true, isMobile: true });

    test("a graph is drawn, played and shared with a finger", async ({ app, page }) => {
      await app.open();
      await app.setMotionRate(AT_ONCE);
      for (const name of ["New", "Task"]) await app.tap(app.button(name));
      await expect(app.tasks).toHaveCount(0);
      const tap = async (find) => {
        await app.graph.evaluate((graph) => graph.scrollIntoView({ block: "start" }));
        const { x, y } = await find();
        await page.touchscreen.tap(x, y);
        await app.settled();
      };
      for (const index of [0, 1, 2]) await tap(() => spot(app, index));
      await app.tap(app.button("Arc"));
      for (const id of ["T1", "T2"]) await tap(() => app.centre(id));
      await app.tap(app.button("Move and edit"));
      await tap(() => app.centre("T2"));
      await tap(async () => ({ ...(await app.centre("T2")), x: (await app.centre("T2")).x + 38 }));
      await tap(() => app.centre("T3"));
      await app.shows({ lmax: 3 });

      const start = await app.centre("T1");
      await app.flick(start, { down: 90 });
      await expect.poll(async () => (await app.centre("T1")).y - start.y).toBeCloseTo(90, -1);
      await stepTo(app, "Release time", 2, (button) => app.tap(button));
      await app.shows({ lmax: 4 });
      await app.tap(app.button("Delete"));
      await expect(app.tasks).toHaveCount(2);
      await page.evaluate(recordCaptions);
      await app.tap(app.button("Replay"));
      const captions = () => page.evaluate(() => window.captions.map(({ text }) => text).join());
      await expect.poll(captions).toContain("Slot 1 takes");
      await app.unfoldFor("Share");
      await app.tap(app.button("Share"));
      await expect(app.field("Link")).toHaveValue(/#g=1/);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(viewport.width);
    });
  });
}

test("Tab goes from date to date, on the graph and under it", async ({ app, page }) => {
  await app.open();
  await app.clickAt(await app.centre("T8"), { clickCount: 2 });
  await editorOpens(page, "Name");
  await app.keys("a", "Tab", "0", "Tab", "3", "Enter");
  const dates = () => Promise.all(["Release time", "Due date"].map((name) => app.field(name).inputValue()));
  await expect.poll(dates).toEqual(["0", "3"]);
  await app.keysOn(app.field("Name"), "Tab", "1", "Tab", "4", "Enter");
  await expect.poll(dates).toEqual(["1", "4"]);
});

test("Enter and Esc belong to the input method while a name is composed", async ({ app, page }) => {
  await app.open();
  await app.select("T1");
  await app.keys("Enter");
  await editorOpens(page, "Name");
  const field = app.field("Name", page.locator(".in-place"));
  await page.keyboard.insertText("仕事");
  // Safari has ended the composition by the time that it sends the key.
  for (const isComposing of [true, false]) {
    for (const key of ["Enter", "Escape"]) await field.dispatchEvent("keydown", { key, isComposing, keyCode: 229 });
  }
  await app.settled();
  await expect(field).toHaveValue("仕事");
  await app.keys("Enter");
  await expect(app.task("仕事")).toBeVisible();
});

test("the graph's legend explains only the letters that the rule shows", async ({ app }) => {
  const hint = app.view("inspector").locator(".for-mouse");
  await app.open("#example=three-sets");
  await expect(hint).toContainText("modified due date");
  await app.open("#example=three-sets&rule=edd");
  await expect(hint).toContainText("due date. Double-click");
  await expect(hint).not.toContainText("modified");
  await app.open("#example=hu-fails&rule=hu");
  await expect(hint).toHaveText(/^Double-click/);
});

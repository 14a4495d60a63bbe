// Typed text: it is saved only if it is valid, only to its own document, and it is never lost.
import { expect, jsonLink, test } from "./app.js";

const TWO_TASKS = { title: "Linked", processors: 2, tasks: [{ id: "a", due: 4 }, { id: "b" }] };

test("text typed before Back stays in the document that it was typed in", async ({ app, page }) => {
  await app.open("#example=three-sets");
  await app.press("Processors: one more", "Table");
  const own = await app.saved();
  for (const [name, text] of [
    ["Name of a", "typed"],
    ["Title of this instance", "typed"],
    ["Predecessors of b", "a"],
  ]) {
    await app.open(jsonLink(TWO_TASKS));
    await app.fill(app.field(name), text);
    await page.goBack();
    await expect(app.field("Processors")).toHaveValue("4");
    await app.keys("Enter");
    await expect(app.field("Title of this instance")).toHaveValue(own.title);
    expect(await app.saved()).toEqual(own);
  }
  await page.goForward();
  await expect(app.field("Predecessors of b")).toHaveValue("a");
});

test("an invalid number leaves the old value, and Escape brings it back into the field", async ({ app }) => {
  await app.open(jsonLink(TWO_TASKS));
  await app.press("Table");
  for (const [name, text, old] of [
    ["Due date of a", "2.5", "4"],
    ["Due date of a", "1,000", "4"],
    ["Processors", "2000", "2"],
  ]) {
    await app.field(name).selectText();
    await app.type(text);
    await app.keys("Enter");
    await expect(app.alert).toBeVisible();
    await expect(app.field(name)).toHaveValue(text);
    expect(await app.saved()).toMatchObject(TWO_TASKS);
    await app.keysOn(app.field(name), "Escape");
    await expect(app.field(name)).toHaveValue(old);
    await expect(app.alert).toHaveCount(0);
  }
  await app.fill(app.field("Due date of a"), "9");
  await app.keys("Escape");
  await expect(app.field("Due date of a")).toHaveValue("4");
  await expect(app.button("Undo")).toBeDisabled();
});

test("a name and a title survive a reload without Enter", async ({ app, page }) => {
  await app.open(`${jsonLink(TWO_TASKS)}&select=0`);
  await app.field("Name").pressSequentially("new ");
  await page.reload();
  await expect(app.task("new a")).toBeVisible();
  await app.field("Title of this instance").fill("Typed");
  await page.reload();
  await expect(app.field("Title of this instance")).toHaveValue("Typed");
});

test("a mistake stays in its field, and its error stays until it is corrected", async ({ app }) => {
  await app.open(jsonLink(TWO_TASKS));
  await app.press("Table");
  await app.fill(app.field("Predecessors of b"), "a, z");
  await app.keys("Enter");
  await expect(app.field("Predecessors of b")).toHaveValue("a, z");
  await expect(app.alert).toContainText("z");
  await app.keys("Backspace");
  await expect(app.alert).toHaveCount(0);

  await app.fill(app.field("Name of b"), "a");
  await app.keys("Tab");
  await app.type("3");
  await expect(app.field("Release time of b")).toHaveValue("3");
  await expect(app.alert).toBeVisible();
  await app.fill(app.field("Name of b"), "c");
  await expect(app.alert).toHaveCount(0);
  expect(await app.saved()).toMatchObject({ arcs: [["a", "c"]] });
});

test("rows of cells that are pasted into the table open the import preview", async ({ app }) => {
  await app.open(jsonLink(TWO_TASKS));
  await app.press("Table");
  await app.field("Name of a").evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "task\tdue\nmix\t2\nbake\t3\n");
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(app.dialog.getByRole("cell", { name: "bake" })).toBeVisible();
});

test("a double click on a task's bin deletes that task alone", async ({ app }) => {
  await app.open(jsonLink(TWO_TASKS));
  await app.press("Table");
  await app.button("Delete a").dblclick({ delay: 80 });
  expect((await app.saved()).tasks.map((task) => task.id)).toEqual(["b"]);
});

test("the Hunt and Random forms are kept, and a stopped hunt says so", async ({ app, page }) => {
  await app.open("#example=three-sets&tool=hunt");
  const seed = app.view("explore").getByRole("textbox", { name: /seed/i });
  await app.fill(seed, "41");
  await app.press("Random");
  await app.fill(seed, "42");
  await app.press("Hunt");
  await expect(seed).toHaveValue("41");
  await app.press("Random");
  await expect(seed).toHaveValue("42");

  await app.press("Hunt");
  await page.evaluate(() => (Worker.prototype.postMessage = () => {}));
  await app.press("Find a bad instance", "Stop");
  await expect(app.view("hunt")).toHaveText(/was stopped/);
});

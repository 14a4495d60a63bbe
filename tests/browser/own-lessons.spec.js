// A lecturer's own lesson: written, shared, presented and exported.
import { App, expect, jsonLink, test } from "./app.js";
import { countQuestions, fillLocalStorage, interceptWrites, titles } from "./storage.js";

const LESSON = {
  kind: "lesson",
  version: 1,
  title: "Week 7",
  pages: [
    { link: "#example=two-processors&step=8&until=9", text: "Why must *T5* go first? Look at $D_i$." },
    {
      link: "#example=worked-example&tool=optimum",
      text: '<img src=x> <a href="//example.org">[a](//example.org)</a>',
    },
    { link: "#example=worked-example&step=22&chapters=5&show=chart,caption", text: "Last." },
  ],
};

const onPage = (app, page) => expect(app.view("lesson")).toHaveAttribute("data-page", String(page));

async function addPage(app, remark) {
  await app.press("Lessons", "Add to a lesson");
  await expect(app.field("Your remark")).toBeFocused();
  await app.fill(app.field("Your remark"), remark);
}

test("a lesson is written, reordered, kept as a draft and shared as one link", async ({ app, otherBrowser }) => {
  await app.open("#example=two-processors&step=8");
  await addPage(app, "First: $D_{i+1}$");
  await expect(app.view("remark-preview").locator("msub")).toHaveText("Di+1");
  await app.fill(app.field("Title of the lesson"), "Week 7");
  await app.press("Done", "Processors: one more");
  await app.shows({ lmax: 1 });
  await addPage(app, "Second");
  const showsGraph = app.dialog.getByRole("checkbox", { name: "Graph" });
  await app.click(showsGraph);
  await expect(showsGraph).not.toBeChecked();

  const rows = app.dialog.locator(".page-list li");
  await app.press("Move the page up", "Remove the page");
  await expect(rows).toHaveText([/First/]);
  await app.click(app.button("Undo", app.dialog));
  await expect(rows).toHaveText([/Second/, /First/]);

  await app.reload();
  await app.press("Lessons");
  await app.click(app.dialog.getByRole("button", { name: /^Week 7 2 pages/ }));
  const deck = String(await app.download(app.button("Lesson as a Beamer deck")));
  expect(deck.indexOf("Second")).toBeLessThan(deck.indexOf("First"));
  await app.press("Share the lesson");

  await otherBrowser.open(await app.field("Link").inputValue());
  await expect(otherBrowser.view("lesson")).toHaveText("Second");
  await expect(otherBrowser.page.getByRole("textbox", { name: "Processors", includeHidden: true })).toHaveValue("3");
  await expect(otherBrowser.graph).toBeHidden();
  await otherBrowser.press("Next");
  await expect(otherBrowser.field("Processors")).toHaveValue("2");
  await expect(otherBrowser.graph).toBeVisible();
  await expect(otherBrowser.page).toHaveURL(/#gj=\w+&page=1$/);
  await otherBrowser.reload();
  await onPage(otherBrowser, 1);
  await otherBrowser.atStep(8);
});

test("the clicker runs through the pages and back, and a remark stays text", async ({ app }) => {
  await app.open(`${jsonLink(LESSON)}&mode=present`);
  const click = async (key, lessonPage, step) => {
    await app.keys(key);
    await onPage(app, lessonPage);
    if (step === undefined) await expect(app.view("explore")).toContainText("proved");
    else await app.atStep(step);
  };
  await expect(app.view("lesson").locator("strong")).toHaveText("T5");
  await click("PageDown", 0, 9);
  await click("PageDown", 1);
  await expect(app.view("lesson")).toHaveText(LESSON.pages[1].text);
  await expect(app.view("lesson").locator("*")).toHaveCount(0);
  await click("PageDown", 2, 22);
  await click("PageDown", 2, 23);
  await click("PageDown", 2, 23);
  await click("PageUp", 2, 22);
  await click("PageUp", 1);
  await click("PageUp", 0, 9);
});

test("a bad lesson is refused with its page and line, and a built-in one can be copied", async ({ app }) => {
  await app.open("#lesson=class&page=4");
  await app.atStep(53);
  await app.openFile("week.json", JSON.stringify({ ...LESSON, pages: [LESSON.pages[0], { text: "" }] }));
  await expect(app.alert).toHaveText(/week.json.*Page 2: Line 1: The page has no “link”/);
  await app.press("Close", "Lessons", "Copy “The problem” as a start");
  await expect(app.dialog.locator(".page-list li")).toHaveCount(5);
  await expect(app.field("Your remark")).toHaveValue(/There are 12 of them/);
});

test("a title survives Escape, two tabs keep both versions, and deleting can be undone", async ({ app, context }) => {
  const rename = async (tab, title) => {
    await tab.fill(tab.field("Title of the lesson"), title);
    await tab.keys("Escape");
  };
  await app.open();
  await addPage(app, "Remark");
  await rename(app, "Shared");
  const other = await new App(await context.newPage(), app.site).open();
  for (const tab of [app, other]) {
    await tab.press("Lessons");
    await tab.click(tab.dialog.getByRole("button", { name: /^Shared 1 page/ }));
  }
  await rename(app, "Mine");
  await rename(other, "Theirs");

  await app.reload();
  await app.press("Lessons");
  await app.button("Delete Theirs").dblclick({ delay: 80 });
  await expect(titles(app)).toHaveText(["Mine"]);
  await app.click(app.button("Undo", app.dialog));
  await expect(titles(app)).toHaveText(["Theirs", "Mine"]);
});

test("the lesson editor warns when saving fails, and leaving asks first", async ({ app, page }) => {
  await interceptWrites(page);
  const asked = countQuestions(page);
  await app.open();
  await page.evaluate(fillLocalStorage);
  await page.evaluate(() => (sessionStorage.abortsWrites = true));
  await addPage(app, "Remark");
  await expect(app.dialog.getByText("Nothing is being saved")).toBeVisible();
  await app.press("Done", "Lessons", "Edit “Untitled lesson”");
  await expect(app.field("Your remark")).toHaveValue("Remark");
  await page.reload();
  expect(asked).toEqual(["beforeunload"]);
});

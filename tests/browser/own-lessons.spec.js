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

const source = (app) => app.field("The lesson in Markdown");

async function rewrite(app, change) {
  await app.fill(source(app), change(await source(app).inputValue()));
}

async function addPage(app, text) {
  await app.press("Lessons", "Add to a lesson");
  await rewrite(app, (markdown) => `${markdown}\n${text}\n`);
}

const setTitle = (app, title) => rewrite(app, (markdown) => markdown.replace(/^title:.*/m, `title: ${title}`));

test("a lesson is written, reordered, kept as a draft and shared as one link", async ({ app, otherBrowser }) => {
  await app.open("#example=two-processors&at=slot.1");
  await addPage(app, "First: $\\frac{1}{2}$");
  await setTitle(app, "Week 7");
  await expect(app.view("lesson-preview").locator("mfrac")).toHaveText("12");
  await expect(app.view("lesson-preview").locator('[data-view="caption"]')).toHaveAttribute("data-at", "slot.1");
  await app.press("Done", "Processors: one more");
  await addPage(app, "Second");

  const pages = app.view("lesson-preview").locator(".article-page");
  await app.press("Move the page up", "Remove the page");
  await expect(pages).toHaveText([/First/]);
  await app.click(app.button("Undo", app.dialog));
  await expect(pages).toHaveText([/Second/, /First/]);

  await app.reload();
  await app.press("Lessons");
  await app.click(app.dialog.getByRole("button", { name: /^Week 7 2 pages/ }));
  const deck = String(await app.download(app.button("Beamer handout")));
  expect(deck.indexOf("Second")).toBeLessThan(deck.indexOf("First"));
  await app.press("Share the lesson");

  await otherBrowser.open(await app.field("Link").inputValue());
  await expect(otherBrowser.view("lesson")).toHaveText("Second");
  await expect(otherBrowser.field("Processors")).toHaveValue("3");
  await otherBrowser.press("Next");
  await expect(otherBrowser.field("Processors")).toHaveValue("2");
  await expect(otherBrowser.page).toHaveURL(/#gj=\w+&page=1/);
  await otherBrowser.reload();
  await onPage(otherBrowser, 1);
  await otherBrowser.at("slot.1");
});

test("a mistake is shown in place with its line, and the rest of the preview works", async ({ app }) => {
  await app.open();
  await app.press("Lessons", "Write a new lesson");
  await app.fill(source(app), "---\nkind: lesson\n---\nBad $\\input{x}$ and good $x^2$");
  await expect(app.view("lesson-preview").locator(".mistake")).toContainText("Line 4");
  await expect(app.view("lesson-preview").locator("msup")).toHaveText("x2");
});

test("a lesson of version 1 is presented, and its remarks stay text", async ({ app }) => {
  await app.open(`${jsonLink(LESSON)}&mode=present`);
  await expect(app.view("lesson").locator("strong")).toHaveText("T5");
  await app.keys("PageDown");
  await app.atStep(8);
  await app.keys("PageDown", "PageDown", "PageDown");
  await onPage(app, 1);
  await expect(app.view("lesson")).toHaveText(LESSON.pages[1].text);
  await expect(app.view("lesson").locator("a, img")).toHaveCount(0);
  await app.keys("PageDown");
  await expect(app.view("explore")).toContainText("proved");
  await app.keys("PageDown", "PageDown");
  await app.atStep(22);
});

test("a bad lesson is refused with its page and line, and a lecture can be copied", async ({ app }) => {
  await app.open();
  await app.openFile("week.json", JSON.stringify({ ...LESSON, pages: [LESSON.pages[0], { text: "" }] }));
  await expect(app.alert).toHaveText(/week.json.*Page 2: Line 1: The page has no “link”/);
  await app.press("Close", "Lessons", "Copy “Lecture 1: list scheduling” as a start");
  await expect(source(app)).toHaveValue(/## Hu's rule/);
});

for (const width of [390, 320]) {
  test(`the editor fits a screen of ${width} pixels`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 700 });
    await app.open("#lang=fr");
    await app.press("Menu", "Leçons", "Écrire une nouvelle leçon");
    const tooWide = await app.dialog
      .locator("button, textarea")
      .evaluateAll((all) =>
        all
          .filter((control) => control.getBoundingClientRect().right > innerWidth)
          .map((control) => control.textContent),
      );
    expect(tooWide).toEqual([]);
    await expect(app.dialog.locator("textarea")).toBeInViewport();
  });
}

test("a title survives Escape, two tabs keep both versions, and deleting can be undone", async ({ app, context }) => {
  const rename = async (tab, title) => {
    await setTitle(tab, title);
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
  await expect(source(app)).toHaveValue(/Remark/);
  await page.reload();
  expect(asked).toEqual(["beforeunload"]);
});

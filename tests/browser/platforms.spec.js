// Content as a web page and as a SCORM package, class lists, and marking what a platform hands back.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, jsonLink, test } from "./app.js";
import { Platform } from "./platform.js";

const sample = (name) => readFileSync(new URL(`../samples/homework-2/${name}`, import.meta.url), "utf8");

/** Its three questions have the answers 1, a and b. */
const EXERCISE = {
  kind: "exercise",
  version: 2,
  title: "Pair",
  ask: ["releases", "slots"],
  instance: { processors: 1, tasks: [{ id: "a" }, { id: "b" }], arcs: [["a", "b"]] },
};

async function openForm(app) {
  await app.open("#example=two-processors");
  await app.openFile("exercise.json", JSON.stringify(EXERCISE));
  await app.press("For the lecturer: worksheets and marking");
}

async function platformWithExercise(app) {
  await openForm(app);
  return new Platform(app.site, await app.download(app.button("Download as a SCORM package")));
}

async function answerFirstQuestion(app) {
  await app.press("First question");
  await app.fill(app.view("question").getByRole("textbox"), "1");
  await app.press("Check");
}

async function savePage(app, path) {
  writeFileSync(path, await app.download(app.button("Download as a web page")));
  return pathToFileURL(path).href;
}

test("a downloaded page opens on its content from a disk, and makes other pages", async ({ app, page }, info) => {
  await app.open("#lesson=lecture-1&page=1");
  await app.press("Share");
  await expect(app.dialog.locator(".packaging, textarea").first()).toContainText("cannot open the address");
  await app.open(await savePage(app, info.outputPath("lesson.html")));
  await expect(app.view("lesson")).toHaveAttribute("data-page", "1");

  await app.openFile("exercise.json", JSON.stringify(EXERCISE));
  await app.press("For the lecturer: worksheets and marking");
  const homework = await savePage(app, info.outputPath("homework.html"));
  await page.goto(homework);
  await expect(app.dialog.getByRole("button")).toHaveText(["", "Begin"]);
  await app.fill(app.field("Your name or student number"), "Zoë O’Neil");
  await app.press("Begin");
  await answerFirstQuestion(app);

  await page.goto("about:blank");
  await page.goto(homework);
  await app.press("Zoë O’Neil");
  await expect(page.getByText("Question 2 of 3")).toBeVisible();
});

test("a package reports each answer, resumes in a new browser, and is reviewed", async ({ app, otherBrowser }) => {
  const platform = await platformWithExercise(app);
  const first = await platform.launch(app.page);
  await expect(first.field("Title of this instance")).toHaveValue("Pair – s17");
  await expect(first.view("platform")).toContainText("Lovelace, Ada");
  await expect(first.page.locator(".header nav > *")).toHaveCount(0);
  await answerFirstQuestion(first);
  const score = { raw: "33.33", min: "0", max: "100" };
  expect(platform.cmi.core).toMatchObject({ lesson_status: "incomplete", exit: "suspend", score });
  expect(await app.page.evaluate(() => window.elementsSet)).toContain("cmi.core.score.raw");

  const second = await platform.launch(otherBrowser.page);
  await second.press("Show me", "Next question");
  await second.click(second.view("question").getByRole("button", { name: /^b / }));
  await second.press("Check", "Hand in");
  await expect(second.dialog).toContainText("has recorded your score");
  expect(platform.cmi.core).toMatchObject({ lesson_status: "completed", exit: "", score: { raw: "66.67" } });

  await otherBrowser.page.goto("about:blank");
  const review = await platform.launch(otherBrowser.page, "review");
  await review.press("Hand in");
  await expect(review.view("summary")).toHaveText("2 of 3 right at the first try");
  expect(await otherBrowser.page.evaluate(() => window.elementsSet)).toEqual([]);
});

test("the guide's package is completed when the reader has scrolled to its end", async ({ app, page }) => {
  await app.open("#lesson=guide");
  await app.press("Share");
  const platform = new Platform(app.site, await app.download(app.button("Download as a SCORM package")));
  const student = await platform.launch(page);
  await student.view("article").waitFor();
  expect(platform.cmi.core.lesson_status).toBe("incomplete");
  await student.button("Print this article").scrollIntoViewIfNeeded();
  await expect.poll(() => platform.cmi.core.lesson_status).toBe("completed");
});

test("a lesson's package is completed on its last page", async ({ app, page }) => {
  await app.open("#lesson=lecture-1&page=18");
  await app.press("Share");
  const platform = new Platform(app.site, await app.download(app.button("Download as a SCORM package")));
  const student = await platform.launch(page);
  const next = student.button("Next");
  await next.waitFor();
  while (await next.count()) {
    expect(platform.cmi.core.lesson_status).toBe("incomplete");
    await student.click(next);
  }
  expect(platform.cmi.core).toMatchObject({ lesson_status: "completed", score: { raw: "" } });
});

test.describe("when the platform fails", () => {
  test.use({ expectsErrors: true });

  test("a refused commit is shown at once, and its answer is sent later", async ({ app, page }) => {
    const platform = await platformWithExercise(app);
    const first = await platform.launch(page);
    platform.acceptsCommits = false;
    await answerFirstQuestion(first);
    await expect(first.alert).toContainText("did not save");

    const second = await platform.launch(page);
    await second.press("Show me", "Next question", "Show me", "Hand in");
    await expect(second.field("Receipt")).toHaveValue(/#student=s17&gj=/);
    expect(platform.cmi.suspend_data).toBe("");
    platform.acceptsCommits = true;
    await second.click(second.button("Try saving again", second.dialog));
    await expect(second.alert).toHaveCount(0);
    expect(platform.cmi.core).toMatchObject({ lesson_status: "completed", score: { raw: "33.33" } });
  });

  test("a package without a platform says so, and asks for a name", async ({ app, page, site }) => {
    await platformWithExercise(app);
    await page.goto(`${site.url}package/index.html`);
    await expect(app.dialog.getByRole("alert")).toContainText("cannot be reached");
    await app.fill(app.field("Your name or student number"), "Ada");
    await app.press("Begin", "First question", "Show me", "Next question", "Show me", "Next question", "Show me");
    await app.press("Hand in");
    await expect(app.field("Receipt")).toHaveValue(/#student=Ada&gj=/);
  });
});

test("a class list gives worksheets once its column has been chosen", async ({ app }) => {
  await openForm(app);
  await app.openFile("participants.csv", '"First name","ID number"\nAda,007\nBo,008\n');
  const question = app.dialog.getByRole("combobox", { name: "Which column identifies a student?" });
  await expect(question).toBeVisible();
  await expect(app.button("Worksheets")).toBeDisabled();
  await app.choose(question, "“ID number” (007)");
  expect(String(await app.download(app.button("Worksheets")))).toMatch(/Pair – 007[^]*Pair – 008/);
});

test("a folder is marked with each receipt's source, and long marking can be stopped", async ({ app, page }, info) => {
  const folder = info.outputPath("week-3");
  mkdirSync(join(folder, "zoe"), { recursive: true });
  writeFileSync(join(folder, "zoe", "receipt.txt"), sample("receipt-link.txt"));
  writeFileSync(join(folder, "late.txt"), "Sorry");
  await app.open();
  await app.press("Lessons", "Mark receipts");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), app.press("Add a folder")]);
  await chooser.setFiles(folder);
  await expect(app.view("marks").locator("td").last()).toHaveText("week-3/zoe/receipt.txt");
  await expect(app.view("problems")).toContainText("week-3/late.txt");

  const exercise = JSON.parse(sample("exercise.json"));
  const receipt = (number) => jsonLink({ kind: "receipt", student: `s${number}`, answers: "x", exercise });
  await app.openFile("class.txt", Array.from({ length: 999 }, (_, number) => receipt(number)).join("\n"));
  await expect(app.dialog.getByRole("progressbar")).toHaveAttribute("max", "1000");
  await app.press("Stop");
  await expect(app.dialog.getByRole("progressbar")).toHaveCount(0);
  await expect(app.view("marks")).toHaveCount(0);
});

test("the snippet lets a frame on another site copy a receipt and fill the screen", async ({ app, page, site }) => {
  await app.open();
  await app.press("Share", "Embed");
  const snippet = await app.field("HTML for embedding").inputValue();
  const homework = `${jsonLink(EXERCISE)}&student=Ada&answers=x_x_x&mode=embed`;
  site.pages.set("host.html", `<link rel="icon" href="data:,">${snippet.replace(/#[^"]*/, homework)}`);
  // The test's browser refuses every permission that is not granted. A frame needs `allow` as well.
  await page.context().grantPermissions(["clipboard-write"]);
  await page.goto(`${site.url.replace("127.0.0.1", "localhost")}host.html`);
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: "Hand in" }).click();
  await frame.getByRole("button", { name: "Copy the receipt" }).click();
  await expect(frame.getByText("Copied.")).toBeVisible();
  expect(await page.frames()[1].evaluate(() => document.fullscreenEnabled)).toBe(true);
});

test("an article that needs no scrolling is completed at once", async ({ app, page }) => {
  await app.open(`${jsonLink({ kind: "lesson", markdown: "---\nkind: lesson\n---\nOne\n\n---\n\nTwo" })}&mode=read`);
  await app.press("Share");
  const platform = new Platform(app.site, await app.download(app.button("Download as a SCORM package")));
  await platform.launch(page);
  await expect.poll(() => platform.cmi.core.lesson_status).toBe("completed");
});

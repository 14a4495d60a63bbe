// Tests saving and finishing a practice run, and homework from its creation to its marking.
import { readFileSync } from "node:fs";
import { expect, jsonLink, test } from "./app.js";

const sample = (name) => readFileSync(new URL(`../samples/homework-1/${name}`, import.meta.url), "utf8");
const score = (page) => page.locator('[data-result="score"]');

/** Answers the question on show with a word of a receipt. */
async function answer(app, word) {
  const question = app.view("question");
  const values = word.slice(1).split(",");
  if (word === "x") return app.press("Show me");
  if (word[0] === "n") await app.fill(question.getByRole("textbox"), values[0]);
  for (const value of word[0] === "n" ? [] : values) {
    const task = question.getByRole("button", { name: new RegExp(`^T${Number(value) + 1} `) });
    await app.click(word[0] === "t" ? task : question.locator(".claims button").nth(Number(value)));
  }
  await app.press("Check");
  if (await question.count()) await app.press("Show me");
}

test("practice survives a reload, keeps Explore closed, and ends with a summary", async ({ app, page }) => {
  await app.open("#example=chain&step=53&part=3");
  await app.click(page.getByRole("switch", { name: "Practice" }));
  await app.press("First question");
  await answer(app, "o8,4,9,5,2,7,0,6,1,3");
  await app.reload();
  await expect(page.getByText("Question 2 of 2")).toBeVisible();
  await expect(score(page)).toHaveAttribute("data-value", "1");
  await app.press("Explore");
  await expect(page.getByText("That would give answers away.")).toBeVisible();
  await app.press("Show me", "Summary");
  await expect(app.view("summary")).toHaveText("1 of 2 right at the first try");
  await app.press("Try another");
  await expect(page.getByText("Question 1 of 20")).toBeVisible();
});

test("a student has the same variant in the page as in gj", async ({ app, page }) => {
  for (const line of sample("variants.jsonl").trim().split("\n").slice(1, 4)) {
    const { exercise, student, instance, questions } = JSON.parse(line);
    await app.open(`${jsonLink(exercise)}&student=${encodeURIComponent(student)}`);
    await expect(app.field("Title of this instance")).toHaveValue(instance.title);
    await expect(score(page)).toHaveAttribute("data-of", String(questions.length));
    await app.press("Table");
    for (const { id, due } of instance.tasks) await expect(app.field(`Due date of ${id}`)).toHaveValue(String(due));
  }
});

/** Runs in the page. Delays solving, so that the page renders once without a result even on a fast machine. */
function delaySolving() {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message) {
    setTimeout(() => postMessage.call(this, message), message.Solve ? 300 : 0);
  };
}

test("a homework is set, done on a phone, handed in and marked", async ({ app, page, otherBrowser }) => {
  await app.open("#example=chain");
  await app.press("Lessons", "Set an exercise");
  await app.fill(app.field("Title", app.dialog), "Homework 3");
  await app.fill(app.field("Seed"), "7");
  await app.fill(app.field("Names or numbers, one student on each line"), "Ada\nBo");
  expect(String(await app.download(app.button("Worksheets")))).toContain("Homework 3 – Bo");

  const { student, answers } = JSON.parse(sample("receipt.json"));
  await otherBrowser.page.setViewportSize({ width: 360, height: 640 });
  await otherBrowser.page.addInitScript(delaySolving);
  await otherBrowser.page.goto(await app.field("Link to the exercise").inputValue());
  await otherBrowser.fill(otherBrowser.field("Your name or student number"), student);
  await otherBrowser.keys("Enter");
  await expect(otherBrowser.button("First question")).toBeFocused();
  await otherBrowser.press("First question");
  for (const [index, word] of answers.split(" ").entries()) {
    if (index === 4) await otherBrowser.reload();
    else if (index > 0) await otherBrowser.press("Next question");
    await expect(otherBrowser.page.getByText(`Question ${index + 1} of 20`)).toBeVisible();
    await answer(otherBrowser, word);
  }
  await otherBrowser.press("Hand in");
  const receipt = await otherBrowser.field("Receipt").inputValue();

  await app.press("Mark receipts");
  await app.fill(app.field("Receipts"), `${receipt}\n${receipt.slice(0, -20)}`);
  await app.press("Mark");
  await expect(app.view("problems")).toContainText("line 2");
  const foreign = { name: "other.json", mimeType: "text/plain", buffer: Buffer.from(sample("given-answers.json")) };
  await page.locator('dialog input[type="file"]').setInputFiles(foreign);
  await expect(app.view("problems").getByRole("listitem")).toHaveText([/line 2/, /other\.json.*another exercise/]);
  const row = sample("marks.csv").trim().split("\n").at(-1);
  expect(String(await app.download(app.button("Save as CSV")))).toContain(row);
  await expect(app.view("marks").locator("td").first()).toHaveText(student);
  await expect(score(otherBrowser.page)).toHaveAttribute("data-value", row.split(",").at(-9));
});

test("a student's link gives no access to the answer key, but the exercise's file does", async ({ app, page }) => {
  await page.goto(app.site.url + jsonLink(JSON.parse(sample("exercise.json"))));
  await expect(app.dialog.getByRole("button")).toHaveText(["", "Begin"]);
  await app.fill(app.field("Your name or student number"), "Ada");
  await app.press("Begin", "Lessons");
  await expect(app.button("Set an exercise")).toBeDisabled();
  await app.press("Close", "New");

  for (let time = 0; time < 2; time++) {
    await app.openFile("exercise.json", sample("exercise.json"));
    await app.press("For the lecturer: worksheets and marking");
    await app.fill(app.field("Names or numbers, one student on each line"), "Ada");
    expect(String(await app.download(app.button("Their key")))).toContain("Homework 3 – Ada");
    await app.press("Close");
  }
  await app.press("Lessons");
  await expect(app.view("exercises").locator("strong")).toHaveText(["Homework 3"]);
});

test("an exercise is saved, and changing it keeps the version that was handed out", async ({ app }) => {
  await app.open();
  await app.press("Lessons", "Set an exercise");
  await app.fill(app.field("Title", app.dialog), "Homework 3");
  await app.fill(app.field("Seed"), "7");
  await app.press("Close", "Lessons", "Set an exercise");
  await expect(app.field("Seed")).toHaveValue("7");
  await app.fill(app.field("Title", app.dialog), "Homework 4");
  await app.click(app.field("Link to the exercise"));
  await app.fill(app.field("Seed"), "8");

  await app.reload();
  await app.press("Lessons");
  const rows = app.view("exercises").locator(".tile");
  await expect(rows).toHaveText([/Homework 4seed 8/, /Homework 4seed 7/, /Homework 3seed 7/]);
  await app.click(rows.last());
  await app.press("Mark receipts");
  await app.fill(app.field("Receipts"), sample("receipt-link.txt"));
  await app.press("Mark");
  await expect(app.view("marked-against")).toContainText("“Homework 3” (seed 7, 12 tasks on 3 processors, 7 topics)");
  await expect(app.view("marks").locator("tbody tr")).toHaveCount(1);
});

test("receipts and marks are kept, and a marked receipt shows each answer", async ({ app, page, otherBrowser }) => {
  await app.open();
  await app.press("Lessons", "Set an exercise", "Mark receipts");
  await app.choose(app.dialog.getByRole("combobox"), { index: 0 });
  await app.openFile("receipt.json", sample("receipt.json"));
  await expect(app.view("marks")).toBeVisible();
  await app.fill(app.field("Receipts"), "Not marked yet");
  await app.press("Close", "Lessons", "Mark receipts");
  await expect(app.field("Receipts")).toHaveValue("Not marked yet");
  await expect(page.getByText("1 file")).toBeVisible();

  await otherBrowser.open(await app.view("marks").getByRole("link").getAttribute("href"));
  await otherBrowser.press("Summary");
  const { answers } = JSON.parse(sample("receipt.json"));
  const first = `Answer: ${answers.split(" ")[0].slice(1)}.`;
  await expect(otherBrowser.view("answers").getByRole("listitem")).toHaveCount(20);
  await expect(otherBrowser.view("answers").getByRole("listitem").first()).toContainText(first);
  const right = await score(otherBrowser.page).getAttribute("data-value");
  await expect(otherBrowser.view("answers").locator('[data-verdict="right"]')).toHaveCount(Number(right));
  await otherBrowser.press("Close");
  while (!(await otherBrowser.page.locator("[data-verdict]").count())) await otherBrowser.press("Next step");
  await expect(otherBrowser.page.locator("[data-verdict]")).toContainText(first);
});

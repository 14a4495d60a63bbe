// Tests that a student's answers survive tabs, reloads, frames, full storage and accidental input.
import { App, expect, jsonLink, middle, test } from "./app.js";
import { countQuestions, fillLocalStorage, interceptWrites, sample, storeAsEarlierRelease } from "./storage.js";

const EXERCISE = { kind: "exercise", seed: 7, processors: 3, tasks: 12 };
const HOMEWORK = `${jsonLink(EXERCISE)}&student=Ada`;

const atQuestion = (app, number) => expect(app.page.getByText(`Question ${number} of 20`)).toBeVisible();
const numberField = (app) => app.view("question").getByRole("textbox");

async function answerFirstQuestion(app, text) {
  await app.press("First question");
  await app.fill(numberField(app), text);
  await app.press("Check");
}

async function giveUpTheRest(app) {
  while (!(await app.button("Hand in").count())) {
    const isAsking = await app.button("Show me").count();
    await app.keysOn(isAsking ? app.button("Show me") : app.page.locator(".next-question"), "Enter");
  }
}

async function handedInAnswers(app) {
  await app.press("Hand in");
  await app.click(app.dialog.getByText("The answer to each question"));
  return app.view("answers").locator("[data-verdict]").allTextContents();
}

test("a second tab catches up with the first", async ({ app, context, site }) => {
  await app.open(HOMEWORK);
  const other = await new App(await context.newPage(), site).open(HOMEWORK);
  await other.press("First question");
  await answerFirstQuestion(app, "99");
  await atQuestion(other, 2);
});

test("an out-of-date tab cannot replace an answer or erase the others", async ({ app, context, site }) => {
  const stale = new App(await context.newPage(), site);
  await stale.page.addInitScript(() => {
    addEventListener("gj-storage", (event) => window.isAwake || event.stopImmediatePropagation());
  });
  await stale.open(HOMEWORK);
  await app.open(HOMEWORK);
  await answerFirstQuestion(app, "99");
  await giveUpTheRest(app);

  await answerFirstQuestion(stale, "55");
  await stale.page.evaluate(() => {
    window.isAwake = true;
    dispatchEvent(new Event("storage"));
  });
  await expect(stale.button("Hand in")).toBeVisible();
  await app.reload();
  for (const tab of [app, stale]) {
    const answers = await handedInAnswers(tab);
    expect(answers).toHaveLength(20);
    expect(answers[0]).toMatch(/^Answer: 99\./);
  }
});

test("an answer survives an immediate reload", async ({ app, page }) => {
  await app.open(HOMEWORK);
  await app.press("First question");
  await app.fill(numberField(app), "99");
  const reloaded = page.waitForEvent("load");
  await app.button("Check").evaluate((button) => {
    button.click();
    location.reload();
  });
  await reloaded;
  await atQuestion(app, 2);
});

test("answers are saved when local storage is full, and the page warns if no storage works", async ({ app, page }) => {
  await interceptWrites(page);
  const asked = countQuestions(page);
  await app.open(HOMEWORK);
  await page.evaluate(fillLocalStorage);
  await answerFirstQuestion(app, "99");
  await page.waitForFunction(() => !window.gjStorage.collection("answers").hasUnsaved());
  await app.reload();
  await atQuestion(app, 2);
  expect(asked).toEqual([]);

  await page.evaluate(() => (sessionStorage.abortsWrites = true));
  await app.press("Show me");
  await expect(page.getByText("Nothing is being saved")).toBeVisible();
  await page.reload();
  expect(asked).toEqual(["beforeunload"]);
});

for (const [name, link] of [
  ["homework", HOMEWORK],
  ["practice", "#example=three-sets&step=19&practice=1"],
]) {
  test(`the answers to ${name} in a frame carry over to the full app`, async ({ app, page, otherBrowser }) => {
    await app.open(`${link}&mode=embed`);
    if (await app.button("First question").count()) await app.press("First question");
    await app.press("Show me", "Next question");
    const progress = await page.locator(".progress").textContent();
    expect(progress).toContain("Question 2 of");
    await otherBrowser.open(await page.getByRole("link", { name: "Open in the full app" }).getAttribute("href"));
    await expect(otherBrowser.page.locator(".progress")).toHaveText(progress);
  });
}

test("empty or invalid text submits nothing", async ({ app }) => {
  await app.open(HOMEWORK);
  await app.press("First question");
  await numberField(app).focus();
  await app.keys("7", "Backspace", "Enter");
  for (const text of ["2x", "1.5", "2-1"]) {
    await numberField(app).selectText();
    await app.type(text);
    await app.keys("Enter");
    await expect(app.alert).toContainText(text);
    await expect(app.button("Check")).toBeDisabled();
  }
  await expect(app.page.locator("[data-verdict]")).toHaveCount(0);
  await app.reload();
  await atQuestion(app, 1);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a double tap on Next question does not reveal the next answer", async ({ app, page }) => {
    await app.open(HOMEWORK);
    await page.evaluate(() => {
      // Whatever the layout, the second tap lands on Show me.
      const style = "position:fixed;inset:0;z-index:9;width:100vw;height:100vh";
      const cover = () =>
        document.querySelector(".question [data-single-click]:last-child")?.setAttribute("style", style);
      new MutationObserver(cover).observe(document.body, { childList: true, subtree: true });
    });
    const { x, y } = await middle(app.button("First question"));
    const session = await page.context().newCDPSession(page);
    // The taps carry their own times, so that a busy machine does not pull them apart.
    const start = Date.now() / 1000;
    for (const timestamp of [start, start + 0.4]) {
      await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }], timestamp });
      await session.send("Input.dispatchTouchEvent", {
        type: "touchEnd",
        touchPoints: [],
        timestamp: timestamp + 0.03,
      });
      await expect(app.button("Show me")).toHaveAttribute("style");
      await app.settled();
    }
    await app.reload();
    await atQuestion(app, 1);
  });
});

test("a double click on Next step stops at the question", async ({ app }) => {
  await app.open("#example=three-sets&practice=1");
  await app.press("First question", "Previous step");
  await app.button("Next step").dblclick({ delay: 80 });
  await app.settled();
  await expect(app.button("Show me")).toBeVisible();
});

test("the receipt stays within reach after Practice is switched off", async ({ app, page }) => {
  await app.open(HOMEWORK);
  await giveUpTheRest(app);
  const practice = page.getByRole("switch", { name: "Practice" });
  await app.click(practice);
  await app.click(practice);
  await expect(app.button("Hand in")).toBeVisible();

  await app.click(practice);
  await app.press("Processors: one more");
  await app.reload();
  await app.press("Lessons");
  await app.click(app.view("homework").getByRole("button", { name: /^Ada 20 answers/ }));
  await expect(app.button("Hand in")).toBeVisible();
});

test("a link opens as it was written after practice on the same instance", async ({ app, page }) => {
  const practice = page.getByRole("switch", { name: "Practice" });
  await app.open("#example=two-processors&practice=1");
  await app.press("First question", "Show me");
  await page.goto("about:blank");
  await app.open("#example=two-processors&step=9");
  await app.atStep(9);
  await expect(practice).not.toBeChecked();
});

test("work that earlier releases left in the browser opens whole", async ({ app, context, site }) => {
  for (const name of ["storage-1.json", "storage-2.json"]) {
    await storeAsEarlierRelease(context, site, JSON.parse(sample(`browser/${name}`)));
  }
  await app.open(HOMEWORK);
  await atQuestion(app, 3);
  await app.open("#example=three-sets&practice=1");
  await expect(app.page.getByText(/Question 2 of/)).toBeVisible();
  await app.press("Lessons");
  for (const name of [/^Lesson one 1 page/, /^Lesson two 1 page/, /^Exercise two seed 7/, /^Bo 1 answer/]) {
    await expect(app.dialog.getByRole("button", { name })).toBeVisible();
  }
  for (const name of [/^Draft one/, /^Draft two/]) {
    await app.keys("Escape");
    await app.press("Open");
    await app.click(app.dialog.getByRole("button", { name }));
    await expect(app.field("Title of this instance")).toHaveValue(name);
  }
  await app.press("Explore", "Your own");
  expect((await app.slots("own")).T1).toBe((await app.slots()).T1 + 1);
});

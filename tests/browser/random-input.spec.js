import { AT_ONCE, App, MOVING, expect, jsonLink, test } from "./app.js";
import { titles } from "./storage.js";

const KEYS = [
  ...["ArrowRight", "ArrowLeft", "ArrowDown", "Space", "Control+z", "Control+y", "Control+a", "Delete"],
  ...["Escape", "Escape", "n", "a", "Enter", "7", "-", "Tab", "End"],
];
const EXAMPLES = ["five-sets", "two-processors", "edd-wins"];
/** The graph lies to the left of this, in pixels. */
const GRAPH_EDGE = 520;

/** Gives whole numbers below a bound, from Park and Miller's generator. */
function seeded(seed) {
  return (bound) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % bound;
  };
}

/** Runs in the page. */
function clickButton(number) {
  const buttons = document.querySelectorAll("main button:enabled, footer button:enabled");
  buttons[number % buttons.length].click();
}

test.use(MOVING);

// The input waits for nothing, so it also meets a page that is still drawing or solving.
for (const [motion, rate, seed] of [
  ["never lands", 0, 20_260],
  ["lands at once", AT_ONCE, 20_261],
]) {
  test(`a seeded run of random clicks, drags and keys raises no error, where motion ${motion}`, async ({
    app,
    page,
  }) => {
    const below = seeded(seed);
    const spot = () => ({ x: 10 + below(1340), y: 56 + below(700) });
    await app.open();
    await app.setMotionRate(rate);
    let scheduled = 0;
    for (let count = 0; count < 300; count++) {
      const { x, y } = spot();
      const kind = below(10);
      if (kind < 3) await page.keyboard.press(KEYS[below(KEYS.length)]);
      else if (kind < 5) await page.mouse.click(x, y, { clickCount: kind - 2 });
      else if (kind < 7) await app.dragInHaste({ x: x % GRAPH_EDGE, y }, spot());
      else await page.evaluate(clickButton, below(1000));
      if (count % 60 === 59) await app.open(`#example=${EXAMPLES[below(EXAMPLES.length)]}&step=${below(40)}`);
      // A stale result counts too: how soon the next one comes depends on the machine.
      if (await page.evaluate(() => Boolean(document.querySelector(".results")))) scheduled++;
    }
    expect(scheduled).toBeGreaterThan(150);
    await app.settled();
    await expect(page.locator(".app")).toBeVisible();
  });
}

const HOMEWORK = `${jsonLink({ kind: "exercise", seed: 7, ask: ["releases", "shift", "due-dates"] })}&student=Ada`;

/** What a user does to their work. Each piece of work gets a unique mark, which must be found again at the end. */
class Author {
  marks = { drafts: [], lessons: [] };
  answers = [];
  count = 0;

  constructor(below) {
    this.below = below;
  }

  /** Adds a mark to the title in a field, and leaves the focus there. */
  async mark(tab, field, list) {
    const mark = `m${this.count++};`;
    // In a lesson's Markdown, the title is the line that starts with "title:".
    await field.evaluate((node) => {
      const titleLine = /^title:.*/m.exec(node.value);
      const end = titleLine ? titleLine.index + titleLine[0].length : node.value.length;
      node.focus();
      node.setSelectionRange(end, end);
    });
    await tab.page.keyboard.type(mark);
    this.marks[list].push(mark);
  }

  async pick(rows) {
    const count = await rows.count();
    return count > 0 ? rows.nth(this.below(count)) : undefined;
  }

  async draw(tab) {
    if (await tab.page.locator(".progress").count()) await tab.press("New");
    await this.mark(tab, tab.field("Title of this instance"), "drafts");
  }

  async openDraft(tab) {
    await tab.press("Open");
    await (await this.pick(tab.dialog.locator(".drafts button.tile")))?.click();
  }

  async writeLesson(tab) {
    await tab.open("#example=two-processors");
    await tab.press("Lessons");
    const lesson = await this.pick(tab.dialog.getByRole("button", { name: /pages?, saved/ }));
    await tab.click(lesson ?? tab.button("Add to a lesson"));
    await this.mark(tab, tab.field("The lesson in Markdown"), "lessons");
  }

  async setExercise(tab) {
    await tab.press("New", "Lessons", "Set an exercise");
    await this.mark(tab, tab.field("Title", tab.dialog), "lessons");
  }

  async answer(tab) {
    await tab.open(HOMEWORK);
    if (this.answers.length === 7) return;
    await expect(tab.page.getByText(`Question ${this.answers.length + 1} of 7`)).toBeVisible();
    if (await tab.button("First question").count()) await tab.button("First question").dblclick();
    this.answers.push(1000 + this.count++);
    await tab.fill(tab.view("question").getByRole("textbox"), String(this.answers.at(-1)));
    await tab.button("Check").dblclick();
  }

  async deleteAndUndo(tab) {
    await tab.press(["Open", "Lessons"][this.below(2)]);
    const bin = await this.pick(tab.dialog.getByRole("button", { name: /^Delete / }));
    if (!bin) return;
    await bin.dblclick({ delay: 30 });
    await tab.settled();
    // The row has no Undo if the other tab has just saved the draft again.
    await tab.button("Undo", tab.dialog).evaluateAll((buttons) => buttons[0]?.click());
    await tab.settled();
  }
}

/** Presses Back or Forward, unless that would leave the site. */
async function travel(page, by) {
  const session = await page.context().newCDPSession(page);
  const { currentIndex, entries } = await session.send("Page.getNavigationHistory");
  if (entries[currentIndex + by]?.url.startsWith("http")) await (by < 0 ? page.goBack() : page.goForward());
}

/** The ways to interrupt work. None of them waits for a save. */
const INTERRUPTIONS = [(page) => page.reload(), (page) => travel(page, -1), (page) => travel(page, 1), () => {}];
const DEEDS = ["draw", "draw", "openDraft", "writeLesson", "setExercise", "answer", "deleteAndUndo"];

test.describe("with reduced motion", () => {
  test.use({ reducedMotion: "reduce" });

  test("random work in two tabs, with reloads, Back and double clicks, loses nothing", async ({ app, context }) => {
    test.slow();
    const below = seeded(Number(process.env.GJ_SEED ?? 20_262));
    const author = new Author(below);
    const tabs = [await app.open(), await new App(await context.newPage(), app.site).open()];
    for (let count = 0; count < 60; count++) {
      const tab = tabs[below(tabs.length)];
      await author[DEEDS[below(DEEDS.length)]](tab);
      await INTERRUPTIONS[below(INTERRUPTIONS.length)](tab.page);
      await tab.loaded();
      if (await tab.dialog.count()) await tab.press("Close");
    }

    for (const tab of tabs) await tab.page.goto("about:blank");
    const last = await new App(await context.newPage(), app.site).open(HOMEWORK);
    for (const [dialog, marks] of [
      ["Open", author.marks.drafts],
      ["Lessons", author.marks.lessons],
    ]) {
      await last.press(dialog);
      const listed = (await titles(last).allTextContents()).join();
      expect(marks.length).toBeGreaterThan(5);
      expect(marks.filter((mark) => !listed.includes(mark))).toEqual([]);
      await last.press("Close");
    }
    await last.open(`${HOMEWORK}&mode=embed`);
    const answers = author.answers.map((answer) => `n${answer}`).join("_");
    await expect(last.page.getByRole("link")).toHaveAttribute("href", new RegExp(`&answers=${answers}$`));
  });
});

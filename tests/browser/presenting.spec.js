// Present as a slide show, and the panes that can fill the screen.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { App, expect, test } from "./app.js";
import { DIST } from "./server.js";

const EXAMPLES = readdirSync("src/formats/examples")
  .filter((file) => file.endsWith(".json"))
  .filter((file) => JSON.parse(readFileSync(`src/formats/examples/${file}`, "utf8")).tasks.length <= 16)
  .map((file) => file.replace(".json", ""));
const SCREENS = [
  { width: 1280, height: 720 },
  { width: 1024, height: 768 },
];

/**
 * Runs in the page. Goes through every slide, and lists what the back row could not read or see.
 * tests/core/slides.rs checks the labels inside the pictures.
 */
async function presentToTheEnd() {
  const MIN_PIXELS = 26;
  const box = (element) => element.getBoundingClientRect();
  const holds = (outer, inner) =>
    inner.left >= outer.left - 1 &&
    inner.top >= outer.top - 1 &&
    inner.right <= outer.right + 1 &&
    inner.bottom <= outer.bottom + 1;
  const meets = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;

  function faultsOf(slide) {
    const words = slide.querySelector('[data-view="caption"], .prose');
    const parts = [words, ...slide.querySelectorAll("header, .pictures > div")];
    const faults = [];
    if (parseFloat(getComputedStyle(words).fontSize) < MIN_PIXELS) faults.push("the text is small");
    if (!parts.every((part) => holds(box(slide), box(part)))) faults.push("a part is cut off");
    if (parts.some((part, index) => parts.slice(0, index).some((other) => meets(box(part), box(other)))))
      faults.push("two parts overlap");
    for (const part of slide.querySelectorAll(".sentence, .text, .displayed")) {
      const overflow = Math.max(
        part.scrollWidth - part.clientWidth,
        part.matches(".displayed") ? 0 : part.scrollHeight - part.clientHeight,
      );
      if (overflow > 1) faults.push(`${part.className} scrolls`);
    }
    return faults.map((fault) => `${words.dataset.at ?? words.textContent.slice(0, 30)}: ${fault}`);
  }

  // Only positions and sizes are checked, so painting can be skipped.
  document.body.style.visibility = "hidden";
  await document.fonts.ready;
  const faults = [];
  let count = 0;
  for (let last = ""; last !== document.querySelector(".slide").innerHTML; count++) {
    const slide = document.querySelector(".slide");
    last = slide.innerHTML;
    faults.push(...faultsOf(slide));
    dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" }));
    await window.untilSettled();
  }
  return { faults, count };
}

test.describe("from the back of the room", () => {
  for (const screen of SCREENS) {
    for (const language of ["en", "fr"]) {
      const present = async (app, link) => {
        await app.page.setViewportSize(screen);
        await app.open(`#${link}&mode=present&lang=${language}`);
        await expect(app.page.locator("html")).toHaveAttribute("lang", language);
        return app.page.evaluate(presentToTheEnd);
      };
      // French is the longer language, and the narrow screen has the longer sentences.
      const isHardest = language === "fr" && screen.width === 1024;
      for (const example of isHardest || process.env.GJ_EVERY_SIZE ? EXAMPLES : ["two-decompositions"]) {
        test(`every step of ${example} can be read at ${screen.width} pixels in ${language}`, async ({ app }) => {
          const { faults, count } = await present(app, `example=${example}&at=start&proofs=1`);
          expect(faults).toEqual([]);
          expect(count).toBeGreaterThan(30);
          await app.at("end");
        });
      }
      test(`both lectures can be read at ${screen.width} pixels in ${language}`, async ({ app }) => {
        for (const lecture of ["lecture-1", "lecture-2"]) {
          const { faults, count } = await present(app, `lesson=${lecture}`);
          expect(faults).toEqual([]);
          expect(count).toBeGreaterThan(60);
        }
      });
    }
  }
});

test("the controls appear when the pointer moves, and the instance can still be edited", async ({ app, page }) => {
  await app.open("#example=three-sets&at=lateness&mode=present");
  const controls = page.getByRole("navigation", { name: "Slide show" });
  await expect(controls).toHaveCSS("opacity", "0");
  await page.mouse.move(300, 300);
  await expect(controls).toHaveCSS("opacity", "1");
  await app.press("Edit", "Processors: one more");
  await app.press("Back to the slide");
  await app.at("lateness");
  await page.mouse.move(310, 300);
  await app.press("Edit");
  // A clicker works even from a field, and brings the slide back.
  await app.click(app.field("Processors"));
  await app.keys("PageUp");
  await app.at("slot.4");
  await expect(page.locator(".slide")).toContainText("P4");
  await app.shows({ lmax: -1 });
});

test("keys blank the screen and show an overview, and F5 keeps the place", async ({ app, page }) => {
  await app.open("#lesson=lecture-1&mode=present");
  for (const key of ["b", "."]) {
    await app.keys(key);
    await expect(app.view("blank")).toBeInViewport({ ratio: 1 });
    await app.keys(key);
    await expect(app.view("blank")).toHaveCount(0);
  }
  await app.keys("o");
  await app.click(app.dialog.getByRole("button", { name: "Hu's theorem" }));
  await app.keys("PageDown", "PageDown", "F5");
  await app.at("slot.2");
  await expect(page).toHaveURL(/at=slot\.2/);
  await app.reload();
  await app.at("slot.2");
});

test("the pen marks a slide until the slide changes", async ({ app, page }) => {
  await app.open("#example=three-sets&at=slot.1&mode=present");
  const marks = page.locator(".marker path");
  await app.keys("d");
  await app.drag({ x: 300, y: 300 }, { x: 500, y: 400 });
  expect(await marks.boundingBox()).toMatchObject({ width: expect.closeTo(200, -2), height: expect.closeTo(100, -2) });
  await app.keys("PageDown");
  await expect(marks).toHaveAttribute("d", "");
  await app.keys("l");
  await page.mouse.move(600, 300);
  await expect(page.locator(".marker circle")).toHaveAttribute("cx", "600");
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("a finger and a stylus mark the slide without turning it", async ({ app, page, context }) => {
    const width = async () => (await page.locator(".marker path").boundingBox()).width;
    await app.open("#example=three-sets&at=slot.1&mode=present");
    await page.touchscreen.tap(600, 20);
    await app.tap(app.button("Pen"));
    await app.flick({ x: 300, y: 300 }, { right: 200, down: 100 });
    await expect.poll(width).toBeCloseTo(200, -2);

    const session = await context.newCDPSession(page);
    const stylus = { y: 300, pointerType: "pen", button: "left", clickCount: 1 };
    await session.send("Input.dispatchMouseEvent", { ...stylus, type: "mousePressed", x: 500 });
    await session.send("Input.dispatchMouseEvent", { ...stylus, type: "mouseMoved", x: 800 });
    await session.send("Input.dispatchMouseEvent", { ...stylus, type: "mouseReleased", x: 800 });
    await expect.poll(width).toBeCloseTo(500, -2);
    await app.at("slot.1");
  });
});

for (const edition of ["the site", "the one-file edition"]) {
  test(`in ${edition}, either window steps both, and either can be reloaded`, async ({ app, page, context, site }) => {
    const base = edition === "the site" ? site.url : pathToFileURL(join(DIST, "standalone.html")).href;
    await app.open(`${base}#lesson=lecture-1&page=2&mode=present`);
    const [opened] = await Promise.all([context.waitForEvent("page"), page.keyboard.press("s")]);
    const speaker = new App(opened, site);
    const slide = (name) => opened.locator(`[data-slide="${name}"]`);
    await expect(speaker.view("speaker")).toContainText("ask the room which tasks are available");
    await expect(slide("next")).toContainText("Slot 1 takes");
    await opened.keyboard.press("PageDown");
    await app.at("slot.1");
    await app.keys("PageDown");
    await expect(slide("current")).toContainText("Slot 2 takes");

    await opened.reload();
    await expect(slide("current")).toContainText("Slot 2 takes");
    await expect(page).toHaveURL(/at=slot\.2/);
    await app.reload();
    await app.keys("PageDown");
    await expect(slide("current")).toContainText("Slot 3 takes");
    await opened.keyboard.press("b");
    await expect(app.view("blank")).toBeVisible();
  });
}

test("printing gives a page for each slide, and a handout only the last step of each figure", async ({ app, page }) => {
  const pagesOf = async (button) => {
    await app.open("#lesson=lecture-1&mode=present");
    await page.evaluate(() => (window.print = () => (window.hasPrinted = true)));
    await page.mouse.move(300, 300);
    await app.press(button);
    await page.waitForFunction(() => window.hasPrinted);
    const pdf = await page.pdf({ preferCSSPageSize: true });
    await page.goto("about:blank");
    return pdf.toString("latin1").match(/\/Type \/Page\b/g).length;
  };
  expect(await pagesOf("Print")).toBe(63);
  expect(await pagesOf("Handout")).toBe(30);
});

test("in practice, results are hidden until the timeline reaches them, but keep their attributes", async ({
  app,
  page,
}) => {
  const results = page.locator('[data-result]:not([data-result="score"])');
  const shown = () => results.evaluateAll((all) => all.map((value) => value.textContent[0]));

  for (const [step, expected] of Object.entries({ 6: "???", 8: "?0?", 24: "10?", 43: "100" })) {
    await app.open(`#example=worked-example&step=${step}&practice=1`);
    await app.atStep(step);
    await app.shows({ lmax: 1, delta: 0, optimum: 0 });
    expect((await shown()).join("")).toBe(expected);
    expect((await page.locator(".results p").textContent()).includes("optimum")).toBe(expected === "100");
  }
  await app.open("#example=worked-example&step=0");
  await expect.poll(shown).toEqual(["1", "0", "0"]);
});

test("a click or a key gives any pane the whole screen", async ({ app, page }) => {
  const width = async (locator) => (await locator.boundingBox())?.width ?? 0;
  await app.open("#example=worked-example");
  for (const [name, view] of [
    ["Give the editor the whole screen", app.graph],
    ["Give the picture the whole screen", app.view("gantt")],
    ["Give this panel the whole screen", app.view("sets")],
  ]) {
    await app.press(name);
    await expect.poll(() => width(view)).toBeGreaterThan(1300);
    await expect(app.caption).toBeInViewport({ ratio: 1 });
    await app.keys("Escape");
    await expect.poll(() => width(view)).toBeLessThan(900);
  }

  await app.press("Explore", "Tightness");
  await app.keys("e");
  const plots = page.locator(".plots svg");
  await expect(plots).toHaveCount(2);
  for (const plot of await plots.all()) await expect(plot).toBeInViewport({ ratio: 1 });
  await app.keys("e");
  await expect(app.graph).toBeVisible();
});

// The fixtures and page helpers that the browser tests share. Any error in the console fails a test.
//
// Each action of `App` returns once the page has settled, and those that Playwright cannot make wait for their target
// (keys, the pointer at a position, reading at once) also start from a settled page. Playwright's own actions do
// neither, so they are for input that is hurried on purpose, or that an assertion follows.
import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { slowDown, watchWork } from "./in-page.js";
import { serve } from "./server.js";

export { expect };

const NARROWEST_WIDE_SCREEN = 992;

const MILLISECONDS_IN_AN_HOUR = 3_600_000;
const MILLISECONDS_IN_A_FRAME = 16;

/** For `test.use`. Other tests ask for reduced motion, since without a GPU motion would take most of their time. */
export const MOVING = { reducedMotion: "no-preference" };

/** A rate for `setMotionRate` at which animations are created as usual, but finish within a frame. */
export const AT_ONCE = 1000;

export const vector = (file, name) =>
  readFileSync(new URL(`../vectors/${file}.jsonl`, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .find((line) => line.name === name);

export const jsonLink = (instance) => `#json=${encodeURIComponent(JSON.stringify(instance))}`;

/** A layered graph with dates, the same for each size. */
export function layered(size) {
  const tasks = Array.from({ length: size }, (_, k) => ({
    id: `t${k}`,
    release: (k * 7) % Math.ceil(size / 8),
    due: Math.floor(k / 3) + ((k * 5) % 7),
  }));
  const arcs = tasks
    .slice(12)
    .flatMap((task, k) => [[`t${k + (k % 5)}`, task.id], ...(k % 2 ? [[`t${k}`, task.id]] : [])]);
  return { processors: 4, tasks, arcs };
}

/** Waits until a page or a frame has finished all the work that `watchWork` tracks. */
export const settled = (page) => page.evaluate(() => window.untilSettled());

export async function middle(locator) {
  await locator.waitFor();
  await settled(locator.page());
  const box = await locator.boundingBox();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export class App {
  constructor(page, site) {
    this.page = page;
    this.site = site;
    this.caption = page.locator('[data-view="caption"]');
    this.alert = page.getByRole("alert");
    this.graph = page.locator('[data-view="graph"]');
    this.tasks = this.graph.locator("[data-task]");
    this.arcs = this.graph.locator("[data-from]");
    this.placed = page.locator('[data-view="gantt"] [data-task][data-slot]');
    this.inspector = page.locator('[data-view="inspector"]');
    this.dialog = page.getByRole("dialog");
  }

  settled() {
    return settled(this.page);
  }

  /** Waits for a page that is loading to show a schedule, a lesson, an error or an empty document. */
  async loaded() {
    const ready =
      '[data-result="lmax"], [role="alert"], .empty h2, .slide, [data-view="article"], [data-view="lesson"]';
    await this.page.locator(ready).first().waitFor({ state: "attached" });
    await this.settled();
  }

  async open(link = "#example=three-sets") {
    await this.page.goto(link.includes("://") ? link : this.site.url + link);
    await this.loaded();
    return this;
  }

  async reload() {
    await this.page.reload();
    await this.loaded();
  }

  /** Stops the clock, so that time passes only through `letPass`. Call this before opening the page. */
  async stopClock() {
    await this.page.clock.install();
    await this.page.clock.pauseAt(Date.now() + MILLISECONDS_IN_AN_HOUR);
  }

  /** Moves a stopped clock on. */
  async letPass(milliseconds) {
    await this.page.clock.runFor(milliseconds);
    await this.settled();
  }

  /** Advances a stopped clock by the few frames that panels need to measure their available size. */
  async letPanelsMeasure() {
    for (let frame = 0; frame < 3; frame++) await this.letPass(MILLISECONDS_IN_A_FRAME);
  }

  /** Sets the speed of animations. A rate of 0 pauses them. */
  async setMotionRate(playbackRate) {
    const session = await this.page.context().newCDPSession(this.page);
    await session.send("Animation.setPlaybackRate", { playbackRate });
  }

  button(name, within = this.page) {
    return within.getByRole("button", { name, exact: true });
  }

  async press(...names) {
    for (const name of names) {
      await this.unfoldFor(name);
      await this.click(this.button(name));
    }
  }

  async click(locator) {
    await locator.click();
    await this.settled();
  }

  async tap(locator) {
    await locator.tap();
    await this.settled();
  }

  async fill(locator, text) {
    await locator.fill(text);
    await this.settled();
  }

  async choose(locator, option) {
    await locator.selectOption(option);
    await this.settled();
  }

  async keys(...keys) {
    await this.settled();
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.settled();
    }
  }

  /** Gives a control the focus, and presses keys from there. */
  async keysOn(locator, first, ...others) {
    await this.settled();
    await locator.press(first);
    await this.keys(...others);
  }

  async type(text) {
    await this.settled();
    await this.page.keyboard.type(text);
    await this.settled();
  }

  /** Dismisses all notes. Otherwise the layout would shift when a note expires during a test. */
  async dismissNotes() {
    await this.button("Dismiss").evaluateAll((buttons) => buttons[0]?.click());
    await this.settled();
  }

  /** On a small screen, opens the menu if it hides the button of this name. */
  async unfoldFor(name) {
    if (this.page.viewportSize().width >= NARROWEST_WIDE_SCREEN || (await this.button(name).count())) return;
    const inHeader = this.page.locator(".header").getByRole("button", { name, exact: true, includeHidden: true });
    if (await inHeader.count()) await this.click(this.button("Menu"));
  }

  field(name, within = this.page) {
    return within.getByRole("textbox", { name, exact: true });
  }

  task(id) {
    return this.graph.locator(`[data-task=${JSON.stringify(id)}]`);
  }

  view(name) {
    return this.page.locator(`[data-view="${name}"]`);
  }

  /** Finishes all animations, so that every element is at its final position. */
  land() {
    return this.page.evaluate(() => {
      for (const animation of document.getAnimations()) animation.finish();
    });
  }

  /** Returns the centre of a task's circle, ignoring its badges. */
  async centre(id) {
    await this.settled();
    return this.task(id).evaluate((node) => {
      for (const animation of document.getAnimations()) animation.finish();
      const { a, e, f } = node.getScreenCTM();
      return { x: e, y: f, scale: a };
    });
  }

  async select(id) {
    await this.clickAt(await this.centre(id));
  }

  async clickAt({ x, y }, options) {
    await this.page.mouse.click(x, y, options);
    await this.settled();
  }

  async drag(from, to) {
    await this.dragInHaste(from, to);
    await this.settled();
  }

  async dragInHaste(from, to) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 4 });
    await this.page.mouse.up();
  }

  /**
   * Draws a finger quickly along a line, and lifts it while it still moves. The events carry their own
   * times, so the browser sees the same speed however busy the machine is.
   */
  async flick(from, { right = 0, down = 0 }) {
    const MOVES = 4;
    const SECONDS_PER_FRAME = 0.016;
    const session = await this.page.context().newCDPSession(this.page);
    let timestamp = Date.now() / 1000 - (MOVES + 2) * SECONDS_PER_FRAME;
    const send = (type, touchPoints) => {
      timestamp += SECONDS_PER_FRAME;
      return session.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp });
    };
    await send("touchStart", [{ x: from.x, y: from.y }]);
    for (let move = 1; move <= MOVES; move++) {
      await send("touchMove", [{ x: from.x + (right * move) / MOVES, y: from.y + (down * move) / MOVES }]);
    }
    await send("touchEnd", []);
  }

  async drawArc(from, to) {
    const start = await this.centre(from);
    await this.drag({ x: start.x, y: start.y - 24 * start.scale }, await this.centre(to));
  }

  async shows(results) {
    for (const [name, value] of Object.entries(results)) {
      await expect(this.page.locator(`[data-result="${name}"]`)).toHaveAttribute("data-value", String(value));
    }
  }

  async at(name) {
    await expect(this.caption).toHaveAttribute("data-at", name);
  }

  /** For links with `step=N`, which name a step by the number that it once had. */
  async atStep(step) {
    await expect(this.caption).toHaveAttribute("data-step", String(step));
  }

  /** The tasks that a view marks. */
  async marked(view) {
    await this.settled();
    const cells = this.view(view).locator("[data-task][data-marked]");
    return cells.evaluateAll((all) => all.map((cell) => cell.dataset.task));
  }

  async slots(view = "gantt") {
    await this.settled();
    return this.view(view)
      .locator("[data-slot]")
      .evaluateAll((cells) => Object.fromEntries(cells.map((cell) => [cell.dataset.task, Number(cell.dataset.slot)])));
  }

  async sets() {
    await this.settled();
    return this.view("sets")
      .locator("[data-task][data-set]")
      .evaluateAll((chips) => {
        const sets = [];
        for (const chip of chips) (sets[chip.dataset.set] ??= []).push(chip.dataset.task);
        return sets;
      });
  }

  async shareLink() {
    await this.press("Share");
    const link = await this.field("Link").inputValue();
    await this.press("Close");
    return link;
  }

  async openFile(name, content) {
    if (!(await this.page.locator('input[type="file"]').count())) await this.press("Open");
    await this.page
      .locator('input[type="file"]')
      .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
    await this.settled();
  }

  async paste(text) {
    await this.press("Open");
    await this.fill(this.dialog.getByRole("textbox"), text);
    await this.press("Open what is pasted");
  }

  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.click(button)]);
    return readFileSync(await download.path());
  }

  async saved() {
    await this.press("Export");
    const file = JSON.parse(await this.download(this.button("JSON")));
    await this.press("Close");
    return file;
  }
}

async function prepare(context) {
  if (process.env.GJ_SLOW) await context.addInitScript(slowDown);
  await context.addInitScript(watchWork);
  return context;
}

export const test = base.extend({
  context: async ({ context }, use) => use(await prepare(context)),
  // eslint-disable-next-line no-empty-pattern
  site: async ({}, use) => {
    const site = await serve();
    await use(site);
    site.close();
  },
  /** For tests that break things on purpose. */
  expectsErrors: [false, { option: true }],
  app: async ({ page, context, site, expectsErrors }, use) => {
    const errors = [];
    context.on("weberror", (error) => errors.push(error.error().message));
    context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await use(new App(page, site));
    if (!expectsErrors) expect(errors).toEqual([]);
  },
  /** The app in another browser profile, which shares no storage with the first. */
  otherBrowser: async ({ browser, site }, use) => {
    const context = await prepare(await browser.newContext());
    await use(new App(await context.newPage(), site));
    await context.close();
  },
});

// The fixtures and page helpers that the browser tests share. Any error in the console fails a test.
import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { serve } from "./server.js";

export { expect };

const NARROWEST_WIDE_SCREEN = 992;

/** For `test.use`, where motion is not the subject. Without a GPU it would take most of the tests' time. */
export const STILL = { reducedMotion: "reduce" };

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

export async function middle(locator) {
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

  async open(link = "#example=three-sets") {
    await this.page.goto(link.includes("://") ? link : this.site.url + link);
    await this.page.locator('[data-result="lmax"], [role="alert"], .empty h2').first().waitFor({ state: "attached" });
    return this;
  }

  button(name, within = this.page) {
    return within.getByRole("button", { name, exact: true });
  }

  async press(...names) {
    for (const name of names) {
      await this.unfoldFor(name);
      await this.button(name).click();
    }
  }

  /** On a small screen, opens the menu if it hides the button of this name. */
  async unfoldFor(name) {
    if (this.page.viewportSize().width >= NARROWEST_WIDE_SCREEN || (await this.button(name).count())) return;
    const inHeader = this.page.locator(".header").getByRole("button", { name, exact: true, includeHidden: true });
    if (await inHeader.count()) await this.button("Menu").click();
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

  /** Ends all motion, so that things are where they will stay. */
  land() {
    return this.page.evaluate(() => {
      for (const animation of document.getAnimations()) animation.finish();
    });
  }

  /** The middle of a task's circle, whatever badges it wears. */
  async centre(id) {
    await this.task(id).waitFor();
    await this.land();
    return this.task(id).evaluate((node) => ({
      x: node.getScreenCTM().e,
      y: node.getScreenCTM().f,
      scale: node.getScreenCTM().a,
    }));
  }

  async select(id) {
    const { x, y } = await this.centre(id);
    await this.page.mouse.click(x, y);
  }

  async drag(from, to) {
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

  async atStep(step) {
    await expect(this.caption).toHaveAttribute("data-step", String(step));
  }

  /** The tasks that a view marks. */
  marked(view) {
    const cells = this.view(view).locator("[data-task][data-marked]");
    return cells.evaluateAll((all) => all.map((cell) => cell.dataset.task));
  }

  slots(view = "gantt") {
    return this.view(view)
      .locator("[data-slot]")
      .evaluateAll((cells) => Object.fromEntries(cells.map((cell) => [cell.dataset.task, Number(cell.dataset.slot)])));
  }

  sets() {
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
  }

  async paste(text) {
    await this.press("Open");
    await this.dialog.getByRole("textbox").fill(text);
    await this.press("Open what is pasted");
  }

  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), button.click()]);
    return readFileSync(await download.path());
  }

  async saved() {
    await this.press("Export");
    const file = JSON.parse(await this.download(this.button("JSON")));
    await this.press("Close");
    return file;
  }
}

export const test = base.extend({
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
  stranger: async ({ browser, site }, use) => {
    const context = await browser.newContext({ serviceWorkers: "block", viewport: { width: 1366, height: 768 } });
    await use(new App(await context.newPage(), site));
    await context.close();
  },
});

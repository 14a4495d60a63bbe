import { readdirSync } from "node:fs";
import { expect, test } from "./app.js";

const EXAMPLES = readdirSync("src/formats/examples")
  .filter((file) => file.endsWith(".json"))
  .map((file) => file.replace(".json", ""));

/** Runs in the page. Goes through every step, part and aside, and lists what the back row could not read or see. */
async function presentToTheEnd() {
  const caption = () => document.querySelector('[data-view="caption"]');
  const moment = () => `${caption().dataset.step}.${caption().dataset.part}`;
  const bodyOf = (task) => task.querySelector("rect") ?? task;

  function labelSize(task) {
    const label = task.querySelector("text");
    if (task instanceof HTMLElement) return parseFloat(getComputedStyle(task).fontSize);
    return label ? label.getAttribute("font-size") * label.getScreenCTM().a : 0;
  }

  function isWhollyInView(element) {
    const box = element.getBoundingClientRect();
    const holds = ({ left, top, right, bottom }) =>
      box.left >= left - 1 && box.top >= top - 1 && box.right <= right + 1 && box.bottom <= bottom + 1;
    for (let outer = element.parentElement; outer; outer = outer.parentElement) {
      const clips = getComputedStyle(outer).overflowX !== "visible" || outer.matches(".panel");
      if (clips && !holds(outer.getBoundingClientRect())) return false;
    }
    return holds({ left: 0, top: 0, right: innerWidth, bottom: innerHeight });
  }

  function faultsOnShow() {
    const faults = new Set();
    const tasks = [...document.querySelectorAll("main [data-task]")].filter((task) => task.getClientRects().length);
    const viewOf = (task) => task.closest("[data-view]").dataset.view;
    for (const task of tasks) {
      if (labelSize(task) < 16) faults.add(`${labelSize(task).toFixed(1)} px in ${viewOf(task)}`);
    }
    for (const { dataset, textContent } of caption().querySelectorAll("[data-index]")) {
      const places = tasks.filter((task) => task.dataset.index === dataset.index);
      if (places.length === 0) faults.add(`${textContent} is nowhere`);
      for (const task of places) {
        if (!isWhollyInView(bodyOf(task))) faults.add(`${textContent} is hidden in ${viewOf(task)}`);
      }
    }
    for (const pane of document.querySelectorAll("main :is(.scroller, .body)")) {
      if (pane.scrollHeight > pane.clientHeight + 1) faults.add(`${pane.closest(".panel").className} scrolls`);
    }
    if (!isWhollyInView(caption())) faults.add("the caption is cut off");
    return [...faults];
  }

  // The optimum may have only just arrived, and panels measure their size after they are rendered.
  async function lastingFaults() {
    if (faultsOnShow().length === 0) return [];
    await window.untilSettled();
    return faultsOnShow();
  }

  // Only positions and sizes are checked, so painting can be skipped.
  document.body.style.visibility = "hidden";
  const last = document.querySelector('[role="slider"]').getAttribute("aria-valuemax");
  const faults = [];
  const seen = new Set();
  for (;;) {
    const now = moment();
    if (seen.has(now)) return { faults, last: Number(last), seen: [...seen] };
    seen.add(now);
    faults.push(...(await lastingFaults()).map((fault) => `${now}: ${fault}`));
    const aside = now.endsWith(".0") && document.querySelector(".caption .beside button");
    if (aside) aside.click();
    else dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" }));
    await window.untilSettled();
  }
}

test.describe("from the back of the room", () => {
  const sizes = [
    { width: 1280, height: 720, examples: EXAMPLES },
    { width: 1024, height: 768, examples: process.env.GJ_EVERY_SIZE ? EXAMPLES : ["worked-example", "five-sets"] },
  ];
  for (const { width, height, examples } of sizes) {
    for (const example of examples) {
      test(`every step of ${example} can be read at ${width}×${height}`, async ({ app, page }) => {
        await page.setViewportSize({ width, height });
        await app.open(`#example=${example}&step=0&mode=present`);
        await app.atStep(0);
        const { faults, last, seen } = await page.evaluate(presentToTheEnd);
        expect(faults).toEqual([]);
        expect(seen.filter((moment) => moment.endsWith(".0"))).toHaveLength(last + 1);
      });
    }
  }

  test("the longer French texts leave room for the largest example", async ({ app, page }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    await app.open("#example=chain&step=0&mode=present&lang=fr");
    await expect(app.caption).toContainText("date de disponibilité");
    const { faults, last, seen } = await page.evaluate(presentToTheEnd);
    expect(faults).toEqual([]);
    expect(seen.filter((moment) => moment.endsWith(".0"))).toHaveLength(last + 1);
  });
});

test("results are hidden until the timeline reaches them, but keep their attributes", async ({ app, page }) => {
  const results = page.locator('[data-result]:not([data-result="score"])');
  const shown = () => results.evaluateAll((all) => all.map((value) => value.textContent[0]));
  for (const suspense of ["mode=present", "practice=1"]) {
    for (const [step, expected] of Object.entries({ 6: "???", 8: "?0?", 24: "10?", 43: "100" })) {
      await app.open(`#example=worked-example&step=${step}&${suspense}`);
      await app.atStep(step);
      await app.shows({ lmax: 1, delta: 0, optimum: 0 });
      expect((await shown()).join("")).toBe(expected);
      expect((await page.locator(".results p").textContent()).includes("optimum")).toBe(expected === "100");
    }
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

  await app.press("Explore", "Rivals");
  await app.keys("e");
  const charts = page.locator(".rivals svg.picture");
  await expect(charts).toHaveCount(4);
  for (const chart of await charts.all()) await expect(chart).toBeInViewport({ ratio: 1 });
  await app.press("Tightness");
  const plots = page.locator(".plots svg");
  await expect(plots).toHaveCount(2);
  for (const plot of await plots.all()) await expect(plot).toBeInViewport({ ratio: 1 });
  await app.keys("e");
  await expect(app.graph).toBeVisible();
});

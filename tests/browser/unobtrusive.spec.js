// Tests that the page does not capture the wheel, cover its own content or disturb the Tab order.
import { expect, middle, settled, test } from "./app.js";

test("the wheel scrolls the host's page, and zooms only with Ctrl or after a click", async ({ page, site }) => {
  const frame = '<iframe src="./#example=three-sets&mode=embed&show=graph" width="900" height="600"></iframe>';
  site.pages.set("host.html", `${frame}<div style="height: 3000px"></div>`);
  await page.goto(`${site.url}host.html`);
  const graph = page.frameLocator("iframe").locator('[data-view="graph"]');
  const task = graph.locator('[data-task="T1"]');
  const scale = () => task.evaluate((node) => node.getScreenCTM().a);
  await task.waitFor();
  const inner = page.frames()[1];
  await settled(inner);
  const { x, y } = await middle(graph);
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, 40);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(40);

  for (const prepare of [
    () => page.keyboard.down("Control"),
    () => page.keyboard.up("Control").then(() => page.mouse.click(x, y)),
  ]) {
    await prepare();
    await settled(inner);
    const before = await scale();
    await page.mouse.wheel(0, 100);
    await expect.poll(scale).toBeLessThan(before * 0.9);
  }
  expect(await page.evaluate(() => scrollY)).toBe(40);
});

/** The parts of the page that a notice lies over. */
function covered() {
  const note = document.querySelector(".notice:not(.busy)").getBoundingClientRect();
  const overlaps = (box) =>
    box.top < note.bottom && note.top < box.bottom && box.left < note.right && note.left < box.right;
  const parts = [...document.querySelectorAll(".panel, .header, .timeline")];
  return parts.filter((part) => overlaps(part.getBoundingClientRect())).map((part) => part.className);
}

test("a note covers nothing and expires, and leaving full screen ends presenting", async ({ app, page }) => {
  await app.stopClock();
  await app.open();
  await app.press("Processors: one more", "Examples");
  await app.click(app.dialog.locator(".tile").first());
  const note = page.getByText("Your earlier work is kept");
  await expect(note).toBeVisible();
  expect(await page.evaluate(covered)).toEqual([]);
  await page.setViewportSize({ width: 390, height: 844 });
  await app.settled();
  await expect.poll(() => page.evaluate(covered)).toEqual([]);
  await expect(note).toBeInViewport();
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.press("Present");
  await expect(page.locator(":root:fullscreen")).toHaveAttribute("data-mode", "present");
  expect(await page.evaluate(covered)).toEqual([]);
  await app.letPass(8000);
  await expect(note).toHaveCount(0);

  // This is all that the page learns of the browser's own Esc.
  await page.evaluate(() => document.exitFullscreen());
  await expect(page.locator(":root")).toHaveAttribute("data-mode", "normal");
});

/** Each part with a control that Tab reaches after one that it lies above, or left of in the same row. */
function partsOutOfOrder() {
  const PARTS = ".panel, .transport, .chapters, .switch, .header > *";
  const controls = [...document.querySelectorAll("button, a, input, select, [tabindex='0']")];
  const parts = [...new Set(controls.filter((node) => node.checkVisibility()).map((node) => node.closest(PARTS)))];
  // The caption and the timeline are at their own places only at the end of the page.
  scrollTo(0, document.body.scrollHeight);
  return parts.slice(1).flatMap((part, place) => {
    const [before, box] = [parts[place].getBoundingClientRect(), part.getBoundingClientRect()];
    const isInOrder = box.top >= before.bottom - 1 || (box.bottom > before.top && box.left >= before.right - 1);
    return isInOrder ? [] : [`${part.className} after ${parts[place].className}`];
  });
}

test("on a phone the DOM order matches the screen, so the Tab order is correct", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const [link, part] of [
    ["", ".welcome"],
    ["#example=three-sets&tool=ties", ".explore"],
    ["#example=two-processors&practice=1&step=1", ".question"],
    ["#lesson=lecture-1&page=2", ".lesson"],
    ["#json=%7B%22tasks%22:[]%7D", ".empty h2"],
    ["#example=chain&mode=embed", ".header a"],
  ]) {
    await app.open(link);
    await page.locator(part).waitFor();
    await expect.poll(() => page.evaluate(partsOutOfOrder), link).toEqual([]);
  }
});

test("the focus stays on a control whose panel moves", async ({ app, page }) => {
  await app.open();
  for (const control of [app.graph, app.button("Undo")]) {
    await control.focus();
    for (const [width, first] of [
      [390, /stage/],
      [1366, /editor/],
    ]) {
      await page.setViewportSize({ width, height: 768 });
      await expect(page.locator(".board > *").first()).toHaveClass(first);
      await app.settled();
      await expect(control).toBeFocused();
    }
  }
});

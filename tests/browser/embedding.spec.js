// The app in someone else's page: a course page's column, and a slide.
import { readFileSync } from "node:fs";
import { expect, settled, test } from "./app.js";

const NO_ICON = '<!doctype html><link rel="icon" href="data:,">';

/** Whatever in the frame has a scroll bar. */
const scrolling = (frame) =>
  frame.locator("html").evaluate(async (root) => {
    await window.untilSettled();
    const canScroll = (node) => node === root || /auto|scroll/.test(getComputedStyle(node).overflow);
    const overflows = (node) => node.scrollHeight > node.clientHeight + 1 || node.scrollWidth > node.clientWidth + 1;
    const all = [root, ...root.querySelectorAll("*")];
    return all.filter((node) => canScroll(node) && overflows(node)).map((node) => node.className || node.tagName);
  });

test("Share's snippet fits a column of any width, with nothing to scroll", async ({ app, page, site }) => {
  await app.open("#example=chain&step=0");
  await app.press("Share", "Embed");
  const preview = page.frameLocator(".embed-preview iframe");
  await expect(preview.locator('[data-view="caption"]')).toHaveAttribute("data-step", "0");
  site.pages.set("host.html", NO_ICON + (await app.field("HTML for embedding").inputValue()));

  await page.goto(`${site.url}host.html`);
  const frame = page.frameLocator("iframe");
  for (const width of [360, 760, 1200]) {
    await page.locator("body").evaluate((body, pixels) => (body.style.width = `${pixels}px`), width);
    for (const chapter of [/^1 /, /^5 /, /^7 /]) {
      await frame.getByRole("button", { name: chapter }).click();
      await expect.poll(() => scrolling(frame)).toEqual([]);
    }
    await expect(frame.locator('[data-view="graph"] [data-task]')).toHaveCount(18);
    await expect(frame.locator("html")).toHaveCSS("font-size", "16px");
  }
});

test("a question does not make its frame grow without end", async ({ page, site }) => {
  const frame = '<iframe width="360" src="./#example=three-sets&step=19&practice=1&mode=embed"></iframe>';
  const script = '<script>onmessage = ({ data }) => (document.querySelector("iframe").height = data.height)</script>';
  site.pages.set("host.html", NO_ICON + frame + script);
  await page.goto(`${site.url}host.html`);
  await expect(page.frameLocator("iframe").getByRole("button", { name: "Check" })).toBeVisible();
  await expect.poll(() => scrolling(page.frameLocator("iframe"))).toEqual([]);
  expect((await page.locator("iframe").boundingBox()).height).toBeLessThan(1500);
});

test("a link selects panels and chapters, and the full page can be restored", async ({ app, page }) => {
  await app.open("#example=worked-example&step=11&chapters=3,5&show=chart,caption,timeline");
  await expect(app.graph).toBeHidden();
  await expect(page.locator(".names button")).toHaveText([/^3/, /^5/]);
  await app.press("Next step");
  await app.atStep(17);
  await app.press("Show all panels and chapters", "Previous step");
  await app.atStep(16);
  await expect(app.graph).toBeVisible();
});

test("the embedded app fits a reveal.js slide, and forwards unused clicker presses", async ({ page, site }) => {
  for (const name of ["reveal.js", "reveal.css"]) {
    site.pages.set(name, readFileSync(new URL(`../../node_modules/reveal.js/dist/${name}`, import.meta.url)));
  }
  const source = "./#example=worked-example&at=lateness&chapters=5&mode=embed";
  site.pages.set(
    "slides.html",
    `${NO_ICON}<link rel="stylesheet" href="reveal.css">
    <div class="reveal"><div class="slides">
      <section>Before</section>
      <section><iframe data-src="${source}" width="960" height="520"></iframe></section>
      <section>After</section>
    </div></div>
    <script src="reveal.js"></script><script>Reveal.initialize({ transition: "none" })</script>`,
  );
  await page.goto(`${site.url}slides.html`);
  await expect(page.locator("section.present")).toHaveText("Before");
  await page.waitForFunction(() => window.Reveal.isReady());
  await page.keyboard.press("PageDown");
  const frame = page.frameLocator("iframe");
  const caption = frame.locator('[data-view="caption"]');
  await expect(caption).toHaveAttribute("data-at", "lateness");
  await expect.poll(() => scrolling(frame)).toEqual([]);

  await frame.getByRole("heading", { name: "Schedule" }).click();
  await page.keyboard.press("PageDown");
  await expect(caption).toHaveAttribute("data-at", "result");
  for (const each of page.frames().toReversed()) await settled(each);
  await expect(page.locator("section.present iframe")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(page.locator("section.present")).toHaveText("After");
});

test("Export previews the figure that it would save", async ({ app, page }) => {
  await app.open("#example=three-sets");
  await app.press("Export");
  await expect(page.getByRole("img", { name: "Preview: Chart" })).toBeVisible();
  await app.click(app.button("Sets", app.dialog));
  const saved = await app.download(app.button("SVG", app.dialog.getByRole("group", { name: "Sets", exact: true })));
  const [, width] = /<svg[^>]* width="([\d.]+)"/.exec(saved);
  const shown = page.getByRole("img", { name: "Preview: Sets" });
  await expect.poll(() => shown.evaluate((image) => image.naturalWidth)).toBe(Math.round(width));
});

test("in a frame that grows with its content, the step buttons hold still", async ({ app, page }) => {
  await page.setViewportSize({ width: 700, height: 900 });
  await app.open("#example=worked-example&at=start&mode=embed");
  const before = await app.button("Next step").boundingBox();
  for (const chapter of [2, 3, 5, 6, 7]) {
    await app.press(new RegExp(`^${chapter} `));
    expect(await app.button("Next step").boundingBox()).toEqual(before);
  }
});

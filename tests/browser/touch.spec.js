// Chromium spends the tap after a quick drag on stopping a fling, unless www/touch.js prevents the fling.
import { devices } from "@playwright/test";
import { expect, middle, test } from "./app.js";

async function expectTapToCount(app) {
  await app.tap(app.button("Processors: one more"));
  await expect(app.field("Processors")).toHaveValue("4");
}

for (const device of ["Pixel 7", "iPad (gen 7) landscape"]) {
  test.describe(`on ${device}, a tap counts straight after`, () => {
    test.use({ viewport: devices[device].viewport, hasTouch: true, isMobile: true });

    test("a tap works straight after panning the graph", async ({ app }) => {
      await app.open();
      await app.graph.scrollIntoViewIfNeeded();
      const before = await app.centre("T1");
      const { x, y } = await app.graph.boundingBox();
      await app.flick({ x: x + 4, y: y + 6 }, { right: 160 });
      await expect.poll(async () => (await app.centre("T1")).x).toBeGreaterThan(before.x + 100);
      await expectTapToCount(app);
    });

    test("a tap works straight after scrubbing the timeline", async ({ app, page }) => {
      await app.open();
      await app.flick(await middle(page.getByRole("slider", { name: "Timeline" })), { right: -160 });
      await expect(app.caption).not.toHaveAttribute("data-step", "44");
      await expectTapToCount(app);
    });

    test("a tap works straight after dragging a task among its ties", async ({ app }) => {
      await app.open();
      await app.press("Explore", "Tie-breaks");
      // This line comes from a worker, and may move the chips.
      await expect(app.view("extremes")).toContainText("at best");
      const chip = (id) => app.view("ties").locator(`[data-task="${id}"]`);
      await chip("T5").scrollIntoViewIfNeeded();
      const from = await middle(chip("T5"));
      const to = await middle(chip("T1"));
      await app.flick(from, { right: to.x - from.x, down: to.y - from.y });
      await app.shows({ lmax: -1 });
      await expectTapToCount(app);
    });
  });
}

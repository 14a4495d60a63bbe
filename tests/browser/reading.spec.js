// The guide, as an article with live figures.
import { expect, middle, test } from "./app.js";

test.use({ viewport: { width: 360, height: 740 } });

async function figure(app, title) {
  const found = app.view("figure").filter({ hasText: title });
  await found.scrollIntoViewIfNeeded();
  await found.locator("svg.picture").first().waitFor();
  await app.settled();
  return found;
}

const captionOf = (figure) => figure.locator('[data-view="caption"]');

/** Runs in the page. Scrolls through the article, and reports what starting its figures has changed or cut off. */
async function readToTheEnd() {
  await document.fonts.ready;
  const page = document.documentElement;
  const height = page.scrollHeight;
  const faults = [];
  for (const figure of document.querySelectorAll('[data-view="figure"]')) {
    figure.scrollIntoView();
    while (!figure.querySelector("svg.picture")) await new Promise(requestAnimationFrame);
    const title = figure.querySelector("figcaption").textContent;
    const forward = figure.querySelector(".figure-buttons .primary");
    for (let hasMore = true; hasMore;) {
      await window.untilSettled();
      for (const part of figure.querySelectorAll(".figure-words, .experiments, .figure-buttons")) {
        const isCut = part.scrollHeight > part.clientHeight + 1 || part.scrollWidth > part.clientWidth + 1;
        if (part.clientHeight > 0 && isCut) faults.push(`${title}: ${part.className}`);
      }
      hasMore = forward && !forward.matches(':disabled, [aria-disabled="true"]');
      if (hasMore) forward.click();
    }
  }
  for (const formula of document.querySelectorAll(".displayed")) {
    if (formula.scrollWidth > formula.clientWidth + 1) faults.push(formula.textContent);
  }
  return { faults: [...new Set(faults)], growth: page.scrollHeight - height, overflow: page.scrollWidth - innerWidth };
}

for (const language of ["en", "fr"]) {
  test(`in ${language} the guide fits a phone, and its text does not move when figures start`, async ({
    app,
    page,
  }) => {
    await app.open(`#lesson=guide&lang=${language}`);
    await expect(app.view("figure").last().locator("svg.picture")).toHaveCount(0);
    expect(await page.evaluate(readToTheEnd)).toEqual({ faults: [], growth: 0, overflow: 0 });
  });
}

test("the puzzle is solved by dragging, and a question is marked", async ({ app, page }) => {
  await app.open("#lesson=guide");
  const puzzle = await figure(app, "Schedule the four tasks");
  await puzzle.locator('[data-view="own"]').scrollIntoViewIfNeeded();
  const task = (id) => middle(puzzle.locator(`[data-view="own"] [data-task="${id}"]`));
  const [first, second] = [await task("T1"), await task("T3")];
  await app.drag(second, first);
  await expect(puzzle.getByText("Slot 1 has 3 tasks")).toBeVisible();
  await app.drag(await task("T2"), second);
  await app.drag(await task("T4"), second);
  await expect(puzzle).toContainText("which is optimal");

  await app.click(page.getByText("Only in slot 3."));
  await expect(page.getByText("A task that ends exactly at its due date")).toBeVisible();
  await expect(page.getByText("Slot 3 starts at the release time")).toBeHidden();
});

test("one task too many lowers D, in that figure only", async ({ app }) => {
  await app.open("#lesson=guide&section=4");
  const crowd = await figure(app, "Add successors to T2");
  const bar = crowd.locator('[data-view="spans"] [data-task="T2"]');
  await expect(bar).toContainText(/𝐷 3/u);
  await app.click(app.button("Tasks: one more", crowd));
  await expect(bar).toContainText(/𝐷 2/u);
  await app.click(app.button("Reset", crowd));
  await expect(bar).toContainText(/𝐷 3/u);
});

test("a phrase brings its tasks into view, and a symbol gives its definition", async ({ app, page }) => {
  await app.open("#lesson=guide&section=8");
  const count = await figure(app, "Full slots and last slots");
  await app.click(page.getByRole("button", { name: "the leftmost set" }));
  await expect(count.locator("[data-marked]")).toHaveCount(2);
  await expect(count.locator("[data-marked]").first()).toBeInViewport();
  await app.click(page.locator('.prose [data-term="Δ*"]').last());
  await expect(app.view("definition")).toContainText("smallest shift");
});

test("the reader's place survives a reload, a visit to the workbench and a later visit", async ({ app, page }) => {
  await app.open("#lesson=guide");
  await app.click(page.getByRole("link", { name: "3. The earliest due date" }));
  const heading = page.getByRole("heading", { name: "3. The earliest due date" });
  await expect(page).toHaveURL(/page=\d/);
  await app.reload();
  await expect(heading).toBeInViewport();

  const shown = await figure(app, "Earliest due date first");
  await app.click(app.button("Next step", shown));
  await expect(captionOf(shown)).toHaveAttribute("data-at", "slot.1");
  await app.click(shown.getByRole("link", { name: "Open in the workbench" }));
  await expect(app.view("article")).toHaveCount(0);
  await app.at("slot.1");
  await page.goBack();
  await expect(heading).toBeInViewport();

  await page.goto("about:blank");
  await app.open("#lesson=guide");
  await expect(heading).toBeInViewport();
});

test("a printout has every figure at its last step", async ({ app, page }) => {
  await app.open("#lesson=guide");
  await page.evaluate(() => (window.print = () => (window.printed = document.querySelector("article").textContent)));
  await app.press("Print this article");
  await expect.poll(() => page.evaluate(() => window.printed)).toContain("So the makespan is 4");
  expect(await page.evaluate(() => window.printed)).not.toContain("We fill the slots in turn");
});

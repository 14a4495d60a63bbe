import { STILL, expect, jsonLink, layered, test, vector } from "./app.js";

test.use(STILL);

test("an example opens with everything in view at once", async ({ app, page }) => {
  await app.open();
  await app.shows({ lmax: 0, delta: -1, optimum: -1 });
  expect(await app.sets()).toEqual([
    ["T8", "T9", "T10", "T11"],
    ["T6", "T7"],
    ["T1", "T2", "T3", "T4", "T5"],
  ]);
  const lastOfSets = app.view("sets").locator("[data-task]").last();
  for (const part of [app.task("T11"), app.placed.last(), lastOfSets, app.caption]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  await page.locator('[data-view="gantt"] [data-task="T7"]').click();
  await expect(app.view("gantt")).toContainText(/T7 \S+ 1\S+ 3\S+ 4/u);
});

test("playing fills the chart slot by slot", async ({ app, page }) => {
  await app.open("#example=three-sets&step=18");
  await expect(app.placed).toHaveCount(0);
  const chips = app.view("list").locator("[data-state]");
  const states = () => chips.evaluateAll((all) => all.map((chip) => chip.dataset.state[0]).join(""));
  expect(await states()).toBe("aaaaabbuubb");
  await page.keyboard.press("Space");
  for (const count of [3, 5, 7]) {
    await expect.poll(() => app.placed.count(), { intervals: [50] }).toBeGreaterThanOrEqual(count);
  }
  await page.keyboard.press("Space");
  await page.getByLabel("Speed").selectOption("8×");
  await app.press("Play");
  await expect(app.caption).toHaveAttribute("data-step", "44", { timeout: 60_000 });
  await expect(app.button("Play")).toBeVisible();
});

test("steps go forward and back exactly, by key, button, chapter and scrubbing", async ({ app, page }) => {
  await app.open("#example=two-processors&step=0");
  const snapshot = () => page.locator("main").evaluate((main) => main.textContent);
  const last = Number(await page.getByRole("slider", { name: "Timeline" }).getAttribute("aria-valuemax"));
  const seen = [];
  const moment = () => app.caption.evaluate(({ dataset }) => `${dataset.step}.${dataset.part}`);
  for (let now = await moment(); now !== `${last}.0`; now = await moment()) {
    await expect(page.locator(".code [aria-current]")).toHaveCount(1);
    await expect(page.locator(".stage .picture").first()).toBeVisible();
    seen.push(await snapshot());
    await page.keyboard.press(seen.length % 2 ? "ArrowRight" : "PageDown");
    await expect.poll(moment).not.toBe(now);
  }
  expect(seen.length).toBeGreaterThan(last);
  while (seen.length > 0) {
    await (seen.length % 2 ? page.keyboard.press("ArrowLeft") : app.press("Previous step"));
    await expect.poll(snapshot).toBe(seen.pop());
  }
  await app.press("6 Decomposition");
  await expect(app.caption).toHaveAttribute("data-chapter", "6");
  const track = await page.getByRole("slider", { name: "Timeline" }).boundingBox();
  await app.drag({ x: track.x + 5, y: track.y + 15 }, { x: track.x + track.width / 2, y: track.y + 15 });
  await expect(app.caption).toHaveAttribute("data-chapter", "4");
});

test("what a step changed is marked in every view", async ({ app, page }) => {
  await app.open("#example=three-sets&step=19");
  await page.keyboard.press("ArrowRight");
  for (const view of ["graph", "gantt", "list"]) {
    await expect.poll(() => app.marked(view)).toEqual(["T4", "T5"]);
  }
  await expect(app.view("waiting").locator('[data-waiting="blocked"]')).toContainText("T6for T5");
});

test("a probe opens, a failed one shows its witness, and any window can be picked", async ({ app, page }) => {
  const tasks = ["a", "b", "c"].map((id) => ({ id, due: 1 }));
  await app.open(`${jsonLink({ processors: 2, tasks })}&step=5`);
  await page.locator('[data-shift="0"]').click();
  await expect(app.caption).toContainText("fails. 3 tasks are released at 0 or later and must end by 1");
  await expect.poll(() => app.marked("graph")).toEqual(["a", "b", "c"]);
  await page.getByLabel("Shift to try").fill("3");
  await expect(app.caption).toContainText("Δ=2 passes the test. After 0 reductions");
  await app.press("3 Due dates");
  await app.field("Start s").fill("0");
  await expect(app.caption).toContainText("has 2 tasks for 4 places");
});

test("a large instance's probes are worked out on demand", async ({ app }) => {
  await app.open();
  await app.openFile("large.json", JSON.stringify(layered(1500)));
  await expect(app.page).toHaveTitle(/large/);
  await app.press(/^2 Search/, "Next step");
  await expect(app.caption).toContainText(/After [\d,]+ reductions/);
});

test("with no delay it says so, illustrates the sets and offers a failure", async ({ app }) => {
  await app.open("#example=two-processors");
  await expect(app.view("sets")).toContainText("so the schedule is optimal");
  await expect(app.view("sets")).toHaveAttribute("data-hypothesis", "outside");
  expect((await app.sets()).length).toBeGreaterThan(0);
  await app.press("See an example where the algorithm fails");
  await expect(app.view("sets")).toHaveAttribute("data-hypothesis", "met");
});

test("the sets move along the chain, or start from any task", async ({ app, page, stranger }) => {
  const { instance, expect: known } = vector("families", "H(x=3,m=3)");
  await app.open(`${jsonLink(instance)}&step=end`);
  for (const [index, link] of known.chain.entries()) {
    if (index > 0) await app.press("Next decomposition of the chain");
    await expect.poll(() => app.sets()).toEqual(link.sets.map((set) => set.tasks));
  }
  await page.getByRole("combobox", { name: "Start from" }).selectOption("b0_1");
  await expect.poll(() => app.sets()).toEqual([["b0_1", "b0_2", "b0_3"]]);
  await stranger.open(await app.shareLink());
  expect(await stranger.sets()).toEqual([["b0_1", "b0_2", "b0_3"]]);
});

test("every example and family opens from the dialog", async ({ app, page }) => {
  await app.open();
  await app.press("Examples");
  await expect(app.dialog.locator(".tile")).toHaveCount(12);
  await page.getByLabel("Family").selectOption("G+z");
  await app.field("Processors m").fill("7");
  await app.press("Open this member");
  await app.shows({ lmax: 7, delta: 0, optimum: 0 });
});

test("practice takes a wrong answer, then a right one with another tie-break", async ({ app, page }) => {
  await app.open("#example=three-sets&step=19&practice=1");
  await expect(app.placed).toHaveCount(0);
  const pick = async (...ids) => {
    const question = app.view("question");
    for (const id of ids) await question.getByRole("button", { name: new RegExp(`^${id} `) }).click();
    await app.press("Check");
  };
  await pick("T2", "T5", "T6");
  await expect(page.locator('[data-verdict="wrong"]')).toContainText("T6 cannot run in slot 1: it waits for T5.");
  await pick("T6", "T4");
  await expect(page.locator('[data-verdict="right"]')).toContainText("another tie-break");
  await expect(app.placed).toHaveCount(3);
  await app.press("Next question");
  await expect(app.caption).toContainText("slot 2?");
  const practice = page.getByRole("switch", { name: "Practice" });
  await practice.click();
  await app.press("6 Decomposition");
  await practice.click();
  await app.press("First question");
  await app.field("Slot τ").fill("3");
  await page.keyboard.press("Enter");
  await expect(page.locator('[data-verdict="right"]')).toHaveText("Right.");
});

test("presenting has large type, takes a clicker even from a field, and still edits", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open("#example=three-sets&step=35&mode=present");
  const fontSize = await app.caption.evaluate((caption) => parseFloat(getComputedStyle(caption).fontSize));
  expect(fontSize).toBeGreaterThanOrEqual(23);
  for (const part of [app.caption, app.placed.last(), app.view("sets").locator("[data-task]").last()]) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }
  await page.reload();
  await app.atStep(35);
  await app.field("Processors").click();
  await page.keyboard.press("PageUp");
  await app.atStep(34);
  await app.press("Processors: one more");
  await app.shows({ lmax: -1 });
  await app.press("Stop presenting", "Present");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
});

test("keys, symbols and themes", async ({ app, page }) => {
  await app.open("#example=three-sets&step=25");
  await page.keyboard.press("?");
  await expect(app.dialog).toContainText("PageDown");
  await page.keyboard.press("Escape");
  await app.caption.locator("[data-symbols]").first().click();
  await expect(app.dialog.locator(".asked")).toContainText("modified due date");
  await app.press("Close", "Switch between light and dark");
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("the lessons can be read to the end", async ({ app }) => {
  await app.open();
  await app.press("Lessons");
  await app.dialog.locator(".tile").first().click();
  const lesson = app.view("lesson");
  await expect(lesson).toContainText("There are 12 of them");
  let pages = 1;
  for (; !(await app.button("Finish").count()); pages++) {
    const text = await lesson.textContent();
    await app.page.locator(".lesson").getByRole("button", { name: /^Next/ }).click();
    await expect(lesson).not.toHaveText(text);
  }
  expect(pages).toBe(43);
});

test("a reduction's axes are aligned, and presenting shares by QR code", async ({ app, page }) => {
  await app.open("#example=two-processors&step=9");
  await app.atStep(9);
  const tick = async (view) => (await app.view(view).getByText("2", { exact: true }).first().boundingBox()).x;
  expect(Math.abs((await tick("window")) - (await tick("spans")))).toBeLessThan(2);
  await app.press("Present", "Share");
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
});

import { expect, jsonLink, layered, test, vector } from "./app.js";

const repacked = (app) => app.view("count").locator("[data-task]");

test("stepping through the proof shows the double count of the sets", async ({ app }) => {
  await app.open("#example=worked-example&at=decomposition.1.span");
  await app.press("Next step");
  await expect(app.view("gantt")).toContainText(/≥\s*11/u);
  await app.press("Next step", "Next step");
  await expect(app.view("count")).toContainText("12 tasks");
  await expect(repacked(app)).toHaveCount(0);
  await app.press("Next step");
  const members = vector("lecture", "worked-example").expect.chain[0].sets.flatMap((set) => set.tasks);
  const names = () => repacked(app).evaluateAll((all) => all.map((task) => task.dataset.task).sort());
  await expect.poll(names).toEqual(members.sort());
  await app.press("Next step");
  await expect(app.view("count")).toContainText("delay");
  await app.at("decomposition.1.delay");
});

test("the chart keeps its rows from one picture of the proof to the next", async ({ app }) => {
  const rowHeight = () => app.view("gantt").locator("[data-task] rect[rx='6']").first().getAttribute("height");
  await app.open("#example=chain&at=total-delay");
  await expect(app.view("staircase")).toBeVisible();
  const atFirst = await rowHeight();
  await app.press("Next step", "Next step");
  for (const name of ["part-c", "side-by-side", "release-labels", "lemma-7", "theorem-1-proved"]) {
    await app.press("Next step");
    await app.at(name);
    expect(await rowHeight()).toBe(atFirst);
  }
  await expect(app.view("ruler")).toBeVisible();
});

test("on a projector, no delay's badge covers the end of its task's name", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open("#example=chain&at=delay&mode=present");
  await app.letPanelsMeasure();
  const delayed = app.view("gantt").locator("[data-task]", { hasText: /\+\d/ });
  await expect(delayed).toHaveCount(9);
  const gaps = await delayed.evaluateAll((tasks) =>
    tasks.map((task) => {
      const name = task.querySelector("text").getBoundingClientRect();
      const badge = task.querySelector("rect:last-of-type").getBoundingClientRect();
      return badge.left - name.right;
    }),
  );
  expect(Math.min(...gaps)).toBeGreaterThanOrEqual(0);
});

test("on a projector, a name's subscript does not overlap the date under it", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open("#example=chain&step=27&mode=present");
  await app.letPanelsMeasure();
  const gaps = await page.locator('[data-view="gantt"] [data-task]').evaluateAll((tasks) =>
    tasks.map((task) => {
      const CAPITAL_HEIGHT = 0.72;
      const [name, date] = task.querySelectorAll("text");
      const footOfIndex = name.y.baseVal[0].value + Number(name.querySelector("tspan").getAttribute("dy"));
      const topOfDate = date.y.baseVal[0].value - CAPITAL_HEIGHT * date.getAttribute("font-size");
      return topOfDate - footOfIndex;
    }),
  );
  expect(gaps).toHaveLength(18);
  expect(Math.min(...gaps)).toBeGreaterThan(2);
});

test("a name in a sentence keeps its id, and has the italic letter of the figures", async ({ app, page }) => {
  await app.open("#example=chain&step=end");
  await page.evaluate(() => document.fonts.ready);
  for (const [id, italic] of Object.entries({ a4_1: "𝑎", b4_1: "𝑏" })) {
    const letter = page.locator(".name", { hasText: id }).locator("i").first();
    const plain = await letter.screenshot();
    await letter.evaluate((node, text) => (node.firstChild.data = text), italic);
    expect(await page.locator(".name i", { hasText: italic }).screenshot()).toEqual(plain);
  }
});

test("the graph's legend explains D only once the tasks have one", async ({ app }) => {
  await app.open("#example=two-decompositions&at=shift");
  await expect(app.view("inspector")).toContainText("due date");
  await expect(app.view("inspector")).not.toContainText("modified");
  await app.press("Next step");
  await expect(app.view("inspector")).toContainText("modified due date");
});

test("a shared link keeps the step of a proof", async ({ app, otherBrowser }) => {
  await app.open("#example=chain&at=lemma-5");
  await app.press("Why?", "Next step");
  await otherBrowser.open(await app.shareLink());
  await otherBrowser.at("lemma-5.not-available");
});

test("stepping skips a proof, unless Why? or the switch opens it", async ({ app, page }) => {
  await app.open("#example=worked-example&at=due.T2.2");
  await app.press("Next step");
  await app.at("consistent");
  await app.press("Previous step", "Why?");
  await app.at("due.T2.2.task-too-many");
  await app.press("Next step", "Next step");
  await app.at("consistent");
  await app.click(page.getByRole("switch", { name: "Proofs" }));
  await app.press("Previous step");
  await app.at("due.T2.2.others-follow");
});

test("a phrase lights up its tasks, and a lemma's name gives its statement", async ({ app }) => {
  await app.open("#example=worked-example&at=decomposition.1.first-count");
  await app.click(app.caption.locator('[data-term="last-slots"]'));
  expect((await app.marked("gantt")).sort()).toEqual(["T12", "T4", "T5", "T7", "T8"]);
  await app.open("#example=worked-example&at=decomposition.1.corollary.finds-urgent");
  await app.click(app.caption.getByRole("button", { name: "Lemma 5" }));
  await expect(app.view("definition")).toContainText("Suppose that a released task waits");
});

test("the packing can use other numbers of processors without editing the instance", async ({ app, page }) => {
  await app.open("#example=worked-example&at=packing");
  await app.keysOn(page.getByLabel("Processors to pack into"), "End");
  await expect(app.view("pouring")).toContainText("𝑝 − 𝑐 = 2");
  await app.keysOn(page.getByLabel("Processors to pack into"), "Home");
  await expect(app.view("pouring")).toContainText("𝑝 − 𝑐 = 0");
  await expect(app.field("Processors")).toHaveValue("3");
});

test("practice asks for the minimum count, the window and the allowed delay", async ({ app, page }) => {
  await app.open("#example=chain&step=36&part=1&practice=1");
  const answer = async (name, value, verdict) => {
    await app.fill(app.field(name), String(value));
    await app.keys("Enter");
    await expect(page.locator(`[data-verdict="${verdict}"]`)).toBeVisible();
  };
  await answer("Tasks at least", 5, "wrong");
  await answer("Tasks at least", 6, "right");
  await app.press("Next step", "Next step", "Next step");
  await answer("Start s", 5, "wrong");
  await answer("Start s", 4, "right");
  await app.press("Next step", "Next step");
  await answer("Slots saved", 1, "right");
});

test("the student can put the claims of a proof in order", async ({ app, page }) => {
  await app.open("#example=chain&step=53&part=4");
  await app.press("Put the proof in order");
  const claims = app.view("question").locator(".claims button");
  const clipped = (buttons) => buttons.filter((button) => button.scrollWidth > button.clientWidth).length;
  expect(await claims.evaluateAll(clipped)).toBe(0);
  const conclusion = claims.filter({ hasText: "Theorem 1" });
  await app.click(conclusion);
  await app.press("Check");
  await expect(page.locator('[data-verdict="wrong"]')).toContainText("comes too early");
  await app.click(conclusion);
  for (const index of [8, 4, 9, 5, 2, 7, 0, 6, 1, 3]) await app.click(claims.nth(index));
  await app.press("Check");
  await expect(page.locator('[data-verdict="right"]')).toBeVisible();
});

test("a tight family's member opens with its blocks outlined", async ({ app }) => {
  await app.open("#example=worked-example&at=tightness");
  await app.press("Why?");
  await expect(app.view("blocks")).toContainText("3 slots");
  await app.press("Open this instance");
  await expect(app.graph).toContainText("block 2");
  await app.at("tightness.family-h");
});

test("every example has a thumbnail, whose tasks are not those of the page", async ({ app }) => {
  await app.open();
  await app.press("Examples");
  await expect(app.dialog.locator(".thumbnail svg")).toHaveCount(16);
  await expect(app.dialog.locator("[data-task]")).toHaveCount(0);
});

test("the proof of a large instance is summarised", async ({ app, page }) => {
  await app.open();
  await app.openFile("large.json", JSON.stringify(layered(3000)));
  await expect(page).toHaveTitle(/large/);
  await app.press(/^7 Guarantee/);
  while (!(await app.view("count").count())) await app.keys("ArrowLeft");
  await expect(app.view("count")).toContainText("room for");
  expect(await app.view("proof").locator("svg *").count()).toBeLessThan(3000);
});

test("a user's names stay text in the proof's pictures", async ({ app }) => {
  const { instance } = vector("lecture", "worked-example");
  const renamed = JSON.parse(JSON.stringify(instance).replaceAll('"T12"', '"<b>$x_1$"'));
  await app.open(`${jsonLink(renamed)}&step=35&part=3`);
  await expect(app.view("count").locator('[data-task="<b>$x_1$"]')).toContainText("<b>$x_1$");
});

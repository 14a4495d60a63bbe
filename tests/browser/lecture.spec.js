import { expect, jsonLink, layered, middle, test, vector } from "./app.js";

const MILLISECONDS_FOR_A_SLOT = 1200;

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
  await app.click(page.locator('[data-view="gantt"] [data-task="T7"]'));
  await expect(app.view("gantt")).toContainText(/T7 \S+ 1\S+ 3\S+ 4/u);
});

test("playing fills the chart slot by slot", async ({ app, page }) => {
  await app.stopClock();
  await app.open("#example=three-sets&step=18");
  await app.letPanelsMeasure();
  await expect(app.placed).toHaveCount(0);
  const chips = app.view("list").locator("[data-state]");
  const states = () => chips.evaluateAll((all) => all.map((chip) => chip.dataset.state[0]).join(""));
  expect(await states()).toBe("aaaaabbuubb");
  await app.keys("Space");
  for (const count of [3, 5, 7]) {
    await expect(app.placed).toHaveCount(count);
    await app.letPass(MILLISECONDS_FOR_A_SLOT);
  }
  await app.keys("Space");
  await app.choose(page.getByLabel("Speed"), "8×");
  await app.press("Play");
  await app.letPass(60_000);
  await app.atStep(44);
  await expect(app.button("Play")).toBeVisible();
});

/** Runs in the page. */
async function onShow() {
  await window.untilSettled();

  return {
    moment: document.querySelector('[data-view="caption"]').dataset.at,
    text: document.querySelector("main").textContent,
    linesOfCode: document.querySelectorAll(".code [aria-current]").length,
    hasPicture: document.querySelector(".stage .picture")?.getBoundingClientRect().height > 0,
  };
}

test("steps go forward and back exactly, by key, button, chapter and scrubbing", async ({ app, page }) => {
  await app.open("#example=two-processors&step=0");

  await app.shows({ optimum: 1 });
  const seen = [];
  for (let now = await page.evaluate(onShow); now.moment !== "end"; now = await page.evaluate(onShow)) {
    expect(now).toMatchObject({ linesOfCode: 1, hasPicture: true });
    expect(now.moment).not.toBe(seen.at(-1)?.moment);
    seen.push(now);
    await page.keyboard.press(seen.length % 2 ? "ArrowRight" : "PageDown");
  }
  expect(seen.length).toBeGreaterThan(30);
  while (seen.length > 0) {
    await (seen.length % 2 ? page.keyboard.press("ArrowLeft") : app.button("Previous step").click());
    expect(await page.evaluate(onShow)).toEqual(seen.pop());
  }
  await app.press("5 Time slots");
  await expect(app.caption).toHaveAttribute("data-chapter", "5");
  const track = await page.getByRole("slider", { name: "Timeline" }).boundingBox();
  await app.drag({ x: track.x + 5, y: track.y + 15 }, { x: track.x + track.width / 2, y: track.y + 15 });
  await expect(app.caption).toHaveAttribute("data-chapter", "4");
});

test("what a step changed is marked in every view", async ({ app }) => {
  await app.open("#example=three-sets&step=19");
  await app.keys("ArrowRight");
  for (const view of ["graph", "gantt", "list"]) {
    await expect.poll(() => app.marked(view)).toEqual(["T4", "T5"]);
  }
  await expect(app.view("waiting").locator('[data-waiting="blocked"]')).toContainText("T6for T5");
});

test("a probe opens, a failed one shows its witness, and any window can be picked", async ({ app, page }) => {
  const tasks = ["a", "b", "c"].map((id) => ({ id, due: 1 }));
  await app.open(`${jsonLink({ processors: 2, tasks })}&step=5`);
  await app.click(page.locator('[data-shift="0"]'));
  await expect(app.caption).toContainText("fails. 3 tasks have to run inside the window [0,1]");
  await expect.poll(() => app.marked("graph")).toEqual(["a", "b", "c"]);
  await app.fill(page.getByLabel("Shift to try"), "3");
  await expect(app.caption).toContainText("We try Δ=2, and it passes.");
  await app.press("3 Due dates");
  await app.fill(app.field("Start s"), "0");
  await expect(app.caption).toContainText(/has 2 tasks.*room for 4/);
});

test("a large instance's probes are worked out on demand", async ({ app }) => {
  await app.open();
  await app.openFile("large.json", JSON.stringify(layered(1500)));
  await expect(app.page).toHaveTitle(/large/);
  await app.press(/^2 The shift/);
  while (!(await app.caption.getAttribute("data-at")).startsWith("try.")) await app.keys("ArrowRight");
  await expect(app.caption).toContainText(/The rules make [\d,]+ changes/);
});

test("an instance with no delay says so, illustrates the sets and offers a failing instance", async ({ app }) => {
  await app.open("#example=two-processors");
  await expect(app.caption).toContainText("This schedule is optimal");
  await app.keys("ArrowRight");
  await app.at("end");
  await app.press("Show the sets");
  await expect(app.view("sets")).toHaveAttribute("data-hypothesis", "outside");
  expect((await app.sets()).length).toBeGreaterThan(0);
  await app.open("#example=two-processors&at=end");
  await app.press("See it fail");
  await expect(app.view("sets")).toHaveAttribute("data-hypothesis", "met");
});

test("the sets move along the chain, or start from any task", async ({ app, page, otherBrowser }) => {
  const { instance, expect: known } = vector("families", "H(x=3,m=3)");
  await app.open(`${jsonLink(instance)}&step=end`);
  for (const [index, link] of known.chain.entries()) {
    if (index > 0) await app.press("Next decomposition of the chain");
    await expect.poll(() => app.sets()).toEqual(link.sets.map((set) => set.tasks));
  }
  await app.choose(page.getByRole("combobox", { name: "Start from" }), "b0_1");
  await expect.poll(() => app.sets()).toEqual([["b0_1", "b0_2", "b0_3"]]);
  await otherBrowser.open(await app.shareLink());
  expect(await otherBrowser.sets()).toEqual([["b0_1", "b0_2", "b0_3"]]);
});

test("every example and family opens from the dialog", async ({ app, page }) => {
  await app.open();
  await app.press("Examples");
  await expect(app.dialog.locator(".tile")).toHaveCount(17);
  await app.choose(page.getByLabel("Family"), "G+z");
  await app.fill(app.field("Processors m"), "7");
  await app.press("Open this member");
  await app.shows({ lmax: 7, delta: 0, optimum: 0 });
});

test("practice rejects a wrong answer, and accepts a right one with another tie-break", async ({ app, page }) => {
  await app.open("#example=three-sets&step=19&practice=1");
  await expect(app.placed).toHaveCount(0);
  const pick = async (...ids) => {
    const question = app.view("question");
    for (const id of ids) await app.click(question.getByRole("button", { name: new RegExp(`^${id} `) }));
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
  await app.click(practice);
  await app.press("6 Decomposition");
  await app.click(practice);
  await app.press("First question");
  await app.fill(app.field("Slot τ"), "3");
  await app.keys("Enter");
  await expect(page.locator('[data-verdict="right"]')).toHaveText("Right.");
});

test("the keyboard shortcuts, symbol explanations and theme switch work", async ({ app, page }) => {
  await app.open("#example=three-sets&step=25");
  await app.keys("?");
  await expect(app.dialog).toContainText("PageDown");
  await app.keys("Escape");
  await app.click(app.caption.locator('[data-term="D"]').first());
  await expect(app.view("definition")).toContainText("modified due date");
  await app.press("Close the definition", "Switch between light and dark");
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("a reduction's axes are aligned, and presenting shares by QR code", async ({ app, page }) => {
  await app.open("#example=two-processors&step=9");
  await app.atStep(9);
  const tick = async (view) => (await app.view(view).getByText("2", { exact: true }).first().boundingBox()).x;
  expect(Math.abs((await tick("window")) - (await tick("spans")))).toBeLessThan(2);
  await app.press("Present");
  await expect(page.locator(":root:fullscreen")).toBeAttached();
  await app.press("Share");
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
});

test("the address follows the step, so a reload keeps it, and an edit stays on the same subject", async ({
  app,
  page,
}) => {
  await app.open("#example=worked-example&at=slot.2");
  await app.keys("ArrowRight");
  await expect(page).toHaveURL(/at=slot\.3/);
  await app.reload();
  await app.at("slot.3");
  await app.press("Processors: one more");
  await app.at("slot.3");
});

test("a rule is chosen beside the list, a list of one's own is dragged, and both go into a link", async ({
  app,
  page,
  otherBrowser,
}) => {
  await app.open("#example=bad-list&rule=hu&at=lateness");
  await app.shows({ lmax: 3 });
  await app.choose(page.getByLabel("The rule that orders the list"), "Your own list");
  await app.shows({ lmax: 4 });
  const chip = (id) => middle(app.view("list").locator(`[data-task="${id}"]`));
  await app.drag(await chip("T3"), await chip("T1"));
  await app.shows({ lmax: 3 });
  await otherBrowser.open(await app.shareLink());
  await expect(otherBrowser.page).toHaveURL(/rule=list/);
  expect(await otherBrowser.slots()).toEqual(await app.slots());
});

test("a row of the rivals opens that rule beside the first", async ({ app }) => {
  await app.open("#example=hu-fails&rule=hu&tool=rivals");
  await app.click(app.button("Coffman–Graham", app.view("explore")));
  await expect(app.caption).toContainText("first differ in slot 1");
});

import { expect, jsonLink, layered, middle, test, vector } from "./app.js";

test("the optimum is proved automatically and shown under the algorithm's schedule", async ({ app }) => {
  const { instance, expect: known } = vector("hard", "hard-7");
  await app.open(jsonLink(instance));
  await app.shows({ lmax: known.lmax, optimum: known.optimum });
  await app.open("#example=three-sets");
  await app.shows({ optimum: -1 });
  await app.press("Explore");
  await expect(app.view("optimal").locator("[data-slot]")).toHaveCount(11);
  const [ours, best] = [await app.slots(), await app.slots("optimal")];
  expect(Math.max(...Object.values(best))).toBe(4);
  const moved = Object.keys(ours).filter((id) => ours[id] !== best[id]);
  expect((await app.marked("optimal")).sort()).toEqual(moved.sort());
});

test("tie-breaks are chosen or dragged, and go into links", async ({ app, otherBrowser }) => {
  await app.open();
  await app.press("Explore", "Tie-breaks");
  await expect(app.view("extremes")).toContainText("−1 at best and 0 at worst");
  for (const [choice, lmax] of [
    ["Best", -1],
    ["Worst", 0],
    ["Table order", 0],
  ]) {
    await app.press(choice);
    await app.shows({ lmax });
  }
  await expect(app.view("extremes")).toContainText("at best");
  const chip = (id) => middle(app.view("ties").locator(`[data-task="${id}"]`));
  await app.drag(await chip("T5"), await chip("T1"));
  await app.shows({ lmax: -1 });
  await otherBrowser.open(await app.shareLink());
  expect(await otherBrowser.slots()).toEqual(await app.slots());
});

test("rival rules are compared, and the user's schedule is checked during a drag", async ({ app, page }) => {
  await app.open("#example=two-processors");
  await app.press("Explore", "Rivals");
  await expect(page.locator("[data-rule]")).toHaveCount(6);
  await expect(page.locator('[data-rule="edd"]')).toHaveAttribute("data-value", "2");
  await app.press("Your own");
  const cell = (id) => middle(app.view("own").locator(`[data-task="${id}"]`));
  await app.drag(await cell("T6"), await cell("T5"));
  await expect(page.locator('[data-own="infeasible"]')).toContainText("T6 must come after T5.");
  await app.choose(page.getByLabel("Task to move"), "T6");
  await app.press("One slot later", "One slot later", "One slot later");
  await expect(page.locator('[data-own="feasible"]')).toHaveAttribute("data-value", "2");
});

test("the hunt shows its edits before applying them, and finds a bad instance", async ({ app, page }) => {
  await app.open("#example=late-but-optimal");
  await app.press("Explore", "Hunt", "Make it fail");
  await expect(app.view("hunt").getByRole("listitem").first()).toBeVisible();
  await expect(app.button("Undo")).toBeDisabled();
  await app.press("Apply");
  await expect(app.view("explore")).toContainText("beats the algorithm's");
  await app.press("Hunt", "Find a bad instance");
  await expect(page.locator('[data-gap="2"]')).toBeVisible({ timeout: 60_000 });
  await app.press("Open it");
  await app.shows({ lmax: 2, optimum: 0 });
  await app.press("Hunt");
  await app.fill(app.field("Number of processors"), "2");
  await app.press("Find a bad instance");
  await expect(app.view("hunt")).toContainText("always optimal");
});

test("the sliders redraw a family, and G's difference from the paper is explained", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open();
  await app.press("Explore", "Tightness");
  await app.fill(page.getByLabel("Processors m"), "4");
  await app.shows({ lmax: 7 });
  await app.press("G");
  await app.shows({ lmax: 1, delta: -1 });
  await expect(app.view("departure")).toContainText("=7, not 1");
  await expect(app.view("departure")).toBeInViewport({ ratio: 1 });
});

test("a batch can be stopped, leaves editing free, and gives a histogram and a CSV", async ({ app }) => {
  await app.open();
  await app.press("Explore", "Random");
  await app.fill(app.field("Number of tasks"), "400");
  await app.fill(app.field("Instances in the batch"), "100000");
  await app.press("Compare the rules on new instances");
  await expect(app.view("histogram").getByRole("row")).toHaveCount(6);
  await app.press("Processors: one more");
  await app.shows({ lmax: -1 });
  await app.press("Stop");
  await app.fill(app.field("Number of processors"), "4");
  await expect(app.view("explore")).toContainText("Layered graph, n = 400, m = 3, dates random, seed 1");
  const csv = String(await app.download(app.button("Download CSV")));
  const lines = csv.trim().split("\n").length;
  const counts = await app.view("histogram").getByRole("row").nth(1).getByRole("cell").allTextContents();
  expect(counts.reduce((sum, count) => sum + Number(count), 0)).toBe(lines - 1);
  await app.press("Open one");
  await expect(app.tasks).toHaveCount(400);
  await app.choose(app.dialog.or(app.view("explore")).getByRole("combobox", { name: "Dates" }), "All zero");
  await app.press("Date the open graph");
  await expect(app.page.getByRole("status").filter({ hasText: "new dates" })).toBeVisible();
  expect((await app.saved()).tasks.every((task) => task.due === 0)).toBe(true);
});

test("a sweep has a histogram for each m, whose bars open their instances", async ({ app, page }) => {
  await app.open();
  await app.press("Explore", "Random");
  await app.fill(app.field("Instances in the batch"), "100");
  await app.fill(app.field("Number of values of m to sweep over"), "3");
  await app.press("Compare the rules on new instances");
  await expect(app.view("sweep")).toContainText("Coffman–Graham");
  await app.choose(page.getByRole("combobox", { name: "Histogram for" }), "4 processors");
  await expect(app.view("explore")).toContainText("How many of 100 instances");
  await expect(app.button("Stop")).toBeHidden();

  const csv = String(await app.download(app.button("Download CSV")));
  const [headings, ...lines] = csv.trim().split("\n");
  const rows = lines.map((line) =>
    Object.fromEntries(line.split(",").map((cell, k) => [headings.split(",")[k], Number(cell)])),
  );
  const expected = rows.filter((row) => row.processors === 4 && row.hu - row["optimum-upper"] === 1);
  expect(rows).toHaveLength(300);
  await app.click(page.getByTitle("Hu, gap 1"));
  const instances = app.view("bar-instances").getByRole("button", { name: "Seed" });
  await expect(instances).toHaveText(expected.slice(0, 20).map((row) => `Seed ${row.seed}`));
  await app.click(instances.first());
  await expect(page).toHaveTitle(new RegExp(`seed ${expected[0].seed}\\b`));
  await app.shows({ lmax: expected[0]["garey-johnson"] });

  await app.press("Save a plot…");
  const svgOf = async (name) => String(await app.download(app.button("SVG", app.dialog.getByRole("group", { name }))));
  expect(await svgOf("Histogram of the batch")).toContain(`>${expected.length}<`);
  expect(await svgOf("Sweep over m")).toContain("Instances with a gap");
});

test("a family's plot is exported in colour or for print", async ({ app }) => {
  await app.open();
  await app.press("Explore", "Tightness");
  await expect(app.view("explore")).toContainText("the algorithm gets");
  await app.press("Save a plot…");
  const button = app.button("SVG", app.dialog.getByRole("group", { name: "Gaps of the family" }));
  const colour = /"#(?!(..)\1\1")/;
  expect(String(await app.download(button))).toMatch(colour);
  await app.click(app.dialog.getByRole("checkbox", { name: "Print style" }));
  const forPrint = String(await app.download(button));
  expect(forPrint).toContain("Theorem");
  expect(forPrint).not.toMatch(colour);
});

test("the hunt can be restricted to out-trees with equal release times", async ({ app, page }) => {
  await app.open();
  await app.press("Explore", "Hunt");
  await app.choose(app.view("explore").getByRole("combobox", { name: "Graph" }), "Out-tree");
  await app.click(page.getByRole("checkbox", { name: "Equal release times" }));
  await app.press("Find a bad instance");
  await expect(page.locator("[data-gap]")).toBeVisible({ timeout: 60_000 });
  await app.press("Open it");
  await expect(page).toHaveTitle(/A gap of/);
  const { tasks, arcs } = await app.saved();
  expect(tasks.every((task) => task.release === 0)).toBe(true);
  expect(new Set(arcs.map(([, to]) => to)).size).toBe(arcs.length);
});

test("ten thousand tasks are drawn in part, and a task or a delayed one can be found", async ({ app, page }) => {
  const instance = layered(10_000);
  await app.open();
  await app.openFile("large.json", JSON.stringify(instance));
  await expect(page).toHaveTitle(/large/);
  await page.locator('[data-result="lmax"]').waitFor();
  await app.dismissNotes();
  expect(await page.locator("*").count()).toBeLessThan(6000);
  await app.fill(app.field("Find a task by name"), "t7777");
  await app.keys("Enter");
  await expect(app.task("t7777")).toBeInViewport();
  await expect(page.locator('[data-view="gantt"] [data-task="t7777"]')).toBeInViewport();
  const strip = await app.view("overview").boundingBox();
  await app.clickAt({ x: strip.x + 2, y: strip.y + strip.height / 2 });
  await expect(page.locator('[data-view="gantt"] [data-slot="1"]').first()).toBeInViewport();
  await app.press("Table");
  await expect(app.field("Name of t7777")).toBeInViewport();

  await app.open(jsonLink(vector("hard", "hard-19").instance));
  await app.shows({ lmax: 7 });
  await app.press("Next delay");
  const selected = await app.field("Name").inputValue();
  await expect(page.locator(`[data-view="gantt"] [data-task="${selected}"] [style*="--late"]`).first()).toBeAttached();
  await expect(page.locator(`[data-view="gantt"] [data-task="${selected}"]`)).toBeInViewport();
});

test("a chart taller than its panel keeps its time axis in sight", async ({ app }) => {
  await app.open(jsonLink({ processors: 30, tasks: Array.from({ length: 60 }, (_, k) => ({ id: `t${k}` })) }));
  const lastRow = app.view("gantt").getByText("P30", { exact: true });
  await expect(lastRow).toBeAttached();
  await expect(lastRow).not.toBeInViewport();
  await expect(app.view("gantt").getByText("2", { exact: true }).last()).toBeInViewport();
});

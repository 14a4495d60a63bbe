import axe from "axe-core";
import { expect, settled, test } from "./app.js";

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** Runs in the page. A theme changes only colours, so the dark theme is checked only against the colour rules. */
async function auditBothThemes(tags) {
  const { axe } = window;
  const colourRules = axe.getRules(["cat.color"]).filter((rule) => rule.tags.some((tag) => tags.includes(tag)));
  const audits = {};
  for (const [theme, runOnly] of Object.entries({ dark: colourRules.map((rule) => rule.ruleId), light: tags })) {
    document.documentElement.dataset.theme = theme;
    const { violations, passes } = await axe.run({ runOnly, preload: false, resultTypes: ["violations"] });
    audits[theme] = {
      ink: getComputedStyle(document.body).color,
      passed: passes.map((rule) => rule.id),
      complaints: violations.flatMap(({ id, nodes }) =>
        nodes.slice(0, 3).map((node) => `${theme}, ${id}: ${node.html.slice(0, 120)} ${node.failureSummary}`),
      ),
    };
  }
  return audits;
}

async function audit(page, where) {
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
  await settled(page);
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const { light, dark } = await page.evaluate(auditBothThemes, WCAG);
  expect(light.passed.length).toBeGreaterThan(5);
  expect(dark.passed).toContain("color-contrast");
  expect(dark.ink).not.toBe(light.ink);
  expect.soft([...light.complaints, ...dark.complaints], where).toEqual([]);
}

test("no WCAG violation in any chapter or mode, light or dark", async ({ app, page }) => {
  const steps = [1, 6, 11, 17, 20, 24, 31, 37, 41, "end"];
  const modes = ["10&practice=1", "19&practice=1", "end&mode=present", "end&mode=embed"];
  for (const step of [...steps, ...modes]) {
    await app.open(`#example=three-sets&step=${step}`);
    await app.atStep(parseInt(step) || 44);
    await audit(page, `step ${step}`);
  }
  for (const moment of ["35&part=4", "36&part=1", "41&part=2", "42&part=4&practice=1", "43&part=1"]) {
    await app.open(`#example=worked-example&step=${moment}`);
    await app.atStep(parseInt(moment));
    await audit(page, `proof at ${moment}`);
  }
  await app.open("#example=two-processors");
  await app.select("T5");
  await app.press("Table");
  await audit(page, "table");
  await app.open("#example=nope");
  await app.press("Open", "New instance");
  await audit(page, "empty");
});

test("no WCAG violation in any dialog or tool, light or dark", async ({ app, page }) => {
  await app.open();
  await app.press("Processors: one more", "Undo");
  for (const name of ["Lessons", "Examples", "Open", "Export", "Share", "Keys"]) {
    await app.press(name);
    if (name === "Export") await page.getByRole("img", { name: /^Preview/ }).waitFor();
    await audit(page, name);
    await app.keys("Escape");
  }
  await app.paste("id,due\na,0.5");
  await expect(app.alert).toBeVisible();
  await audit(page, "table preview");
  await app.press("Close", "Explore");
  const ready = {
    Optimum: '[data-view="optimal"] svg',
    "Tie-breaks": '[data-view="extremes"] strong',
    Rivals: "[data-rule]",
    "Your own": "[data-own]",
    Hunt: '[data-view="hunt"]',
    Tightness: ".explore p strong",
    Random: '[data-view="histogram"]',
  };
  for (const [name, selector] of Object.entries(ready)) {
    await app.press(name, ...(name === "Random" ? ["Compare the rules on new instances"] : []));
    await page.locator(selector).first().waitFor();
    await audit(page, name);
  }
  await app.press("Lessons");
  await app.click(app.dialog.locator(".tile").first());
  await app.view("figure").first().locator("svg").first().waitFor();
  await audit(page, "guide");
  await app.open("#lesson=lecture-1&page=3");
  await audit(page, "lesson");
  await app.press("Lessons", "Write a new lesson");
  await audit(page, "lesson editor");
  await app.open("#lesson=lecture-1&page=3&slide=answer&mode=present");
  await audit(page, "text slide");
  await app.keys("o");
  await audit(page, "overview");
});

for (const [name, viewport] of [
  ["200% zoom", { width: 683, height: 384 }],
  ["a small phone", { width: 320, height: 640 }],
]) {
  test(`nothing overflows horizontally at ${name}`, async ({ app, page }) => {
    await page.setViewportSize(viewport);
    const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    for (const step of [1, 6, 11, 20, 37, 41, 44]) {
      await app.open(`#example=three-sets&step=${step}`);
      await app.atStep(step);
      expect(await overflow(), `step ${step}`).toBeLessThanOrEqual(0);
    }
    await audit(page, name);
    await app.press("Explore", "Random", "Table", "Share");
    expect(await overflow()).toBeLessThanOrEqual(0);
  });
}

test("a screen reader gets the chart and the caption, and a dialog gives the focus back", async ({ app, page }) => {
  await app.open();
  const slots = page.getByRole("region", { name: "Schedule" }).getByRole("listitem");
  await expect(slots.filter({ hasText: "Slot 4" })).toHaveText("Slot 4: T8, T9 and T10");
  await expect(page.getByRole("listitem").filter({ hasText: "Slot 5" })).toHaveText(
    "Slot 5: T11, with delay 1; 2 idle",
  );
  await expect(page.locator('[aria-live="polite"] [data-view="caption"]')).toHaveCount(1);
  await app.keysOn(app.button("Examples"), "Enter");
  await expect(app.button("Close")).toBeFocused();
  await app.keys("Enter");
  await expect(app.dialog).toHaveCount(0);
  await expect(app.button("Examples")).toBeFocused();
});

test("the pictures and the selection have text descriptions", async ({ app, page }) => {
  await app.open("#example=two-processors&step=9");
  await expect(page.getByRole("img", { name: "Tasks in the window: T6, T3 and T4" })).toBeVisible();
  await app.open("#example=three-sets&step=6");
  const numberLine = "Number line from −2 to 9. Shifts tried: 3 ✓ and 0 ✓";
  await expect(page.getByRole("img", { name: numberLine })).toBeVisible();
  await app.open("#example=three-sets");
  await app.atStep(44);
  await app.keysOn(app.graph, "ArrowUp");
  await expect(page.locator(".prompt")).toContainText("Modified due date 4. It misses that by 1. In set 0.");
  await app.keysOn(app.graph, "Delete");
  await expect(page.locator(".prompt")).toContainText("10 tasks and 3 arcs");
});

test("the focus is never lost, and moves to the control that needs an answer", async ({ app, page }) => {
  const enter = async (control, next) => {
    await app.keysOn(control, "Enter");
    await expect(next).toBeFocused();
  };
  await app.open("#example=three-sets&step=9&practice=1");
  await enter(app.button("Next step"), app.field("New D"));
  await app.type("3");
  await enter(app.field("New D"), app.button("Next question"));
  await app.atStep(10);
  await app.keysOn(app.graph, "ArrowUp");
  await enter(app.button("Delete"), app.graph);
  await enter(app.button("Undo"), app.button("Undo"));
  await expect(app.button("Undo")).toBeDisabled();
  await app.press("Table");
  await app.keysOn(app.button("Delete T3"), "Enter");
  await expect(app.button("Delete T4")).toBeFocused();
  await app.keysOn(page.getByRole("switch", { name: "Practice" }), "Enter");
  await enter(app.button("Explore"), app.button("Explore"));
  await enter(app.button("Close the tools"), app.button("Explore"));
  await app.keysOn(app.button("Present"), "Enter");
  await expect(page.locator(":root:fullscreen")).toBeAttached();
  await expect(page.locator(".slide-show:focus-within")).toBeAttached();
  await enter(app.button("Stop presenting"), app.button("Present"));
  await expect(page.locator(":root:fullscreen")).toHaveCount(0);
  await app.keysOn(app.button("Lessons"), "Enter");
  await enter(app.dialog.locator(".tile").first(), page.getByRole("heading", { level: 1, name: /A guide/ }));
  await enter(app.button("Close the lesson"), app.button("Lessons"));
});

test("a tie is broken by keyboard in the list's chapter", async ({ app, page }) => {
  await app.open("#example=three-sets&step=17");
  await app.choose(page.getByRole("combobox", { name: "Task to move" }), "T5");
  for (const place of [4, 3]) {
    await app.keysOn(app.button("Move the selected task earlier in the list"), "Enter");
    await expect(app.view("groups")).toContainText(`T5 is number ${place} in the list.`);
  }
  await app.shows({ lmax: -1 });
});

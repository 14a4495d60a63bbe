import { expect, jsonLink, test, vector } from "./app.js";

/** Whether the middle of the element is on screen with nothing over it. */
const isUncovered = (locator) =>
  locator.evaluate(async (node) => {
    await window.untilSettled();
    const { x, y, width, height } = node.getBoundingClientRect();
    return node.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });

test.use({ hasTouch: true, isMobile: true, viewport: { width: 360, height: 640 } });

test("an exercise leads to its first question, whose form and verdict are in sight", async ({ app, page }) => {
  await app.open("#example=two-processors&practice=1");
  await app.tap(app.button("First question"));
  await expect.poll(() => isUncovered(app.field("New r"))).toBe(true);
  await app.fill(app.field("New r"), "9");
  await app.keys("Enter");
  await expect.poll(() => isUncovered(page.locator('[data-verdict="wrong"]'))).toBe(true);
  expect(await isUncovered(app.button("Show me"))).toBe(true);
});

for (const language of ["en", "fr"]) {
  test(`no formula pushes a caption or its buttons off the screen (${language})`, async ({ app, page }) => {
    await app.open(`#example=two-decompositions&at=start&proofs=1&lang=${language}`);
    const caption = app.view("caption");
    const tooWide = [];
    for (let name; name !== "end";) {
      name = await caption.getAttribute("data-at");
      if (await page.locator(".caption").evaluate((panel) => panel.scrollWidth > panel.clientWidth)) tooWide.push(name);
      await page.keyboard.press("ArrowRight");
      if (name !== "end") await expect(caption).not.toHaveAttribute("data-at", name);
    }
    expect(tooWide).toEqual([]);
  });
}

/** What keeps the picture, the question and its answer from being seen together, in that order. */
function faultsOfQuestion() {
  const box = (selector) => document.querySelector(selector).getBoundingClientRect();
  const parts = [".search, .chart, .workings, .proof", ".caption", ".question", ".timeline"];
  const faults = [];
  let bottom = 0;
  for (const part of parts) {
    if (box(part).top < bottom - 1) faults.push(`${part} is cut off or covered`);
    bottom = box(part).bottom;
  }
  if (bottom > innerHeight + 1) faults.push("the timeline is out of sight");
  const pictures = [...document.querySelectorAll(".stage :is(.scroller, .search .line)")];
  if (!pictures.some((picture) => picture.clientHeight >= 70)) faults.push("the picture has no room");
  return faults;
}

// The larger phone has room to spare, so only its first chapters are gone through.
for (const { lastChapter, ...viewport } of [
  { width: 360, height: 640, lastChapter: 7 },
  { width: 390, height: 844, lastChapter: 4 },
]) {
  test(`at ${viewport.width}×${viewport.height} each question is seen with its picture and its answer`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize(viewport);
    await app.open("#example=worked-example&practice=1");
    await app.tap(app.button("First question"));
    const chapters = new Set();
    for (let hasMore = true; hasMore;) {
      await app.view("question").waitFor();
      const chapter = Number(await app.caption.getAttribute("data-chapter"));
      if (chapter > lastChapter) break;
      await expect.poll(() => page.evaluate(faultsOfQuestion), await app.caption.innerText()).toEqual([]);
      chapters.add(chapter);
      // A reader who has scrolled away is brought back by the next question.
      await app.keysOn(app.button("Show me"), "Enter");
      await page.evaluate(() => scrollTo(0, 400));
      await expect(app.view("question")).toHaveCount(0);
      hasMore = (await app.button("Next question").count()) > 0;
      if (hasMore) await app.keysOn(app.button("Next question"), "Enter");
    }
    expect([...chapters]).toEqual([1, 2, 3, 4, 5, 6, 7].slice(0, lastChapter));
  });
}

test("a first visit shows the welcome with the graph that it speaks of", async ({ app, page }) => {
  await app.open("");
  for (const part of [
    page.locator(".welcome p"),
    page.locator(".welcome button").last(),
    app.task("T1"),
    app.task("T12"),
  ]) {
    await expect.poll(() => isUncovered(part)).toBe(true);
  }
});

for (const viewport of [
  { width: 390, height: 844 },
  { width: 320, height: 640 },
]) {
  test(`at ${viewport.width} pixels no control of the editor or the timeline is covered`, async ({ app, page }) => {
    await page.setViewportSize(viewport);
    await app.open("#example=three-sets&at=slot.2");
    await expect(page.getByText("Double-click")).toBeHidden();
    await app.keysOn(app.graph, "ArrowUp");
    await page.locator(".editor").evaluate((editor) => editor.scrollIntoView({ block: "start" }));
    for (const part of [app.button("Undo"), app.button("Delete"), page.getByRole("switch", { name: "Practice" })]) {
      await expect.poll(() => isUncovered(part)).toBe(true);
    }
  });
}

test("the menus fold away, and fold again after a choice or Esc", async ({ app, page }) => {
  await app.open();
  const menu = app.button("Menu");
  const buttons = page.getByRole("banner").getByRole("button");
  await expect(buttons).toHaveCount(2);
  expect((await page.getByRole("banner").boundingBox()).height).toBeLessThan(48);
  await app.tap(menu);
  for (const name of ["Lessons", "Examples", "Open", "Export", "Present", "Share", "Keys"]) {
    expect(await isUncovered(app.button(name)), name).toBe(true);
  }
  await app.keysOn(app.button("Keys"), "Enter");
  await app.press("Close");
  await expect(menu).toBeFocused();
  await expect(buttons).toHaveCount(2);
  await app.keysOn(menu, "Enter");
  await expect(menu).toHaveAttribute("aria-expanded", "true");
  await app.keys("Escape");
  await expect(buttons).toHaveCount(2);
  await app.tap(app.button("New"));
  await expect(app.tasks).toHaveCount(0);
  await expect(app.graph).toBeInViewport({ ratio: 1 });

  // The first task brings a schedule, which must not push the graph away.
  await app.tap(app.button("Task"));
  await app.tap(app.graph);
  await expect(app.placed).toHaveCount(1);
  await expect(app.graph).toBeInViewport({ ratio: 1 });
});

for (const [name, viewport, mode] of [
  ["a phone on its side", { width: 844, height: 390 }, ""],
  ["a low frame", { width: 800, height: 500 }, "&mode=embed"],
]) {
  test(`${name} shows the chart, the caption and the steps together`, async ({ app, page }) => {
    await page.setViewportSize(viewport);
    await app.open(`#example=three-sets&step=20${mode}`);
    for (const part of [app.placed.first(), app.placed.last(), app.caption, app.button("Next step")]) {
      await expect.poll(() => isUncovered(part)).toBe(true);
    }
  });
}

test("no button is blank, and those of a long chart fit their header in French too", async ({ app, page }) => {
  await app.open(`${jsonLink(vector("hard", "hard-19").instance)}&lang=fr`);
  await expect(app.button("Dépassement suivant")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".chart .list")).toBeInViewport({ ratio: 1 });
  const blank = await page.locator(".button:visible").evaluateAll((buttons) => {
    const isSeen = (part) => part.checkVisibility() && getComputedStyle(part).clipPath === "none";
    const isBlank = (button) => button.children.length > 0 && ![...button.children].some(isSeen);
    return buttons.filter(isBlank).map((button) => button.textContent);
  });
  expect(blank).toEqual([]);
});

test("on a phone on its side the tools come into view, and the whole editor fits", async ({ app, page }) => {
  await page.setViewportSize({ width: 844, height: 390 });
  await app.open();
  await app.keysOn(app.graph, "ArrowUp");
  await app.graph.evaluate((graph) => graph.scrollIntoView({ block: "start" }));
  for (const part of [app.task("T1"), app.task("T11"), app.field("Due date")]) {
    await expect.poll(() => isUncovered(part)).toBe(true);
  }
  await page.evaluate(() => scrollTo(0, 0));
  await app.tap(app.button("Explore"));
  await expect.poll(() => isUncovered(app.button("Rivals"))).toBe(true);
});

test("a swipe over the whole graph scrolls the page, and over a close-up pans it", async ({ app, page, context }) => {
  await app.open();
  const touch = await context.newCDPSession(page);
  const swipe = async () => {
    await app.graph.evaluate((graph) => graph.scrollIntoView({ block: "start" }));
    const place = async () => ({
      page: await page.evaluate(() => scrollY),
      drawing: (await app.centre("T1")).y - (await app.graph.boundingBox()).y,
    });
    const [before, { x, y }] = [await place(), await app.graph.boundingBox()];
    for (const [type, down] of [
      ["touchStart", 0],
      ["touchMove", 30],
      ["touchMove", 60],
      ["touchMove", 90],
      ["touchMove", 90],
      ["touchEnd"],
    ]) {
      await touch.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: down === undefined ? [] : [{ x: x + 4, y: y + 6 + down }],
      });
    }
    return async () => {
      const after = await place();
      return { scrolled: after.page < before.page - 30, panned: after.drawing > before.drawing + 40 };
    };
  };
  await app.press("Zoom in");
  await expect.poll(await swipe()).toEqual({ scrolled: false, panned: true });
  await app.press("Fit");
  await expect.poll(await swipe()).toEqual({ scrolled: true, panned: false });
});

test("on a phone both charts of a comparison fit their panel", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const example of ["hu-fails", "three-sets"]) {
    await app.open(`#example=${example}&rule=hu&versus=coffman-graham&at=slot.1`);
    const hiddenHeight = () => app.view("gantt").evaluate((chart) => chart.scrollHeight - chart.clientHeight);
    await expect.poll(hiddenHeight).toBe(0);
  }
});

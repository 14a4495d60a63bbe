// Tests that a step changes only what it is about, and leaves the rest of the page unchanged.
import { MOVING, expect, jsonLink, layered, test } from "./app.js";

/** Runs in the page. Presses `key` until it leads nowhere, and gives what `window.look` sees at each step. */
async function walk(key) {
  // Panels may take two frames to find their size.
  const FRAMES_TO_REST = 4;
  const rest = async () => {
    for (let frame = 0; frame < FRAMES_TO_REST; frame++) await new Promise(requestAnimationFrame);
  };
  const moment = () => document.querySelector('[data-view="caption"]').dataset.at;
  const sights = {};
  await rest();
  while (!(moment() in sights)) {
    sights[moment()] = window.look();
    dispatchEvent(new KeyboardEvent("keydown", { key }));
    await rest();
  }
  return sights;
}

/** Runs in the page. Makes `look` list every shape of every figure, with its attributes in the order of their names. */
function lookAtFigures() {
  const describe = (shape) => {
    const attributes = [...shape.attributes].map(({ name, value }) => `${name}=${value}`).sort();
    return [shape.localName, ...attributes, shape.textContent].join(" ");
  };
  window.look = () => [...document.querySelectorAll(".picture *")].map(describe);
}

/** Runs in the page. Makes `look` tell, of each list that has grown at its end, whether it has kept its elements. */
function lookAtLists(selectors) {
  const heading = (entry) => entry.firstElementChild.textContent;
  let last = selectors.map(() => []);
  window.look = () => {
    const lists = selectors.map((selector) =>
      [...document.querySelectorAll(selector)].map((element) => ({ element, heading: heading(element) })),
    );
    const grown = [];
    for (const [index, list] of lists.entries()) {
      const old = last[index];
      const isContinued = old.every(({ heading }, place) => heading === list[place]?.heading);
      if (old.length === 0 || list.length <= old.length || !isContinued) continue;
      const isKept = old.every(({ element }, place) => element === list[place].element);
      grown.push(`${selectors[index]} is ${isKept ? "kept" : "rewritten"}`);
    }
    last = lists;
    return grown;
  };
}

test("a figure is the same whether its step is reached forwards or backwards", async ({ app, page }) => {
  await app.open("#example=three-sets&step=0");
  await page.evaluate(lookAtFigures);
  const forwards = await page.evaluate(walk, "ArrowRight");
  const backwards = await page.evaluate(walk, "ArrowLeft");
  expect(Object.keys(backwards).length).toBeGreaterThan(50);
  for (const [moment, shapes] of Object.entries(backwards)) {
    expect(shapes.length).toBeGreaterThan(0);
    expect(shapes, `at ${moment}`).toEqual(forwards[moment]);
  }
});

test("a growing list keeps its existing elements", async ({ app, page }) => {
  const lists = [".tie", ".sets tbody tr", ".lines li"];
  await app.open("#example=three-sets&step=0");
  await page.evaluate(lookAtLists, lists);
  const findings = Object.values(await page.evaluate(walk, "ArrowRight")).flat();
  expect(new Set(findings)).toEqual(new Set(lists.map((list) => `${list} is kept`)));
});

test("the graph's panel keeps its height from chapter to chapter", async ({ app, page }) => {
  await app.open("#example=three-sets&step=0");
  const heights = new Set();
  for (const chapter of [1, 2, 3, 4, 5, 6, 7]) {
    await app.press(new RegExp(`^${chapter} `));
    await expect(app.caption).toHaveAttribute("data-chapter", String(chapter));
    heights.add((await page.locator(".editor").boundingBox()).height);
  }
  expect([...heights]).toHaveLength(1);
});

test("the slide's pictures and its sentence hold still while the slots fill", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open("#example=three-sets&at=slots&mode=present&chapters=5");
  await page.evaluate(() => {
    const corner = (selector) => {
      const { x, y } = document.querySelector(selector).getBoundingClientRect();
      return [x, y];
    };
    window.look = () => String(['[data-view="gantt"]', '[data-view="caption"]'].map(corner));
  });
  const sights = Object.entries(await page.evaluate(walk, "ArrowRight")).filter(([name]) => name.startsWith("slot"));
  expect(sights).toHaveLength(6);
  expect([...new Set(sights.map(([, corners]) => corners))]).toHaveLength(1);
});

test("the bars keep the selected task in view when the window gets lower", async ({ app, page }) => {
  await app.open(`${jsonLink(layered(100))}&step=0`);
  const bars = app.view("spans");
  const bar = bars.locator('[data-index="16"]');
  await bar.locator("text").first().click();
  const { width, height } = page.viewportSize();
  await page.setViewportSize({ width, height: height - 200 });
  await expect.poll(() => bars.evaluate((scroller) => scroller.scrollTop)).toBeGreaterThan(0);
  await expect(bar).toBeInViewport();
});

test.describe("with motion", () => {
  test.use(MOVING);

  test("the first step sets no new duration, which would restyle the whole page", async ({ app, page }) => {
    await app.open("#example=three-sets&at=dates");
    const before = await page.locator("html").getAttribute("style");
    await app.keys("ArrowRight");
    await app.at("goal");
    await expect(page.locator("html")).toHaveAttribute("style", before);
  });
});

test("on a long timeline the bars and the list follow the step, and the names stay in view", async ({ app, page }) => {
  const tasks = Array.from({ length: 400 }, (_, k) => ({ id: `task${k}`, release: k, due: k + 3 }));
  const link = jsonLink({ processors: 2, tasks, arcs: [["task350", "task349"]] });
  await app.open(`${link}&at=release.task349`);
  await expect(app.view("spans").locator('[data-task="task349"] rect').last()).toBeInViewport();
  await expect(page.locator(".names-column").getByText("task349")).toBeInViewport({ ratio: 1 });
  await app.open(`${link}&at=list.300`);
  await expect(app.view("groups").locator("[data-marked]")).toBeInViewport({ ratio: 1 });
});

import { expect, test } from "./app.js";

const KEYS = [
  ...["ArrowRight", "ArrowLeft", "ArrowDown", "Space", "Control+z", "Control+y", "Control+a", "Delete"],
  ...["Escape", "Escape", "n", "a", "Enter", "7", "-", "Tab", "End"],
];
const EXAMPLES = ["five-sets", "two-processors", "edd-wins"];
/** The graph lies to the left of this, in pixels. */
const GRAPH_EDGE = 520;

/** Gives whole numbers below a bound, from Park and Miller's generator. */
function seeded(seed) {
  return (bound) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % bound;
  };
}

test("a seeded run of random clicks, drags and keys raises no error", async ({ app, page }) => {
  const below = seeded(20_260);
  const spot = () => ({ x: 10 + below(1340), y: 56 + below(700) });
  const buttons = page.locator("main button:enabled, footer button:enabled");
  await app.open();
  let solved = 0;
  for (let count = 0; count < 600; count++) {
    const { x, y } = spot();
    const kind = below(10);
    if (kind < 3) await page.keyboard.press(KEYS[below(KEYS.length)]);
    else if (kind < 5) await page.mouse.click(x, y, { clickCount: kind - 2 });
    else if (kind < 7) await app.drag({ x: x % GRAPH_EDGE, y }, spot());
    else await buttons.evaluateAll((all, index) => all[index % all.length].click(), below(1000));
    if (count % 60 === 59) await app.open(`#example=${EXAMPLES[below(EXAMPLES.length)]}&step=${below(40)}`);
    solved += await page.locator('[data-result="lmax"]').count();
  }
  expect(solved).toBeGreaterThan(300);
  await expect(page.locator(".app")).toBeVisible();
});

import { AT_ONCE, MOVING, expect, test } from "./app.js";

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

/** Runs in the page. */
function clickButton(number) {
  const buttons = document.querySelectorAll("main button:enabled, footer button:enabled");
  buttons[number % buttons.length].click();
}

test.use(MOVING);

// The input waits for nothing, so it also meets a page that is still drawing or solving.
for (const [motion, rate, seed] of [
  ["never lands", 0, 20_260],
  ["lands at once", AT_ONCE, 20_261],
]) {
  test(`a seeded run of random clicks, drags and keys raises no error, where motion ${motion}`, async ({
    app,
    page,
  }) => {
    const below = seeded(seed);
    const spot = () => ({ x: 10 + below(1340), y: 56 + below(700) });
    await app.open();
    await app.setMotionRate(rate);
    let scheduled = 0;
    for (let count = 0; count < 300; count++) {
      const { x, y } = spot();
      const kind = below(10);
      if (kind < 3) await page.keyboard.press(KEYS[below(KEYS.length)]);
      else if (kind < 5) await page.mouse.click(x, y, { clickCount: kind - 2 });
      else if (kind < 7) await app.dragInHaste({ x: x % GRAPH_EDGE, y }, spot());
      else await page.evaluate(clickButton, below(1000));
      if (count % 60 === 59) await app.open(`#example=${EXAMPLES[below(EXAMPLES.length)]}&step=${below(40)}`);
      // A stale result counts too: how soon the next one comes depends on the machine.
      if (await page.evaluate(() => Boolean(document.querySelector(".results")))) scheduled++;
    }
    expect(scheduled).toBeGreaterThan(150);
    await app.settled();
    await expect(page.locator(".app")).toBeVisible();
  });
}

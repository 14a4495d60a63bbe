// The page under a browser's Translate, and under extensions that rewrite it in other ways.
import { App, expect, test } from "./app.js";

/** Runs in the page. Each way marks what it has rewritten with §, and only "everything" ignores translate="no". */
function rewrite(way) {
  const element = (name, ...children) => {
    const made = document.createElement(name);
    made.append(...children);
    return made;
  };
  const inFonts = (text) => element("font", element("font", `§${text.data}`));
  const WAYS = {
    everything: (text) => text.replaceWith(inFonts(text)),
    chrome(text) {
      text.parentNode.insertBefore(inFonts(text), text);
      text.parentNode.removeChild(text);
    },
    // Firefox keeps the nodes, in the order of the other language.
    firefox(text) {
      text.nodeValue = `§${text.data}`;
      text.parentNode.appendChild(text);
    },
    bilingual: (text) => text.after(inFonts(text)),
    highlighter(text) {
      const rest = text.splitText(1);
      const mark = element("mark", "§");
      rest.replaceWith(mark);
      mark.append(rest);
    },
  };
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  const spared = `svg, font, mark, textarea${way === "everything" ? "" : ', [translate="no"]'}`;
  for (const text of texts) {
    const isFresh = !text.parentElement.closest(spared) && !/^§|^\s*$/.test(text.data);
    const isDone = /FONT|MARK/.test(text.nextSibling?.nodeName);
    if (isFresh && !isDone) WAYS[way](text);
  }
}

const MOVES = [
  (app) => app.keys("ArrowLeft"),
  (app) => app.press("Processors: one more"),
  (app) => app.press(/2 .*shift/),
  (app) => app.keys("ArrowRight"),
  (app) => app.press(/T.*ime slots/),
  (app) => app.keys("ArrowRight"),
];

test("the page keeps updating however a translator rewrites its text", async ({ app, page, context }) => {
  const untouched = new App(await context.newPage(), app.site);
  await Promise.all([app, untouched].map((each) => each.open("#example=three-sets&at=result")));
  const ways = ["everything", "everything", "firefox", "highlighter", "bilingual", "chrome"];
  for (const [index, move] of MOVES.entries()) {
    await page.evaluate(rewrite, ways[index]);
    await expect(app.caption).toContainText("§");
    await Promise.all([move(app), move(untouched)]);
    await expect(untouched.caption).toHaveAttribute("data-at", /./);
    await expect(app.caption).toHaveText(await untouched.caption.textContent());
  }
  await expect(app.alert).toHaveCount(0);
});

test("unchanged text stays translated, and names and formulas are not translated", async ({ app, page }) => {
  await app.open("#example=three-sets&at=lateness");
  await page.evaluate(rewrite, "chrome");
  await expect(app.caption.locator(".name").first()).toBeVisible();
  await expect(app.caption.locator("math").first()).toBeVisible();
  await expect(page.locator(":is(.name, .chip bdi, math) font")).toHaveCount(0);
  await expect(page.locator('svg:not([translate="no"]) text')).toHaveCount(0);
  await app.keys("ArrowRight");
  await app.at("result");
  await expect(app.button("§Share")).toBeVisible();
});

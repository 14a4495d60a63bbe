// The main journey in three engines. Its screenshots stay in test-results to be looked at.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "./app.js";
import { ENGINES } from "./engines.js";
import { recordCaptions, watchWork } from "./in-page.js";
import { DIST } from "./server.js";

const POLLING = { timeout: 40_000, intervals: [100, 200] };

/** Runs in the page. Pauses playback when it returns to the sets, before the test could miss that step. */
function pauseOnReturnToSets() {
  const observer = new MutationObserver(() => {
    const chapters = window.captions.map(({ chapter }) => chapter);
    const hasReturned = chapters.includes(5) && chapters.at(-1) === 6;
    if (!hasReturned || !document.querySelector('[data-view="sets"] [data-set="0"]')) return;
    observer.disconnect();
    document.querySelector(".transport .play").click();
    window.isPaused = true;
  });
  observer.observe(document.body, { subtree: true, childList: true, attributes: true });
}

function controls(browser) {
  const values = (selector, name) =>
    browser.run(
      ([all, key]) => [...document.querySelectorAll(all)].map((node) => node.getAttribute(key)),
      [selector, name],
    );
  async function found(action, argument) {
    let value;
    await expect.poll(async () => (value = await browser.run(action, argument)), POLLING).toBeTruthy();
    return value;
  }
  const settled = () => browser.run(() => window.untilSettled());
  async function stroke(from, to) {
    await browser.stroke(from, to);
    await settled();
  }
  return {
    found,
    settled,
    stroke,
    async open(url) {
      await browser.visit(url);
      await browser.run(watchWork);
      await found(() => Boolean(document.querySelector('[data-result="lmax"]')));
      await settled();
    },
    has: (selector, name, expected) => expect.poll(() => values(selector, name), POLLING).toEqual(expected),
    centre: (id) =>
      found((name) => {
        const box = document.querySelector(`[data-view="graph"] [data-task="${name}"] rect`)?.getBoundingClientRect();
        return box && { x: box.x + box.width / 2, y: box.y + box.height / 2, radius: box.width / 2 };
      }, id),
    /** WebKit's picture can lag behind its page. Once a second frame begins, the first has been painted. */
    async painted() {
      await found(() => document.getAnimations().every((animation) => animation.playState !== "running"));
      await browser.run(() => {
        window.isPainted = false;
        requestAnimationFrame(() => requestAnimationFrame(() => (window.isPainted = true)));
      });
      await found(() => window.isPainted);
    },
    async press(label) {
      const spot = await found((name) => {
        const buttons = [...(document.querySelector("dialog") ?? document).querySelectorAll("button:enabled")];
        const wanted = buttons.find((button) => (button.getAttribute("aria-label") ?? button.textContent) === name);
        const box = wanted?.getBoundingClientRect();
        return box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      }, label);
      await stroke(spot, spot);
    },
  };
}

for (const [name, launch] of Object.entries(ENGINES)) {
  test(`draw, play, see the sets, share, reopen and export in ${name}`, async ({ site }, info) => {
    test.slow();
    const browser = await launch();
    const { open, found, has, centre, settled, stroke, press, painted } = controls(browser);
    async function keep(view) {
      await painted();
      writeFileSync(info.outputPath(`${view}.png`), await browser.screenshot());
    }
    try {
      await open(`${site.url}#example=three-sets&step=41`);
      await has('[data-result="optimum"]', "data-value", ["-1"]);
      await keep("lemma");

      const [first, third] = [await centre("T1"), await centre("T3")];
      const empty = { x: (first.x + third.x) / 2, y: first.y };
      await browser.doubleClick(empty);
      await settled();
      await centre("T12");
      await stroke({ x: first.x, y: first.y - first.radius + 2 }, empty);
      await has('[data-view="gantt"] [data-task="T12"]', "data-slot", ["2"]);

      await press("6 Decomposition");
      await browser.run(() => {
        const speed = document.querySelector(".transport select");
        speed.selectedIndex = [...speed.options].findIndex((option) => option.text === "4×");
        speed.dispatchEvent(new Event("change", { bubbles: true }));
      });
      await browser.run(recordCaptions);
      await browser.run(pauseOnReturnToSets);
      await press("Replay");
      await found(() => window.isPaused);
      await has('[data-view="caption"]', "data-chapter", ["6"]);
      await has('[data-view="sets"] [data-set="0"]', "data-task", ["T8", "T9", "T10", "T11"]);
      await keep("sets");

      await press("Share");
      const link = await found(() => document.querySelector("dialog textarea")?.value);
      await browser.visit("about:blank");
      await open(link);
      await has('[data-view="gantt"] [data-task="T12"]', "data-slot", ["2"]);
      await has('[data-view="caption"]', "data-at", [/&at=([^&]+)/.exec(link)[1]]);

      // The engines keep downloads in different places, so the file is caught as it leaves the page.
      await browser.run(() => {
        const [create, blobs] = [URL.createObjectURL, new Map()];
        URL.createObjectURL = (blob) => [...blobs.set(create(blob), blob).keys()].pop();
        HTMLAnchorElement.prototype.click = async function () {
          const extension = this.download.split(".").pop();
          const text = await blobs.get(this.href).text();
          window.saved = { ...window.saved, [extension]: text.slice(0, 9000) };
        };
      });
      await press("Export");
      // The preview moves the buttons when it comes.
      await found(() => document.querySelector("dialog img")?.naturalWidth);
      await press("SVG");
      expect(await found(() => window.saved?.svg)).toContain("garey-johnson link: ");
      await press("PNG");
      expect(await found(() => window.saved.png?.slice(1, 4))).toBe("PNG");

      await open(`${pathToFileURL(join(DIST, "standalone.html")).href}#example=two-processors&step=9`);
      await has('[data-result="lmax"]', "data-value", ["1"]);
      await keep("one-file");
    } finally {
      await browser.close();
    }
  });
}

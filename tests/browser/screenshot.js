// `node screenshot.js FOLDER`: the pictures of the README and the manual. screenshot.png is an animation of the slots
// filling beside the sets, and of the double count.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import UPNG from "upng-js";
import { launchOptions } from "./chromium.js";
import { serve } from "./server.js";

const SIZE = { width: 1366, height: 768 };
const SLIDE = { width: 1280, height: 720 };
const COLOURS = 256;
const FRAMES_PER_MOVE = 12;
const MILLISECONDS_PER_FRAME = 60;

const site = await serve();
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ viewport: SIZE, serviceWorkers: "block" });
const frames = [];
const delays = [];

const save = (name, png) => writeFileSync(join(process.argv[2], name), Buffer.from(png));

async function photograph(window, name) {
  await window.locator(".slide").first().waitFor();
  await window.waitForTimeout(1000);
  const pixels = UPNG.toRGBA8(UPNG.decode(await window.screenshot()));
  save(name, UPNG.encode(pixels, SLIDE.width, SLIDE.height, COLOURS));
}

async function takeFrame(milliseconds) {
  frames.push(UPNG.toRGBA8(UPNG.decode(await page.screenshot()))[0]);
  delays.push(milliseconds);
}

/** The page's clock for animations stands still, so the frames are evenly spaced however slow the machine is. */
async function filmStep(millisecondsOfRest) {
  await page.keyboard.press("ArrowRight");
  await page.waitForTimeout(500);
  for (let frame = 1; frame <= FRAMES_PER_MOVE; frame++) {
    await seek(frame / FRAMES_PER_MOVE);
    await takeFrame(frame === FRAMES_PER_MOVE ? millisecondsOfRest : MILLISECONDS_PER_FRAME);
  }
}

function seek(share) {
  return page.evaluate((share) => {
    const animations = document.getAnimations();
    const longest = Math.max(...animations.map((animation) => animation.effect.getComputedTiming().endTime));
    for (const animation of animations) animation.currentTime = longest * share;
  }, share);
}

async function open(place) {
  await page.goto("about:blank");
  await page.goto(`${site.url}#example=worked-example&${place}`);
  await page.locator('[data-view="gantt"] svg').waitFor();
  await page.evaluate(() => document.fonts.ready);
  const session = await page.context().newCDPSession(page);
  await session.send("Animation.enable");
  await session.send("Animation.setPlaybackRate", { playbackRate: 0 });
}

// A viewer without animation shows the first frame, so that is the end of the story.
await open("at=decomposition.1.delay");
await takeFrame(2500);

await open("at=slots");
await page.getByRole("switch", { name: "Sets" }).click();
await page.mouse.move(0, 0);
await page.waitForTimeout(500);
await seek(1);
await takeFrame(700);
for (let slot = 1; slot <= 5; slot++) await filmStep(slot === 5 ? 1500 : 500);

await open("at=decomposition.1.window");
await takeFrame(1200);
await filmStep(1200);
await filmStep(MILLISECONDS_PER_FRAME);

save("screenshot.png", UPNG.encode(frames, SIZE.width, SIZE.height, COLOURS, delays));

const lecture = await browser.newPage({ viewport: SLIDE, serviceWorkers: "block", reducedMotion: "reduce" });
await lecture.goto(`${site.url}#lesson=lecture-1&page=4&mode=present`);
await photograph(lecture, "lecture-text.png");
await lecture.goto(`${site.url}#lesson=lecture-1&page=5&at=slot.2&mode=present`);
await photograph(lecture, "lecture-figure.png");
const [speaker] = await Promise.all([lecture.waitForEvent("popup"), lecture.keyboard.press("s")]);
await speaker.setViewportSize(SLIDE);
await photograph(speaker, "lecture-speaker.png");

await browser.close();
site.close();

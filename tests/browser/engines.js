// Firefox and WebKit behind one small interface, as Playwright can drive only its own builds of them.
import { spawn } from "node:child_process";
import { createServer } from "node:net";
import { chromium as playwright, expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { launchOptions, onPath } from "./chromium.js";

const VIEWPORT = { width: 1366, height: 768 };

/** Wraps a page of either Playwright or Puppeteer, whose interfaces are nearly the same. */
const overPage = (browser, page) => ({
  visit: (url) => page.goto(url),
  run: (action, argument) => page.evaluate(action, argument),
  async stroke(from, to) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 2 });
    await page.mouse.up();
  },
  // In one command, or on a busy machine the clicks would come too far apart. Each library has its own word.
  doubleClick: ({ x, y }) => page.mouse.click(x, y, page.mouse.dblclick ? { clickCount: 2 } : { count: 2 }),
  screenshot: () => page.screenshot(),
  close: () => browser.close(),
});

async function chromium() {
  const browser = await playwright.launch(launchOptions);
  return overPage(browser, await browser.newPage({ viewport: VIEWPORT }));
}

async function firefox() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: onPath("firefox-esr", "firefox"),
    defaultViewport: VIEWPORT,
    timeout: 90_000,
  });
  return overPage(browser, await browser.newPage());
}

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function webkit() {
  const port = await freePort();
  const driver = spawn(
    "xvfb-run",
    ["--auto-servernum", "--server-args=-screen 0 1500x950x24", "WebKitWebDriver", `--port=${port}`],
    { detached: true, stdio: "ignore" },
  );
  const stop = () => process.kill(-driver.pid);
  async function call(path, body, method = body ? "POST" : "GET") {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  let session;
  try {
    const isListening = () => call("/status").then(Boolean, () => false);
    await expect.poll(isListening, { message: "WebKitWebDriver starts", timeout: 30_000 }).toBe(true);
    session = `/session/${(await call("/session", { capabilities: {} })).sessionId}`;
    await call(`${session}/window/rect`, { width: VIEWPORT.width, height: VIEWPORT.height + 40 });
  } catch (error) {
    stop();
    throw error;
  }
  const [DOWN, UP] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
  const move = ({ x, y }) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y) });
  const act = (...actions) => call(`${session}/actions`, { actions: [{ type: "pointer", id: "mouse", actions }] });
  return {
    visit: (url) => call(`${session}/url`, { url }),
    run: (action, argument) =>
      call(`${session}/execute/sync`, { script: `return (${action})(arguments[0])`, args: [argument ?? null] }),
    stroke: (from, to) => act(move(from), DOWN, move(to), UP),
    doubleClick: (at) => act(move(at), DOWN, UP, DOWN, UP),
    screenshot: async () => Buffer.from(await call(`${session}/screenshot`), "base64"),
    close: () => call(session, undefined, "DELETE").finally(stop),
  };
}

export const ENGINES = { chromium, firefox, webkit };

// How long a Rust edit takes to show in an open page, with and without `--dev`, for docs/performance.md.
// `node benches/loop.js COPY` edits the sources in COPY, which is a throw-away copy of the checkout.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../tests/browser/chromium.js";
import { heading, target } from "./report.js";

const [copy] = process.argv.slice(2);
const EDITED_FILE = join(copy, "src/ui/workbench.rs");
const MARKED_TAG = /<main( data-mark="\w+")?/;
const PORT = "8091";
const PATIENCE_MILLISECONDS = 20 * 60_000;

/**
 * Resolves once Trunk has built the app and is serving it.
 * @param {import("node:child_process").ChildProcess} server
 */
function untilServing(server) {
  return new Promise((resolve, reject) => {
    let log = "";
    server.stdout.on("data", (text) => (log += text).includes("server listening") && resolve());
    server.on("exit", () => reject(new Error(log)));
  });
}

/** The seconds from saving an edit until the open page shows it. @param {string[]} options Of scripts/serve. */
async function timeEdit(options) {
  const server = spawn(join(copy, "scripts/serve"), [...options, "--port", PORT], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exited = once(server, "exit");
  const page = await browser.newPage();
  try {
    await untilServing(server);
    await page.goto(`http://127.0.0.1:${PORT}/#example=two-processors`);
    await page.locator('[data-view="caption"]').waitFor();
    const mark = `mark${Date.now()}`;
    const started = performance.now();
    writeFileSync(EDITED_FILE, readFileSync(EDITED_FILE, "utf8").replace(MARKED_TAG, `<main data-mark="${mark}"`));
    await page.locator(`[data-mark="${mark}"]`).waitFor({ timeout: PATIENCE_MILLISECONDS });
    return (performance.now() - started) / 1000;
  } finally {
    await page.close();
    server.kill("SIGINT");
    await exited;
  }
}

const browser = await chromium.launch(launchOptions);
const dev = await timeEdit(["--dev"]);
const release = await timeEdit([]);
await browser.close();

heading("From a Rust edit to the page");
const detail = `${dev.toFixed(1)} s and ${release.toFixed(1)} s`;
target({ what: "With --dev, against the release build", detail, value: dev / release, max: 0.25, unit: "×" });

// The table of docs/building.md: how long an edit takes to show in an open page, with and without `--dev`.
// `node benches/loop.js COPY [dev|release]...` edits the sources in COPY, a throw-away copy of the checkout.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../tests/browser/chromium.js";

const [copy, ...namedModes] = process.argv.slice(2);
const MODES = {
  dev: { options: ["--dev"], runs: 3 },
  release: { options: [], runs: 1 },
};
const PATIENCE_MILLISECONDS = 20 * 60_000;
const TICKS_PER_SECOND = 100;

/** Each edit puts a new mark into the first file that has `pattern`, and `isShown` looks for it in the page. */
const EDITS = {
  Wording: {
    folder: "src/text",
    pattern: /^header\.share = .*$/m,
    replacement: (mark) => `header.share = ${mark}`,
    isShown: (mark) => document.body.textContent.includes(mark),
  },
  Rust: {
    folder: "src/ui",
    pattern: /data-view="caption"( data-mark="\w+")?/,
    replacement: (mark) => `data-view="caption" data-mark="${mark}"`,
    isShown: (mark) => document.querySelector(`[data-mark="${mark}"]`) !== null,
  },
  Style: {
    folder: "www",
    pattern: /^:root \{( --mark: \w+;)?/m,
    replacement: (mark) => `:root { --mark: ${mark};`,
    isShown: (mark) => getComputedStyle(document.documentElement).getPropertyValue("--mark") === mark,
  },
};

function apply({ folder, pattern, replacement }, mark) {
  for (const name of readdirSync(join(copy, folder), { recursive: true }).sort()) {
    if (!/\.(rs|txt|css)$/.test(name)) continue;
    const path = join(copy, folder, name);
    const text = readFileSync(path, "utf8");
    if (!pattern.test(text)) continue;
    writeFileSync(path, text.replace(pattern, replacement(mark)));
    return;
  }
  throw new Error(`nothing in ${folder} matches ${pattern}`);
}

/** User and system time of a process and its finished children. Only Linux tells; elsewhere it is NaN. */
function processorSeconds(pid) {
  const path = `/proc/${pid}/stat`;
  if (!existsSync(path)) return NaN;
  // After the name and eleven other fields come utime, stime, cutime and cstime; see proc(5).
  const fields = readFileSync(path, "utf8").split(") ").at(-1).split(" ");
  return fields.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks), 0) / TICKS_PER_SECOND;
}

/** The address of a server, once it has built the app. */
function address(server) {
  return new Promise((resolve, reject) => {
    let log = "";
    server.stderr.on("data", (text) => {
      log += text;
      if (log.includes("The build failed")) reject(new Error(log));
      const url = /Serving (\S+)/.exec(log)?.[1];
      if (url) resolve(url);
    });
    server.on("exit", () => reject(new Error(log)));
  });
}

async function timeEdit(edit, page, server) {
  const mark = `mark${Date.now()}`;
  const processorBefore = processorSeconds(server.pid);
  const started = performance.now();
  apply(edit, mark);
  await page.waitForFunction(edit.isShown, mark, { polling: 100, timeout: PATIENCE_MILLISECONDS });
  return {
    wall: (performance.now() - started) / 1000,
    processor: processorSeconds(server.pid) - processorBefore,
  };
}

/** The median run of each edit, by the edit's name. */
async function timeMode({ options, runs }, browser) {
  const server = spawn(join(copy, "scripts/serve"), [...options, "--port", "0"], { stdio: ["ignore", 1, "pipe"] });
  const exited = once(server, "exit");
  const page = await browser.newPage();
  try {
    await page.goto(`${await address(server)}#example=two-processors`);
    await page.locator('[data-view="caption"]').waitFor();
    const medians = {};
    for (const [name, edit] of Object.entries(EDITS)) {
      const times = [];
      for (let run = 0; run < runs; run++) times.push(await timeEdit(edit, page, server));
      times.sort((a, b) => a.wall - b.wall);
      medians[name] = times[Math.floor(runs / 2)];
    }
    return medians;
  } finally {
    await page.close();
    server.kill();
    await exited;
  }
}

const browser = await chromium.launch(launchOptions);
const results = {};
try {
  for (const mode of namedModes.length > 0 ? namedModes : Object.keys(MODES)) {
    results[mode] = await timeMode(MODES[mode], browser);
  }
} finally {
  await browser.close();
}

const cell = (time) => (time ? `${time.wall.toFixed(1)} s (${time.processor.toFixed(1)} s)` : "");
console.log("| Edit | `--dev` | Release | Ratio |\n|---|---|---|---|");
for (const name of Object.keys(EDITS)) {
  const dev = results.dev?.[name];
  const release = results.release?.[name];
  const ratio = dev && release && name !== "Style" ? `1/${(release.wall / dev.wall).toFixed(0)}` : "";
  console.log(`| ${name} | ${cell(dev)} | ${cell(release)} | ${ratio} |`);
}

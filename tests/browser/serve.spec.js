// The server of scripts/serve, on a tiny site of its own. Stand-ins for cargo and wasm-bindgen keep it quick:
// they copy src/main.rs to app.js, or fail if it holds a mistake.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";

const SERVER = fileURLToPath(new URL("../../scripts/lib/serve.mjs", import.meta.url));
const PAGE = `<!doctype html><html><head>
  <link data-trunk rel="css" href="www/look.css" />
  <link data-trunk rel="rust" data-bin="app" data-bindgen-target="no-modules" data-cargo-no-default-features />
  </head><body><h1></h1><script src="app.js"></script></body></html>`;
const CARGO = `#!/bin/sh
  echo run >> cargo.log
  while [ -e hold ]; do sleep 0.05; done
  echo "warning: harmless" >&2
  if grep mistake src/main.rs >&2; then exit 101; fi
  cp src/main.rs app.wasm
  echo '{"executable": "app.wasm"}'`;
const BINDGEN = `#!/bin/sh
  cp "$1" "$2/app.js"`;

const program = (word) => `document.querySelector("h1").textContent = "${word}";`;

const test = base.extend({
  project: async ({ page }, use, { outputDir: folder }) => {
    function write(name, text, mode) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      // In one go, since the server would build a file that it caught half written.
      writeFileSync(join(folder, "unfinished"), text, { mode });
      renameSync(join(folder, "unfinished"), join(folder, name));
    }
    write("bin/cargo", CARGO, 0o755);
    write("bin/gj-bindgen", BINDGEN, 0o755);
    write("index.html", PAGE);
    write("www/look.css", "h1 { color: rgb(1, 1, 1); }");
    write("src/main.rs", program("first"));

    const env = { ...process.env, PATH: join(folder, "bin") + delimiter + process.env.PATH };
    const server = spawn(process.execPath, [SERVER, "--dev", "--port", "0"], { cwd: folder, env });
    const exited = once(server, "exit");
    let log = "";
    server.stderr.on("data", (text) => (log += text));
    try {
      await expect.poll(() => log).toMatch(/Serving \S+\n/);
      await page.goto(/Serving (\S+)/.exec(log)[1]);
      await use({
        write,
        remove: (name) => rmSync(join(folder, name)),
        cargoRuns: () => readFileSync(join(folder, "cargo.log"), "utf8").match(/run/g).length,
        heading: page.locator("h1"),
        notice: page.locator("#build-notice"),
      });
    } finally {
      server.kill();
      await exited;
    }
  },
});

test("a style changes with no build and no reload", async ({ project, page }) => {
  await page.evaluate(() => (window.isSamePage = true));
  project.write("www/look.css", "h1 { color: rgb(2, 2, 2); }");
  await expect(project.heading).toHaveCSS("color", "rgb(2, 2, 2)");
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
  expect(project.cargoRuns()).toBe(1);
});

test("a compile error shows as text, and the page reloads once it is mended", async ({ project }) => {
  project.write("src/main.rs", "error: a <b>mistake</b>");
  await expect(project.notice).toBeVisible();
  await expect(project.notice).toHaveText("The build failed. error: a <b>mistake</b>");
  project.write("src/main.rs", program("second"));
  await expect(project.heading).toHaveText("second");
  await expect(project.notice).toHaveCount(0);
});

test("during a build, a style does not wait and a further edit brings another build", async ({ project }) => {
  project.write("hold", "");
  project.write("src/main.rs", program("second"));
  await expect.poll(project.cargoRuns).toBe(2);
  project.write("www/look.css", "h1 { color: rgb(2, 2, 2); }");
  await expect(project.heading).toHaveCSS("color", "rgb(2, 2, 2)");
  await expect(project.notice).toHaveText("Compiling…");

  project.write("src/main.rs", program("third"));
  project.remove("hold");
  await expect(project.heading).toHaveText("third");
  await expect.poll(project.cargoRuns).toBe(3);
});

test("a missing sheet, or a link that only Trunk could follow, is reported", async ({ project }) => {
  project.remove("www/look.css");
  await expect(project.notice).toContainText("www/look.css");
  project.write("www/look.css", "h1 { color: rgb(2, 2, 2); }");
  await expect(project.notice).toHaveCount(0);
  project.write("index.html", PAGE.replace('rel="css"', 'rel="scss"'));
  await expect(project.notice).toContainText('does not support rel="scss"');
});

// Turns a built site into the released one: `node package-site.mjs BUILT SITE XZ_DECODER_SCRIPT`.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readFolder, writeFolder } from "./page.mjs";

/** @import { Files } from "./page.mjs" */

const PAGE = "index.html";
const ONE_FILE = "standalone.html";
const SERVICE_WORKER = "service-worker.js";
const STYLES = "styles.css";
const STYLE_LINK = /<link rel="stylesheet" href="(?:\.\/)?([^"]+)"[^>]*>/g;
const PROGRAM_FILE = /\.wasm$|^(app|worker)\.js$/;
/** No sheet has a string with a line break or the start of a comment in it. */
const CSS_COMMENT_OR_INDENT = /\/\*.*?\*\/|^ +/gms;
/** Whole lines only. No script has a string that needs its indent, or that has a line like a comment. */
const SCRIPT_COMMENT_OR_INDENT = /^ *(\/\/.*\n|\/\*\*[^]*?\*\/)?/gm;
const FIRST_SCRIPTS = ["app.js", "boot.js"];
const XZ_OPTIONS = ["--check=crc32", "--lzma2=preset=9e,lc=4,pb=0,dict=2MiB"];
const HASH_DIGITS = 12;

const [builtFolder, siteFolder, decoderScript] = process.argv.slice(2);
const built = readFolder(builtFolder);
const builtPage = read(PAGE).toString();
const sheets = [...builtPage.matchAll(STYLE_LINK)].map(([, name]) => name);

/** @param {string} name */
function read(name) {
  const content = built.get(name);
  if (!content) throw new Error(`${builtFolder} has no ${name}`);
  return content;
}

/** @param {string} name @param {string} type */
function dataUrl(name, type) {
  return `data:${type};base64,${read(name).toString("base64")}`;
}

/** No other host is allowed for anything. @param {string} page @param {string} own @param {string} scripts */
function withPolicy(page, own, scripts) {
  const policy = [
    "default-src 'none'",
    `script-src ${scripts} blob: 'wasm-unsafe-eval'`,
    `worker-src ${own} blob:`,
    `connect-src ${own}`,
    `style-src ${own} 'unsafe-inline'`,
    `font-src ${own}`,
    `img-src ${own} blob:`,
    // Share previews the embedded page.
    "frame-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const tag = `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">`;
  return page.replace(/<meta charset[^>]*>/, `$&${tag}`);
}

function oneFileEdition() {
  /** @type {string[]} */
  const hashes = [];
  const inlined = builtPage
    .replace(STYLE_LINK, (_, name) => {
      const sheet = read(name).toString();
      return `<style>${sheet.replace(/fonts\/[\w-]+\.woff2/g, (font) => dataUrl(font, "font/woff2"))}</style>`;
    })
    .replace('href="icon.svg"', `href="${dataUrl("icon.svg", "image/svg+xml")}"`)
    .replace(/<script src="([^"]+)"[^>]*>/g, (_, name) => {
      const source = read(name).toString();
      hashes.push(`'sha256-${createHash("sha256").update(source).digest("base64")}'`);
      return `<script>${source}`;
    });

  let blocks = "";
  for (const name of built.keys()) {
    if (!PROGRAM_FILE.test(name)) continue;
    blocks += `<script type="text/plain" id="${name}">${dataUrl(name, "application/octet-stream")}</script>\n`;
  }
  blocks += `<script type="text/plain">${read("fonts/LICENSE.txt")}</script>\n`;
  const page = withPolicy(inlined, "data:", hashes.join(" "));
  return page.replace(/<\/body>\s*<\/html>\s*$/, () => `${blocks}</body></html>\n`);
}

/** The app's first part, its later part, their glue and the catalogues. */
function splitApp() {
  const folder = mkdtempSync(join(tmpdir(), "garey-johnson-"));
  try {
    execFileSync("gj-bindgen", ["--split", join(builtFolder, "app_bg.wasm"), folder]);
    return readFolder(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The files of the release's own folder. */
function releaseFiles() {
  const files = new Map(built);
  files.delete(PAGE);

  // The app is the bulk of the first load. xz makes it a fifth smaller than gzip would, on any host.
  // Its names keep the ending that hosts already serve.
  for (const [name, input] of splitApp()) {
    if (!name.endsWith(".wasm")) files.set(name, input);
    else files.set(name.replace(".wasm", ".xz.wasm"), execFileSync("xz", XZ_OPTIONS, { input, maxBuffer: Infinity }));
  }
  files.set("xz.js", readFileSync(decoderScript));
  files.delete("app_bg.wasm");
  for (const name of FIRST_SCRIPTS) {
    files.set(name, Buffer.from(String(files.get(name)).replace(SCRIPT_COMMENT_OR_INDENT, "")));
  }

  // One sheet is one request, and compresses better.
  const styles = Buffer.concat(sheets.map(read)).toString();
  files.set(STYLES, Buffer.from(styles.replace(CSS_COMMENT_OR_INDENT, "")));
  for (const name of sheets) files.delete(name);
  return files;
}

/** @param {Files} files */
function releaseName(files) {
  const hash = createHash("sha256").update(builtPage);
  for (const [name, content] of files) hash.update(name).update(content);
  return `app-${hash.digest("hex").slice(0, HASH_DIGITS)}`;
}

/** @param {string} release @param {Files} files */
function hostedPage(release, files) {
  const page = builtPage
    .replace(STYLE_LINK, (_, name) => (name === sheets[0] ? `<link rel="stylesheet" href="${STYLES}">` : ""))
    .replace('<script src="boot.js">', '<script src="xz.js"></script>$&')
    .replace(/\b(src|href)="(?:\.\/)?([^"]+)"/g, (whole, attribute, name) =>
      files.has(name) ? `${attribute}="${release}/${name}"` : whole,
    )
    .replace("<html", `<html data-packed="app" data-offline="${SERVICE_WORKER}" data-one-file="${ONE_FILE}"`);
  return withPolicy(page, "'self'", "'self'");
}

/** @param {string} release @param {Files} files */
function serviceWorker(release, files) {
  const manifest = { name: release, files: [...files.keys()].map((name) => `${release}/${name}`) };
  const source = readFileSync(new URL(`../../www/${SERVICE_WORKER}`, import.meta.url), "utf8");
  return `const RELEASE = ${JSON.stringify(manifest)};\n${source}`;
}

const files = releaseFiles();
const release = releaseName(files);
/** @type {Files} */
const site = new Map();
for (const [name, content] of files) site.set(`${release}/${name}`, content);
site.set(PAGE, Buffer.from(hostedPage(release, files)));
site.set(ONE_FILE, Buffer.from(oneFileEdition()));
site.set(SERVICE_WORKER, Buffer.from(serviceWorker(release, files)));
writeFolder(siteFolder, site);

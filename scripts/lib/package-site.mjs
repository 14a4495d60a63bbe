// Turns a built site into the released one: `node package-site.mjs BUILT SITE`.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { licenceNotices } from "./licences.mjs";
import { readFolder, writeFolder } from "./page.mjs";

/** @import { Files } from "./page.mjs" */

const PAGE = "index.html";
const ONE_FILE = "standalone.html";
const SERVICE_WORKER = "service-worker.js";
const LICENCES = "licences.txt";
const STYLES = "styles.css";
const SCRIPTS = "boot.js";
const STYLE_LINK = /<link rel="stylesheet" href="(?:\.\/)?([^"]+)"[^>]*>/g;
const SCRIPT_TAG = /<script src="([^"]+)"[^>]*><\/script>/g;
const PROGRAM_FILE = /\.wasm$|^(app|worker)\.js$/;
/** The page has no text that needs its indent or its blank lines. */
const HTML_COMMENT_OR_INDENT = /<!--.*?-->|^\s+/gms;
/** What the scripts would otherwise ask for only once they have come themselves. */
const PRELOADED = ["app_bg.xz.wasm", "app.js"];
const XZ_DECODER = "node_modules/xz-decompress/dist/package/xz-decompress.min.js";
const XZ_OPTIONS = ["--check=crc32", "--lzma2=preset=9e,lc=4,pb=0,dict=2MiB"];
const HASH_DIGITS = 12;
/** It tells a browser that a text is UTF-8, where the host does not. */
const BYTE_ORDER_MARK = "\uFEFF";

const [builtFolder, siteFolder] = process.argv.slice(2);
const built = readFolder(builtFolder);
const builtPage = read(PAGE).toString();
const sheets = [...builtPage.matchAll(STYLE_LINK)].map(([, name]) => name);
const scripts = [...builtPage.matchAll(SCRIPT_TAG)].map(([, name]) => name);
const notices = licenceNotices();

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
  // Nothing in a notice may end its element.
  blocks += `<script type="text/plain" id="${LICENCES}">${notices.replace(/<(?=\/?script|!--)/gi, "< ")}</script>\n`;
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
  files.delete("app_bg.wasm");

  // One sheet and one script are two requests, and compress better.
  for (const name of [...sheets, ...scripts]) files.delete(name);
  files.set(STYLES, Buffer.concat(sheets.map(read)));
  files.set(SCRIPTS, Buffer.from([readFileSync(XZ_DECODER), ...scripts.map(read)].join(";\n")));
  for (const [name, content] of files) {
    if (name.endsWith(".css")) files.set(name, minified(content, "css"));
    if (name.endsWith(".js")) files.set(name, minified(content, "js"));
  }
  return files;
}

/** The notices that it drops are in `LICENCES`. @param {Buffer} source @param {"css" | "js"} loader */
function minified(source, loader) {
  return Buffer.from(transformSync(source, { loader, minify: true, legalComments: "none" }).code);
}

/** @param {Files} files */
function releaseName(files) {
  const hash = createHash("sha256").update(builtPage).update(notices);
  for (const [name, content] of files) hash.update(name).update(content);
  return `app-${hash.digest("hex").slice(0, HASH_DIGITS)}`;
}

/** The tags that ask for the whole first load, but for the catalogue, which depends on the reader. */
function firstLoadTags() {
  const fonts = [...built.keys()].filter((name) => name.endsWith(".woff2"));
  return [
    // Before the script, or it might ask for one of them first, and so fetch it twice.
    ...PRELOADED.map((name) => `<link rel="preload" as="fetch" href="${name}">`),
    // The sheet's own tag follows the script, which need not wait for it.
    `<link rel="preload" as="style" href="${STYLES}">`,
    `<script src="${SCRIPTS}"></script>`,
    // After it, since on a disk they would be refused, and it leaves for the one-file edition.
    ...fonts.map((name) => `<link rel="preload" as="font" href="${name}" crossorigin fetchpriority="low">`),
  ].join("");
}

/** @param {string} release @param {Files} files */
function hostedPage(release, files) {
  const page = builtPage
    .replace(STYLE_LINK, (_, name) => (name === sheets[0] ? `<link rel="stylesheet" href="${STYLES}">` : ""))
    .replace(SCRIPT_TAG, (_, name) => (name === scripts[0] ? firstLoadTags() : ""))
    .replace(/\b(src|href)="(?:\.\/)?([^"]+)"/g, (whole, attribute, name) =>
      files.has(name) ? `${attribute}="${release}/${name}"` : whole,
    )
    .replace("</head>", `<link rel="license" href="${LICENCES}">$&`)
    .replace("<html", `<html data-packed="app" data-offline="${SERVICE_WORKER}" data-one-file="${ONE_FILE}"`)
    .replace(HTML_COMMENT_OR_INDENT, "");
  return withPolicy(page, "'self'", "'self'");
}

/** @param {string} name @param {string} page @param {Files} stored What it keeps for offline use, with the page. */
function serviceWorker(name, page, stored) {
  const files = [...stored].map(([url, content]) => ({
    url,
    integrity: `sha256-${createHash("sha256").update(content).digest("base64")}`,
    // Each release has a cache of its own.
    revision: null,
  }));
  const { outputFiles } = buildSync({
    entryPoints: [`www/${SERVICE_WORKER}`],
    define: { RELEASE: JSON.stringify({ name, page, files }), "process.env.NODE_ENV": '"production"' },
    bundle: true,
    minify: true,
    legalComments: "none",
    write: false,
  });
  return outputFiles[0].text;
}

const files = releaseFiles();
const release = releaseName(files);
const page = hostedPage(release, files);
/** @type {Files} */
const site = new Map();
for (const [name, content] of files) site.set(`${release}/${name}`, content);
site.set(LICENCES, Buffer.from(BYTE_ORDER_MARK + notices));
site.set(SERVICE_WORKER, Buffer.from(serviceWorker(release, page, site)));
site.set(PAGE, Buffer.from(page));
site.set(ONE_FILE, Buffer.from(oneFileEdition()));
writeFolder(siteFolder, site);

// Packages the site that Trunk has built for release: `node package-site.mjs BUILT SITE`.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { buildSync, transformSync } from "esbuild";
import { licenceNotices } from "./licences.mjs";
import { readFolder, writeFolder } from "./folders.mjs";

/** @import { Files } from "./folders.mjs" */

const PAGE = "index.html";
const ONE_FILE = "standalone.html";
const SERVICE_WORKER = "service-worker.js";
const LICENCES = "licences.txt";
const STYLES = "styles.css";
const SCRIPTS = "boot.js";
const STYLE_LINK = /<link rel="stylesheet" href="(?:\.\/)?([^"]+)"[^>]*>/g;
const SCRIPT_TAG = /<script src="([^"]+)"[^>]*><\/script>/g;
/** The files that www/boot.js fetches: the programs, their glue and the catalogues. */
const FETCHED_FILE = /\.wasm$|^(app|worker)\.js$|^\w+\.txt$/;
const APP = "app_bg.xz.wasm";
/** Matches comments and indentation, which can be removed because no text in the page depends on its whitespace. */
const HTML_COMMENT_OR_INDENT = /<!--.*?-->|^\s+/gms;
/** The files to preload. Without preloading, they would be requested only after the scripts have arrived. */
const PRELOADED = [APP, "app.js"];
const XZ_DECODER = "node_modules/xz-decompress/dist/package/xz-decompress.min.js";
const XZ_OPTIONS = ["--check=crc32", "--lzma2=preset=9e,lc=4,pb=0,dict=4MiB"];
const HASH_DIGITS = 12;
/** The byte order mark tells a browser that a text is UTF-8, even if the host does not say so. */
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

/** @param {Buffer} content @param {string} type */
function dataUrl(content, type) {
  return `data:${type};base64,${content.toString("base64")}`;
}

/**
 * Adds a Content-Security-Policy to the page that forbids requests to any other host.
 * @param {string} page @param {string} own @param {string} scripts
 */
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

/**
 * The attribute that tells www/boot.js that the programs are packed, and how long the app's is.
 * @param {Files} files
 */
function packedSize(files) {
  return `data-packed-bytes="${files.get(APP)?.length}"`;
}

/**
 * The page with one tag in place of all its sheets, and one for its scripts.
 * @param {string} style @param {string} script
 */
function pageWith(style, script) {
  return builtPage
    .replace(HTML_COMMENT_OR_INDENT, "")
    .replace(STYLE_LINK, (_, name) => (name === sheets[0] ? style : ""))
    .replace(SCRIPT_TAG, (_, name) => (name === scripts[0] ? script : ""));
}

/** @param {Files} files */
function oneFileEdition(files) {
  const script = String(files.get(SCRIPTS));
  const style = String(files.get(STYLES)).replace(/fonts\/[\w-]+\.woff2/g, (font) => dataUrl(read(font), "font/woff2"));
  const inlined = pageWith(`<style id="styles">${style}</style>`, `<script>${script}</script>`)
    .replace('href="icon.svg"', `href="${dataUrl(read("icon.svg"), "image/svg+xml")}"`)
    .replace("<html", `<html ${packedSize(files)}`);

  let blocks = "";
  for (const [name, content] of files) {
    if (!FETCHED_FILE.test(name)) continue;
    blocks += `<script type="text/plain" id="${name}">${dataUrl(content, "application/octet-stream")}</script>\n`;
  }
  // Nothing in a notice may end its element.
  blocks += `<script type="text/plain" id="${LICENCES}">${notices.replace(/<(?=\/?script|!--)/gi, "< ")}</script>\n`;
  const page = withPolicy(inlined, "data:", `'sha256-${createHash("sha256").update(script).digest("base64")}'`);
  return page.replace(/<\/body>\s*<\/html>\s*$/, () => `${blocks}</body></html>\n`);
}

/** The files of the release's own folder. */
function releaseFiles() {
  const files = new Map(built);
  files.delete(PAGE);

  // xz makes a program a fifth smaller than gzip would, on any host. The name still ends in .wasm, which hosts serve.
  for (const [name, input] of built) {
    if (!name.endsWith(".wasm")) continue;
    files.delete(name);
    files.set(name.replace(".wasm", ".xz.wasm"), execFileSync("xz", XZ_OPTIONS, { input, maxBuffer: Infinity }));
  }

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

/**
 * Minifies a script or a style sheet. The licence notices that this removes are published in `LICENCES`.
 * @param {Buffer} source @param {"css" | "js"} loader
 */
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
  const fonts = [...built.keys()].filter((name) => name.endsWith(".woff2") && !name.includes("lessons"));
  return [
    // These tags precede the script. Otherwise the script might request one of the files first, and fetch it twice.
    ...PRELOADED.map((name) => `<link rel="preload" as="fetch" href="${name}">`),
    // The sheet's own tag follows the script, which need not wait for it.
    `<link rel="preload" as="style" href="${STYLES}">`,
    `<script src="${SCRIPTS}"></script>`,
    // The fonts follow the script. On a disk their preloads would fail, so the script first redirects to the one-file
    // edition.
    ...fonts.map((name) => `<link rel="preload" as="font" href="${name}" crossorigin fetchpriority="low">`),
  ].join("");
}

/** @param {string} release @param {Files} files */
function hostedPage(release, files) {
  const page = pageWith(`<link rel="stylesheet" href="${STYLES}">`, firstLoadTags())
    .replace(/\b(src|href)="(?:\.\/)?([^"]+)"/g, (whole, attribute, name) =>
      files.has(name) ? `${attribute}="${release}/${name}"` : whole,
    )
    .replace("</head>", `<link rel="license" href="${LICENCES}">$&`)
    .replace("<html", `<html ${packedSize(files)} data-offline="${SERVICE_WORKER}" data-one-file="${ONE_FILE}"`);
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
site.set(ONE_FILE, Buffer.from(oneFileEdition(files)));
writeFolder(siteFolder, site);

// Turns Trunk's output into the released site: `node package-site.mjs BUILT SITE XZ_DECODER_SCRIPT`.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const [built = "", site = "", decoder = ""] = process.argv.slice(2);
const ONE_FILE = "standalone.html";
const SERVICE_WORKER = "service-worker.js";
const STYLES = "styles.css";
const STYLE_LINK = /<link rel="stylesheet" href="(?:\.\/)?([^"]+)"[^>]*>/g;

/** @param {string} name */
const read = (name) => readFileSync(join(built, name));

/** @param {string} name @param {string} type */
const dataUrl = (name, type) => `data:${type};base64,${read(name).toString("base64")}`;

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
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return page.replace(/<meta charset[^>]*>/, `$&<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">`);
}

/** @param {string} page @param {string[]} files */
function oneFileEdition(page, files) {
  /** @type {string[]} */
  const hashes = [];
  const inlined = page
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
  const programs = files.filter((name) => /\.wasm$|^(app|worker)\.js$/.test(name));
  const blocks = programs.map((name) => `<script type="text/plain" id="${name}">${dataUrl(name, "application/octet-stream")}</script>\n`);
  const licence = `<script type="text/plain">${read("fonts/LICENSE.txt")}</script>\n`;
  return withPolicy(inlined, "data:", hashes.join(" ")).replace(/<\/body>\s*<\/html>\s*$/, () => `${blocks.join("")}${licence}</body></html>\n`);
}

const everything = readdirSync(built, { recursive: true, encoding: "utf8" }).map((name) => name.replaceAll("\\", "/"));
const files = everything.filter((name) => name !== "index.html" && statSync(join(built, name)).isFile()).sort();
const page = read("index.html").toString();
const worker = readFileSync(new URL(`../../www/${SERVICE_WORKER}`, import.meta.url), "utf8");

// The app is the bulk of the first load. xz makes it a fifth smaller than gzip would, on any host.
// Its name keeps the ending that hosts already serve.
const hosted = new Map(files.map((name) => [name, read(name)]));
hosted.set("app_bg.xz.wasm", execFileSync("xz", ["--check=crc32", "--lzma2=preset=9e,lc=4,pb=0,dict=2MiB"], { input: read("app_bg.wasm"), maxBuffer: 1 << 28 }));
hosted.set("xz.js", readFileSync(decoder));
hosted.delete("app_bg.wasm");
// One sheet is one request, and compresses better.
const sheets = [...page.matchAll(STYLE_LINK)].map(([, name = ""]) => name);
hosted.set(STYLES, Buffer.concat(sheets.map(read)));
sheets.forEach((name) => hosted.delete(name));
const digest = [...hosted].reduce((hash, [name, content]) => hash.update(name).update(content), createHash("sha256").update(page));
const release = `app-${digest.digest("hex").slice(0, 12)}`;

rmSync(site, { recursive: true, force: true });
for (const [name, content] of hosted) {
  mkdirSync(dirname(join(site, release, name)), { recursive: true });
  writeFileSync(join(site, release, name), content);
}
const index = page
  .replace(STYLE_LINK, (_, name) => (name === sheets[0] ? `<link rel="stylesheet" href="${STYLES}">` : ""))
  .replace('<script src="boot.js">', '<script src="xz.js"></script>$&')
  .replace(/\b(src|href)="(?:\.\/)?([^"]+)"/g, (whole, attribute, name) => (hosted.has(name) ? `${attribute}="${release}/${name}"` : whole))
  .replace("<html", `<html data-packed="app" data-offline="${SERVICE_WORKER}" data-one-file="${ONE_FILE}"`);
writeFileSync(join(site, "index.html"), withPolicy(index, "'self'", "'self'"));
writeFileSync(join(site, ONE_FILE), oneFileEdition(page, files));
const manifest = { name: release, files: [...hosted.keys()].map((name) => `${release}/${name}`) };
writeFileSync(join(site, SERVICE_WORKER), `const RELEASE = ${JSON.stringify(manifest)};\n${worker}`);

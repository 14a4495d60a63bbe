// Turns Trunk's output into the released site: `node package-site.mjs BUILT SITE`.
import { createHash } from "node:crypto";
import { cpSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const [built = "", site = ""] = process.argv.slice(2);
const ONE_FILE = "standalone.html";
const SERVICE_WORKER = "service-worker.js";

/** @param {string} name */
const read = (name) => readFileSync(join(built, name));

/** @param {string} name @param {string} type */
const dataUrl = (name, type) => `data:${type};base64,${read(name).toString("base64")}`;

/** No other host is allowed for anything. @param {string} page @param {string} own @param {string} scripts */
function withPolicy(page, own, scripts) {
  const policy = [
    "default-src 'none'",
    `script-src ${scripts} 'wasm-unsafe-eval'`,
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
    .replace(/<link rel="stylesheet" href="(?:\.\/)?([^"]+)"[^>]*>/g, (_, name) => {
      const sheet = read(name).toString();
      return `<style>${sheet.replace(/fonts\/[\w-]+\.woff2/g, (font) => dataUrl(font, "font/woff2"))}</style>`;
    })
    .replace('href="icon.svg"', `href="${dataUrl("icon.svg", "image/svg+xml")}"`)
    .replace(/<script src="([^"]+)"[^>]*>/g, (_, name) => {
      const source = read(name).toString();
      hashes.push(`'sha256-${createHash("sha256").update(source).digest("base64")}'`);
      return `<script>${source}`;
    });
  const programs = files.filter((name) => /\.wasm$|^(worker|toolbox)\.js$/.test(name));
  const blocks = programs.map((name) => `<script type="text/plain" id="${name}">${dataUrl(name, "application/octet-stream")}</script>\n`);
  const licence = `<script type="text/plain">${read("fonts/LICENSE.txt")}</script>\n`;
  return withPolicy(inlined, "data:", hashes.join(" ")).replace(/<\/body>\s*<\/html>\s*$/, () => `${blocks.join("")}${licence}</body></html>\n`);
}

const everything = readdirSync(built, { recursive: true, encoding: "utf8" }).map((name) => name.replaceAll("\\", "/"));
const files = everything.filter((name) => name !== "index.html" && statSync(join(built, name)).isFile()).sort();
const page = read("index.html").toString();
const worker = readFileSync(new URL(`../../www/${SERVICE_WORKER}`, import.meta.url), "utf8");
const digest = files.reduce((hash, name) => hash.update(name).update(read(name)), createHash("sha256").update(page));
const release = `app-${digest.digest("hex").slice(0, 12)}`;

rmSync(site, { recursive: true, force: true });
for (const name of files) cpSync(join(built, name), join(site, release, name));
const hosted = page
  .replace(/\b(src|href)="(?:\.\/)?([^"]+)"/g, (whole, attribute, name) => (files.includes(name) ? `${attribute}="${release}/${name}"` : whole))
  .replace("<html", `<html data-offline="${SERVICE_WORKER}" data-one-file="${ONE_FILE}"`);
writeFileSync(join(site, "index.html"), withPolicy(hosted, "'self'", "'self'"));
writeFileSync(join(site, ONE_FILE), oneFileEdition(page, files));
const manifest = { name: release, files: files.map((name) => `${release}/${name}`) };
writeFileSync(join(site, SERVICE_WORKER), `const RELEASE = ${JSON.stringify(manifest)};\n${worker}`);

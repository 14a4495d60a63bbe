// Reads index.html as Trunk does, for the kinds of `<link data-trunk>` that this site uses.
import { mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** @typedef {Map<string, Buffer>} Files A site's files, by their names in it. */

/**
 * @typedef {object} Program
 * @property {string} name
 * @property {string[]} features
 * @property {string} devProfile
 * @property {string} releaseProfile
 * @property {string[]} optimiserArguments For wasm-opt; with none, it is not run.
 */

const TRUNK_LINK = /<link\s+data-trunk\s([^>]*)>/g;
const ATTRIBUTE = /([\w-]+)(?:="([^"]*)")?/g;

/** Any other attribute is refused, so that the scripts cannot silently build another site than Trunk would. */
const UNDERSTOOD = new Set([
  "rel",
  "href",
  "data-integrity",
  "data-bin",
  "data-type",
  "data-bindgen-target",
  "data-cargo-features",
  "data-cargo-no-default-features",
  "data-cargo-profile-dev",
  "data-cargo-profile-release",
  "data-wasm-opt",
  "data-wasm-opt-params",
]);

/** @param {string} what */
const unsupported = (what) => new Error(`index.html: scripts/lib/page.mjs does not support ${what}`);

/** @param {string} text */
function parseAttributes(text) {
  /** @type {Record<string, string | undefined>} */
  const attributes = {};
  for (const [, name, value = ""] of text.matchAll(ATTRIBUTE)) {
    if (!UNDERSTOOD.has(name)) throw unsupported(name);
    attributes[name] = value;
  }
  return attributes;
}

/** @param {Record<string, string | undefined>} link @returns {Program} */
function parseProgram(link) {
  const name = link["data-bin"];
  if (!name) throw unsupported("a program without data-bin");
  if (!("data-cargo-no-default-features" in link)) throw unsupported("a program with the default features");
  const target = link["data-bindgen-target"] ?? (link["data-type"] === "worker" ? "no-modules" : "web");
  if (target !== "no-modules") throw unsupported(`the bindgen target ${target}`);

  const level = link["data-wasm-opt"] ?? "";
  const parameters = link["data-wasm-opt-params"]?.match(/\S+/g) ?? [];
  return {
    name,
    features: link["data-cargo-features"]?.split(",") ?? [],
    devProfile: link["data-cargo-profile-dev"] ?? "dev",
    releaseProfile: link["data-cargo-profile-release"] ?? "release",
    optimiserArguments: level === "0" ? [] : [`-O${level}`, ...parameters],
  };
}

/** Every file in a folder and below it, by its path from there. @param {string} folder @returns {Files} */
export function readFolder(folder) {
  const files = new Map();
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()) {
    const path = join(folder, name);
    if (statSync(path).isFile()) files.set(name.replaceAll("\\", "/"), readFileSync(path));
  }
  return files;
}

/** Replaces whatever the folder held. @param {string} folder @param {Files} files */
export function writeFolder(folder, files) {
  rmSync(folder, { recursive: true, force: true });
  for (const [name, content] of files) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

/** The programs to compile. */
export function readPrograms() {
  const links = [...readFileSync("index.html", "utf8").matchAll(TRUNK_LINK)].map(([, text]) => parseAttributes(text));
  return links.filter((link) => link.rel === "rust").map(parseProgram);
}

/** The files that need no compiler, the finished page among them. */
export function readAssets() {
  /** @type {Files} */
  const assets = new Map();

  /** Takes in what a link names, and returns what stands for it in the page. @param {string} attributes */
  function follow(attributes) {
    const link = parseAttributes(attributes);
    const path = link.href ?? "";
    const name = basename(path);
    switch (link.rel) {
      case "css":
        assets.set(name, readFileSync(path));
        return `<link rel="stylesheet" href="./${name}"/>`;
      case "copy-file":
        assets.set(name, readFileSync(path));
        return "";
      case "copy-dir":
        for (const [inner, content] of readFolder(path)) assets.set(`${name}/${inner}`, content);
        return "";
      case "rust":
        return "";
      default:
        throw unsupported(`rel="${link.rel}"`);
    }
  }

  const page = readFileSync("index.html", "utf8").replace(TRUNK_LINK, (_, attributes) => follow(attributes));
  assets.set("index.html", Buffer.from(page));
  return assets;
}

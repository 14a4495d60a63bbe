// Reads and writes a whole folder of a site.
import { mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** @typedef {Map<string, Buffer>} Files A site's files, by their paths within the site. */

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

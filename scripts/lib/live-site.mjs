// A site in memory that follows its sources. Assets and programs do so separately, so a style never waits for cargo.
import { createHash } from "node:crypto";
import { EventEmitter } from "node:events";
import { ToolFailure, compile } from "./compile.mjs";
import { readAssets, readPrograms } from "./page.mjs";
import { watch } from "./watch.mjs";

/** @import { Files } from "./page.mjs" */

/**
 * What open pages are told.
 * @typedef {object} Status
 * @property {string} styles A digest of the style sheets.
 * @property {string} rest A digest of every other file.
 * @property {boolean} isCompiling
 * @property {string} error Empty unless the files are out of date because a build has failed.
 */

const ASSET_SOURCES = ["index.html", "www"];
const PROGRAM_SOURCES = ["index.html", "src", "Cargo.toml", "Cargo.lock"];

/** @param {[string, Buffer][]} files */
function digest(files) {
  const hash = createHash("sha1");
  for (const [name, content] of files) hash.update(name).update(content);
  return hash.digest("hex");
}

/** Makes sure that the terminal has seen an error, and returns its text for the page. @param {unknown} error */
function report(error) {
  if (error instanceof ToolFailure) return error.message;
  console.error(String(error));
  return String(error);
}

/** Emits "change" when its status may have changed, and "compiled" when a compilation ends, well or badly. */
export class LiveSite extends EventEmitter {
  /** @type {Files} */
  #assets = new Map();
  /** @type {Files} */
  #programs = new Map();
  #programsDigest = "";
  #assetError = "";
  #programError = "";
  #isCompiling = false;

  /** @param {{isDev: boolean}} options */
  start(options) {
    watch(ASSET_SOURCES, () => this.#readAssets());
    watch(PROGRAM_SOURCES, () => this.#compile(options));
  }

  /** The file as of the last build that worked. @param {string} name */
  file(name) {
    return this.#assets.get(name) ?? this.#programs.get(name);
  }

  /** @returns {Status} */
  status() {
    const assets = [...this.#assets];
    return {
      styles: digest(assets.filter(([name]) => name.endsWith(".css"))),
      rest: digest(assets.filter(([name]) => !name.endsWith(".css"))) + this.#programsDigest,
      isCompiling: this.#isCompiling,
      error: this.#assetError || this.#programError,
    };
  }

  #readAssets() {
    try {
      this.#assets = readAssets();
      this.#assetError = "";
    } catch (error) {
      this.#assetError = report(error);
    }
    this.emit("change");
  }

  /** @param {{isDev: boolean}} options */
  async #compile(options) {
    const started = performance.now();
    this.#isCompiling = true;
    this.#programError = "";
    this.emit("change");
    try {
      // The programs are replaced together, since the page and its worker must understand each other.
      this.#programs = await compile(readPrograms(), options);
      this.#programsDigest = digest([...this.#programs]);
      console.error(`==> Built in ${((performance.now() - started) / 1000).toFixed(1)} s`);
    } catch (error) {
      this.#programError = report(error);
      console.error("==> The build failed; waiting for a change");
    }
    this.#isCompiling = false;
    this.emit("change");
    this.emit("compiled");
  }
}

// Compiles the wasm programs: cargo, then wasm-bindgen, and for a release wasm-opt.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { readFolder } from "./page.mjs";

/** @import { Files, Program } from "./page.mjs" */

/** By the shell's custom, the exit status is this plus the signal's number. */
const KILLED_BY_SIGNAL = 128;

/** They tell gj-bindgen what refers to what, from which it finds the code that can be fetched later. */
const KEEP_RELOCATIONS = "-Clink-arg=--emit-relocs";

/** A tool has failed, and has said why on the terminal. The message repeats its errors. */
export class ToolFailure extends Error {}

// However this process is ended, the tools that it has started end with it.
const stopping = new AbortController();
process.on("exit", () => stopping.abort());
for (const signal of /** @type {const} */ (["SIGHUP", "SIGINT", "SIGTERM"])) {
  process.on(signal, () => process.exit(KILLED_BY_SIGNAL + constants.signals[signal]));
}

/** Leaves out the progress and the warnings that come before the first error. @param {string} complaints */
function fromFirstError(complaints) {
  const text = stripVTControlCharacters(complaints);
  const start = text.search(/^error/m);
  return start < 0 ? text : text.slice(start);
}

/** Runs a tool, and returns its standard output. @param {string} tool @param {string[]} args */
async function run(tool, args) {
  const child = spawn(tool, args, { stdio: ["ignore", "pipe", "pipe"], signal: stopping.signal });
  let output = "";
  let complaints = "";
  child.stdout.setEncoding("utf8").on("data", (text) => (output += text));
  child.stderr.setEncoding("utf8").on("data", (text) => {
    complaints += text;
    process.stderr.write(text);
  });
  const [status] = await once(child, "close");
  if (status !== 0) throw new ToolFailure(fromFirstError(complaints) || `${tool} failed`);
  return output;
}

/** Like `Promise.all`, but even after a failure nothing is left running. @param {Promise<unknown>[]} jobs */
async function finishAll(jobs) {
  await Promise.allSettled(jobs);
  await Promise.all(jobs);
}

/**
 * Builds programs in one run of cargo, with the features of all of them, and returns the paths of their modules.
 * Flags for the compiler can be given only with one program.
 * @param {Program[]} programs @param {string} profile @param {string[]} flags @returns {Promise<string[]>}
 */
async function cargoBuild(programs, profile, flags = []) {
  const messages = await run("cargo", [
    flags.length > 0 ? "rustc" : "build",
    "--locked",
    "--target=wasm32-unknown-unknown",
    `--profile=${profile}`,
    "--no-default-features",
    `--features=${programs.flatMap((program) => program.features).join(",")}`,
    ...programs.map((program) => `--bin=${program.name}`),
    "--message-format=json-render-diagnostics",
    `--color=${process.stderr.isTTY ? "always" : "never"}`,
    "--",
    ...flags,
  ]);
  const lines = messages.split("\n").filter((line) => line.startsWith("{"));
  return lines.flatMap((line) => JSON.parse(line).executable ?? []);
}

/**
 * One set of features serves all the programs, so the library is compiled only once.
 * @param {Program[]} programs @param {string} folder
 */
async function compileQuickly(programs, folder) {
  const modules = await cargoBuild(programs, programs[0].devProfile);
  await finishAll(modules.map((module) => run("gj-bindgen", [module, folder])));
}

/** @param {Program} program @param {string} folder */
async function compileForRelease(program, folder) {
  const flags = program.name === "app" ? [KEEP_RELOCATIONS] : [];
  const [module] = await cargoBuild([program], program.releaseProfile, flags);
  await run("gj-bindgen", [module, folder]);
  if (program.optimiserArguments.length > 0) {
    const bound = join(folder, `${program.name}_bg.wasm`);
    await run("wasm-opt", [`--output=${bound}`, bound, ...program.optimiserArguments]);
  }
}

/**
 * Each program's NAME.js and NAME_bg.wasm.
 * @param {Program[]} programs @param {{isDev: boolean}} options @returns {Promise<Files>}
 */
export async function compile(programs, { isDev }) {
  const folder = mkdtempSync(join(tmpdir(), "garey-johnson-"));
  const removeFolder = () => rmSync(folder, { recursive: true, force: true });
  process.once("exit", removeFolder);
  try {
    if (isDev) await compileQuickly(programs, folder);
    else await finishAll(programs.map((program) => compileForRelease(program, folder)));
    return readFolder(folder);
  } finally {
    process.off("exit", removeFolder);
    removeFolder();
  }
}

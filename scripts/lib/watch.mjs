// Notices changes to files by polling, which works on every system and however an editor saves.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const POLL_MILLISECONDS = 200;
const EDITORS_OWN_FILE = /^[.#]|~$/;

/** A text that changes whenever the file does, or any file in the folder. @param {string} path @returns {string} */
function fingerprint(path) {
  try {
    const status = statSync(path);
    if (!status.isDirectory()) return `${path} ${status.mtimeMs} ${status.size}\n`;
    const names = readdirSync(path).filter((name) => !EDITORS_OWN_FILE.test(name));
    return names.map((name) => fingerprint(join(path, name))).join("");
  } catch {
    // It is missing, perhaps only while it is being saved.
    return "";
  }
}

/**
 * Runs `action` now and after every change, one run at a time. A change during a run brings another run.
 * @param {string[]} paths @param {() => void | Promise<void>} action
 */
export async function watch(paths, action) {
  let seen;
  for (;;) {
    const current = paths.map(fingerprint).join("");
    if (current !== seen) {
      seen = current;
      await action();
    }
    await sleep(POLL_MILLISECONDS);
  }
}

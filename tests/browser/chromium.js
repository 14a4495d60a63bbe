// Finds the system's browsers; Playwright's own downloads are not needed.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function onPath(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

const CHROMIUMS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

export const launchOptions = {
  executablePath: process.env.GJ_BROWSER ?? onPath(...CHROMIUMS),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"],
};

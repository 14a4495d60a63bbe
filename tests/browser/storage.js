// Helpers for tests that fill, break or inspect the browser's storage.
import { readFileSync } from "node:fs";

export const sample = (path) => readFileSync(new URL(`../samples/${path}`, import.meta.url), "utf8");

/** The titles in the open dialog's lists of saved work. */
export const titles = (app) => app.dialog.locator(".drafts strong");

/** Runs in the page. */
export function fillLocalStorage() {
  for (let size = 1 << 22, key = 0; size > 0; key++) {
    try {
      localStorage.setItem(`${key}`, "x".repeat(size));
    } catch {
      size >>= 1;
    }
  }
}

/** Lets a test abort every write to the database, as happens when a tab closes during the write. */
export const interceptWrites = (page) =>
  page.addInitScript(() => {
    const put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = function (...values) {
      const request = put.apply(this, values);
      if (sessionStorage.abortsWrites && this.name === "headings") this.transaction.abort();
      return request;
    };
  });

/** Accepts each of the browser's own questions, and returns the list of their types. */
export function countQuestions(page) {
  const asked = [];
  page.on("dialog", (dialog) => {
    asked.push(dialog.type());
    dialog.accept();
  });
  return asked;
}

/** Writes to the site's local storage without starting the app, as a tab of an earlier release does. */
export async function storeAsEarlierRelease(context, site, entries) {
  site.pages.set("old.html", '<link rel="icon" href="data:,">');
  const page = await context.newPage();
  await page.goto(`${site.url}old.html`);
  await page.evaluate((all) => Object.entries(all).forEach((entry) => localStorage.setItem(...entry)), entries);
  return page;
}

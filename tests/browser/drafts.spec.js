// Tests how drafts are stored: large drafts, drafts from the first release, and closing a tab during a save.
import { App, expect, layered, test } from "./app.js";
import { countQuestions, fillLocalStorage, interceptWrites, sample, titles } from "./storage.js";

const RELEASED = sample("1/draft.txt");
const KEY = "garey-johnson.draft.";

const localDrafts = (page) => page.evaluate((key) => Object.keys(localStorage).filter((k) => k.startsWith(key)), KEY);

/** A page of the same site that writes drafts as a tab of the first release does. */
async function oldTab(context, site) {
  site.pages.set("old.html", '<link rel="icon" href="data:,">');
  const page = await context.newPage();
  await page.goto(`${site.url}old.html`);
  const store = (key, text) => page.evaluate((entry) => localStorage.setItem(...entry), [key, text]);
  let saved = 1_797_724_800_000;
  const write = (id, title) =>
    store(KEY + id, RELEASED.replaceAll("Sample & more", title).replace("1797724800000", saved++));
  return { page, store, write };
}

/** Runs a write in another tab, and waits until this tab has heard of it, which takes a moment. */
async function afterHearing(page, write) {
  await page.evaluate(() => addEventListener("storage", () => (window.hasHeard = true), { once: true }));
  await write();
  await page.waitForFunction(() => window.hasHeard && delete window.hasHeard);
}

test("a file is stored once however often it is opened, and an edit replaces it", async ({ app, page }) => {
  await page.addInitScript(() => (navigator.storage.persist = async () => (window.hasAskedToPersist = true)));
  await app.open();
  for (const name of ["same", "other", "same"]) {
    await app.openFile(name, JSON.stringify(layered(20)));
    await expect(app.field("Title of this instance")).toHaveValue(name);
  }
  await app.press("Processors: one more", "Open");
  await expect(titles(app)).toHaveText(["same", "other"]);
  await expect(app.dialog).toContainText("A browser may delete drafts");
  expect(JSON.parse(await app.download(app.button("Download same"))).processors).toBe(5);
  expect(await page.evaluate(() => window.hasAskedToPersist)).toBe(true);
  await app.press("Delete same");
  await expect(titles(app)).toHaveText(["other"]);
});

test("a large instance is saved when local storage is full", async ({ app, page }) => {
  const names = (letter) => Array.from({ length: 160 }, (_, k) => letter.repeat(100) + k);
  const tasks = [...names("a"), ...names("b")].map((id) => ({ id }));
  const arcs = names("a").flatMap((from) => names("b").map((to) => [from, to]));
  await app.open();
  await page.evaluate(fillLocalStorage);
  await app.openFile("large", JSON.stringify({ processors: 4, tasks, arcs }));
  await app.shows({ lmax: 80 });
  await app.press("Processors: one more");
  // Until then, the page asks before it is left.
  await page.waitForFunction(() => !window.gjStorage.collection("drafts").hasUnsaved());
  await app.reload();
  await app.shows({ lmax: 64 });
  await expect(page.getByText("Nothing is being saved")).toHaveCount(0);
});

test("an edit outlives a tab that closes before the database has it", async ({ app, page, context, site }) => {
  await interceptWrites(page);
  const asked = countQuestions(page);
  await app.open();
  await page.evaluate(() => (sessionStorage.abortsWrites = true));
  await app.button("Processors: one more").click({ clickCount: 3 });
  await Promise.all([page.waitForEvent("close"), page.close({ runBeforeUnload: true })]);
  const next = await new App(await context.newPage(), site).open("");
  await expect(next.field("Processors")).toHaveValue("6");
  expect(asked).toEqual([]);
});

test("when storage is full the page warns, confirms leaving, and keeps the work in the URL", async ({ app, page }) => {
  await interceptWrites(page);
  const asked = countQuestions(page);
  await app.open();
  await app.press("Processors: one more");
  await expect.poll(() => localDrafts(page)).toEqual([]);
  await page.evaluate(fillLocalStorage);
  await page.evaluate(() => (sessionStorage.abortsWrites = true));
  await app.press("Processors: one more");
  await expect(page.getByText("Nothing is being saved")).toBeVisible();
  await page.reload();
  await expect(app.field("Processors")).toHaveValue("5");
  expect(asked).toEqual(["beforeunload"]);
});

test("drafts from the first release survive an interrupted migration", async ({ app, page, context, site }) => {
  const old = await oldTab(context, site);
  await old.store(`${KEY}19a2b3c4d5e`, RELEASED);
  await old.write("19a2b3c4d5f", "Second");
  await old.write("19a2b3c4d60", "Third");
  await interceptWrites(page);
  await page.goto(old.page.url());
  await page.evaluate(() => (sessionStorage.abortsWrites = true));
  await app.open("");
  await expect(app.task("任务 🙂")).toBeVisible();
  expect(await localDrafts(page)).toHaveLength(3);

  await page.evaluate(() => sessionStorage.clear());
  await app.press("Open");
  await expect(titles(app)).toHaveCount(3);
  expect(await localDrafts(page)).toEqual([]);
  // As if the move had stopped between the copy and the removal.
  await old.store(`${KEY}19a2b3c4d5e`, RELEASED);
  await app.press("Close", "Open");
  await expect(titles(app)).toHaveCount(3);
  const file = await app.download(app.button("Download Sample & more"));
  expect(String(file)).toBe(RELEASED.slice(RELEASED.indexOf("\n") + 1));
});

test("tabs of the first release may go on writing, and all is saved as files", async ({ app, page, context, site }) => {
  const old = await oldTab(context, site);
  await old.store("garey-johnson.lesson.1", sample("lesson-1/draft.txt"));
  await old.write("1", "Begun");
  await app.open("#lang=fr");
  await app.fill(app.field("Titre de cette instance"), "Mine");
  await app.keysOn(app.field("Titre de cette instance"), "Enter");
  await afterHearing(page, () => old.write("1", "Theirs"));
  await app.press("Ouvrir");
  await expect(titles(app)).toHaveCount(2);
  await expect(app.dialog.locator(".drafts")).toContainText(/enregistré le 2\d\/12\/2026/);

  await afterHearing(page, () => old.write("1", "A third tab"));
  await app.reload();
  await expect(app.field("Titre de cette instance")).toHaveValue("Mine");
  await app.press("Ouvrir");
  const archive = String(await app.download(app.button("Enregistrer tous les brouillons")));
  const saved = [...archive.matchAll(/title"?: "(.*)"/g)].map(([, title]) => title);
  expect(saved.sort()).toEqual(["A third tab", "Mine", "Theirs", "Week 7 & 任务"]);
});

test("without the database, local storage keeps one draft of the work", async ({ app, page }) => {
  await page.addInitScript(() => Object.defineProperty(window, "indexedDB", { value: undefined }));
  await app.open();
  await app.button("Processors: one more").click();
  await app.reload();
  await expect(app.field("Processors")).toHaveValue("4");
  await app.press("Processors: one more", "Open");
  await expect(titles(app)).toHaveCount(1);
  await expect(page.getByText("Nothing is being saved")).toHaveCount(0);
});

test("a double click on Delete removes one draft, and Undo restores it", async ({ app }) => {
  await app.open();
  for (const name of ["first", "second"]) await app.openFile(name, JSON.stringify(layered(name.length)));
  await app.press("Open");
  await app.button("Delete second").dblclick({ delay: 80 });
  await app.settled();
  await expect(titles(app)).toHaveText(["first"]);
  await app.press("Close", "Open");
  await app.click(app.button("Undo", app.dialog));
  await app.reload();
  await app.press("Open");
  await expect(titles(app)).toHaveText(["second", "first"]);
});

test("New says that earlier work is kept only if its draft is there", async ({ app, page }) => {
  const note = page.getByText("Your earlier work is kept");
  await app.open();
  await app.press("Processors: one more", "New");
  await expect(note).toBeVisible();
  await app.press("Processors: one more", "Open", "Delete Untitled", "Close", "New");
  await expect(note).toHaveCount(0);
});

test("a tab that resumed a drawing keeps it, whatever another tab draws", async ({ app, context, site }) => {
  const title = (tab) => tab.field("Title of this instance");
  await app.open();
  await app.fill(title(app), "First");
  await app.page.close();
  const one = await new App(await context.newPage(), site).open("");
  const two = await new App(await context.newPage(), site).open("");
  await two.press("New");
  await two.fill(title(two), "Second");
  await one.reload();
  await expect(title(one)).toHaveValue("First");
});

test("the user's own schedule survives a rename and a reload", async ({ app }) => {
  await app.open("#example=three-sets&tool=own&select=0");
  await app.press("One slot later");
  const slots = Object.values(await app.slots("own")).sort();
  await app.fill(app.field("Name"), "Renamed");
  await app.reload();
  await app.press("Explore", "Your own");
  expect(Object.values(await app.slots("own")).sort()).toEqual(slots);
  expect((await app.slots("own")).Renamed).toBe((await app.slots()).Renamed + 1);
});

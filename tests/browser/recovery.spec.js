// What happens to the work when a worker, the network, the storage or the page itself fails.
import { expect, test } from "./app.js";

/** Lets a test hold back or spoil the next job that the page posts to a worker. */
const interceptJobs = (page) =>
  page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      const fault = message.Solve && window.nextFault;
      if (fault) window.nextFault = undefined;
      if (fault !== "hang") post.call(this, fault === "crash" ? "not a job" : message);
    };
  });

test.describe("when a part of the app breaks", () => {
  test.use({ expectsErrors: true });

  test("a worker that dies or hangs costs no work and leaves no stale result", async ({ app, page }) => {
    await interceptJobs(page);
    await app.open();
    await page.evaluate(() => (window.nextFault = "crash"));
    await app.press("Processors: one more");
    await expect(app.alert).toContainText("stopped unexpectedly");
    await expect(page.locator("[data-result]")).toHaveCount(0);
    await app.press("Solve");
    await app.shows({ lmax: -1 });

    await page.evaluate(() => (window.nextFault = "hang"));
    await app.field("Processors").fill("1");
    await app.press("Cancel");
    await expect.poll(() => page.workers().length).toBe(0);
    await app.press("Solve");
    await app.shows({ lmax: 6 });
  });

  test("a failed download is reported, the draft is offered, and the app recovers", async ({ app, page }) => {
    await app.open();
    await app.press("Processors: one more");
    await page.route("**/*.wasm", (route) => route.abort());
    await app.paste("a -> b");
    await expect(app.alert).toContainText("Part of the app could not be loaded");
    await page.reload();
    await expect(app.alert).toContainText("The app could not be loaded");
    expect(JSON.parse(await app.download(page.getByRole("link"))).processors).toBe(4);
    await page.unrouteAll();
    await app.button("Reload").click();
    await expect(app.field("Processors")).toHaveValue("4");
  });

  test("after a panic the work can still be downloaded", async ({ app, page }) => {
    await app.open();
    await app.press("Processors: one more");
    // So that the work can only come from the page itself.
    await page.evaluate(() => (window.gjStorage.collection("drafts").find = async () => undefined));
    // Yew panics if the browser refuses an attribute.
    await page.evaluate(() => {
      const set = Element.prototype.setAttribute;
      Element.prototype.setAttribute = function (name, value) {
        // The rescue needs this one for its link.
        if (name !== "href") throw new Error("refused");
        set.call(this, name, value);
      };
    });
    await app.button(/^2 The shift/).click();
    await expect(app.alert).toContainText("a fault of its own");
    expect(JSON.parse(await app.download(page.getByRole("link"))).processors).toBe(4);
  });
});

test("with storage blocked the page warns, and the URL keeps the work", async ({ app, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("no", "SecurityError");
    };
    for (const name of ["localStorage", "indexedDB"]) Object.defineProperty(window, name, { get });
  });
  await app.open();
  await expect(page.getByText("Nothing is being saved")).toBeVisible();
  await app.button("Processors: one more").click();
  await page.reload();
  await expect(app.field("Processors")).toHaveValue("4");
});

test("a corrupt draft is reported and kept", async ({ app, page }) => {
  await page.addInitScript(() => localStorage.setItem("garey-johnson.draft.1", '{"vers\n{"tasks": [{"id": "precious"'));
  await app.open("");
  await expect(app.alert).toContainText("The saved draft could not be read");
  await app.press("Open");
  expect(String(await app.download(app.button("Download A damaged draft")))).toContain("precious");
  await app.press("Close", "Open an example");
  await app.click(app.dialog.locator(".tile").first());
  await app.shows({ lmax: 1 });
});

test("a denied clipboard leaves the link selected", async ({ app, page }) => {
  await page.addInitScript(() => (navigator.clipboard.writeText = () => Promise.reject(new Error("denied"))));
  await app.open();
  await app.press("Share", "Copy");
  await expect(app.dialog).toContainText("did not allow copying");
  const selection = (field) => field.value.slice(field.selectionStart, field.selectionEnd);
  expect(await app.field("Link").evaluate(selection)).toContain("#g=1");
});

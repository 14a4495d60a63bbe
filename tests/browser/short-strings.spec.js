// The cache between the app and the page, in www/short-strings.js.
import { expect, test } from "./app.js";

test("a remembered string is never given for other bytes", async ({ app, page }) => {
  await app.open();
  const wrong = await page.evaluate(() => {
    // Many more than there are places to keep them. Each comes after the text whose characters are its bytes.
    const texts = ["", "x".repeat(80), "x".repeat(81)];
    for (let code = 0x21; code < 0x800; code++) {
      for (const start of "abcdefgh") {
        const text = `${start}é${String.fromCharCode(code)}`;
        texts.push(String.fromCharCode(...new TextEncoder().encode(text)), text);
      }
    }
    const decode = (text) => {
      const memory = new TextEncoder().encode(`<${text}>`);
      return window.gjDecode(new TextDecoder(), memory, 1, memory.length - 2);
    };
    return texts.filter((text) => decode(text) !== text);
  });
  expect(wrong).toEqual([]);
});

test("a step does not decode an attribute's name for each shape", async ({ app, page }) => {
  await app.open("#example=three-sets&step=20");
  await page.evaluate(() => {
    const { decode } = TextDecoder.prototype;
    window.decoded = [];
    TextDecoder.prototype.decode = function (bytes) {
      window.decoded.push(decode.call(this, bytes));
      return window.decoded.at(-1);
    };
  });
  await app.keys("End");
  await expect(app.caption).toHaveAttribute("data-chapter", "7");
  const decoded = await page.evaluate(() => window.decoded);
  expect(decoded.length).toBeGreaterThan(10);
  // Another string may take its place now and then. Without the cache it comes with every shape.
  expect(decoded.filter((text) => text === "style").length).toBeLessThan(5);
});

import { expect, jsonLink, test } from "./app.js";

const NAMES = ["tâche", "任务", "🙂", "a_1 & 50%", "<b>", "=1+1"];
const figure = (app, view, format) =>
  app.download(app.button(format, app.page.getByRole("group", { name: view, exact: true })));

test("an invalid file gets a specific error, and the current work is kept", async ({ app }) => {
  await app.open();
  await app.openFile("plan.json", '{"tasks": [\n{"id": "a", "due": 1.5}]}');
  await expect(app.alert).toHaveText(
    "plan.json: Line 2: The value of “due” in task “a” must be a whole number, not 1.5.",
  );
  await app.openFile("plan.dot", "digraph { a -> b -> a }");
  await expect(app.alert).toContainText("a → b → a");
  await expect(app.tasks).toHaveCount(11);
});

test("files arrive by drop and by paste, and the heavy importers only when needed", async ({ app, page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await app.open();
  expect(fetched.join()).not.toContain("worker_bg");
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["digraph { a [r=4]; a -> {b c} }"], "graph.gv"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
  await app.shows({ lmax: 6 });
  expect(fetched.join()).toContain("worker_bg");
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "mix -> bake -> serve");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(app.task("serve")).toBeVisible();
});

test("a table is previewed, and its columns can be picked", async ({ app, page }) => {
  await app.open();
  const table = "Plan de la semaine\r\n\r\nTâche;Échéance;Poids;Antécédents\r\ncafé;3,00;4;\r\nthé;2;1;café\r\n";
  await app.openFile("plan.csv", Buffer.from(table, "latin1"));
  await expect(app.dialog).toContainText("2 tasks and 1 arc");
  await app.choose(page.getByLabel("What the column “Poids” holds"), "Release time");
  await app.press("Open this table");
  await expect(app.task("thé")).toBeVisible();
  expect((await app.saved()).tasks.map(({ id, release, due }) => [id, release, due])).toEqual([
    ["café", 4, 3],
    ["thé", 1, 2],
  ]);
});

test("an ambiguous number is asked about", async ({ app }) => {
  await app.open();
  await app.paste("id\tdue\na\t1,000\n");
  await expect(app.alert).toContainText("1,000");
  await app.press("The decimal mark is a point", "Open this table");
  await app.shows({ lmax: -999 });
});

test("a table with a column for each task is transposed, which can be reversed", async ({ app, page }) => {
  await app.open();
  await app.paste("| Task | A | B | D |\n|-|-|-|-|\n| r | 0 | 0 | 1 |\n| d | 2 | 3 | 3 |\n| pred | | A | A |");
  const layout = page.getByRole("combobox", { name: "Layout" });
  await expect(layout).toHaveValue("A column for each task");
  await app.choose(page.getByLabel("What the column “r” holds"), "Ignored");
  await expect(app.dialog).toContainText("“r” was ignored");
  await app.choose(layout, "A row for each task");
  await expect(page.getByLabel("What the column “B” holds")).toBeVisible();
  await app.choose(layout, "A column for each task");
  await expect(app.dialog).toContainText("3 tasks and 2 arcs, with A → B");
  await app.press("Open this table");
  await app.shows({ lmax: -1 });
});

test("an import error opens the preview, which offers readings that work", async ({ app, page }) => {
  await app.open();
  await app.openFile("pairs.txt", "1 3\n2 3\n3 4\n");
  await expect(app.alert).toContainText("could be arcs");
  await expect(app.dialog.getByRole("listitem").first()).toContainText("4 tasks and 3 arcs");
  await app.press("A pair for each arc", "Open this table");
  await app.shows({ lmax: 3 });

  await app.paste("a(1) -> a");
  await expect(app.alert).toContainText("would be two tasks");
  await app.choose(page.getByRole("combobox", { name: "Format" }), "Python values");
  await expect(app.alert).toContainText("is not part of a list");
  await app.openFile("plan.xml", '<?xml version="1.0"?>\n<adag/>');
  await expect(app.alert).toContainText("plan.xml: The format Pegasus DAX (XML)");
  await expect(app.tasks).toHaveCount(4);
  await app.openFile("plan.json", '{"tasks": [{"id": "a", "deadline": 5}]}');
  await app.shows({ lmax: -4 });
});

test("a file with dates and long tasks opens only after confirmation", async ({ app }) => {
  await app.open();
  await app.openFile("plan.dot", "digraph { a [duration=20, due=20]; b [duration=20, due=40]; a -> b }");
  await expect(app.alert).toContainText("give “a” the duration “20”");
  await expect(app.tasks).toHaveCount(11);
  await app.press("Let every task take one unit", "Open it");
  await app.shows({ lmax: -19 });
});

test("a file with unread arcs is asked about, and one that is not recognised gets an example", async ({ app }) => {
  await app.open();
  await app.openFile("plan.json", '{"tasks": [{"id": "a"}, {"id": "b"}], "order": [["a", "b"]]}');
  await expect(app.alert).toContainText("“order” seems to hold arcs");
  await app.press("Each pair is an arc from its first task to its second", "Open it");
  await app.shows({ lmax: 2 });

  await app.paste("boil(1)\nsteep(1) after [boil, cup]");
  await expect(app.alert).toContainText("The format is not recognised");
  const example = await app.dialog.locator("pre").textContent();
  await app.press("Close");
  await app.paste(example);
  await app.press("Open this table");
  await app.shows({ lmax: -1 });
});

test("the export dialog narrows a deck, and notes a graph that Mermaid will not draw", async ({ app, page }) => {
  await app.open();
  await app.press("Export");
  await expect(app.dialog).not.toContainText("Mermaid draws at most");
  await app.choose(page.getByRole("combobox", { name: "Chapters of the slides" }), "Only chapter 2");
  const chapters = String(await app.download(app.button("Beamer deck"))).match(/(?<=\\begin\{frame\}\{)\d/g);
  expect([...new Set(chapters)]).toEqual(["2"]);
  await app.press("Close");

  const layer = (letter) => Array.from({ length: 23 }, (_, index) => letter + index).join(" ");
  await app.openFile("dense.dot", `digraph { {${layer("a")}} -> {${layer("b")}} }`);
  await expect(app.tasks).toHaveCount(46);
  await app.press("Export");
  await expect(app.dialog).toContainText("529 arcs, and by default Mermaid draws at most 500");
});

test("awkward names stay text in the page and through every export", async ({ app, page }) => {
  await app.open(jsonLink({ title: "<i>names</i>", tasks: NAMES.map((id) => ({ id })), arcs: [[NAMES[4], NAMES[5]]] }));
  expect(Object.keys(await app.slots()).sort()).toEqual([...NAMES].sort());
  await expect(page.locator("main b, main i")).toHaveCount(0);
  const [original, files] = [await app.saved(), [await app.shareLink()]];
  await app.press("Export");
  for (const name of ["JSON", "CSV", "DOT", "Mermaid", "Beamer deck", "Worksheet"]) {
    files.push(await app.download(app.button(name)));
  }
  expect(String(files[2])).not.toMatch(/(^|[,\n])"?[=+@]/);
  for (const [view, format] of [
    ["Graph", "SVG"],
    ["Sets", "TikZ"],
    ["Chart", "PNG"],
  ]) {
    files.push(await figure(app, view, format));
  }
  await app.press("Close");
  for (const [index, file] of files.entries()) {
    await app.press("New");
    await expect(app.tasks).toHaveCount(0);
    await app.openFile("exported", file);
    if (index === 2) await app.press("Open this table");
    await expect(app.tasks).toHaveCount(6);
    expect(await app.saved()).toEqual(original);
  }
});

test("a figure exported in the dark theme is dark on white", async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await app.open();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await app.press("Export");
  expect(String(await figure(app, "Chart", "SVG"))).toMatch(
    /<rect [^>]*fill="#ffffff"\/>[^]*<text [^>]*fill="#1a2230"/,
  );
  const png = [...(await figure(app, "Chart", "PNG"))];
  const { corner, darkest } = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return {
      corner: [...context.getImageData(4, 4, 1, 1).data],
      darkest: data.reduce((least, value, at) => (at % 4 ? least : Math.min(least, value))),
    };
  }, png);
  expect(corner).toEqual([255, 255, 255, 255]);
  expect(darkest).toBeLessThan(40);
});

test("an undated graph is given dates, and a run of its slots is exported over the optimum", async ({ app }) => {
  await app.open();
  await app.openFile("chain.txt", Array.from({ length: 20 }, (_, k) => `t${k + 1}`).join(" -> "));
  await app.press("Give it dates…");
  await app.choose(app.page.getByRole("combobox", { name: "Dates" }), "From path lengths");
  await app.press("Date the open graph");
  await expect(app.page.getByRole("status").filter({ hasText: "new dates" })).toBeVisible();
  await app.shows({ lmax: -1, optimum: -1 });
  await app.press("Export");
  await app.fill(app.field("First slot"), "7");
  await app.fill(app.field("Last slot"), "9");
  const svg = String(await figure(app, "Chart over the optimum", "SVG"));
  expect(svg.match(/(?<=>)t\d+(?=<\/tspan>)/g)).toEqual(["t7", "t8", "t9", "t7", "t8", "t9"]);
});

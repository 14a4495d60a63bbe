// Starts the app and its workers, from a site's files or from the one-file edition's own text,
// and stands by to rescue the user's work. src/ui/host.rs is its other half.
(() => {
  "use strict";

  const LANGUAGES = ["en", "fr"];
  /** How long the first schedule has the processor and the network to itself. */
  const MILLISECONDS_OF_QUIET = 1000;

  const script = document.currentScript;
  const folder = script instanceof HTMLScriptElement ? script.src : "";
  const isOneFile = folder === "";
  const { offline, oneFile, packed } = document.documentElement.dataset;

  // A sandboxed frame, like a page opened from a disk, may not fetch the files beside it.
  if (!isOneFile && oneFile && (self.origin === "null" || location.protocol === "file:")) {
    location.replace(oneFile + location.search + location.hash);
    return;
  }

  /** @returns {Record<string, string>} */
  function stored() {
    try {
      return { ...localStorage };
    } catch {
      return {};
    }
  }

  const prefersDark = matchMedia("(prefers-color-scheme: dark)").matches;
  document.documentElement.dataset.theme = stored()["garey-johnson.theme"] ?? (prefersDark ? "dark" : "light");

  /** The address's language, or else the reader's earlier choice, or else the browser's. */
  function firstLanguage() {
    const named = /(?:[#?&]|&amp;|%23)lang=([\w-]*)/.exec(location.hash + location.search)?.[1];
    const preferred = navigator.languages.map((tag) => tag.split("-")[0]);
    const wishes = [named, stored()["garey-johnson.language"], ...preferred];
    return wishes.find((code) => code && LANGUAGES.includes(code)) ?? LANGUAGES[0];
  }

  document.documentElement.lang = firstLanguage();

  /** index.html has its few texts in English, with the others in attributes. @param {ParentNode} part */
  function translate(part) {
    const attribute = `data-${document.documentElement.lang}`;
    for (const element of part.querySelectorAll(`[${attribute}]`)) {
      element.textContent = element.getAttribute(attribute);
    }
  }

  /** @param {string} name @returns {Promise<ArrayBuffer>} */
  async function read(name) {
    const url = isOneFile ? (document.getElementById(name)?.textContent ?? "") : new URL(name, folder);
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${name}: ${response.status}`);
    if (!name.includes(".xz.") || !response.body) return response.arrayBuffer();
    return new Response(new window["xz-decompress"].XzReadableStream(response.body)).arrayBuffer();
  }

  // Appended to wasm-bindgen's glue. The first message has the WebAssembly and its texts.
  // The reply says whether it started.
  const WORKER_START = `
    if (!self.document) onmessage = ({ data }) => {
      self.gjCatalogue = () => data.catalogue;
      wasm_bindgen({ module_or_path: data.wasm }).then(() => postMessage(true), () => postMessage(false));
    };`;

  /** @type {Map<string, Promise<{url: string, wasm: ArrayBuffer}>>} */
  const programs = new Map();

  /**
   * Kept in memory, so that a cancelled worker is replaced at once, even offline or after the site has changed.
   * @param {string} name
   */
  function program(name) {
    let loading = programs.get(name);
    if (!loading) {
      const ending = name === packed ? ".xz.wasm" : ".wasm";
      loading = Promise.all([read(`${name}.js`), read(`${name}_bg${ending}`)]).then(([glue, wasm]) => ({
        url: URL.createObjectURL(new Blob([glue, WORKER_START], { type: "text/javascript" })),
        wasm,
      }));
      programs.set(name, loading);
      loading.catch(() => programs.delete(name));
    }
    return loading;
  }

  /** @type {Promise<WebAssembly.Module> | undefined} */
  let compiling;

  function compiledApp() {
    return (compiling ??= program("app").then(({ wasm }) => WebAssembly.compile(wasm)));
  }

  /** A released site has each catalogue as a file. Elsewhere they are inside the app. @param {string} language */
  async function loadCatalogue(language) {
    const name = `${language}.txt`;
    const bytes = packed ? await read(name) : WebAssembly.Module.customSections(await compiledApp(), name)[0];
    const catalogue = new TextDecoder().decode(bytes);
    // Some hosts answer for a missing file with a page of their own.
    if (!catalogue.startsWith(`${language}\n`)) throw new Error(`${name} is not a catalogue`);
    window.gjCatalogue = () => catalogue;
    document.documentElement.lang = language;
  }

  /** @type {Promise<WebAssembly.Exports>} */
  let started;
  /** @type {Promise<void> | undefined} */
  let loadingLaterCode;

  /** The later part fills in the first part's gaps as it starts; see scripts/bindgen/split.rs. */
  async function addLaterCode() {
    // Only a released site has the app in two parts.
    if (!packed) return;
    const [wasm, first] = await Promise.all([read("app_later.xz.wasm"), started]);
    await WebAssembly.instantiate(wasm, { first });
  }

  /** After a failure, the next call tries again. */
  function loadLaterCode() {
    loadingLaterCode ??= addLaterCode().catch((error) => {
      loadingLaterCode = undefined;
      throw error;
    });
    return loadingLaterCode;
  }

  /** Without either the page still works: the later code is asked for again when it is needed. */
  function prepareForLater() {
    loadLaterCode().catch(() => {});
    if (offline) navigator.serviceWorker?.register(offline).catch(() => {});
  }

  /** @param {string} name @returns {Promise<Worker>} */
  async function spawn(name) {
    // The page needs its later code to talk to the larger worker.
    const [{ url, wasm }] = await Promise.all([program(name), name === "app" || loadLaterCode()]);
    const worker = new Worker(url, { name });
    const hasStarted = await new Promise((resolve) => {
      worker.onmessage = (event) => resolve(event.data);
      worker.onerror = () => resolve(false);
      worker.postMessage({ wasm, catalogue: window.gjCatalogue() });
    });
    worker.onmessage = worker.onerror = null;
    if (hasStarted) return worker;
    worker.terminate();
    programs.delete(name);
    throw new Error(`${name} did not start`);
  }

  /** @param {string} src */
  function run(src) {
    return new Promise((onload, onerror) => {
      document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
    });
  }

  /** The instance file of the newest draft; src/formats/draft.rs has the format. */
  function latestDraft() {
    /** @param {string} draft */
    const saved = (draft) => Number(/"saved":(\d+)/.exec(draft)?.[1] ?? 0);
    const drafts = Object.entries(stored()).filter(([key]) => key.startsWith("garey-johnson.draft."));
    const [newest] = drafts.map(([, draft]) => draft).sort((a, b) => saved(b) - saved(a));
    return newest?.slice(newest.indexOf("\n") + 1);
  }

  /** @param {"load" | "crash"} when @param {string} detail @param {string | undefined} work */
  function showTrouble(when, detail, work) {
    const template = document.getElementById("trouble");
    if (!(template instanceof HTMLTemplateElement)) return;
    const page = template.content;
    translate(page);
    page.querySelector(`[data-when]:not([data-when=${when}])`)?.remove();
    page.querySelector("pre")?.append(detail);
    page.querySelector("button")?.addEventListener("click", () => location.reload());
    const link = page.querySelector("a");
    if (work) link?.setAttribute("href", URL.createObjectURL(new Blob([work], { type: "application/json" })));
    else link?.remove();
    document.body.replaceChildren(page);
  }

  let isSettled = false;
  window.gjHost = {
    spawn,
    loadCatalogue,
    loadLaterCode,
    crashed: (detail, work) => showTrouble("crash", detail, work ?? latestDraft()),
    settled() {
      if (isSettled || !packed) return;
      isSettled = true;
      setTimeout(prepareForLater, MILLISECONDS_OF_QUIET);
    },
  };

  const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
  const begun = isOneFile ? parsed : Promise.resolve();

  async function start() {
    await begun;
    const glue = program("app").then(({ url }) => run(url));
    const [module] = await Promise.all([compiledApp(), loadCatalogue(document.documentElement.lang), glue, parsed]);
    started = wasm_bindgen({ module_or_path: module });
    await started;
  }

  parsed.then(() => translate(document.body));
  start().catch((error) => parsed.then(() => showTrouble("load", String(error), latestDraft())));
})();

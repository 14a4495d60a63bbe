// Starts the app and its workers, from a site's files or from the text embedded in the one-file edition. If the app
// fails, this script offers the user's work for download. src/ui/browser/host.rs is the Rust side of this file.
(() => {
  "use strict";

  const LANGUAGES = ["en", "fr"];
  /**
   * The delay before caching for offline use, so that it does not compete with the first schedule.
   */
  const MILLISECONDS_OF_QUIET = 1000;
  /** How long to wait for a report of a policy violation, which a browser may send just after the failure itself. */
  const MILLISECONDS_FOR_REPORTS = 100;

  const script = document.currentScript;
  const folder = script instanceof HTMLScriptElement ? script.src : "";
  const isOneFile = folder === "";
  // Packaging sets these. `packedBytes` is the size of the app's WebAssembly once xz has packed it.
  const { offline, oneFile, packedBytes } = document.documentElement.dataset;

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

  /** Returns the language in the URL, or else the reader's earlier choice, or else the browser's language. */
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

  /**
   * Fetches a file and hands it to `decode`, which throws if it is damaged.
   * @template T @param {string} name @param {(response: Response) => Promise<T>} decode @returns {Promise<T>}
   */
  function read(name, decode) {
    const url = isOneFile ? (document.getElementById(name)?.textContent ?? "") : new URL(name, folder);
    /** @param {RequestCache} cache */
    async function attempt(cache) {
      // Only with these options does every browser use what the page has preloaded.
      const response = await fetch(url, { mode: "no-cors", credentials: "include", cache });
      if (!response.ok) throw new Error(`${name}: ${response.status}`);
      const copy = response.clone();
      return decode(response).catch(async (error) => {
        // Reading the copy throws too if the download was interrupted.
        await copy.arrayBuffer();
        throw new Error(`${name}: ${error.message}`);
      });
    }
    // The browser's cache would keep a bad copy long after the host has been mended.
    return attempt("default").catch(() => attempt("reload"));
  }

  /** A stream that passes the app's bytes on unchanged, and moves the progress bar as they arrive. */
  function progressMeter() {
    let received = 0;
    return new TransformStream({
      transform(chunk, controller) {
        received += chunk.length;
        document.querySelector("progress.loading")?.setAttribute("value", String(received / Number(packedBytes)));
        controller.enqueue(chunk);
      },
    });
  }

  /** Compiles a program's WebAssembly as it arrives. @param {string} program */
  function readModule(program) {
    return read(`${program}_bg${packedBytes ? ".xz" : ""}.wasm`, async ({ body }) => {
      if (body && packedBytes) {
        if (program === "app") body = body.pipeThrough(progressMeter());
        body = new window["xz-decompress"].XzReadableStream(body);
      }
      return WebAssembly.compileStreaming(new Response(body, { headers: { "content-type": "application/wasm" } }));
    });
  }

  /** @param {string} name @param {(text: string) => boolean} isGenuine Some hosts send a page for a missing file. */
  function readText(name, isGenuine) {
    return read(name, async (response) => {
      const text = await response.text();
      if (!isGenuine(text)) throw new Error("unexpected contents");
      return text;
    });
  }

  /**
   * Keeps each result in memory, so that a cancelled worker is replaced at once, even offline or after the site has
   * changed. A failure is not kept.
   * @template T @param {(name: string) => Promise<T>} load @returns {(name: string) => Promise<T>}
   */
  function remembering(load) {
    /** @type {Map<string, Promise<T>>} */
    const results = new Map();
    return (name) => {
      const result = results.get(name) ?? load(name);
      results.set(name, result);
      result.catch(() => results.delete(name));
      return result;
    };
  }

  // Appended to wasm-bindgen's glue. The first message has the WebAssembly and its texts.
  // The reply says whether it started.
  const WORKER_START = `
  ;onmessage = ({ data }) => {
    self.gjCatalogue = () => data.catalogue;
    wasm_bindgen({ module_or_path: data.module }).then(() => postMessage(true), () => postMessage(false));
  }`;

  /** Matches a complete glue script, which ends with a call. A host that minifies the script may append a comment. */
  const WHOLE_GLUE = /wasm_bindgen[^]*\}\s*\);?\s*(\/[/*].*\s*)?$/;

  const moduleOf = remembering(readModule);
  const glueOf = remembering((name) => readText(`${name}.js`, (text) => WHOLE_GLUE.test(text)));
  const workerScriptOf = remembering(async (name) => urlOf((await glueOf(name)) + WORKER_START, "text/javascript"));

  /** @param {string} text @param {string} type */
  function urlOf(text, type) {
    return URL.createObjectURL(new Blob([text], { type }));
  }

  /** @param {string} language */
  async function loadCatalogue(language) {
    const catalogue = await readText(`${language}.txt`, (text) => text.startsWith(`${language}\n`));
    window.gjCatalogue = () => catalogue;
    document.documentElement.lang = language;
  }

  /**
   * The worker's thread starts while its WebAssembly is still on the way.
   * @param {string} name @param {unknown} [prerequisite] What else must be there before it gets its program.
   * @returns {Promise<Worker>}
   */
  async function startWorker(name, prerequisite) {
    const parts = Promise.all([moduleOf(name), prerequisite]);
    // A failure of `parts` is handled below, unless the script fails first.
    parts.catch(() => {});
    const worker = new Worker(await workerScriptOf(name), { name });
    const hasStarted = await new Promise((resolve) => {
      worker.onmessage = (event) => resolve(event.data);
      worker.onerror = () => resolve(false);
      parts.then(([module]) => worker.postMessage({ module, catalogue: window.gjCatalogue() })).catch(worker.onerror);
    });
    worker.onmessage = worker.onerror = null;
    if (hasStarted) return worker;
    worker.terminate();
    throw new Error(`${name} did not start`);
  }

  /** Started with the page, before the app asks for it. @type {Promise<Worker> | undefined} */
  let firstWorker;

  /** @param {string} name @returns {Promise<Worker>} */
  function spawn(name) {
    if (name !== "app") return startWorker(name);
    const worker = firstWorker ?? startWorker(name);
    firstWorker = undefined;
    return worker;
  }

  /** @param {string} language */
  async function changeLanguage(language) {
    await loadCatalogue(language);
    // A worker keeps the catalogue that it started with.
    firstWorker?.then((worker) => worker.terminate()).catch(() => {});
    firstWorker = undefined;
  }

  /** @param {string} source */
  function run(source) {
    const src = urlOf(source, "text/javascript");
    return new Promise((onload, onerror) => {
      document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
    });
  }

  /** @type {string | undefined} */
  let inlineLicences;

  /** The address of the licence notices, which only a release has. */
  function licences() {
    const inline = document.getElementById("licences.txt")?.textContent;
    if (inline) return (inlineLicences ??= urlOf(inline, "text/plain;charset=utf-8"));
    return document.querySelector("link[rel=license]")?.getAttribute("href");
  }

  /** The newest draft, as a text that Open accepts. */
  async function latestDraft() {
    return (await window.gjStorage?.collection("drafts").find())?.file;
  }

  /**
   * @param {"load" | "files" | "browser" | "policy" | "crash"} when
   * @param {string} detail @param {string | undefined} work
   */
  function showTrouble(when, detail, work) {
    const template = document.getElementById("trouble");
    if (!(template instanceof HTMLTemplateElement)) return;
    const page = template.content;
    translate(page);
    for (const other of page.querySelectorAll(`[data-when]:not([data-when=${when}])`)) other.remove();
    page.querySelector("pre")?.append(detail);
    page.querySelector("button")?.addEventListener("click", () => location.reload());
    const link = page.querySelector("a");
    // A large draft is a link.
    if (work?.startsWith("#")) link?.setAttribute("download", "draft.txt");
    if (work) link?.setAttribute("href", urlOf(work, "application/json"));
    else link?.remove();
    document.body.replaceChildren(page);
  }

  let isSettled = false;
  window.gjHost = {
    spawn,
    loadCatalogue: changeLanguage,
    licences,
    crashed: async (detail, work) => showTrouble("crash", detail, work ?? (await latestDraft())),
    settled() {
      if (isSettled || !offline) return;
      isSettled = true;
      // If this fails, the page still works, but not offline.
      setTimeout(() => navigator.serviceWorker?.register(offline).catch(() => {}), MILLISECONDS_OF_QUIET);
    },
  };

  const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
  const begun = isOneFile ? parsed : Promise.resolve();

  async function start() {
    await begun;
    const catalogue = loadCatalogue(document.documentElement.lang);
    const glue = glueOf("app").then(run);
    firstWorker = startWorker("app", catalogue);
    // The app itself reports a worker's other failures, and tries again.
    firstWorker.catch(explainPolicyBlock);
    const [module] = await Promise.all([moduleOf("app"), catalogue, glue, parsed]);
    if (!window.gjStorage) throw new TypeError("storage.js did not load");
    await wasm_bindgen({ module_or_path: module });
  }

  /** The resource that the host's own Content-Security-Policy has blocked, if any. */
  let blockedByPolicy = "";
  document.addEventListener("securitypolicyviolation", ({ disposition, effectiveDirective, blockedURI }) => {
    const isNeeded = ["blob", "wasm-eval", folder || "data"].some((start) => blockedURI.startsWith(start));
    if (disposition === "enforce" && isNeeded && /^(script|worker|child|connect)/.test(effectiveDirective)) {
      blockedByPolicy = `${effectiveDirective}: ${blockedURI}`;
    }
  });

  /** References are the newest feature of WebAssembly that the app uses. */
  function hasWebAssembly() {
    try {
      return Boolean(new WebAssembly.Table({ element: "externref", initial: 0 }));
    } catch {
      return false;
    }
  }

  async function explainPolicyBlock() {
    await parsed;
    await new Promise((resolve) => setTimeout(resolve, MILLISECONDS_FOR_REPORTS));
    if (blockedByPolicy) showTrouble("policy", blockedByPolicy, await latestDraft());
  }

  /** Explains a failure to the user. Only the first failure is shown. @param {unknown} error */
  async function explainFailure(error) {
    // WebKit reports this policy violation only in the error message.
    if (String(error).includes("unsafe-eval")) blockedByPolicy = "script-src: wasm-eval";
    await explainPolicyBlock();
    if (!hasWebAssembly()) showTrouble("browser", "", await latestDraft());
    // A failed download gives a TypeError. A download with the wrong content gives another type of error.
    else showTrouble(error instanceof TypeError ? "load" : "files", String(error), await latestDraft());
  }

  parsed.then(() => translate(document.body));
  start().catch(explainFailure);
})();

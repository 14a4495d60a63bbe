// Supplies the text of the one-file edition, into which src/export/packaging.rs puts a lesson or an exercise.
(() => {
  "use strict";

  /** The page's own content, and the styles and scripts that a browser extension or a host may have added. */
  const NOT_OF_THE_EDITION = "meta[name=garey-johnson-content], style:not(#styles), script[src], link[rel=stylesheet]";

  const isOneFile = !document.currentScript?.hasAttribute("src");

  /** A page on a disk may not read its own file, so it is copied before the app changes it. @type {Node | undefined} */
  let untouchedPage;
  if (isOneFile) {
    document.addEventListener("DOMContentLoaded", () => (untouchedPage = document.documentElement.cloneNode(true)));
  }

  /** Returns `undefined` in a development build, which has no such edition. Rejects if the download fails. */
  window.gjOneFileEdition = async () => {
    if (untouchedPage instanceof HTMLElement) {
      for (const element of untouchedPage.querySelectorAll(NOT_OF_THE_EDITION)) element.remove();
      return `<!doctype html>${untouchedPage.outerHTML}\n`;
    }
    const address = document.documentElement.dataset.oneFile;
    if (!address) return undefined;
    const response = await fetch(address, { cache: "no-cache" });
    if (!response.ok) throw new Error(`${address}: ${response.status}`);
    return response.text();
  };
})();

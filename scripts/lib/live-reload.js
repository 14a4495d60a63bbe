// Runs in pages that scripts/serve serves. It swaps changed styles in place, reloads for any other change,
// and shows the compiler's errors.
(() => {
  "use strict";

  const shown = { ...document.currentScript?.dataset };

  const NOTICE_STYLE = `position: fixed; z-index: 2147483647; margin: 0; padding: 8px 12px; border: 0; overflow: auto;
    font: 14px/1.4 monospace; color: #fff;`;
  const COMPILING_STYLE = "inset: auto auto 0 0; background: #333; pointer-events: none;";
  const ERROR_STYLE = "inset: 0; width: auto; height: auto; background: #300;";

  // As a popover, it stands above even a modal dialog.
  const notice = document.createElement("pre");
  notice.id = "build-notice";
  notice.popover = "manual";

  /** @param {string} text @param {string} style */
  function showNotice(text, style) {
    notice.textContent = text;
    notice.style.cssText = NOTICE_STYLE + style;
    // Outside the body, which the app may replace.
    document.documentElement.append(notice);
    notice.showPopover();
  }

  /** @param {string} version */
  function swapStyles(version) {
    for (const sheet of document.querySelectorAll('link[rel="stylesheet"]')) {
      if (sheet instanceof HTMLLinkElement) sheet.href = new URL(`?${version}`, sheet.href).href;
    }
  }

  /** @param {import("./live-site.mjs").Status} status */
  function follow(status) {
    if (status.rest !== shown.rest) {
      location.reload();
      return;
    }
    if (status.styles !== shown.styles) {
      shown.styles = status.styles;
      swapStyles(status.styles);
    }
    if (status.error) showNotice(`The build failed.\n\n${status.error}`, ERROR_STYLE);
    else if (status.isCompiling) showNotice("Compiling…", COMPILING_STYLE);
    else notice.remove();
  }

  /** @type {EventSource | undefined} */
  let source;

  /** Browsers allow a server only six connections, so a hidden tab gives up its own and catches up later. */
  function listenWhileVisible() {
    source?.close();
    if (document.hidden) return;
    source = new EventSource("live-status");
    source.onmessage = (event) => follow(JSON.parse(event.data));
  }

  document.addEventListener("visibilitychange", listenWhileVisible);
  listenWhileVisible();
})();

// Makes a reload return to the latest address and history entry.
//
// A browser notes the address when the user asks for the reload. If a busy page then rewrites its address for an edit,
// the browser still loads the older address, and Chromium also drops the entry's data, which names the open draft.
(() => {
  "use strict";

  const KEY = "garey-johnson.reload";

  function noteEntry() {
    sessionStorage.setItem(KEY, JSON.stringify({ time: Date.now(), address: location.href, state: history.state }));
  }

  function restoreEntry() {
    const note = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
    sessionStorage.removeItem(KEY);
    const [navigation] = performance.getEntriesByType("navigation");
    const isReload = navigation instanceof PerformanceNavigationTiming && navigation.type === "reload";
    // A note from before the reload began is about some other visit.
    const reloadBegan = Date.now() - performance.now();
    if (isReload && note?.time >= reloadBegan) history.replaceState(note.state, "", note.address);
  }

  /** @param {() => void} action */
  function ifStorageAllows(action) {
    try {
      action();
    } catch {
      // The page then opens the address that the browser noted.
    }
  }

  // The frames of one page share their session storage, so they would take each other's notes.
  if (window !== window.top) return;
  ifStorageAllows(restoreEntry);
  addEventListener("pagehide", () => ifStorageAllows(noteEntry));
})();

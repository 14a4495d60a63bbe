// Keeps the tap that follows a quick drag.
//
// Where `touch-action` forbids scrolling, Chromium still turns a quick drag into a fling. Nothing
// moves, but the next tap is spent on stopping it, and gives no click. A cancelled move starts no fling.
(() => {
  "use strict";

  /** A finger that has moved less than this many pixels has no direction yet. */
  const MIN_TRAVEL = 6;

  /** @type {Touch | undefined} */
  let start;
  let isDrag = false;

  /** @param {EventTarget | null} target @param {boolean} isSideways */
  function forbidsScrolling(target, isSideways) {
    for (let node = target; node instanceof Element; node = node.parentElement) {
      const action = getComputedStyle(node).touchAction;
      if (action === "none" || (action === "pan-y" && isSideways)) return true;
    }
    return false;
  }

  /** @param {TouchEvent} event */
  function begin(event) {
    start = event.touches[0];
    isDrag = false;
  }

  /** @param {TouchEvent} event */
  function move(event) {
    if (!start || !event.cancelable) return;
    const across = Math.abs(event.touches[0].clientX - start.clientX);
    const down = Math.abs(event.touches[0].clientY - start.clientY);
    if (Math.max(across, down) >= MIN_TRAVEL) isDrag ||= forbidsScrolling(start.target, across > down);
    if (isDrag) event.preventDefault();
  }

  addEventListener("touchstart", begin);
  addEventListener("touchmove", move, { passive: false });
})();

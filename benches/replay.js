// A floor for a benchmark: the app's changes to the page, made again with none of the app's work.

/**
 * Runs in the page. Steps to the end, undoes all that this has changed, and makes the changes again, a step's in each
 * frame. Gives the mean time of those frames over an idle one's. The elements exist already and no cache is cold, so
 * this is less than the browser's own share of a real run.
 */
export async function replayStepping() {
  const FRAMES_TO_REST = 30;
  const frame = () => new Promise(requestAnimationFrame);

  /** Gives the way to make the change again. @param {MutationRecord} record @returns {() => void} */
  function undo({ type, target, attributeName, oldValue, addedNodes, removedNodes, nextSibling }) {
    if (type === "childList") {
      const exchange = (leaving, coming) => {
        for (const node of leaving) node.remove();
        for (const node of coming) target.insertBefore(node, nextSibling);
      };
      exchange(addedNodes, removedNodes);
      return () => exchange(removedNodes, addedNodes);
    }
    const write = (value) => {
      if (type === "characterData") target.data = value;
      else if (value === null) target.removeAttribute(attributeName);
      else target.setAttribute(attributeName, value);
    };
    const newValue = type === "characterData" ? target.data : target.getAttribute(attributeName);
    write(oldValue);
    return () => write(newValue);
  }

  /** @type {MutationRecord[][]} */
  const steps = [];
  const observer = new MutationObserver((records) => steps.at(-1).push(...records));
  const app = document.getElementById("app");
  observer.observe(app, { subtree: true, childList: true, attributeOldValue: true, characterDataOldValue: true });
  const slider = document.querySelector(".timeline .track");
  while (slider.ariaValueNow !== slider.ariaValueMax) {
    steps.push([]);
    document.body.dispatchEvent(new KeyboardEvent("keydown", { bubbles: true, key: "ArrowRight" }));
    await frame();
  }
  for (let rest = 0; rest < FRAMES_TO_REST; rest++) await frame();
  observer.disconnect();
  const lengthAtEnd = app.innerHTML.length;

  // The app must not answer the panels' changing sizes.
  const { requestAnimationFrame: requestFrame } = window;
  window.requestAnimationFrame = () => 0;
  const quietFrame = () => new Promise((resolve) => requestFrame(resolve));

  const undoStep = (records) => records.toReversed().map(undo).toReversed();
  const replays = steps.toReversed().map(undoStep).toReversed();
  const idle = [];
  let start = await quietFrame();
  while (idle.length < FRAMES_TO_REST) {
    const end = await quietFrame();
    idle.push(end - start);
    start = end;
  }
  const idleFrame = idle.sort((a, b) => a - b)[FRAMES_TO_REST >> 1];

  let now = start;
  for (const changes of replays) {
    for (const change of changes) change();
    now = await quietFrame();
  }
  if (app.innerHTML.length !== lengthAtEnd) throw new Error("The replay did not end at the same page.");
  return (now - start) / replays.length / idleFrame;
}

// Scripts that run in the page, so each function here stands alone.

/**
 * Gives the page `untilSettled()`, which resolves once a whole frame has passed with none of this going on:
 *
 * - a timer with no delay, which is how Yew puts off its effects;
 * - a panel finding that it has a new size or has scrolled, after which it is drawn in the next frame;
 * - the reading of a catalogue, a draft, a file or a font;
 * - a job that the page says it is busy with: opening, solving, editing or exporting.
 *
 * It does not wait for motion, playback, saving, or the searches and previews that run in the background.
 */
export function watchWork() {
  const MILLISECONDS_OF_PATIENCE = 60_000;
  // Taken now, since a test's clock may replace them.
  const { setTimeout, clearTimeout, requestAnimationFrame } = window;
  const now = performance.now.bind(performance);
  /** What each timer or promise is for. */
  const pending = new Map();
  let begun = 0;

  function begin(work, name) {
    pending.set(work, name);
    begun++;
  }

  window.setTimeout = (action, delay, ...values) => {
    if (delay > 0) return setTimeout(action, delay, ...values);
    const timer = setTimeout(() => {
      pending.delete(timer);
      action(...values);
    });
    begin(timer, "a timer");
    return timer;
  };
  window.clearTimeout = (timer) => {
    pending.delete(timer);
    clearTimeout(timer);
  };

  addEventListener("scroll", () => begun++, { capture: true });
  window.ResizeObserver = class extends ResizeObserver {
    constructor(onResize) {
      super((...values) => {
        begun++;
        onResize(...values);
      });
    }
  };

  function watchCalls(owner, ...names) {
    for (const name of owner ? names : []) {
      const call = owner[name];
      owner[name] = function (...values) {
        const promise = call.apply(this, values);
        const end = () => pending.delete(promise);
        begin(promise, name);
        promise.then(end, end);
        return promise;
      };
    }
  }

  function watchReading() {
    watchCalls(window.gjHost, "loadCatalogue");
    for (const name of ["drafts", "lessons", "exercises", "answers"]) {
      watchCalls(window.gjStorage?.collection(name), "find", "list", "read", "remove", "restore");
    }
    watchCalls(Blob.prototype, "arrayBuffer");
  }
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", watchReading);
  else watchReading();

  function unfinished() {
    const font = document.fonts.status === "loading" && "a font";
    const job = document.querySelector(".notice.busy")?.textContent;
    return [...pending.values(), font, job].filter(Boolean);
  }

  window.untilSettled = async () => {
    const deadline = now() + MILLISECONDS_OF_PATIENCE;
    while (now() < deadline) {
      const [wasIdle, begunBefore] = [unfinished().length === 0, begun];
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      if (wasIdle && begun === begunBefore && unfinished().length === 0) return;
    }
    throw new Error(`The page has not settled: ${unfinished().join(", ")}`);
  };
}

/** Simulates a busy machine: Yew always defers its effects, and everything else is delayed. */
export function slowDown() {
  const MILLISECONDS = { yewsPatience: 16, timer: 25, job: 100 };
  const { setTimeout } = window;
  const { now } = Date;
  const { postMessage } = Worker.prototype;

  let skipped = 0;
  Date.now = () => now() + (skipped += MILLISECONDS.yewsPatience);
  window.setTimeout = (action, delay, ...values) => setTimeout(action, delay || MILLISECONDS.timer, ...values);
  Worker.prototype.postMessage = function (message) {
    setTimeout(() => postMessage.call(this, message), MILLISECONDS.job);
  };
}

/** Keeps each caption in `window.captions` from now on, as playback may be past one before a test looks. */
export function recordCaptions() {
  window.captions = [];
  new MutationObserver(() => {
    const caption = document.querySelector('[data-view="caption"]');
    if (!caption || caption.textContent === window.captions.at(-1)?.text) return;
    window.captions.push({ chapter: Number(caption.dataset.chapter), text: caption.textContent });
  }).observe(document.body, { subtree: true, childList: true, characterData: true });
}

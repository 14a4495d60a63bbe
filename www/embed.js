// Tells the parent page how high the embedded page needs to be, and scales the page down if the parent does not resize
// the frame. www/styles/modes/embed.css has the layout, whose height depends only on its width.
(() => {
  "use strict";

  const root = document.documentElement;

  /** Time for a parent to resize the frame, before the type is made smaller instead. */
  const MILLISECONDS_FOR_THE_PARENT = 250;
  /** Smaller type could not be read, so the page scrolls instead. */
  const MIN_SCALE = 0.6;
  const SCALE_STEP = 0.01;

  /** A figure that would have to be scaled down further than this to fit the width scrolls instead. */
  const MIN_FIGURE_SCALE = 0.5;
  /** The maximum height of a figure, in rem. A taller figure scrolls. */
  const MAX_FIGURE_HEIGHT = 45;

  let toldLayout = "";
  let toldHeight = 0;
  let isUpdateDue = false;
  let fitTimer = 0;
  let typeScale = 1;

  const isEmbedded = () => root.dataset.mode === "embed";

  /** Returns a value that identifies the layout: the width, the panels and the lesson's page. */
  const layout = () =>
    [innerWidth, root.dataset.show, document.querySelector("[data-page]")?.getAttribute("data-page")].join();

  /**
   * Measures the page's height at the normal font size, without stretching it to fill the frame. The temporary styles
   * are never painted.
   */
  function naturalHeight() {
    root.classList.add("measuring");
    const height = Math.ceil(document.querySelector(".app")?.getBoundingClientRect().height ?? 0);
    root.classList.remove("measuring");
    return height;
  }

  /** Reserves height for each figure that cannot shrink to fit its panel. @param {HTMLElement} scroller */
  function reserveFigureHeight(scroller) {
    const pictures = Array.from(scroller.querySelectorAll("svg"));
    /** @param {SVGElement} picture */
    const width = (picture) => Number(picture.getAttribute("width"));
    // One scale for all, since they may share an axis.
    const scale = scroller.clientWidth / Math.max(1, ...pictures.map(width));
    const isTooWide = scale < MIN_FIGURE_SCALE;
    scroller.toggleAttribute("data-too-wide", isTooWide);
    for (const picture of pictures) picture.style.maxWidth = isTooWide ? "" : `${Math.floor(width(picture) * scale)}px`;

    if (layout() !== toldLayout) scroller.style.removeProperty("--needed-height");
    if (scroller.scrollHeight <= scroller.clientHeight) return;
    const rem = parseFloat(getComputedStyle(root).fontSize);
    const needed = Math.min((scroller.scrollHeight + 1) / rem, MAX_FIGURE_HEIGHT);
    scroller.style.setProperty("--needed-height", `${needed}rem`);
  }

  /** In one layout the height only grows, so that the buttons stay under the pointer from step to step. */
  function update() {
    isUpdateDue = false;
    if (!isEmbedded() || innerWidth === 0 || !document.querySelector(".results, .empty h2, [role=alert]")) return;
    for (const scroller of document.querySelectorAll(".stage > * > .scroller")) {
      if (scroller instanceof HTMLElement) reserveFigureHeight(scroller);
    }
    const height = naturalHeight();
    if (layout() !== toldLayout || height > toldHeight) {
      toldLayout = layout();
      toldHeight = height;
      parent.postMessage({ subject: "lti.frameResize", height }, "*");
    }
    clearTimeout(fitTimer);
    const mayStillGrow = innerHeight < height && typeScale === 1;
    if (mayStillGrow) fitTimer = window.setTimeout(() => fit(height), MILLISECONDS_FOR_THE_PARENT);
    else fit(height);
  }

  /** Borders do not shrink with the type, so the first guess may need correcting. @param {number} height */
  function fit(height) {
    scaleType(innerHeight / height);
    while (typeScale < 1 && typeScale > MIN_SCALE && root.scrollHeight > innerHeight)
      scaleType(typeScale - SCALE_STEP);
  }

  /** @param {number} wanted */
  function scaleType(wanted) {
    typeScale = Math.max(MIN_SCALE, Math.min(1, wanted));
    root.style.setProperty("--fit", String(typeScale));
  }

  function updateSoon() {
    if (isUpdateDue) return;
    isUpdateDue = true;
    // Animation frames would not come while the frame is out of sight.
    setTimeout(update);
  }

  /** Returns a value that identifies the current step of the lecture or page of a lesson. */
  function currentPosition() {
    const marked = document.querySelectorAll("[data-at], [data-page], .question, [aria-busy=true], .notice.busy");
    return Array.from(marked, (element) =>
      element.getAttributeNames().map((name) => element.getAttribute(name)),
    ).join();
  }

  /**
   * Forwards a clicker press that has no effect here to the parent, in the format that reveal.js accepts. Without this,
   * a slide show would receive no keys once a click has focused the frame.
   * @param {KeyboardEvent} event
   */
  function forwardClickerPress(event) {
    const method = { PageDown: "next", PageUp: "prev" }[event.key];
    if (!method || !isEmbedded() || document.querySelector("dialog")) return;
    const before = currentPosition();
    setTimeout(() => {
      if (currentPosition() === before) parent.postMessage(JSON.stringify({ method }), "*");
    });
  }

  new MutationObserver(updateSoon).observe(root, {
    childList: true,
    characterData: true,
    subtree: true,
    // A figure changes its size a moment after its panel has.
    attributeFilter: ["viewBox", "data-show"],
  });
  addEventListener("resize", updateSoon);
  addEventListener("keydown", forwardClickerPress, { capture: true });
  document.fonts.addEventListener("loadingdone", updateSoon);
})();

// Talks to a course platform through the SCORM 1.2 run-time. src/ui/browser/scorm.rs is the Rust side of this file, and
// src/state/reducer/package.rs decides what is reported.
(() => {
  "use strict";

  const COMPLETED_STATUSES = ["completed", "passed", "failed"];

  /** The platform, while a session with it is open. @type {ScormApi | undefined} */
  let platform;

  /** Searches a window and then its parents. @param {Window | null} start @returns {ScormApi | undefined} */
  function findAbove(start) {
    for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
      try {
        if (frame.API && "LMSInitialize" in frame.API) return frame.API;
      } catch {
        // A frame from another site cannot be read, but one further up may be the platform.
      }
    }
    return undefined;
  }

  /** Returns whether a call has succeeded. An exception counts as a failure. @param {() => unknown} call */
  function succeeds(call) {
    try {
      return String(call()) === "true";
    } catch {
      return false;
    }
  }

  /** Returns `undefined` if the platform refuses. @param {ScormApi} api @param {string} element */
  function read(api, element) {
    try {
      const value = String(api.LMSGetValue(element) ?? "");
      return value === "" && Number(api.LMSGetLastError()) !== 0 ? undefined : value;
    } catch {
      return undefined;
    }
  }

  /** @param {ScormApi} api @returns {ScormLaunch["mode"]} */
  function readMode(api) {
    const mode = read(api, "cmi.core.lesson_mode");
    if (mode === "review" || mode === "browse") return mode;
    return read(api, "cmi.core.credit") === "no-credit" ? "browse" : "normal";
  }

  /** Opens the session, unless the platform is missing or refuses. @returns {ScormLaunch | undefined} */
  function start() {
    const api = findAbove(window) ?? findAbove(window.opener) ?? findAbove(window.top?.opener);
    if (!api) return undefined;
    const isInitialised = succeeds(() => api.LMSInitialize(""));
    const studentId = read(api, "cmi.core.student_id");
    // A platform refuses to initialise a session that is open already, but the session then works.
    if (!isInitialised && !studentId) return undefined;
    platform = api;
    addEventListener("pagehide", finish);

    const suspendData = read(api, "cmi.suspend_data");
    const score = parseFloat(read(api, "cmi.core.score.raw") ?? "");
    return {
      mode: suspendData === undefined ? "unreachable" : readMode(api),
      studentId: studentId ?? "",
      studentName: read(api, "cmi.core.student_name") ?? "",
      suspendData: suspendData ?? "",
      score: Number.isFinite(score) ? score : undefined,
      isCompleted: COMPLETED_STATUSES.includes(read(api, "cmi.core.lesson_status") ?? ""),
    };
  }

  /** Returns whether the platform has accepted and stored the whole report. @param {ScormReport} report */
  function send({ isCompleted, suspendData, score }) {
    const api = platform;
    if (!api) return false;
    const values = {
      ...(suspendData !== undefined && { "cmi.suspend_data": suspendData }),
      ...(score !== undefined && { "cmi.core.score.min": 0, "cmi.core.score.max": 100, "cmi.core.score.raw": score }),
      "cmi.core.lesson_status": isCompleted ? "completed" : "incomplete",
      "cmi.core.exit": isCompleted ? "" : "suspend",
    };
    // The other values are set and committed even if one is refused.
    const results = Object.entries(values).map(([name, value]) => succeeds(() => api.LMSSetValue(name, String(value))));
    return succeeds(() => api.LMSCommit("")) && results.every(Boolean);
  }

  function finish() {
    succeeds(() => platform?.LMSFinish(""));
    platform = undefined;
  }

  window.gjScorm = { start, send };
})();

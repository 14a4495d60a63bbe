// A course platform for the tests. Its page runs scorm-again, which validates each call and posts each commit.
import { readFileSync } from "node:fs";
import { App } from "./app.js";

const RUN_TIME = readFileSync(new URL("../../node_modules/scorm-again/dist/scorm12.min.js", import.meta.url));

export class Platform {
  /** What the platform has stored for the student. */
  cmi = { core: { student_id: "s17", student_name: "Lovelace, Ada" } };
  acceptsCommits = true;

  /** The files of a package are not compressed, so its page can be cut out of the archive. */
  constructor(site, archive) {
    this.site = site;
    site.pages.set("run-time.js", RUN_TIME);
    site.pages.set("package/index.html", /<!doctype html>[^]*<\/html>/.exec(String(archive))[0]);
    // Platforms often put a frame of their own between their page and the package.
    site.pages.set("player.html", frameOf("package/index.html"));
  }

  /** Opens the package in a page. Returns the app in the package's frame. */
  async launch(page, mode = "normal") {
    const cmi = { ...this.cmi, core: { ...this.cmi.core, lesson_mode: mode } };
    const script = `(${startRunTime})(${JSON.stringify(cmi)})`;
    const head = `<link rel="icon" href="data:,"><script src="run-time.js"></script><script>${script}</script>`;
    this.site.pages.set("course.html", head + frameOf("player.html"));
    await page.route("**/commit*", (route) => route.fulfill({ json: this.commit(route.request().postDataJSON()) }));
    await page.goto(`${this.site.url}course.html`);
    const frame = page.frame({ url: /package\/index/ });
    const app = new App(Object.assign(frame, { viewportSize: () => page.viewportSize() }), this.site);
    await app.loaded();
    return app;
  }

  commit({ cmi }) {
    if (!this.acceptsCommits) return { result: false, errorCode: 101 };
    const { student_id, student_name, lesson_status, score, exit } = cmi.core;
    this.cmi = { suspend_data: cmi.suspend_data, core: { student_id, student_name, lesson_status, score, exit } };
    return { result: true, errorCode: 0 };
  }
}

/** Runs in the platform's page. It also lists the elements that the package sets, in `window.elementsSet`. */
function startRunTime(cmi) {
  window.API = new window.Scorm12API({ lmsCommitUrl: "commit", logLevel: 5 });
  window.API.loadFromJSON({ cmi });
  window.elementsSet = [];
  window.API.on("LMSSetValue", (element) => window.elementsSet.push(element));
}

function frameOf(source) {
  const style = "display:block;border:0;width:100%;height:100vh";
  return `<!doctype html><body style="margin:0"><iframe src="${source}" style="${style}"></iframe>`;
}

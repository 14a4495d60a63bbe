// A plain static server that shows a folder under a sub-path, as a course page would.
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

export const DIST = resolve(process.env.GJ_SITE || fileURLToPath(new URL("../../dist", import.meta.url)));
const PREFIX = "/course/week-5/";
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".txt": "text/plain",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** The path of a file in the release's own folder. */
export const inRelease = (name) => `${readdirSync(DIST).find((entry) => entry.startsWith("app-"))}/${name}`;

/**
 * While it runs, a test may change `site.folder`, the extra `site.pages`, the `site.headers` of every file, and
 * `site.answers`, which has the status and headers for paths that get no file. `site.asked` lists the paths asked for.
 * `site.sent` has gzipped sizes if asked for.
 */
export async function serve({ folder = DIST, countsBytes = false } = {}) {
  const server = createServer(async (request, response) => {
    const path = normalize(decodeURIComponent(new URL(request.url, "http://localhost").pathname));
    try {
      if (!path.startsWith(PREFIX)) throw new Error("outside the site");
      const asked = path.slice(PREFIX.length);
      site.asked.push(asked);
      if (site.answers.has(asked))
        return void response.writeHead(...site.answers.get(asked)).end("The host's own words");
      const name = asked || "index.html";
      const body = site.pages.get(name) ?? (await readFile(join(site.folder, name)));
      if (countsBytes) site.sent.set(name, gzipSync(body, { level: 9 }).length);
      const type = TYPES[extname(name)] ?? "application/octet-stream";
      response.writeHead(200, { "content-type": type, ...site.headers }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const site = {
    folder,
    pages: new Map(),
    headers: {},
    answers: new Map(),
    asked: [],
    sent: new Map(),
    url: `http://127.0.0.1:${server.address().port}${PREFIX}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
  return site;
}

// The server behind scripts/serve. It adds live-reload.js to the page, and keeps that informed of the site's status.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { parseArgs } from "node:util";
import { LiveSite } from "./live-site.mjs";

/** @import { IncomingMessage, ServerResponse } from "node:http" */
/** @import { AddressInfo } from "node:net" */

const USAGE = "usage: scripts/serve [--dev] [--port 8080] [--address 127.0.0.1] [--open]";
const LIVE_RELOAD = readFileSync(new URL("live-reload.js", import.meta.url));

/** @type {Record<string, string | undefined>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

const site = new LiveSite();
const firstBuild = once(site, "compiled");
/** The open pages. @type {Set<ServerResponse>} */
const listeners = new Set();

/** @param {ServerResponse} listener */
function sendStatus(listener) {
  listener.write(`data: ${JSON.stringify(site.status())}\n\n`);
}

/** The page carries the digests that it was served with, so that it can tell when it is out of date. */
function livePage() {
  const { styles, rest } = site.status();
  const script = `<script src="live-reload.js" data-styles="${styles}" data-rest="${rest}"></script>`;
  const page = site.file("index.html")?.toString() ?? "<!doctype html><head></head>";
  return page.replace("</head>", `${script}</head>`);
}

/** @param {string} name */
function content(name) {
  if (name === "index.html") return livePage();
  if (name === "live-reload.js") return LIVE_RELOAD;
  return site.file(name);
}

/** @param {IncomingMessage} request @param {ServerResponse} response */
async function respond(request, response) {
  const [path] = (request.url ?? "/").split("?");
  const name = path.slice(1) || "index.html";
  response.setHeader("cache-control", "no-store");
  if (name === "live-status") {
    response.writeHead(200, { "content-type": "text/event-stream" });
    listeners.add(response);
    response.on("close", () => listeners.delete(response));
    sendStatus(response);
    return;
  }

  await firstBuild;
  const body = content(name);
  if (body === undefined) response.writeHead(404).end();
  else response.writeHead(200, { "content-type": TYPES[extname(name)] ?? "application/octet-stream" }).end(body);
}

/** @param {string} url */
function openBrowser(url) {
  const opener = process.platform === "darwin" ? "open" : "xdg-open";
  const child = spawn(opener, [url], { stdio: "ignore", detached: true });
  child.on("error", () => console.error(`==> ${opener} could not open a browser`));
}

async function main() {
  const { values } = parseArgs({
    options: {
      dev: { type: "boolean", default: false },
      port: { type: "string", short: "p", default: "8080" },
      address: { type: "string", short: "a", default: "127.0.0.1" },
      open: { type: "boolean", default: false },
    },
  });
  // Listening comes before the build, so that a port in use is reported at once.
  const server = createServer(respond).listen(Number(values.port), values.address);
  await once(server, "listening");
  const { port } = /** @type {AddressInfo} */ (server.address());
  const host = values.address.includes(":") ? `[${values.address}]` : values.address;
  const url = `http://${host === "127.0.0.1" ? "localhost" : host}:${port}/`;

  console.error("==> Building the app; its address follows when it is ready");
  site.on("change", () => listeners.forEach(sendStatus));
  site.start({ isDev: values.dev });
  await firstBuild;
  console.error(`==> Serving ${url}`);
  if (values.open) openBrowser(url);
}

main().catch((error) => {
  console.error(`error: ${error.message}\n${USAGE}`);
  process.exit(1);
});

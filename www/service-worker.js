// Keeps the site usable offline. scripts/lib/package-site.mjs bundles this with Workbox, and supplies RELEASE.
//
// The app's files live in a folder named after the release's contents, so a page can never get one of another release.
/* global RELEASE */
import { PrecacheController } from "workbox-precaching";

const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const home = scope.registration.scope;
// Several copies of the site may share one origin. Releases know each other's caches by this name.
const family = `garey-johnson ${home} `;
const cacheName = family + RELEASE.name;
const PATIENCE_MILLISECONDS = 2500;
const FIRST_SERVER_ERROR = 500;

/**
 * Files come through the browser's own cache, which spares a second download but may be what holds a bad copy.
 * @param {{ request: Request }} failed
 */
async function fetchAnew({ request }) {
  const cache = await caches.open(cacheName);
  await cache.add(new Request(request, { cache: "reload" }));
  return cache.match(request);
}

/**
 * Caches the release. Installation fails if a file does not match its hash, and the next visit tries again.
 * @param {ExtendableEvent} event
 */
async function install(event) {
  const precache = new PrecacheController({ cacheName, plugins: [{ handlerDidError: fetchAnew }] });
  precache.addToCacheList(RELEASE.files);
  await precache.install(event);

  // Hosts differ in where they serve a folder's page, and some rewrite it, so it is not fetched.
  // It comes last, and so marks the cache as complete.
  const page = new Response(RELEASE.page, { headers: { "content-type": "text/html; charset=utf-8" } });
  await (await caches.open(cacheName)).put(home, page);
  await scope.skipWaiting();
}

/** Deletes old caches, except for the previous complete release, which open pages may still need. */
async function activate() {
  const others = (await caches.keys()).filter((name) => name.startsWith(family) && name !== cacheName);
  let isOneKept = false;
  for (const name of others.reverse()) {
    if (!isOneKept && (await caches.match(home, { cacheName: name }))) isOneKept = true;
    else await caches.delete(name);
  }
  await scope.clients.claim();
}

/**
 * Returns the host's response for the page, even a redirect or a 404. If the host is broken, slow or unreachable,
 * returns the cached page.
 * @param {Request} request
 */
async function page(request) {
  const fresh = fetch(request, { cache: "no-cache" });
  const timeout = new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  const response = await Promise.race([fresh.catch(() => undefined), timeout]);
  if (response instanceof Response && response.status < FIRST_SERVER_ERROR) return response;
  return (await caches.match(home, { cacheName })) ?? fresh;
}

/**
 * Returns a file from this release's cache, or else from the previous release's cache, or else from the host.
 * @param {Request} request
 */
async function file(request) {
  const own = await caches.match(request, { cacheName, ignoreVary: true });
  return own ?? (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

/**
 * Returns whether a path belongs to the app. A course may keep its own pages beside the app, and the browser handles
 * those.
 * @param {string} path
 */
function isOurs(path) {
  return path.startsWith(`${home}app-`) || RELEASE.files.some(({ url }) => path === home + url);
}

scope.addEventListener("install", (event) => event.waitUntil(install(event)));
scope.addEventListener("activate", (event) => event.waitUntil(activate()));
scope.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET") return;
  const [path] = request.url.split(/[?#]/);
  if (request.mode === "navigate" && (path === home || path === `${home}index.html`)) event.respondWith(page(request));
  else if (isOurs(path)) event.respondWith(file(request));
});

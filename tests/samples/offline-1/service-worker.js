// Keeps the site usable offline. scripts/lib/package-site.mjs puts RELEASE in front of this text.
//
// Every file but index.html lives in a folder named after the release's contents, so a page can
// never get a file of another release.
/* global RELEASE */
"use strict";

const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const home = scope.registration.scope;
// Several copies of the site may share one origin.
const family = `garey-johnson ${home} `;
const PATIENCE_MILLISECONDS = 2500;

async function install() {
  const page = await fetch(home, { cache: "reload" });
  if (!(await page.clone().text()).includes(RELEASE.name)) throw new Error("the site is being updated");
  const cache = await caches.open(family + RELEASE.name);
  await cache.addAll(RELEASE.files);
  await cache.put(home, page);
  await scope.skipWaiting();
}

/** The release before this one stays, for pages that are still open. */
async function activate() {
  const others = (await caches.keys()).filter((name) => name.startsWith(family) && name !== family + RELEASE.name);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await scope.clients.claim();
}

/** The newest page if the network answers soon, otherwise this release's. */
async function page() {
  const fresh = fetch(home, { cache: "no-cache" });
  const timeout = new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  const response = await Promise.race([fresh.catch(() => undefined), timeout]);
  if (response instanceof Response && response.ok && !response.redirected) return response;
  return (await caches.match(home, { cacheName: family + RELEASE.name })) ?? fresh;
}

scope.addEventListener("install", (event) => event.waitUntil(install()));
scope.addEventListener("activate", (event) => event.waitUntil(activate()));
scope.addEventListener("fetch", (event) => {
  const { request } = event;
  const [path] = request.url.split(/[?#]/);
  if (request.mode === "navigate") {
    if (path === home || path === `${home}index.html`) event.respondWith(page());
  } else if (request.method === "GET" && request.url.startsWith(home)) {
    event.respondWith(caches.match(request).then((cached) => cached ?? fetch(request)));
  }
});

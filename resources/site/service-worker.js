// Serves the site from the cache that assets.js fills. The page itself comes from the network whenever that
// answers in time, so a new version is picked up at the next visit.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const scope = worker.registration.scope;
const patienceMilliseconds = 3000;

/** @param {Request} request @returns {Promise<Response>} */
async function pageFor(request) {
  const kept = await caches.match(`${scope}index.html`);
  const fresh = fetch(request.url, { cache: "no-cache", redirect: "manual" });
  if (!kept) {
    return fresh;
  }
  const usable = fresh.then((response) => (response.status < 500 ? response : kept)).catch(() => kept);
  return Promise.race([usable, new Promise((resolve) => setTimeout(resolve, patienceMilliseconds, kept))]);
}

worker.addEventListener("install", () => worker.skipWaiting());

worker.addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  if (event.request.mode === "navigate" && [scope, `${scope}index.html`].includes(address)) {
    event.respondWith(pageFor(event.request));
  } else if (address.startsWith(`${scope}app-`)) {
    event.respondWith(caches.match(address).then((kept) => kept ?? fetch(event.request)));
  }
});

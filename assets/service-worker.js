// Keeps one whole release for use without a network. scripts/lib/finish-site.js puts `RELEASE` before this text.
//
// All of a release but its entry points lies in a folder named after its contents, so a tab of the old release and a
// tab of the new can run side by side, each on its own files.

const serviceWorker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

/** Several copies of the site may share an origin, and so its caches. */
const OWN_PREFIX = `table-ideals ${serviceWorker.registration.scope} `;
const CACHE = OWN_PREFIX + RELEASE.folder;

async function download() {
  /** @param {string} name */
  const fetchFile = async (name) => {
    const response = await fetch(name, { cache: name.startsWith(RELEASE.folder) ? "default" : "reload" });
    const body = await response.blob();
    const isOfThisRelease = !name.endsWith(".html") || (await body.text()).includes(RELEASE.folder);
    if (!response.ok || !isOfThisRelease) throw new Error(`${name} is missing, or is of another release`);
    // A copy, because a page may not be served from a response that was redirected.
    return { name, response: new Response(body, { headers: { "Content-Type": body.type } }) };
  };
  const files = await Promise.all(RELEASE.files.map(fetchFile));
  const cache = await caches.open(CACHE);
  await Promise.all(files.map(({ name, response }) => cache.put(name, response)));
  await serviceWorker.skipWaiting();
}

/** @param {Request} request */
async function respond(request) {
  const path = request.url.split(/[?#]/)[0];
  const name = path === serviceWorker.registration.scope ? "index.html" : path;
  const isInFolder = /\/release-[0-9a-f]+\//.test(name);
  return (await caches.match(name, isInFolder ? {} : { cacheName: CACHE })) ?? fetch(request);
}

/** Called for a tab of this release. If it is the only tab, nothing needs the earlier releases any more. */
async function forgetEarlierReleases() {
  const { installing, waiting } = serviceWorker.registration;
  if (installing || waiting || (await serviceWorker.clients.matchAll({ type: "window" })).length > 1) return;
  const earlier = (await caches.keys()).filter((name) => name.startsWith(OWN_PREFIX) && name !== CACHE);
  await Promise.all(earlier.map((name) => caches.delete(name)));
}

serviceWorker.addEventListener("install", (event) => event.waitUntil(download()));
serviceWorker.addEventListener("activate", (event) => event.waitUntil(serviceWorker.clients.claim()));
serviceWorker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(respond(event.request));
});
serviceWorker.addEventListener("message", (event) => {
  // A copy of an earlier release in a sub-folder introduces itself too.
  const sender = /** @type {Client} */ (event.source);
  if (new URL(".", sender.url).href !== serviceWorker.registration.scope) return;
  if (event.data === RELEASE.folder) event.waitUntil(forgetEarlierReleases());
  else sender.postMessage("outdated");
});

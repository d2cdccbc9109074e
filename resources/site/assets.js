// Downloads the program's files, and keeps them for use offline. The page fills the cache itself, so that a
// first visit fetches nothing twice; service-worker.js only reads it.

const folder = new URL(".", import.meta.url);
export const site = new URL("..", folder);

/** @param {string} name @returns {Promise<Cache | undefined>} nothing where the browser allows no cache */
async function openCache(name) {
  try {
    return await caches.open(name);
  } catch {
    return undefined;
  }
}

/**
 * Reads a response's body, and stops once it is longer than `maxBytes`.
 * @param {Response} response @param {(bytes: number) => void} received @param {number} [maxBytes]
 * @returns {Promise<Blob>}
 */
async function bodyOf(response, received, maxBytes = Infinity) {
  if (!response.ok || !response.body) {
    throw new Error(`HTTP ${response.status}`);
  }
  const reader = response.body.getReader();
  const pieces = [];
  let size = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    pieces.push(piece.value);
    received(piece.value.length);
    size += piece.value.length;
    if (size > maxBytes) {
      await reader.cancel();
      break;
    }
  }
  return new Blob(pieces);
}

/**
 * One of this version's files, unpacked.
 * @param {string} name @param {(bytes: number) => void} [received] @returns {Promise<ReadableStream<Uint8Array>>}
 */
export async function fetchAsset(name, received = () => {}) {
  const address = new URL(name, folder);
  const cache = await openCache(folder.href);
  const kept = await cache?.match(address);
  const packed = await bodyOf(kept ?? (await fetch(address)), received);
  // A server that labels the file as compressed has made the browser unpack it already.
  const [first, second] = new Uint8Array(await packed.slice(0, 2).arrayBuffer());
  const isPacked = first === 0x1f && second === 0x8b;
  // A hotel's login page, sent in the file's place, must not be kept.
  if (!isPacked && first === "<".charCodeAt(0)) {
    throw new Error(name);
  }
  if (!kept) {
    cache?.put(address, new Response(packed)).catch(() => {});
  }
  return isPacked ? packed.stream().pipeThrough(new DecompressionStream("gzip")) : packed.stream();
}

/** @param {ReadableStream<Uint8Array>} stream @returns {Promise<Uint8Array>} */
export async function bytesOf(stream) {
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/**
 * A file of the course, such as a lesson: from the site if it answers, or else as it was last time.
 * @param {string} address @param {number} maxBytes @returns {Promise<Blob>}
 */
export async function fetchCourseFile(address, maxBytes) {
  const cache = await openCache(`${site.href}#files`);
  const response = await fetch(address, { mode: "same-origin", cache: "no-cache" }).catch(async (error) => {
    return (await cache?.match(address)) ?? Promise.reject(error);
  });
  const file = await bodyOf(response, () => {}, maxBytes);
  if (file.size <= maxBytes) {
    cache?.put(address, new Response(file)).catch(() => {});
  }
  return file;
}

/**
 * Adds the page and its scripts to the cache, and then drops the older versions.
 * @param {string[]} scripts @returns {Promise<void>}
 */
export async function prepareForOffline(scripts) {
  await navigator.serviceWorker.register(new URL("service-worker.js", site));
  const cache = await caches.open(folder.href);
  const index = new URL("index.html", site);
  if (!(await cache.match(index))) {
    await cache.addAll(scripts.map((name) => new Request(new URL(name, folder), { cache: "force-cache" })));
    // Some hosts redirect index.html to its folder, and a redirected response may not answer a navigation.
    const page = await (await fetch(index, { cache: "no-cache" })).text();
    if (!page.includes(folder.href.slice(site.href.length))) {
      return; // a newer version has just been published
    }
    await cache.put(index, new Response(page, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
  }
  for (const name of await caches.keys()) {
    if (name.startsWith(`${site.href}app-`) && name !== folder.href) {
      await caches.delete(name);
    }
  }
  await navigator.serviceWorker.ready;
}

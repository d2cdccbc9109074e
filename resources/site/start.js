// Loads the program, starts it, and tells it what happens to the page.

import { bytesOf, fetchAsset, prepareForOffline } from "./assets.js";
import { obey } from "./commands.js";
import contents from "./contents.js";
import { keptFolder, restoreFiles } from "./kept_files.js";
import { allowKeyboard, shareKeys } from "./keys.js";
import { element, showLoadingScreen, showProgress } from "./loading.js";
import { acceptDrops } from "./user_files.js";

/** @returns {boolean} */
function isSupported() {
  // The smallest module that uses WebAssembly's exceptions: one function with an empty try block.
  const sample = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 8, 1, 6, 0, 6, 64, 25, 11, 11];
  return "DecompressionStream" in window && "WebAssembly" in window && WebAssembly.validate(new Uint8Array(sample));
}

/** @returns {Promise<Program>} */
async function load() {
  let loaded = 0;
  const received = (/** @type {number} */ bytes) => showProgress((loaded += bytes) / contents.bytes);
  const headers = { "Content-Type": "application/wasm" };
  const [code, script, ...files] = await Promise.all([
    fetchAsset("crclab.wasm.gz", received).then((stream) =>
      WebAssembly.compileStreaming(new Response(stream, { headers })),
    ),
    import(new URL("crclab.js", import.meta.url).href),
    ...contents.bundled.map((name) => fetchAsset(`${name}.gz`, received).then(bytesOf)),
  ]);
  /** @type {Program} */
  const program = await script.default({
    noInitialRun: true,
    qtContainerElements: [element("screen")],
    qt: { localFonts: { familiesCollection: "NoFontFamilies" } },
    page: {
      canSuspend: "Suspending" in WebAssembly,
      obey: (/** @type {Record<string, any>} */ message) => obey(program, message),
    },
    instantiateWasm(/** @type {WebAssembly.Imports} */ imports, /** @type {Function} */ done) {
      WebAssembly.instantiate(code, imports).then((instance) => done(instance, code));
      return {};
    },
    onAbort: (/** @type {unknown} */ cause) => showLoadingScreen("stopped", cause),
  });
  contents.bundled.forEach((name, index) => {
    program.FS.mkdirTree(`/bundled/${name.split("/")[0]}`);
    program.FS.writeFile(`/bundled/${name}`, files[index], { canOwn: true });
  });
  return program;
}

/** Returns the page's address. Its fragment is used only once, so that a reload resumes the work. @returns {string} */
function takeLink() {
  const link = location.href;
  history.replaceState(null, "", link.split("#")[0]);
  return link;
}

/** Qt draws its dialogs' title bars in HTML, with its own logo and a button too small for a finger. */
function styleTitleBars() {
  const textContent = `
    .title-bar { height: 30px; padding: 0; color: #1c2330; }
    .title-bar .window-name { padding-left: 10px; font: 600 15px system-ui, sans-serif; }
    .title-bar .image-button { width: 40px; height: 30px; }
    .title-bar .image-button:not(.action-button) { display: none; }`;
  element("screen").firstElementChild?.shadowRoot?.append(Object.assign(document.createElement("style"), { textContent }));
}

/** @param {Program} program */
function run(program) {
  const keepMilliseconds = 1000;
  const keepFiles = restoreFiles(program, () => program.receive({ kind: "notKept" }));
  shareKeys();
  acceptDrops(program);
  program.callMain([takeLink(), keptFolder]);
  allowKeyboard(false);
  styleTitleBars();

  const leave = () => {
    program.receive({ kind: "leaving" });
    keepFiles();
  };
  setInterval(keepFiles, keepMilliseconds);
  addEventListener("pagehide", leave);
  document.addEventListener("visibilitychange", () => document.hidden && leave());
  addEventListener("hashchange", () => program.receive({ kind: "link", fragment: takeLink().replace(/^[^#]*#?/, "") }));
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) {
      program.receive({ kind: "leftFullScreen" });
    }
  });
  addEventListener("error", ({ error }) => error instanceof WebAssembly.RuntimeError && showLoadingScreen("stopped", error));
  Object.assign(window, { crclab: program });
}

async function start() {
  if (!isSupported()) {
    showLoadingScreen("tooOld");
    return;
  }
  showLoadingScreen("loading");
  const program = await load().catch((cause) => showLoadingScreen("notLoaded", cause));
  if (!program) {
    return;
  }
  performance.mark("loaded");
  run(program);
  // Qt paints in the next frame.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  element("loading").hidden = true;
  performance.mark("shown");
  // Without HTTPS, and in some frames, there is no service worker. The program then needs the network.
  await prepareForOffline(contents.scripts).then(() => performance.mark("kept"), console.warn);
}

start().catch((cause) => showLoadingScreen("stopped", cause));

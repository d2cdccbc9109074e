// What the program asks of the page, through the class Browser. What a command returns is its answer.

import { bytesOf, fetchAsset, fetchCourseFile } from "./assets.js";
import { allowKeyboard } from "./keys.js";
import { element } from "./loading.js";
import { chooseFile, download, handOver, maxFileBytes } from "./user_files.js";

let fillsScreen = false;

/** @type {Record<string, (program: Program, details: Record<string, any>) => object | void>} */
const commands = {
  chooseFile,
  download: (program, { path }) => download(program, path),
  fetchFile: (program, { address, name }) => handOver(program, name, fetchCourseFile(address, maxFileBytes)),

  async fetchFont(program) {
    const path = "/bundled/Chinese.ttf";
    try {
      program.FS.writeFile(path, await bytesOf(await fetchAsset("Chinese-full.ttf.gz")), { canOwn: true });
      return { path };
    } catch {
      return {};
    }
  },

  async copyLink(_program, { link, prompt }) {
    try {
      await navigator.clipboard.writeText(link);
      return { copied: true };
    } catch {
      window.prompt(prompt, link);
      return { copied: false };
    }
  },

  async copyDocument(_program, { html, text }) {
    try {
      const parts = { "text/html": new Blob([html], { type: "text/html" }), "text/plain": new Blob([text], { type: "text/plain" }) };
      await navigator.clipboard.write([new ClipboardItem(parts)]);
      return { copied: true };
    } catch {
      return { copied: false };
    }
  },

  // The frame stays until the next document: some browsers return from print() before they have read it.
  printDocument(_program, { html }) {
    document.getElementById("printed")?.remove();
    const frame = document.createElement("iframe");
    frame.id = "printed";
    frame.ariaHidden = "true";
    frame.tabIndex = -1;
    frame.style.cssText = "position: fixed; width: 0; height: 0; border: 0";
    frame.srcdoc = html;
    frame.addEventListener("load", () => frame.contentWindow?.print());
    document.body.append(frame);
  },

  setTitle(_program, { title, language }) {
    document.title = title;
    document.documentElement.lang = language;
  },

  setFullScreen(_program, { on }) {
    if (on && !fillsScreen) {
      document.documentElement.requestFullscreen?.().catch(() => {}); // a frame may not be allowed to
    } else if (!on && fillsScreen && document.fullscreenElement) {
      document.exitFullscreen();
    }
    fillsScreen = on;
  },

  setKeyboard: (_program, { on }) => allowKeyboard(on),

  showText(_program, texts) {
    for (const id of ["heading", "result", "verdict", "narration", "notice"]) {
      if (element(id).textContent !== texts[id]) {
        element(id).textContent = texts[id];
      }
    }
  },

  noteControls(program, { controls }) {
    program.controls = controls;
  },
};

/** @param {Program} program @param {Record<string, any>} message */
export async function obey(program, message) {
  const answer = await commands[message.kind](program, message);
  if (message.question) {
    program.receive({ ...answer, answers: message.question });
  }
}

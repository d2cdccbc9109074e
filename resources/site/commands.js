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

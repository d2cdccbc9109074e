// Keeps the program's settings and the work to resume in the browser's storage. That storage is synchronous,
// so the last change still gets there while the page closes.

import { site } from "./assets.js";

export const keptFolder = "/kept";
const names = ["settings.ini", "resume.json"];

/** @param {string} name @returns {string} two courses on one host do not share their files */
function keyOf(name) {
  return `crclab:${site.pathname}${name}`;
}

/** @param {Program} program @param {() => void} failed is called once if the browser refuses @returns {() => void} */
export function restoreFiles(program, failed) {
  /** @type {Map<string, string>} */
  const stored = new Map();
  /** @param {string} name @param {string | null} text */
  const restore = (name, text) => {
    if (text !== null) {
      stored.set(name, text);
      program.FS.writeFile(`${keptFolder}/${name}`, text);
    }
  };
  program.FS.mkdirTree(keptFolder);
  try {
    restore("settings.ini", localStorage.getItem(keyOf("settings.ini")));
    // After a reload, a tab resumes its own work, even if another tab has saved since.
    restore("resume.json", sessionStorage.getItem(keyOf("resume.json")) ?? localStorage.getItem(keyOf("resume.json")));
  } catch {
    // The first write says so.
  }
  // The program merges what other tabs have saved, as it does with other windows on the desktop.
  addEventListener("storage", (event) => {
    for (const name of names.filter((one) => event.storageArea === localStorage && event.key === keyOf(one))) {
      restore(name, event.newValue);
    }
  });
  let hasFailed = false;
  return () => {
    for (const name of [...names, "resume.json.unread"]) {
      const path = `${keptFolder}/${name}`;
      const text = program.FS.analyzePath(path).exists ? program.FS.readFile(path, { encoding: "utf8" }) : null;
      if (text === null || text === stored.get(name)) {
        continue;
      }
      stored.set(name, text);
      try {
        localStorage.setItem(keyOf(name), text);
        sessionStorage.setItem(keyOf(name), text);
        hasFailed = false;
      } catch {
        if (!hasFailed) {
          hasFailed = true;
          failed();
        }
      }
    }
  };
}

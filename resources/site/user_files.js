// Passes the user's files into and out of the program, whose own files are all in memory.

const userFolder = "/tmp/crclab-files"; // browserFolder() in ui/model/browser/browser.cpp
const maxMegabytes = 32;
export const maxFileBytes = maxMegabytes << 20;

/** @type {{path: string, size: number}[]} */
const held = [];
let count = 0;

/**
 * Returns what takeBrowserFile() in ui/widgets/controls/file_prompts.cpp reads.
 * @param {Program} program @param {string} name @param {Blob | Promise<Blob>} contents @returns {Promise<object>}
 */
export async function handOver(program, name, contents) {
  try {
    const file = await contents;
    if (file.size > maxFileBytes) {
      return { name, maxMegabytes };
    }
    const folder = `${userFolder}/${++count}`;
    const path = `${folder}/${name.replaceAll("/", "-")}`;
    program.FS.mkdirTree(folder);
    program.FS.writeFile(path, new Uint8Array(await file.arrayBuffer()), { canOwn: true });
    held.push({ path, size: file.size });
    // Inspect reads its file again and again, so only older files are let go.
    while (held.reduce((sum, one) => sum + one.size, 0) > 2 * maxFileBytes) {
      program.FS.unlink(held.splice(0, 1)[0].path);
    }
    return { name, path };
  } catch (error) {
    return { name, error: error instanceof Error ? error.message : String(error) };
  }
}

/** @param {Program} program @returns {Promise<object>} */
export function chooseFile(program) {
  const input = Object.assign(document.createElement("input"), { type: "file", hidden: true });
  document.documentElement.append(input);
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => {
      const file = input.files?.[0];
      input.remove();
      resolve(file ? handOver(program, file.name, file) : {});
    };
    input.click();
  });
}

/** @param {Program} program @param {string} path */
export function download(program, path) {
  const startMilliseconds = 60_000;
  const href = URL.createObjectURL(new Blob([program.FS.readFile(path)], { type: "application/octet-stream" }));
  program.FS.unlink(path);
  Object.assign(document.createElement("a"), { href, download: path.split("/").pop() }).click();
  setTimeout(() => URL.revokeObjectURL(href), startMilliseconds);
}

/** Qt's own handling would read a file of any size, and delete it too soon. @param {Program} program */
export function acceptDrops(program) {
  for (const type of /** @type {const} */ (["dragover", "drop"])) {
    const handle = async (/** @type {DragEvent} */ event) => {
      event.preventDefault();
      event.stopPropagation();
      const file = event.dataTransfer?.files[0];
      if (type === "drop" && file) {
        program.receive({ kind: "dropped", ...(await handOver(program, file.name, file)) });
      }
    };
    addEventListener(type, handle, true);
  }
}

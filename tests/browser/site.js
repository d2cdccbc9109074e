// Serves the built site as the plainest host would, and drives the program in it as a user does.

import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const siteFolder = join(root, "build-web/site");
/** Only keeps a broken test from hanging. */
export const deadline = Number(process.env.CRCLAB_DEADLINE ?? 120_000);

export const laptop = { viewport: { width: 1366, height: 768 } };
export const phone = { viewport: { width: 360, height: 640 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };

export function findProgram(...names) {
  const places = names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));
  return places.find(existsSync);
}

/** The site is at /course/, with no compression and no caching. `files` adds to it or replaces its files. */
export async function serveSite() {
  const types = { ".html": "text/html", ".js": "text/javascript", ".svg": "image/svg+xml" };
  const site = { files: new Map(), requests: [], bytes: 0, online: true };
  const server = createServer((request, response) => {
    const name = decodeURIComponent(new URL(request.url, site.address).pathname).replace(/^\/course\//, "") || "index.html";
    const path = join(siteFolder, name);
    const contents = site.files.get(name) ?? (existsSync(path) ? readFileSync(path) : undefined);
    if (!site.online) {
      request.socket.destroy();
      return;
    }
    site.requests.push(name);
    site.bytes += contents?.length ?? 0;
    response.writeHead(contents ? 200 : 404, { "Content-Type": types[extname(name)] ?? "application/octet-stream" });
    response.end(contents);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  site.address = `http://localhost:${server.address().port}/course/`;
  site.close = () => server.close().closeAllConnections();
  return site;
}

/** The fragment of a link to a scene, which is given as in a lesson file. */
export function linkTo(scene) {
  return `data=${Buffer.from(JSON.stringify({ format: "crclab-lesson", version: 7, scenes: [scene] })).toString("base64url")}`;
}

export function launchChromium() {
  return chromium.launch({ executablePath: findProgram("chromium", "chromium-browser", "google-chrome") });
}

export async function until(condition, what) {
  for (const end = Date.now() + deadline; Date.now() < end; await new Promise((resolve) => setTimeout(resolve, 30))) {
    const found = await condition();
    if (found) {
      return found;
    }
  }
  throw new Error(`Waited in vain for ${await what()}`);
}

/** Runs in the page. */
export function listControls() {
  window.crclab.receive({ kind: "listControls" });
  return window.crclab.controls;
}

export class Visit {
  /** `frame` is where the program runs, if that is not the page itself. */
  constructor(page, touch, frame = page) {
    Object.assign(this, { page, touch, frame, errors: [] });
    page.setDefaultTimeout(deadline);
    page.on("pageerror", (error) => this.errors.push(String(error.stack ?? error)));
  }

  static async start(browser, address, device = laptop, { suspends = true, locale = "en-GB" } = {}) {
    const context = await browser.newContext({ ...device, locale, permissions: ["clipboard-read", "clipboard-write"] });
    if (!suspends) {
      await context.addInitScript(() => delete WebAssembly.Suspending);
    }
    const visit = new Visit(await context.newPage(), device.hasTouch);
    await visit.page.goto(address);
    await visit.reached("shown");
    return visit;
  }

  /** Waits for one of the marks in start.js. */
  reached(mark) {
    const status = () => this.frame.locator("#status").textContent();
    return until(() => this.frame.evaluate((name) => performance.getEntriesByName(name).length, mark), status);
  }

  async reload() {
    await this.page.reload();
    await this.reached("shown");
  }

  /** The control with this name or text, once it has come to rest. */
  async control(label) {
    const matches = ({ name, text }) => (label instanceof RegExp ? label.test(text) : name === label || text === label);
    let before;
    return until(
      async () => {
        const found = (await this.frame.evaluate(listControls)).find(matches);
        const rests = JSON.stringify(found) === before;
        before = JSON.stringify(found);
        return rests && found;
      },
      () => `the control ${label}`,
    );
  }

  async press(...labels) {
    for (const label of labels) {
      const { x, y } = await this.control(label);
      await (this.touch ? this.page.touchscreen.tap(x, y) : this.page.mouse.click(x, y));
    }
  }

  /** Chooses from the menus, which a phone has behind one button. */
  choose(...labels) {
    return this.press(...(this.touch ? ["mainMenu"] : []), ...labels);
  }

  turnTo(page) {
    return this.press(...(this.touch ? ["pageMenu"] : []), page);
  }

  /** On a phone, uses the program's keypad. A line break is Enter. */
  async type(text) {
    if (this.touch) {
      await this.press(...[...text].map((key) => (key === "\n" ? "keyEnter" : `key${key}`)));
    } else {
      await this.page.keyboard.type(text);
    }
  }

  async keys(...names) {
    for (const name of names) {
      await this.page.keyboard.press(name);
    }
  }

  follow(fragment) {
    return this.frame.evaluate((hash) => (location.hash = hash), fragment);
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  drop({ name, buffer }) {
    return this.frame.evaluate(
      async ([fileName, base64]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([await (await fetch(`data:;base64,${base64}`)).blob()], fileName));
        document.getElementById("screen").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      },
      [name, buffer.toString("base64")],
    );
  }

  /** Waits until the page's own text, which a screen reader gets, matches. */
  says(id, pattern) {
    const text = () => this.frame.locator(`#${id}`).textContent();
    return until(async () => pattern.exec(await text()), async () => `${pattern} in “${await text()}”`);
  }

  async download(act) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), act()]);
    return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()) };
  }

  /** `file` is a path, or what download() returns. */
  async upload(file, act) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), act()]);
    await chooser.setFiles(file.buffer ? { ...file, mimeType: "application/octet-stream" } : file);
  }

  async swipe(from, to) {
    const input = await this.page.context().newCDPSession(this.page);
    const send = (type, touchPoints) => input.send("Input.dispatchTouchEvent", { type, touchPoints });
    await send("touchStart", [{ x: from.x, y: from.y }]);
    for (let part = 0.1; part <= 1; part += 0.1) {
      await send("touchMove", [{ x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part }]);
    }
    await send("touchEnd", []);
  }
}

// Measures the site in Chromium, served with no compression: the figures in docs/performance.md.

import { randomBytes } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { laptop, launchChromium, phone, root, serveSite, Visit } from "./site.js";

const capture = join(root, "build-web/noise.gz");
writeFileSync(capture, gzipSync(randomBytes(30 << 20)));
const site = await serveSite();
const crc32 = "text=123456789&model=CRC-32";

async function withVisit(link, device, options, measure) {
  const browser = await launchChromium();
  const visit = await Visit.start(browser, `${site.address}#${link}`, device, options);
  await measure(visit, browser);
  visit.errors.forEach((error) => console.log(error));
  await browser.close();
}

async function measureFirstVisit(visit) {
  await visit.reached("kept");
  const wait = await visit.page.evaluate(() => {
    const received = performance.getEntriesByType("resource").find(({ name }) => name.endsWith(".wasm.gz")).responseEnd;
    return performance.getEntriesByName("shown")[0].startTime - received;
  });
  console.log(`First visit: ${(site.bytes / 1e6).toFixed(2)} MB; the first picture ${wait.toFixed(0)} ms after they have arrived`);
}

/** All the work of the page's thread while the division plays, shared out among the frames that were painted. */
async function measureFrames(visit, name) {
  const metrics = await visit.page.context().newCDPSession(visit.page);
  await metrics.send("Performance.enable");
  const busy = async () => (await metrics.send("Performance.getMetrics")).metrics.find((one) => one.name === "TaskDuration").value;
  await visit.press("play");
  const before = await busy();
  const frames = await visit.page.evaluate(async () => {
    let count = 0;
    const put = CanvasRenderingContext2D.prototype.putImageData;
    CanvasRenderingContext2D.prototype.putImageData = function (...values) {
      ++count;
      put.apply(this, values);
    };
    await new Promise((resolve) => setTimeout(resolve, 10_000));
    return count;
  });
  console.log(`A CRC-32 frame on a ${name}: ${((1000 * ((await busy()) - before)) / frames).toFixed(1)} ms, over ${frames} frames`);
}

/** The memory that the page's process does not share with others. Linux only. */
async function megabytesOf(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const sizeOf = ({ id }) => Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]) / 1000;
  return Math.max(...processInfo.filter(({ type }) => type === "renderer").map(sizeOf));
}

function actionsOf(visit, suspends) {
  const exportAs = (downs, size = 0) => async () => {
    await visit.choose("File", "Export…", "exportFormat");
    await visit.keys(...Array(downs).fill("ArrowDown"), "Enter");
    if (size > 0) {
      await visit.press("exportSize");
      await visit.keys(...Array(size).fill("ArrowDown"), "Enter");
    }
    await visit.press("exportSave");
    await visit.page.waitForTimeout(3000);
    await visit.keys("Escape", "Escape");
  };
  const pages = ["Receive", "Correct", "Analyse", "Code", "Inspect", "Practise", "Send"];
  return {
    ...Object.fromEntries(pages.map((page) => [`turn to ${page}`, () => visit.turnTo(page).then(() => visit.page.waitForTimeout(page === "Analyse" ? 8000 : 0))])),
    "export a PNG": exportAs(0),
    "export a PNG of 3840 x 2160": exportAs(0, 3),
    "export an SVG": exportAs(1),
    "export a PDF": exportAs(2),
    "export a GIF": exportAs(3),
    "export slides": exportAs(4),
    "export a web page": exportAs(5),
    "list the standard CRCs": () => visit.choose("Edit", /^All standard/, "Cancel"),
    "open the guide": () => visit.choose("Help", "Guide", "nextChapter", "closeGuide"),
    "make a worksheet": () => visit.choose("File", /^Make a worksheet/, "saveKey").then(() => visit.page.waitForTimeout(2000)).then(() => visit.keys("Escape", "Escape")),
    "inspect a file of 30 MB": () => visit.upload(capture, () => visit.choose("File", /^Inspect a file/)).then(() => suspends && visit.control(/1 good/)),
    "open the lecture": () => visit.choose("Examples", "A complete lecture").then(() => visit.page.waitForTimeout(3000)),
    present: () => visit.keys("F9", "PageDown", "PageDown", "Escape"),
    "change the theme": () => visit.choose("View", "Theme", "Dark"),
    "change the text size": () => visit.choose("View", "Text size", "130%"),
    "make the window narrow": () => visit.page.setViewportSize({ width: 700, height: 768 }),
    "change the language": () => visit.press("mainMenu", "Language", "Polski"),
  };
}

/** The largest inputs that the limits allow. */
function largeActionsOf(visit) {
  const opening = (scenes, milliseconds) => async () => {
    const path = join(root, "build-web/large.crclab");
    writeFileSync(path, JSON.stringify({ format: "crclab-lesson", version: 7, scenes }));
    await visit.upload(path, () => visit.choose("File", "Open…"));
    await visit.page.waitForTimeout(milliseconds);
  };
  const hex = (bytes) => randomBytes(bytes).toString("hex");
  const small = { message: { text: "1101" }, generator: "CRC-64/XZ" };
  const frames = Array.from({ length: 7 }, () => hex(4096)).join("\n");
  return {
    "analyse CRC-64 at 100,000 bits": opening([{ ...small, page: "analyse", analysis: { length: 100_000 } }], 10_000),
    "recover from 7 frames of 4,096 bytes": opening([{ ...small, page: "inspect", inspect: { part: "unknown", frames } }], 5000),
    "open 1,000 scenes": opening(Array(1000).fill(small), 2000),
    "open a message of 1,048,576 bits": opening([{ message: { text: hex(1 << 17), as: "hex" }, generator: "CRC-32" }], 2000),
    "fool its CRC": () => visit.press("Receive", "fool"),
    "analyse its length": () => visit.turnTo("Analyse").then(() => visit.page.waitForTimeout(8000)),
  };
}

async function measureBlocks(visit, browser, actions) {
  await visit.page.evaluate(() => {
    window.blocks = [];
    new PerformanceObserver((list) => window.blocks.push(...list.getEntries().map(({ duration }) => duration))).observe({ type: "longtask" });
  });
  for (const [name, act] of Object.entries(actions)) {
    await act();
    await visit.page.waitForTimeout(500);
    const longest = await visit.page.evaluate(() => Math.max(0, ...window.blocks.splice(0)));
    console.log(`  ${longest.toFixed(0).padStart(5)} ms ${(await megabytesOf(browser)).toFixed(0).padStart(5)} MB  ${name}`);
  }
}

await withVisit("", laptop, {}, measureFirstVisit);
for (const [name, device] of Object.entries({ laptop, phone })) {
  await withVisit(`${crc32}&clock=33`, device, {}, (visit) => measureFrames(visit, name));
}
for (const suspends of [true, false]) {
  console.log(`The longest block (0: under 50 ms) and the memory after it, ${suspends ? "with" : "without"} coroutines:`);
  await withVisit(crc32, laptop, { suspends }, (visit, browser) => measureBlocks(visit, browser, actionsOf(visit, suspends)));
  await withVisit("", laptop, { suspends }, (visit, browser) => measureBlocks(visit, browser, largeActionsOf(visit)));
}
site.close();

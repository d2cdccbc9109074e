// Firefox and WebKitGTK: the program starts from a link, steps, takes typing, and resumes after a reload.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { createServer } from "node:net";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { findProgram, listControls, serveSite, until } from "./site.js";

/** `browser` has open(address), run(expression), click(x, y) and type(text). */
async function stepAndType(context, browser) {
  const site = await serveSite();
  context.after(site.close);
  const started = () => until(() => browser.run("performance.getEntriesByName('shown').length"), () => browser.run("document.body.innerText"));
  const text = () => browser.run("document.getElementById('text').textContent");
  const says = (pattern) => until(async () => pattern.test(await text()), text);
  const press = async (label) => {
    const { x, y } = (await browser.run(`(${listControls})()`)).find(({ name, text: shown }) => [name, shown].includes(label));
    await browser.click(x, y);
  };
  await browser.open(`${site.address}#bits=1101011011&generator=x%5E4%2Bx%2B1&clock=4&lang=en`);
  await started();
  await says(/Codeword: 1101011011\?\?\?\?/);
  await press("forward");
  await says(/11010 ⊕ 10011/);
  await press("1101011011");
  await browser.type("10011");
  await says(/Codeword: 100110000/);
  await browser.open(`${site.address}index.html`);
  await started();
  await says(/Codeword: 100110000/);
  assert.ok(site.requests.includes("service-worker.js"));
  context.diagnostic(await browser.run("`${navigator.userAgent}; can suspend: ${'Suspending' in WebAssembly}`"));
}

const firefox = findProgram("firefox-esr", "firefox");
test("Firefox", { skip: !firefox && "it is not installed" }, async (context) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: firefox, defaultViewport: { width: 1366, height: 768 } });
  context.after(() => browser.close());
  const page = await browser.newPage();
  await stepAndType(context, {
    open: (address) => page.goto(address),
    run: (expression) => page.evaluate(expression),
    click: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
  });
});

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

// No library drives Debian's WebKitGTK, so this speaks WebDriver itself.
const hasWebKit = findProgram("WebKitWebDriver") && findProgram("xvfb-run");
test("WebKitGTK", { skip: !hasWebKit && "WebKitWebDriver or xvfb-run is not installed" }, async (context) => {
  const port = await freePort();
  const driver = spawn("xvfb-run", ["-a", "-s", "-screen 0 1366x768x24", "WebKitWebDriver", `--port=${port}`], { detached: true, stdio: "ignore" });
  context.after(() => process.kill(-driver.pid));
  const post = async (path, body) => {
    const { value } = await (await fetch(`http://127.0.0.1:${port}/${path}`, { method: "POST", body: JSON.stringify(body) })).json();
    assert.ok(!value?.error, JSON.stringify(value));
    return value;
  };
  await until(() => fetch(`http://127.0.0.1:${port}/status`).catch(() => false), () => "WebKitWebDriver");
  const session = `session/${(await post("session", { capabilities: {} })).sessionId}`;
  const act = (type, actions) => post(`${session}/actions`, { actions: [{ type, id: type, actions }] });
  await stepAndType(context, {
    open: (url) => post(`${session}/url`, { url }),
    run: (expression) => post(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    click: (x, y) => act("pointer", [{ type: "pointerMove", x, y }, { type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 }]),
    type: (text) => act("key", [...text].flatMap((value) => [{ type: "keyDown", value }, { type: "keyUp", value }])),
  });
});

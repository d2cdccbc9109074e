// A student's whole visit, in Chromium. The expected CRCs are the textbook's, or come from the desktop program.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, extname, join } from "node:path";
import { after, before, describe, test } from "node:test";
import { crc32 } from "node:zlib";
import { findProgram, laptop, launchChromium, linkTo, phone, root, serveSite, siteFolder, until, Visit } from "./site.js";

function onDesktop(...words) {
  return JSON.parse(execFileSync(join(root, "build/crclab"), [...words, "--json", "--lang", "en"], { encoding: "utf8" }));
}

/** What a student types for a division without its rows of zeros. */
function linesOfDivision(message, generator) {
  const zeros = "0".repeat(generator.length - 1);
  const lines = [generator, zeros];
  for (let rest = (message + zeros).replace(/^0+/, ""); rest.length >= generator.length; ) {
    rest = [...rest].map((bit, place) => bit ^ (generator[place] ?? 0)).join("").replace(/^0+/, "");
    lines.push(generator, rest.slice(0, generator.length).padStart(zeros.length, "0"));
  }
  return lines;
}

describe("Chromium", { skip: !findProgram("chromium", "chromium-browser", "google-chrome") && "it is not installed" }, () => {
  let browser;
  before(async () => (browser = await launchChromium()));
  after(() => browser.close());

  /** Runs `body` with a site and a first visit of its own, and fails on any error in the page. */
  function visiting(name, { link = "", device = laptop, files = {}, ...options }, body) {
    test(name, async (context) => {
      const site = await serveSite();
      context.after(site.close);
      Object.entries(files).forEach(([path, contents]) => site.files.set(path, contents));
      const visit = await Visit.start(browser, `${site.address}index.html#${link}`, device, options);
      context.after(() => visit.page.context().close());
      await body(visit, site);
      assert.deepEqual(visit.errors, []);
    });
  }

  for (const [name, device] of Object.entries({ laptop, phone })) {
    visiting(`the tour on a ${name} keeps its place`, { device, link: "tour" }, async (visit) => {
      await visit.press("activity/1");
      await visit.control(/36 was sent, 100 arrived/);
      await visit.press("guidedNext", "guidedNext");
      await visit.control("Check by dividing");
      await visit.type("1\n");
      await visit.control(/36 = 5 × 7 \+ 1/);
      await visit.reload();
      await visit.control("Check by dividing");
      await visit.press("leaveTour");
      await visit.control("Continue the tour");
    });

    visiting(`the homework on a ${name}, and then offline`, { device }, async (visit, site) => {
      const outside = [];
      visit.page.context().on("request", (request) => request.url().includes(site.address.slice(0, -8)) || outside.push(request.url()));
      await visit.press("100100");
      await visit.type("1101011011");
      await visit.press("x^3 + x^2 + 1");
      await visit.type("x^4+x+1\n");
      await visit.says("result", /Check bits: 1110\nCodeword: 11010110111110/);
      await visit.press("back", "back");
      await visit.control("Clock 13 of 14");
      await visit.press("forward");
      await visit.control("Clock 14 of 14");

      await visit.turnTo("Receive");
      await visit.press("word/10");
      await visit.says("verdict", /Error detected[^]*= 1000,/);

      const picture = await visit.download(() => visit.choose("File", "Export…", "exportSave"));
      assert.match(picture.name, /\.png$/);
      assert.equal(picture.buffer.toString("latin1", 1, 4), "PNG");
      assert.ok(picture.buffer.readUInt32BE(16) > 1000);

      const lesson = await visit.download(() => visit.choose("File", "Save"));
      assert.equal(JSON.parse(lesson.buffer).scenes[0].generator, "x^4+x+1");
      await visit.choose("File", "New lesson");
      await visit.says("result", /Codeword: 100100/);
      await visit.upload(lesson, () => visit.choose("File", "Open…"));
      await visit.says("verdict", /Error detected/);
      await visit.press("word/11");
      await visit.says("verdict", /= 1100,/);

      await visit.reached("kept");
      await visit.reload();
      await visit.says("verdict", /= 1100,/);
      assert.equal(await visit.page.title(), "lesson.crclab* – CRC Lab");
      site.online = false;
      await visit.reload();
      await visit.press("word/10");
      await visit.says("verdict", /= 0100,/);
      assert.deepEqual(outside, []);
    });

    visiting(`a worked solution on a ${name}`, { device, link: "bits=100100&generator=1101&error=100" }, async (visit) => {
      // A laptop has a button with the same name as the menu's entry, and either might be found first.
      await (visit.touch ? visit.choose("File", "Worked solution…") : visit.press("solution"));
      await visit.control("4 pages");
      const pdf = await visit.download(() => visit.press("saveSolution"));
      assert.equal(pdf.buffer.toString("latin1").split("/Type /Page\n").length - 1, 4);
      await visit.press("copySolution");
      await visit.control(/^Copied/);
      assert.match(await visit.clipboard(), /is sent as the codeword \(frame\) 100100001/);
      await visit.press("printSolution");
      assert.match(await visit.page.frameLocator("#printed").locator("body").textContent(), /The clock table/);
    });

    visiting(`an exercise row by row on a ${name}`, { device, link: "exercise=D2-04821&zero-rows=skip" }, async (visit) => {
      const { message, generator } = onDesktop("practise", "--exercise", "D2-04821");
      await visit.says("result", new RegExp(message));
      for (const line of linesOfDivision(message, generator)) {
        await visit.type(`${line}\n`);
      }
      await visit.says("verdict", /Solved/);
      await visit.reload();
      await visit.control("exercise");
      assert.match(await visit.page.evaluate(() => localStorage["crclab:/course/settings.ini"]), /\[solved\]\s+division=1/);
    });
  }

  visiting("a worksheet's seed gives the desktop's exercises", { link: "page=practise" }, async (visit) => {
    await visit.press("worksheet", "worksheetForClass", "worksheetLevel");
    await visit.keys("End", "Enter");
    await visit.press("lookup", "taps", "matrix");
    for (const [field, value] of Object.entries({ worksheetSeed: "4294967295", worksheetCount: "18", worksheetVariants: "3" })) {
      await visit.press(field);
      await visit.keys("Control+a");
      await visit.type(value);
      await visit.keys("Tab");
    }
    const answers = await visit.download(() => visit.press("saveAnswers"));
    const file = join(mkdtempSync(join(tmpdir(), "crclab-")), "answers.csv");
    const kinds = "polynomial,division,check,circuit,register,syndrome,lookup,taps,matrix";
    onDesktop(...`worksheet --seed 4294967295 --count 18 --variants 3 --level 3 --even --kinds ${kinds}`.split(" "), "-o", file);
    assert.equal(answers.buffer.toString(), readFileSync(file, "utf8"));
    rmSync(dirname(file), { recursive: true });
  });

  // The C++ standard fixes the 10,000th value of the engine with this seed: it is 0.5411 of its range.
  const noisy = (rate) => linkTo({ page: "receive", message: { text: "0".repeat(9999) }, generator: "11", noise: { rate, seed: 5489 } });
  visiting("seeded noise flips the same bits", { link: noisy(0.5412) }, async (visit) => {
    const lastFlip = async () => {
      await visit.press("noise", "applyNoise");
      await visit.keys("Escape");
      const { errors } = JSON.parse((await visit.download(() => visit.choose("File", "Save"))).buffer).scenes[0];
      return errors.endsWith("1");
    };
    assert.equal(await lastFlip(), true);
    await visit.follow(noisy(0.541));
    await visit.press("keepHere");
    assert.equal(await lastFlip(), false);
  });

  visiting("every page works", { link: "bits=1101011011&generator=10011&error=100" }, async (visit) => {
    await visit.turnTo("Correct");
    await visit.says("verdict", /One error corrected/);
    await visit.turnTo("Analyse");
    await visit.control(/Hamming distance is 3/);
    await visit.turnTo("Code");
    await visit.control("program");
    const picture = await visit.download(() => visit.choose("File", "Export…", "exportSave"));
    await visit.drop(picture);
    await visit.says("heading", /Inspect/);
    await visit.control(/\d+ good/);
    await visit.choose("Help", "Guide");
    await visit.press("nextChapter", "closeGuide");
    await visit.choose("Examples", "A complete lecture");
    await visit.keys("F9", "PageDown", "Escape");
    await visit.control("sceneStrip");
  });

  for (const suspends of [true, false]) {
    const link = "bits=1101011011&generator=10011";
    visiting(`a long export ${suspends ? "runs in the background" : "waits for consent"}`, { link, suspends }, async (visit) => {
      await visit.choose("File", "Export…", "exportFormat");
      await visit.keys("ArrowDown", "ArrowDown", "ArrowDown", "Enter");
      await visit.control(/^The animation will have/);
      await visit.press("exportSave", "Cancel");
      await visit.control(/^The animation will have/);
      const gif = await visit.download(() => visit.press("exportSave", ...(suspends ? [] : ["finishPostponed"])));
      assert.equal(gif.buffer.toString("latin1", 0, 6), "GIF89a");
      assert.equal(gif.buffer.at(-1), ";".charCodeAt(0));
    });
  }

  visiting("copy and paste use the system's clipboard", {}, async (visit) => {
    await visit.page.evaluate(() => navigator.clipboard.writeText("10110011"));
    await visit.press("100100");
    await visit.keys("Control+v", "Enter");
    await visit.says("result", /Codeword: 10110011/);
    await visit.keys("Control+c");
    await until(async () => /^10110011[01]{3}$/.test(await visit.clipboard()), () => visit.clipboard());
    await visit.turnTo("Practise");
    await visit.page.evaluate(() => navigator.clipboard.writeText("1011"));
    await visit.keys("Control+v");
    await visit.page.waitForTimeout(300); // the browser hands the text over a moment later
    await visit.keys("Enter");
    await visit.says("verdict", /✓/);
  });

  visiting("a dialog takes typing at once", {}, async (visit) => {
    await visit.choose("File", "Save as…");
    await visit.control(/The file’s name/);
    await visit.type("zażółć");
    assert.equal((await visit.download(() => visit.keys("Enter"))).name, "zażółć.crclab");
    await visit.choose("Edit", /^All standard/);
    await visit.control("modelSearch");
    await visit.type("CRC-8");
    await visit.press("useModel");
    await visit.control("CRC-8/SMBUS");
  });

  visiting("the browser keeps its own keys", {}, async (visit) => {
    await visit.page.evaluate(() => {
      window.taken = [];
      const prevent = KeyboardEvent.prototype.preventDefault;
      KeyboardEvent.prototype.preventDefault = function () {
        window.taken.push(this.key);
        prevent.call(this);
      };
    });
    await visit.keys("F5", "F6", "F12", "Control+r", "Control+l", "Control+2", "Control+Shift+C", "Alt+ArrowLeft", "End");
    await visit.says("result", /Check bits: 001/);
    const taken = await visit.page.evaluate(() => window.taken);
    assert.deepEqual([...new Set(taken)].filter((key) => !["Control", "Shift"].includes(key)), ["End"]);
  });

  visiting("Share copies a link to this scene", { device: phone, link: "text=Hi&model=CRC-8&error=x%5E3&lang=pl" }, async (visit) => {
    const [verdict] = await visit.says("verdict", /[^]+/);
    assert.match(verdict, /Wykryto/);
    await visit.press("share");
    await visit.says("notice", /Skopiowano link/);
    const other = await Visit.start(browser, await visit.clipboard(), laptop, { locale: "pl-PL" });
    assert.equal((await other.says("verdict", /[^]+/))[0], verdict);
    await other.page.context().close();
  });

  const lecture = readFileSync(join(root, "resources/lecture.crclab"));
  visiting("links open lessons, and never replace work", { files: { "week 1.crclab": lecture } }, async (visit) => {
    await visit.press("100100");
    await visit.type("111\n");
    for (const [link, fault] of [["bits=12", /cannot be opened/], ["lesson=none.crclab", /none.crclab.*404/], ["lesson=index.html", /not valid JSON/]]) {
      await visit.follow(link);
      await visit.says("notice", fault);
      await visit.press("OK");
    }
    await visit.follow("lesson=week%201.crclab");
    await visit.press("Cancel");
    await visit.says("result", /Codeword: 111/);
    await visit.follow("lesson=week%201.crclab&scene=2");
    await visit.press("Discard");
    await until(async () => /week 1.crclab – Scene 2 of/.test(await visit.page.title()), () => visit.page.title());
  });

  visiting("Chinese fetches its full font only for other characters", { link: "text=%E7%A0%81&encoding=GB2312&model=CRC-32&clock=end&lang=zh" }, async (visit, site) => {
    const fetchesFont = () => site.requests.some((name) => name.includes("Chinese-full"));
    const showsCrcOf = (hex) => visit.says("result", new RegExp(crc32(Buffer.from(hex, "hex")).toString(16), "i"));
    await showsCrcOf("c2eb");
    await visit.reached("kept");
    await visit.press("码");
    assert.ok(!fetchesFont());
    await visit.page.keyboard.insertText("熊猫");
    await showsCrcOf("d0dcc3a8");
    await until(fetchesFont, () => "the font");
    await visit.follow(`text=${encodeURIComponent("ą😀")}&encoding=GB18030&model=CRC-32&clock=end`);
    await showsCrcOf("81308c329439fc36");
  });

  visiting("a new version is picked up, and replaces the old one offline", {}, async (visit, site) => {
    await visit.reached("kept");
    const page = readFileSync(join(siteFolder, "index.html"), "utf8");
    const [folder] = /app-\w+/.exec(page);
    for (const name of readdirSync(join(siteFolder, folder), { recursive: true }).filter(extname)) {
      site.files.set(`app-new/${name}`, readFileSync(join(siteFolder, folder, name)));
    }
    site.files.set("index.html", page.replaceAll(folder, "app-new"));
    await visit.reload();
    await visit.reached("kept");
    site.online = false;
    await visit.reload();
    assert.match(await visit.page.locator("script").getAttribute("src"), /^app-new/);
    assert.deepEqual(await visit.page.evaluate(() => caches.keys()), [`${site.address}app-new/`]);
  });

  visiting("it runs in the frame of another site's page", {}, async (visit, site) => {
    site.files.set("lecture.html", `<body style="margin: 0"><iframe src="${site.address}#bits=1011&generator=11" style="border: 0; width: 1100px; height: 700px">`);
    await visit.page.goto(`${site.address.replace("localhost", "127.0.0.1")}lecture.html`);
    visit.frame = visit.page.frames()[1];
    await visit.reached("shown");
    await visit.press("last");
    await visit.says("result", /Codeword: 10111/);
  });
});

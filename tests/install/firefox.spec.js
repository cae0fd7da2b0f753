import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import JSZip from "jszip";
import puppeteer from "puppeteer-core";
import { expect, test } from "@playwright/test";
import { edit } from "../support/cli.js";
import { expectSampleEdited, repositoryOf, SAMPLE, SAMPLE_EDITS } from "../support/repository.js";
import { staticHost } from "../support/static-host.js";

function launchFirefox(extraPrefsFirefox) {
  const executablePath =
    process.env.QTARCH_FIREFOX ?? String(execSync("command -v firefox-esr || command -v firefox")).trim();
  const defaultViewport = { width: 1400, height: 900 };
  return puppeteer.launch({ browser: "firefox", executablePath, extraPrefsFirefox, defaultViewport });
}

async function middleOf(page, selector) {
  const { x, y, width, height } = await (await page.waitForSelector(selector)).boundingBox();
  return [x + width / 2, y + height / 2];
}

test("in Firefox, qtarch edit changes three forms of a repository, and git sees those lines alone", async () => {
  const repository = repositoryOf(SAMPLE);
  const server = await edit(repository.top);
  const browser = await launchFirefox();
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(String(error)));
    await page.goto(server.url);
    const textOf = (selector) => page.$eval(selector, (element) => element.textContent).catch(() => undefined);
    const box = (name) => `[data-testid=canvas] [data-object-name="${name}"]`;
    for (const [path, name, , text] of SAMPLE_EDITS) {
      await page.mouse.click(...(await middleOf(page, `[data-path="${path}"]`)));
      await page.mouse.click(...(await middleOf(page, box(name))));
      await page.keyboard.type(`${text}\n`);
    }
    await page.reload();
    await expect.poll(() => textOf("[data-testid=save-state]")).toBe("3 unsaved files");
    await page.screenshot({ path: test.info().outputPath("firefox.png") });
    await page.keyboard.down("Control");
    await page.keyboard.press("s");
    await page.keyboard.up("Control");
    await expect.poll(() => textOf("[data-testid=save-state]")).toBe("Saved");
    expectSampleEdited(expect, repository);

    const [, name, , text] = SAMPLE_EDITS.at(-1);
    expect(await textOf(box(name))).toBe(text);
    repository.git("checkout", ".");
    await expect.poll(() => textOf(box(name))).toBe("Remember me");
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
    await server.stop();
    repository.remove();
  }
});

test("in Firefox, a dialog is built with mouse and keys, is there after a reload, and is exported", async () => {
  const downloads = test.info().outputPath("downloads");
  mkdirSync(downloads);
  const browser = await launchFirefox({ "browser.download.folderList": 2, "browser.download.dir": downloads });
  const host = await staticHost();
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(String(error)));
    await page.goto(host.url);
    await page.mouse.move(...(await middleOf(page, '.palette-item[data-class="QCheckBox"]')));
    await page.mouse.down();
    await page.mouse.move(...(await middleOf(page, '[data-object-name="Dialog"]')), { steps: 6 });
    await page.mouse.up();
    await page.keyboard.type("Remember me\n");
    await page.keyboard.down("Control");
    await page.keyboard.type("cv");
    await page.keyboard.up("Control");
    await page.waitForSelector('[data-object-name="checkBox_2"]');
    await page.reload();
    await page.mouse.click(...(await middleOf(page, '[data-object-name="checkBox"]')));
    await page.screenshot({ path: test.info().outputPath("firefox.png") });
    await page.mouse.click(...(await middleOf(page, ".header .primary")));
    await page.waitForSelector("dialog[open]");
    await page.keyboard.press("Enter");

    const path = join(downloads, "Untitled.zip");
    await expect.poll(() => existsSync(path) && statSync(path).size, { timeout: 20_000 }).toBeGreaterThan(0);
    const zip = await JSZip.loadAsync(readFileSync(path));
    expect(await zip.file("generated/ui_dialog.h").async("string")).toContain('"Remember me"');
    expect(errors).toEqual([]);
  } finally {
    host.stop();
    await browser.close();
  }
});

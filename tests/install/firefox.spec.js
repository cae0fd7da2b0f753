import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import JSZip from "jszip";
import puppeteer from "puppeteer-core";
import { expect, test } from "@playwright/test";
import { staticHost } from "../support/static-host.js";

test("in Firefox, a dialog is built with mouse and keys, is there after a reload, and is exported", async () => {
  const downloads = test.info().outputPath("downloads");
  mkdirSync(downloads);
  const executablePath =
    process.env.QTARCH_FIREFOX ?? String(execSync("command -v firefox-esr || command -v firefox")).trim();
  const extraPrefsFirefox = { "browser.download.folderList": 2, "browser.download.dir": downloads };
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    extraPrefsFirefox,
    defaultViewport: { width: 1400, height: 900 },
  });
  const host = await staticHost();
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(String(error)));
    await page.goto(host.url);
    const middleOf = async (selector) => {
      const { x, y, width, height } = await (await page.waitForSelector(selector)).boundingBox();
      return [x + width / 2, y + height / 2];
    };
    await page.mouse.move(...(await middleOf('.palette-item[data-class="QCheckBox"]')));
    await page.mouse.down();
    await page.mouse.move(...(await middleOf('[data-object-name="Dialog"]')), { steps: 6 });
    await page.mouse.up();
    await page.keyboard.type("Remember me\n");
    await page.keyboard.down("Control");
    await page.keyboard.type("cv");
    await page.keyboard.up("Control");
    await page.waitForSelector('[data-object-name="checkBox_2"]');
    await page.reload();
    await page.mouse.click(...(await middleOf('[data-object-name="checkBox"]')));
    await page.screenshot({ path: test.info().outputPath("firefox.png") });
    await page.mouse.click(...(await middleOf(".header .primary")));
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

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import JSZip from "jszip";
import { chromium } from "@playwright/test";
import { App, expect, otherTab, test } from "../support/app.js";
import { bitmap } from "../support/gallery.js";
import { privateFolder } from "../support/private-folder.js";
import { getRecord, putRecords } from "../support/storage.js";
import { dialog, widget } from "../support/ui.js";

test("a browser that is killed twenty times, in the middle of saving, loses no saved edit", async ({
  site,
  launchOptions,
}, info) => {
  test.setTimeout(240_000);
  const flags = ["--headless", "--no-sandbox", "--no-first-run", "--remote-debugging-port=0", "--window-size=1400,900"];
  const args = [...flags, ...launchOptions.args, `--user-data-dir=${info.outputPath("profile")}`, "about:blank"];
  for (let round = 0; round <= 20; round++) {
    const child = spawn(launchOptions.executablePath ?? chromium.executablePath(), args, {
      env: launchOptions.env,
      detached: true,
    });
    const exited = once(child, "exit");
    try {
      const address = await new Promise((resolve) =>
        child.stderr.on("data", (text) => /ws:\S+/.test(text) && resolve(/ws:\S+/.exec(text)[0])),
      );
      const app = await otherTab((await chromium.connectOverCDP(address)).contexts()[0], site);
      const title = app.property("windowTitle");
      await expect(title).toHaveValue(round ? new RegExp(`^saved ${round - 1}( and more)?$`) : "Dialog");
      await title.fill(`saved ${round}`);
      await app.saved();
      await title.fill(`saved ${round} and more`);
      // The write starts 200 ms after the edit.
      await new Promise((resolve) => setTimeout(resolve, 180 + 3 * round));
    } finally {
      process.kill(-child.pid, "SIGKILL");
      await exited;
    }
  }
});

test("two tabs on one project follow each other", async ({ app, context, site }) => {
  await app.saved();
  const other = await otherTab(context, site);
  await other.paletteItem("Dial").click();
  await expect(app.widget("dial")).toBeVisible();
  await app.paletteItem("Slider").click();
  await expect(other.widget("slider")).toBeVisible();
  await app.menu("File", "Switch Project…");
  await expect(app.dialog.getByRole("listitem")).toHaveCount(1);
});

test("when two tabs change one form at once, both versions are kept", async ({ app, page, context, site }) => {
  await app.saved();
  const other = await otherTab(context, site);
  await app.menu("Edit", "Widget", "Edit Style Sheet…");
  await app.dialog.getByRole("textbox").fill("color: red");
  await other.paletteItem("Dial").click();
  await other.saved();
  await app.dialog.getByRole("button", { name: "OK" }).click();
  await expect(page.getByText("Another tab changed dialog.ui too")).toBeVisible();
  await expect(page).toHaveTitle(/conflicting copy/);
  expect(await app.uiText()).toContain("color: red");
  await app.goToForm("forms/dialog.ui");
  await expect(app.widget("dial")).toBeVisible();
});

test("an edit that a reload cut short reaches the other tab, and outlasts its next edit", async ({
  app,
  page,
  context,
  site,
}) => {
  await app.saved();
  const other = await otherTab(context, site);
  await app.paletteItem("Dial").click();
  await app.saved();
  await app.paletteItem("Slider").click();
  await page.reload();
  await expect(other.widget("slider")).toBeVisible();
  await other.paletteItem("Label").click();
  await expect(app.widget("label")).toBeVisible();
  expect(await app.uiText()).toMatch(/QDial[^]*QSlider/);
});

test("text that is still being typed survives a reload", async ({ app, page }) => {
  await app.paletteItem("Label").click();
  await page.keyboard.type("Half a sente");
  await page.reload();
  await expect(app.widget("label")).toHaveText("Half a sente");
});

test("a browser that will not promise to keep projects is named once, with a way out", async ({ app, page }) => {
  await page.addInitScript(() => (navigator.storage.persist = async () => false));
  await page.reload();
  await app.paletteItem("Dial").click();
  const warning = page.getByTestId("clearing-warning");
  await expect(warning).toContainText("This browser may clear your projects");
  const backup = await app.downloadOf(() => warning.getByText("Download a backup").click());
  expect(await (await JSZip.loadAsync(backup)).file(/dialog.ui$/)[0].async("string")).toContain("QDial");

  const folder = privateFolder(page);
  await folder.offer();
  await warning.getByText("Save to a folder").click();
  await expect(page).toHaveTitle(/^dialog.ui · repo/);
  expect(await folder.read("forms/dialog.ui")).toContain("QDial");
  await app.newProject("Dialog");
  await page.reload();
  await app.paletteItem("Slider").click();
  await app.saved();
  await expect(warning).toHaveCount(0);
});

test("with the quota used up, work goes on, can be downloaded, and is stored once there is room", async ({
  context,
  page,
  site,
}) => {
  const tools = await context.newCDPSession(page);
  const limit = (quotaSize) =>
    tools.send("Storage.overrideQuotaForOrigin", { origin: new URL(site).origin, quotaSize });
  await limit(100_000);
  await page.goto(site);
  const app = new App(page);
  await app.saved();
  const noise = Buffer.from(Array.from({ length: 400_000 }, (_, index) => (index * index * 2654435761) % 251));
  await app.open("noise.bmp", Buffer.concat([bitmap(1), noise]));
  await expect(page.getByTestId("save-state")).toContainText("Not saved: this browser's storage is full");
  await app.paletteItem("Dial").click();
  await page.getByRole("button", { name: "Download the project" }).click();
  const zip = await JSZip.loadAsync(await app.downloadOf(() => page.keyboard.press("Enter")));
  expect(await zip.file("forms/dialog.ui").async("string")).toContain("QDial");
  const backup = await app.downloadOf(() => app.menu("File", "Back Up Everything"));
  const elsewhere = await otherTab(await context.browser().newContext(), site);
  await elsewhere.open("backup.zip", backup);
  await expect(elsewhere.page.getByText("2 projects are restored")).toBeVisible();
  await elsewhere.menu("File", "Switch Project…");
  await elsewhere.dialog.getByText("Untitled (latest)").click();
  await expect(elsewhere.widget("dial")).toBeVisible();
  await limit(undefined);
  await app.paletteItem("Slider").click();
  await app.saved();
});

test("with no storage at all, the editor still works and says so", async ({ page, site }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("storage is switched off", "SecurityError");
    };
  });
  await page.goto(site);
  const app = new App(page);
  await app.paletteItem("Dial").click();
  await expect(page.getByTestId("save-state")).toContainText("Not saved: storage is switched off");
  expect(await app.uiText()).toContain("QDial");
  const backup = await JSZip.loadAsync(await app.downloadOf(() => app.menu("File", "Back Up Everything")));
  expect(await backup.file(/dialog.ui$/)[0].async("string")).toContain("QDial");
});

test("a damaged record and a newer one stop nothing, stay as they are, and can be downloaded", async ({
  app,
  page,
}) => {
  await app.saved();
  const newer = { format: 2, name: "Future", shape: "unknown" };
  const damaged = { format: 1, name: "Broken", forms: [{ path: "a.ui", bytes: { $text: "<ui><widg" } }], files: [] };
  await putRecords(page, {
    "project:a": damaged,
    "project:b": newer,
    "project:c": 7,
    preferences: { format: 1, lastProject: "b" },
  });
  await page.reload();
  await expect(page.getByText("it was saved by a newer QtArch")).toBeVisible();
  await app.paletteItem("Dial").click();
  await app.menu("File", "Switch Project…");
  await expect(app.dialog.getByRole("listitem")).toHaveCount(5);
  const zip = await JSZip.loadAsync(
    await app.downloadOf(() => app.dialog.getByRole("button", { name: "Back up Broken" }).click()),
  );
  expect(await zip.file("files/1/a.ui").async("string")).toBe("<ui><widg");
  expect(await getRecord(page, "project:b")).toEqual(newer);
});

test("an earlier version, a deleted form and a deleted project come back", async ({ app, page }) => {
  await app.newProject("Sign In");
  await app.saved();
  const first = await app.uiText();
  await app.paletteItem("Dial").click();
  await app.menu("File", "Earlier Versions…");
  await app.dialog.getByRole("button", { name: "Restore" }).click();
  await expect(app.widget("dial")).toHaveCount(0);
  expect(await app.uiText()).toBe(first);

  await app.open("extra.ui", dialog(widget("QLabel", "extra")));
  await app.saved();
  await app.menu("Form", "Delete Form…");
  await app.dialog.getByRole("button", { name: "Delete" }).click();
  await app.menu("File", "Earlier Versions…");
  await app.dialog.getByRole("option", { name: "extra.ui" }).click();
  await app.dialog.getByRole("button", { name: "Restore" }).click();
  await expect(page).toHaveTitle(/^extra.ui/);

  await app.menu("File", "Delete Project…");
  await app.dialog.getByRole("button", { name: "Delete" }).click();
  await expect(page).toHaveTitle(/Untitled/);
  await app.menu("File", "Switch Project…");
  await app.dialog.getByText("Deleted projects").click();
  await app.dialog.getByRole("button", { name: "Restore Sign In" }).click();
  await app.dialog.getByRole("button", { name: /^Sign In 2 forms/, disabled: false }).click();
  await expect(app.widget("userEdit")).toBeVisible();
});

test("a backup restores everything in another browser, and replaces nothing", async ({ app, browser, site }) => {
  await app.newProject("Sign In");
  await app.menu("View", "Dark Theme");
  const backup = await app.downloadOf(() => app.menu("File", "Back Up Everything"));
  const other = await otherTab(await browser.newContext(), site);
  await other.open("backup.zip", backup);
  await expect(other.page.locator("html")).toHaveAttribute("data-theme", "dark");
  await other.menu("File", "Switch Project…");
  await other.dialog.getByText("Sign In", { exact: true }).click();
  await other.paletteItem("Dial").click();
  await other.open("backup.zip", backup);
  await expect(other.page.getByText("One project is restored")).toBeVisible();
  await other.menu("File", "Switch Project…");
  await expect(other.dialog.getByText("Sign In (restored)")).toBeVisible();
  await expect(other.widget("dial")).toBeVisible();
});

test("what format 1 stored opens whole", async ({ app, page }) => {
  const fixture = (name) => readFileSync(`tests/fixtures/format-1/${name}`);
  const stored = JSON.parse(fixture("stored.json"));
  await app.saved();
  await putRecords(page, stored);
  await page.reload();
  await expect(page).toHaveTitle(/^second.ui · Kept/);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(app.paletteItem("Badge")).toBeVisible();
  await app.menu("File", "Earlier Versions…");
  await expect(app.dialog.getByRole("option")).toHaveCount(1);
  await page.keyboard.press("Escape");

  const expectWhole = async () => {
    const zip = await JSZip.loadAsync(await app.exportZip("Python with PyQt6"));
    const { forms, files, name, look, pythonImports, disabledRules, mainForm } = stored["project:kept"];
    for (const { path, bytes } of [...forms, ...files]) expect(await zip.file(path).async("string")).toBe(bytes.$text);
    expect(JSON.parse(await zip.file("qtarch.json").async("string"))).toMatchObject({
      name,
      look,
      pythonImports,
      disabledRules,
      mainForm,
    });
  };
  await expectWhole();
  await app.newProject("Sign In");
  await app.open("project.zip", fixture("project.zip"));
  await expect(page).toHaveTitle(/Kept/);
  await expectWhole();
});

import { readFileSync } from "node:fs";
import { expect, otherTab, test } from "../support/app.js";
import { GALLERY, writeFiles } from "../support/gallery.js";
import { privateFolder } from "../support/private-folder.js";
import { putRecords, storedPaths } from "../support/storage.js";

const ABOUT = GALLERY["forms/about.ui"];

async function openFolder(app, extra = {}) {
  const folder = privateFolder(app.page);
  await folder.fill({ ...GALLERY, ...extra });
  await folder.offer();
  await app.menu("File", "Open Folder…");
  await expect(app.page).toHaveTitle(/· repo/);
  return folder;
}

test("a folder's forms are edited in place, and what others write is noticed", async ({ app, page }) => {
  const extra = { "forms/ui_about.h": "// mine", "broken.ui": "<ui>", "build/copy.ui": ABOUT };
  const { read, write } = await openFolder(app, extra);
  await expect(app.tabs).toHaveText(["about.ui"]);
  await expect(page.getByTestId("forms").getByRole("treeitem")).toHaveText([
    /^forms/,
    /^about/,
    /^gallery/,
    /^broken.uiCannot/,
  ]);
  await app.formRow("forms/gallery.ui").click();
  await expect(app.widget("fromResource").locator("img")).toBeVisible();
  expect(await storedPaths(page)).toEqual(["forms/dialog.ui"]);

  await app.tabs.first().click();
  await app.retitle("check", "Certain?");
  await app.menu("File", "Save Generated Code Too");
  await page.keyboard.press("Control+s");
  await expect(page.getByText("Saved forms/about.ui. Generated forms/ui_gallery.h.")).toBeVisible();
  expect(await read("forms/about.ui")).toBe(ABOUT.replace("Sure?", "Certain?"));
  expect([await read("forms/ui_about.h"), await read("forms/ui_gallery.h")]).toEqual([
    "// mine",
    expect.stringContaining("Ui_Gallery"),
  ]);

  const changeOutside = async (text) => {
    await write("forms/about.ui", ABOUT.replace("Sure?", text));
    await page.evaluate(() => dispatchEvent(new Event("focus")));
  };
  await changeOutside("Theirs");
  await expect(app.widget("check")).toHaveText("Theirs");
  await app.retitle("check", "Ours");
  await changeOutside("Theirs again");
  await expect(page.getByText("was changed both here and on disk")).toBeVisible();
  await page.keyboard.press("Control+s");
  await app.dialog.getByRole("button", { name: "Cancel" }).click();
  expect(await read("forms/about.ui")).toContain("Theirs again");
  await page.keyboard.press("Control+s");
  await app.dialog.getByRole("button", { name: "Overwrite" }).click();
  await app.saved();
  expect(await read("forms/about.ui")).toContain("Ours");
  await app.menu("File", "Earlier Versions…");
  await expect(app.dialog.locator('[data-object-name="check"]')).toHaveText("Theirs again");
});

test("a change from outside shows with no change of focus", async ({ app }) => {
  const { write } = await openFolder(app);
  await write("forms/about.ui", ABOUT.replace("Sure?", "Theirs"));
  await write("forms/more/new.ui", ABOUT);
  await expect(app.widget("check")).toHaveText("Theirs");
  await expect(app.formRow("forms/more/new.ui")).toBeVisible();
});

test("two tabs on a folder agree on what is saved", async ({ app, context, site }) => {
  const { read } = await openFolder(app);
  const other = await otherTab(context, site);
  await app.retitle("check", "Certain?");
  await app.saveFolder();
  await other.page.evaluate(() => dispatchEvent(new Event("focus")));
  await expect(other.widget("check")).toHaveText("Certain?");
  await other.saved();
  await other.retitle("check", "Sure?");
  await other.saveFolder();
  expect(await read("forms/about.ui")).toBe(ABOUT);
  await expect(app.widget("check")).toHaveText("Sure?");
});

test("until the browser may read a folder again, its unsaved forms still show", async ({ app, page }) => {
  const { read } = await openFolder(app);
  await app.retitle("check", "Waiting");
  await app.unsaved(1);
  await page.addInitScript(() => {
    let state = "prompt";
    FileSystemHandle.prototype.queryPermission = async () => state;
    FileSystemHandle.prototype.requestPermission = async () => (state = "granted");
  });
  await page.reload();
  await expect(app.widget("check")).toHaveText("Waiting");
  await page.getByRole("button", { name: "Reconnect" }).click();
  await expect(app.formRow("forms/gallery.ui")).toBeVisible();
  await app.saveFolder();
  expect(await read("forms/about.ui")).toContain("Waiting");
});

test("where folders cannot be written, one is uploaded", async ({ app, page }, info) => {
  await page.evaluate(() => (window.showDirectoryPicker = undefined));
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), app.menu("File", "Open Folder…")]);
  await chooser.setFiles(writeFiles(info.outputPath("repo"), GALLERY));
  await app.formRow("forms/gallery.ui").click();
  await expect(app.widget("fromFile").locator("img")).toBeVisible();
});

test.describe("a folder that release 0.1 linked", () => {
  const fixture = JSON.parse(readFileSync("tests/fixtures/format-1/linked-folder.json"));

  async function upgrade(app) {
    await app.saved();
    await putRecords(app.page, fixture.records);
    await app.page.evaluate((notes) => Object.assign(localStorage, notes), fixture.localStorage);
    await app.page.reload();
    await expect(app.page).toHaveTitle(/^gallery.ui · repo/);
    await expect(app.widget("greeting")).toHaveText("Left as the tab closed");
    await expect(app.widget("fromResource").locator("img")).toBeVisible();
    await app.unsaved(4);
  }

  test("opens whole, with its unsaved work, and gives up its copies", async ({ app, page }) => {
    const folder = privateFolder(page);
    await folder.fill({ ...fixture.folder, "forms/stale.ui": ABOUT.replace("Sure?", "Newer") });
    await upgrade(app);
    const unsaved = ["art.qrc", "forms/about.ui", "forms/added.bmp", "forms/gallery.ui"];
    expect((await storedPaths(page)).filter((path) => path !== "forms/dialog.ui").sort()).toEqual(unsaved);
    await app.saveFolder();
    expect(await folder.read("forms/about.ui")).toBe(ABOUT.replace("Sure?", "Stored, not saved"));
    expect(await folder.read("art.qrc")).toContain("added.bmp");
    await expect.poll(() => folder.read("forms/ui_gallery.h")).toContain("Left as the tab closed");
    await app.goToForm("forms/stale.ui");
    await expect(app.widget("check")).toHaveText("Newer");
    await app.menu("File", "Earlier Versions…");
    await expect(app.dialog.locator('[data-object-name="Stale"]')).toBeVisible();
  });

  test("opens whole from its copies while the folder is out of reach", async ({ app, page }) => {
    await page.addInitScript(() => (FileSystemHandle.prototype.queryPermission = async () => "prompt"));
    await upgrade(app);
    await app.goToForm("forms/stale.ui");
    await expect(app.widget("Stale")).toBeVisible();
  });

  test("comes back from that release's backup", async ({ app }) => {
    await app.open("backup.zip", readFileSync("tests/fixtures/format-1/backup.zip"));
    await expect(app.page.getByText("2 projects are restored")).toBeVisible();
    await app.menu("File", "Switch Project…");
    await app.dialog.getByRole("button", { name: /^repo 3 forms/ }).click();
    await expect(app.widget("check")).toHaveText("Stored, not saved");
  });
});

import { readFileSync } from "node:fs";
import JSZip from "jszip";
import { expect, test } from "../support/app.js";
import { buildLoginDialog } from "../support/login.js";

const settings = readFileSync("src/project/examples/settingsdialog.ui", "utf8");

test("the first visit shows a ready dialog and ways to start otherwise", async ({ app, page }) => {
  await expect(app.widget("buttonBox")).toHaveText("OKCancel");
  await expect(page.getByRole("menubar").getByRole("menuitem")).toHaveText([
    "File",
    "Edit",
    "Form",
    "Layout",
    "Module",
    "View",
    "Help",
  ]);
  await page.getByRole("button", { name: "Templates and examples" }).click();
  await app.dialog.getByRole("radio", { name: "Notes" }).check();
  await page.keyboard.press("Enter");
  await expect(app.widget("notesList")).toContainText("Reading list");
});

test("a login dialog is built, survives a reload, and comes back from its zip", async ({ app, page }) => {
  await buildLoginDialog(app);
  const text = await app.uiText();
  expect(text).toMatch(/row="2" column="1">\s+<widget class="QCheckBox"/);
  await page.reload();
  await expect(app.widget("checkBox")).toHaveText("Remember me");

  const zip = await app.exportZip("C++ with CMake");
  expect(await (await JSZip.loadAsync(zip)).file("forms/dialog.ui").async("string")).toBe(text);
  await app.newProject("Widget");
  await app.open("login.zip", zip);
  await expect(app.widget("passwordEdit")).toBeVisible();
  expect(await app.uiText()).toBe(text);
});

test("an opened file is downloaded unchanged, also after an edit is undone", async ({ app, page }) => {
  const source = settings.replaceAll("\n", "\r\n");
  await app.open("Settings.ui", source);
  await expect(page.getByRole("tablist", { name: "Forms" })).toHaveText("Settings.ui");
  await app.click("updatesCheck");
  await app.typeText("Update");
  expect(await app.uiText()).toBe(source.replace("Look for &amp;updates", "Update"));
  await page.keyboard.press("Control+z");
  expect(await app.uiText()).toBe(source);
});

test("a file can be dropped on the page", async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "settings.ui"));
    return transfer;
  }, settings);
  await app.canvas.dispatchEvent("drop", { dataTransfer });
  await expect(app.widget("backupGroup")).toBeVisible();
});

test("a bad file is named with its line and cause, and the project is untouched", async ({ app, page }) => {
  await app.paletteItem("Dial").click();
  const before = await app.uiText();
  await app.open("cut.ui", settings.split("\n").slice(0, 30).join("\n"));
  await app.open("photo.zip", "not a zip");
  await expect(page.getByRole("alert")).toHaveText([
    /^cut\.ui:30:\d+: the file is cut short/,
    /^photo\.zip: this is not a zip/,
  ]);
  await expect(page.getByRole("tablist", { name: "Forms" })).toHaveText("dialog.ui");
  expect(await app.uiText()).toBe(before);
});

import JSZip from "jszip";
import { expect, test } from "../support/app.js";
import { GALLERY } from "../support/gallery.js";
import { dialog, key, widget } from "../support/ui.js";

test("the Code panel follows edits, marks the selected widget's lines, and copies and downloads", async ({
  app,
  page,
}) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.newProject("Sign In");
  await app.menu("View", "Code");
  const panel = page.getByTestId("code");
  const marked = panel.locator(".is-marked");
  await app.click("userLabel");
  await app.typeText("<b>Who</b>");
  await expect(marked.filter({ hasText: "setText" })).toContainText('translate("SignInDialog", "<b>Who</b>")');
  await expect(marked.filter({ hasNotText: "userLabel" })).toHaveCount(0);

  await panel.getByRole("button", { name: ".ui" }).click();
  await expect(marked.first()).toHaveText(/^\s*<widget class="QLabel" name="userLabel">$/);
  await expect(marked.last()).toHaveText(/^\s*<\/widget>$/);
  await expect(marked.first()).toBeInViewport();

  await panel.getByRole("button", { name: "PyQt5" }).click();
  await expect(panel).toContainText("from PyQt5.QtCore import");
  const file = await app.downloadOf(() => panel.getByRole("button", { name: "Download" }).click());
  await panel.getByRole("button", { name: "Copy" }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(String(file));
  await app.menu("View", "Code");
  await expect(panel).toBeHidden();
});

test("project settings show on the canvas, last, and reach an update export", async ({ app, page }) => {
  await app.open("gallery.ui", GALLERY["forms/gallery.ui"]);
  await app.open("loose one.bmp", GALLERY["images/loose one.bmp"]);
  await app.menu("File", "Project Settings…");
  await page.getByRole("tab", { name: "Application" }).click();
  await app.dialog.getByLabel("Palette").selectOption("Dark");
  await app.dialog.getByLabel("Size in points").fill("14");
  await page.getByRole("tab", { name: "Python Imports" }).click();
  await expect(app.dialog.getByLabel("Plot")).toHaveAttribute("placeholder", "charts.plot");
  await app.dialog.getByLabel("Plot").fill("os; exit()");
  await page.keyboard.press("Enter");
  await expect(app.dialog.getByRole("alert")).toContainText("is not the name of a Python module");
  await app.dialog.getByLabel("Plot").fill("mine.plots");
  await page.keyboard.press("Enter");
  await app.saved();
  await page.reload();
  await expect(app.canvas.locator('[data-object-name="Gallery"]')).toHaveCSS("background-color", "rgb(53, 53, 53)");

  await app.menu("File", "Export Project…");
  await app.dialog.getByLabel("PyQt6").check();
  await app.dialog.getByLabel("Update only").check();
  const zip = await JSZip.loadAsync(await app.downloadOf(() => page.keyboard.press("Enter")));
  const isStarter = (path) => path.startsWith("generated/starters/");
  expect(Object.keys(zip.files).filter(isStarter)).toContain("generated/starters/app/gallery.py.in");
  expect(
    Object.keys(zip.files)
      .filter((path) => !isStarter(path))
      .sort(),
  ).toEqual([
    "app/project_settings.py",
    "app/qtarch_update.py",
    "app/resources_rc.py",
    "app/ui_gallery.py",
    "forms/gallery.ui",
    "forms/loose one.bmp",
    "qtarch.json",
  ]);
  expect(await zip.file("app/project_settings.py").async("string")).toContain("font.setPointSize(14)");
  expect(await zip.file("app/ui_gallery.py").async("string")).toContain("from mine.plots import Plot");
  await expect(app.dialog).toContainText("gallery.ui: the image :/art/größe.bmp is not in the project");
});

test("converting downloads a copy, says what is lost, and leaves the form as it is", async ({ app, page }) => {
  const source = dialog(
    widget("QSlider", "slider", { orientation: key("Qt::Orientation::Vertical"), accessibleIdentifier: "a" }),
  );
  await app.open("new.ui", source);
  await app.menu("File", "Convert for Qt 5 or 6…");
  await expect(app.dialog).toContainText("slider: Qt 5.15 lacks the property accessibleIdentifier");
  expect(String(await app.downloadOf(() => page.keyboard.press("Enter")))).toContain("<enum>Qt::Vertical</enum>");
  expect(await app.uiText()).toBe(source);
});

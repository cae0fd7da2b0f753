/** Forms built from nothing, with mouse and keys alone. */
import { expect } from "./app.js";
import { bitmap } from "./gallery.js";

export async function byPalette(page, words) {
  await page.keyboard.press("Control+k");
  await page.keyboard.type(words);
  await page.keyboard.press("Enter");
}

async function insert(app, label, { text, name } = {}) {
  await byPalette(app.page, `Insert ${label}`);
  if (text) await app.typeText(text);
  if (!name) return;
  await app.page.keyboard.press("Shift+F2");
  await expect(app.property("objectName")).toBeFocused();
  await app.page.keyboard.type(name);
  await app.page.keyboard.press("Enter");
}

export async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

export async function buildSettingsDialog(app) {
  const { page } = app;
  await app.dragFromPalette("Tab Widget", await app.pointOn("Dialog", 0.5, 0.03));
  await app.typeText("Account");
  await insert(app, "Form Layout");
  await insert(app, "Label", { text: "&Name:", name: "nameLabel" });
  await insert(app, "Line Edit", { name: "nameEdit" });
  await insert(app, "Label", { text: "&Role:", name: "roleLabel" });
  await insert(app, "Combo Box", { name: "roleCombo" });
  await page.keyboard.press("F2");
  await expect(app.dialog.getByRole("button", { name: "Add Item" })).toBeFocused();
  await page.keyboard.type("\nReader\nEditor");
  await app.dialog.getByRole("button", { name: "OK" }).click();

  await page.keyboard.press("Shift+F4");
  await app.drag(await app.pointOn("nameLabel"), await app.pointOn("nameEdit"));
  await page.getByRole("button", { name: "Assign Buddies" }).click();
  await page.keyboard.press("Shift+F3");
  for (const name of ["roleCombo", "nameEdit"]) await app.click(name);
  await page.keyboard.press("Escape");

  await app.click("nameEdit");
  await page.keyboard.press("PageDown");
  await app.typeText("Look");
  await insert(app, "Grid Layout");
  await insert(app, "Check Box", { text: "Dark", name: "darkCheck" });
  await insert(app, "Check Box", { text: "Compact", name: "compactCheck" });
  await insert(app, "Slider", { name: "zoomSlider" });
  await app.drag(await middleOf(app.canvas.locator('[data-handle="e"]')), await app.pointOn("compactCheck", 0.5, 1.5));
}

export async function buildTextEditor(app) {
  const { page } = app;
  await app.newProject("Main Window");
  await insert(app, "Plain Text Edit", { name: "editor" });
  await app.canvas.getByLabel("New entry of menubar").click();
  await page.keyboard.type("&Edit\n");
  await expect(app.canvas.getByLabel("New entry of menuEdit")).toBeFocused();
  await page.keyboard.type("&Clear Ctrl+L\n&Undo Ctrl+Z\n-\n&Wrap >\n");
  await expect(app.canvas.getByLabel("New entry of menuWrap")).toBeFocused();
  await page.keyboard.type("Words\nNowhere\n");

  const entry = (name) => app.canvas.locator(`[data-entry="${name}"]`).first();
  await entry("actionWords").click({ modifiers: ["Control"] });
  await entry("actionWords").click({ button: "right" });
  await page.getByRole("menuitem", { name: "Exclusive Group" }).click();
  await page.getByRole("menuitem", { name: "New Group" }).click();
  const first = await middleOf(entry("actionClear"));
  await app.drag(await middleOf(entry("actionUndo")), { ...first, y: first.y - 6 });

  await app.menu("Form", "Main Window", "Add Toolbar");
  await app.menu("View", "Actions");
  const actions = page.getByTestId("actions");
  await app.drag(
    await middleOf(actions.getByRole("button", { name: "actionClear" })),
    await app.pointOn("toolBar", 0.9),
  );
  await actions.getByRole("row", { name: "actionClear" }).getByRole("button", { name: "Choose icon" }).click();
  await app.dialog
    .getByLabel("Add Images…")
    .setInputFiles({ name: "clear.bmp", mimeType: "image/bmp", buffer: bitmap(20) });
  await app.dialog.getByRole("button", { name: "clear.bmp" }).click();

  await app.menu("Form", "Main Window", "Add Dock Widget");
  await app.typeText("Outline");
  await insert(app, "List Widget", { name: "outline" });
  await app.drag(await app.pointOn("dockWidget", 0.3, 0.02), await app.pointOn("MainWindow", 0.99, 0.5));

  await actions.getByRole("button", { name: "actionClear" }).click();
  await app.menu("Form", "Connect…");
  await app.dialog.getByRole("combobox", { name: "Receiver" }).selectOption("editor");
  await app.dialog.getByRole("listbox", { name: "Slot" }).selectOption("clear()");
  await app.dialog.getByRole("button", { name: "Connect" }).click();
  await page.keyboard.press("F4");
  await app.drag(await app.pointOn("outline"), await app.pointOn("editor"));
  await app.dialog.getByRole("listbox", { name: "Signal" }).selectOption("currentTextChanged(QString)");
  await expect(app.dialog.getByRole("option", { name: "setEnabled(bool)" })).toHaveCount(0);
  await app.dialog.getByRole("listbox", { name: "Slot" }).selectOption("setPlainText(QString)");
  await app.dialog.getByRole("button", { name: "Connect" }).click();
}

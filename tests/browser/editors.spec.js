import { expect, test } from "../support/app.js";
import { byPalette, middleOf } from "../support/builds.js";
import { bitmap } from "../support/gallery.js";
import { action, column, dialog, key, raw, rect, tag, ui, widget } from "../support/ui.js";

const compact = async (app) => (await app.uiText()).replace(/>\s+</g, "><");
const press = (app, name) => app.dialog.getByRole("button", { name, exact: true }).click();

test("rich text is written as the least markup, and markup in it stays text", async ({ app, page }) => {
  const boilerplate = '<html><head/><body><p><span style=" font-weight:600;">Hello</span></p></body></html>';
  await app.open("a.ui", dialog(column("box", widget("QLabel", "label", { text: boilerplate }))));
  await app.click("label");
  await page.getByRole("button", { name: "Edit text as rich text" }).click();
  await expect(app.dialog.getByLabel("Formatted text")).toBeFocused();
  for (const key of ["End", "Control+b"]) await page.keyboard.press(key);
  await page.keyboard.type(" <img> ");
  await press(app, "Italic");
  await page.keyboard.type("you");
  await expect(app.widget("label")).toHaveText("Hello <img> you");
  await press(app, "OK");
  await expect(app.property("text")).toHaveValue("<b>Hello</b> &lt;img&gt; <i>you</i>");
  await page.keyboard.press("Control+z");
  await expect(app.property("text")).toHaveValue(boilerplate);
});

test("a style sheet is drawn as it is typed, and Cancel leaves nothing behind", async ({ app, page }) => {
  const before = await app.uiText();
  await byPalette(page, "edit style sheet");
  await expect(app.dialog.getByRole("textbox")).toBeFocused();
  await page.keyboard.type("QDialog { background: #102030");
  await expect(app.dialog).toContainText("The { on line 1 is not closed.");
  await page.keyboard.type(" }");
  await expect.poll(() => app.widget("Dialog").evaluate((box) => box.outerHTML)).toContain("rgb(16, 32, 48)");
  await page.keyboard.press("Escape");
  expect(await app.uiText()).toBe(before);
  await expect(page.getByRole("button", { name: "Undo", exact: true })).toBeDisabled();
});

test("a tree's columns and children, and a table's cells, are typed in", async ({ app, page }) => {
  await app.open("a.ui", dialog(column("box", widget("QTreeWidget", "tree"), widget("QTableWidget", "table"))));
  const steps = {
    tree: ["Add Column", "Size", "Add Item", "Folder", "Add Child", "File\t2 kB"],
    table: ["Add Column", "A", "Add Row", "one\ntwo"],
  };
  for (const [name, list] of Object.entries(steps)) {
    await page.mouse.dblclick(...Object.values(await app.pointOn(name)));
    for (const step of list) {
      if (step.startsWith("Add ")) await press(app, step);
      else for (const key of step) await page.keyboard.press(key === "\t" ? "Tab" : key);
    }
    if (name === "table") await press(app, "Up");
    await press(app, "OK");
  }
  const text = (words) => `<property name="text"><string>${words}</string></property>`;
  const saved = await compact(app);
  expect(saved).toContain(
    `<column>${text("Size")}</column><item>${text("Folder")}<item>${text("File")}${text("2 kB")}</item></item>`,
  );
  expect(saved).toContain(
    `<item row="1" column="0">${text("one")}</item><item row="0" column="0">${text("two")}</item>`,
  );
});

test("an image is picked from thumbnails, and follows when its prefix is renamed", async ({ app, page }) => {
  await app.open("a.ui", dialog(column("box", widget("QLabel", "label", { pixmap: raw(tag("pixmap")) }))));
  await app.open("logo.bmp", bitmap(30));
  await app.click("label");
  await page.getByRole("button", { name: "Choose pixmap" }).click();
  await press(app, "logo.bmp");
  await app.menu("View", "Resources");
  await page.getByRole("button", { name: "Rename /images in resources.qrc" }).click();
  await page.keyboard.type("art\n");
  await expect(app.widget("label").locator("img")).toBeVisible();
  const saved = await compact(app);
  expect(saved).toContain('<pixmap resource="resources.qrc">:/art/logo.bmp</pixmap>');
  expect(saved).toContain('<resources><include location="resources.qrc"/></resources>');
});

test("a widget is promoted, given a dynamic property and a slot, and connected in the table", async ({ app, page }) => {
  await app.open("a.ui", dialog(column("box", widget("QFrame", "plot"), widget("QSlider", "slider"))));
  await app.click("plot");
  await byPalette(page, "promote");
  await page.keyboard.type("Plot\n");
  await byPalette(page, "dynamic property");
  await page.keyboard.type("level\n");
  await expect(app.property("level")).toBeFocused();
  await page.keyboard.type("high\n");
  await byPalette(page, "own signals");
  await app.dialog.getByLabel("Slots", { exact: true }).fill("zoom(int)");
  await press(app, "OK");
  await app.click("slider");
  await app.menu("View", "Connections");
  await page.getByRole("button", { name: "Connect…" }).click();
  await press(app, "Connect");
  const choices = { Signal: "valueChanged(int)", Receiver: "plot", Slot: "zoom(int)" };
  for (const [label, choice] of Object.entries(choices))
    await page.getByTestId("connections").getByLabel(label, { exact: true }).selectOption(choice);
  const saved = await compact(app);
  expect(saved).toContain(
    '<widget class="Plot" name="plot"><property name="level" stdset="0"><string notr="true">high<',
  );
  expect(saved).toContain("<header>plot.h</header><slots><slot>zoom(int)</slot></slots>");
  expect(saved).toContain("<signal>valueChanged(int)</signal><receiver>plot</receiver><slot>zoom(int)</slot>");
});

test("the object tree filters, renames and takes drags", async ({ app, page }) => {
  await app.open(
    "a.ui",
    dialog(column("box", widget("QLabel", "one"), widget("QGroupBox", "group"), widget("QDial", "two"))),
  );
  await app.drag(await middleOf(app.treeRow("two")), await middleOf(app.treeRow("group")));
  await app.treeRow("two").dblclick();
  await page.keyboard.type("knob\n");
  await page.getByLabel("Filter objects").fill("dial k");
  await expect(page.locator(".tree-name")).toHaveText(["Dialog", "box", "group", "verticalLayout", "knob"]);
});

test("panels and toolbars come back as they were left, until they are reset", async ({ app, page }) => {
  await page.keyboard.press("Alt+v");
  await page.getByRole("menuitemcheckbox", { name: "Widgets" }).click();
  await app.menu("View", "Actions");
  await app.menu("View", "Toolbars", "Layout Toolbar");
  await app.menu("View", "Toolbars", "Text Labels");
  await app.saved();
  await page.reload();
  await expect(page.getByTestId("actions")).toBeVisible();
  await expect(page.getByRole("toolbar", { name: "Form" })).toContainText("Preview");
  for (const gone of [page.getByTestId("palette"), page.getByRole("toolbar", { name: "Layout" })])
    await expect(gone).toHaveCount(0);
  await app.menu("View", "Reset Panels");
  await expect(page.getByTestId("palette")).toBeVisible();
  await expect(page.getByTestId("actions")).toHaveCount(0);
});

test("What's This explains commands, classes, widgets and properties, and does not use them", async ({ app, page }) => {
  const before = await app.uiText();
  await page.keyboard.press("Shift+F1");
  const bubble = page.getByRole("status", { name: "What's This" });
  const ask = async (point, text) => {
    await page.mouse.click(point.x, point.y);
    await expect(bubble).toContainText(text);
  };
  await ask(await middleOf(app.paletteItem("Check Box")), "An option that is on or off.");
  await expect(bubble.getByRole("link")).toHaveAttribute("href", "https://doc.qt.io/qt-6/qcheckbox.html");
  await ask(await app.pointOn("buttonBox"), "OK, Cancel and their like");
  await ask(await middleOf(app.property("enabled")), "greyed");
  await ask(await middleOf(page.getByRole("button", { name: "Lay Out in a Grid" })), "Arrange the selected widgets");
  await page.keyboard.press("Escape");
  await expect(bubble).toHaveCount(0);
  expect(await app.uiText()).toBe(before);
});

test("a whole dialog is built with keys alone", async ({ app, page }) => {
  for (const words of ["Insert Grid Layout", "Insert Line Edit", "Insert Label"]) await byPalette(page, words);
  await app.typeText("&Find:");
  await page.keyboard.press("Control+ArrowLeft");
  await byPalette(page, "Go to lineEdit");
  await byPalette(page, "Insert Check Box");
  await page.keyboard.press("Control+Shift+ArrowRight");
  for (const words of ["Assign Buddies", "Tab in Reading Order", "Connect…"]) await byPalette(page, words);
  await page.keyboard.type("tog");
  for (const key of ["Shift+Tab", "l", "i", "Tab", "Tab"]) await page.keyboard.press(key);
  await page.keyboard.type("setEn\n");
  const saved = await compact(app);
  expect(saved).toMatch(/<item row="0" column="0"><widget class="QLabel".*?<cstring>lineEdit</);
  expect(saved).toContain('<item row="1" column="0" colspan="2"><widget class="QCheckBox"');
  expect(saved).toContain("<signal>toggled(bool)</signal><receiver>lineEdit</receiver><slot>setEnabled(bool)</slot>");
});

test("the middle button pans, and pastes nothing", async ({ app, page }) => {
  for (let step = 0; step < 4; step++) await page.keyboard.press("Control+=");
  await page.evaluate(() => addEventListener("paste", () => (window.pasted = true)));
  await page.mouse.move(700, 600);
  await page.mouse.down({ button: "middle" });
  await page.mouse.move(650, 560, { steps: 3 });
  await page.mouse.up({ button: "middle" });
  expect(await app.canvas.evaluate((canvas) => [canvas.scrollLeft, canvas.scrollTop, !!window.pasted])).toEqual([
    50,
    40,
    false,
  ]);
});

test("an action is dragged from the object tree to a toolbar", async ({ app, page }) => {
  const bar = widget("QToolBar", "bar", { "@toolBarArea": key("TopToolBarArea") });
  const parts = [widget("QWidget", "centre"), bar, action("actionGo", { text: "Go" })];
  await app.open("window.ui", ui(widget("QMainWindow", "window", { geometry: rect(0, 0, 500, 300) }, parts)));
  const row = await app.treeRow("actionGo").boundingBox();
  await app.drag({ x: row.x + 80, y: row.y + 10 }, await app.pointOn("bar"));
  await expect(app.widget("bar")).toHaveText("Go");
  await page.keyboard.press("Control+z");
  await expect(app.widget("bar")).toHaveText("");
});

test("Enter in a property's check box submits nothing", async ({ app, page, site }) => {
  await app.property("modal").check();
  await page.keyboard.press("Enter");
  await app.saved();
  await expect(app.property("modal")).toBeFocused();
  expect(page.url()).toBe(site);
});

test("the form keeps Qt's colours under a high-contrast theme", async ({ app, page }) => {
  await page.emulateMedia({ forcedColors: "active", colorScheme: "dark" });
  await expect(app.widget("Dialog")).toHaveCSS("background-color", "rgb(239, 239, 239)");
});

import { expect, test } from "../support/app.js";
import { qtarch } from "../support/cli.js";
import { MINIMAL } from "../support/module-texts.js";
import { column, dialog, key, raw, widget } from "../support/ui.js";

async function openPreview(app) {
  await app.page.keyboard.press("Control+r");
  const preview = app.page.getByTestId("preview");
  await expect(preview).toBeVisible();
  const part = (name) => preview.locator(`[data-object-name="${name}"]`);
  const pointOn = async (name, across = 0.5, down = 0.5) => {
    const { x, y, width, height } = await part(name).boundingBox();
    return { x: x + width * across, y: y + height * down };
  };
  const click = async (...where) => app.page.mouse.click(...Object.values(await pointOn(...where)));
  return { preview, part, pointOn, click, log: app.page.getByRole("log", { name: "Signals" }) };
}

test("the boxes on the canvas are the rectangles that qtarch layout prints", async ({ app }) => {
  for (const [example, file] of Object.entries({ Settings: "settingsdialog", Notes: "noteswindow" })) {
    await app.newProject(example);
    const boxes = await app.boxes();
    expect(Object.keys(boxes).length).toBeGreaterThan(9);
    expect(JSON.parse(qtarch(["layout", `src/project/examples/${file}.ui`]).stdout).widgets).toMatchObject(boxes);
  }
});

test("one can type, tick, slide, switch tabs and pick, and the document does not change", async ({ app, page }) => {
  await app.newProject("Settings");
  const before = await app.uiText();
  const { preview, part, pointOn, click, log } = await openPreview(app);
  await page.keyboard.press("Alt+f");
  await page.keyboard.type("/tmp/notes");
  await page.keyboard.press("Tab");
  await expect(part("folderEdit")).toHaveText("/tmp/notes");

  await app.drag(await pointOn("intervalSlider", 0.2), await pointOn("intervalSlider", 1.2));
  await expect(part("intervalSpin")).toHaveText("120 min");
  await expect(log).toContainText("intervalSlider.valueChanged(120) → intervalSpin.setValue(120)");
  await click("backupGroup", 0.02, 0.05);
  await expect(part("folderEdit")).toHaveClass(/is-disabled/);

  await click("tabWidget", 0.24, 0.04);
  await click("themeCombo");
  await preview.getByRole("option", { name: "Dark" }).click();
  await expect(part("themeCombo")).toHaveText("Dark");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("status")).toHaveText("The window was accepted.");
  await expect(log).toContainText("buttonBox.accepted() → SettingsDialog.accept()");
  await page.keyboard.press("Escape");
  expect(await app.uiText()).toBe(before);
});

test("menus, shortcuts and status tips work in a main window, which can be resized", async ({ app, page }) => {
  await app.newProject("Notes");
  const { preview, part, pointOn, click } = await openPreview(app);
  await click("menubar", 0.03);
  await preview.getByRole("menuitem", { name: "Save" }).hover();
  await expect(part("statusbar")).toHaveText("Save this note");
  await preview.getByRole("menuitem", { name: "New" }).click();
  await expect(part("noteEdit")).toHaveText("");

  const corner = await pointOn("NotesWindow", 1, 1);
  await app.drag({ x: corner.x + 5, y: corner.y + 5 }, { x: corner.x + 105, y: corner.y + 45 });
  expect(await part("NotesWindow").boundingBox()).toMatchObject({ width: 720, height: 440 });
  await page.keyboard.press("Control+q");
  await expect(page.getByRole("status")).toHaveText("The window was closed.");
});

test("tool tips, What's This and hover styles show", async ({ app, page }) => {
  const styleSheet = "QPushButton { border: none; background: #112233 } QPushButton:hover { background: #445566 }";
  await app.open(
    "a.ui",
    dialog(
      column(
        "box",
        widget("QPushButton", "go", { text: "Go", toolTip: "<b>Starts</b>", whatsThis: "The long story", styleSheet }),
      ),
    ),
  );
  await expect(app.widget("go")).toBeVisible();
  const { part, pointOn } = await openPreview(app);
  const box = part("go").locator(".q-styled > :first-child");
  await expect(box).toHaveCSS("background-color", "rgb(17, 34, 51)");
  await page.mouse.move(...Object.values(await pointOn("go")));
  await expect(box).toHaveCSS("background-color", "rgb(68, 85, 102)");
  await expect(page.getByRole("tooltip")).toHaveText("Starts");
  await page.keyboard.press("Shift+F1");
  await expect(page.getByRole("tooltip")).toHaveText("The long story");
});

test("the switches show the form dark, larger, mirrored and with longer text", async ({ app, page }) => {
  await app.newProject("Sign In");
  const { part } = await openPreview(app);
  const fontSize = () => part("userLabel").evaluate((label) => parseFloat(getComputedStyle(label).fontSize));
  const [before, plainFontSize] = [await part("userLabel").boundingBox(), await fontSize()];
  for (const name of ["Dark palette", "Larger font", "Right to left", "Longer text"])
    await page.getByLabel(name).check();
  await expect(part("SignInDialog")).toHaveCSS("background-color", "rgb(53, 53, 53)");
  await expect(part("userLabel")).toHaveText("[Usérér ñámémé:]");
  const [after, field] = [await part("userLabel").boundingBox(), await part("userEdit").boundingBox()];
  expect(await fontSize()).toBeGreaterThan(1.3 * plainFontSize);
  expect(after.width).toBeGreaterThan(1.8 * before.width);
  expect(after.x).toBeGreaterThan(field.x);
});

test("a module's widget is alive in the preview", async ({ app, page }) => {
  await app.menu("Edit", "Preferences…");
  await app.dialog.locator("input[type=file]").setInputFiles({
    name: "m.js",
    mimeType: "text/javascript",
    buffer: Buffer.from(MINIMAL.replaceAll("DlgLabel", "DlgCheckBox")),
  });
  await page.getByRole("button", { name: "Load", exact: true }).click();
  await page.keyboard.press("Escape");
  await app.paletteItem("Badge").click();
  const { part, click } = await openPreview(app);
  await click("badge");
  await expect(part("badge").locator(".q-indicator")).toHaveClass(/is-checked/);
});

test("images and Markdown are drawn from the project, and a style sheet fetches nothing", async ({ app, page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const styleSheet =
    "background-image: url(/leak.png); border-image: url(leak.png) 1; color: red; } body { display: none";
  await app.open(
    "a.ui",
    dialog(
      column(
        "box",
        widget("QLabel", "logo", { pixmap: raw("<pixmap>:/art/logo.svg</pixmap>") }),
        widget("QLabel", "text", {
          text: "Some **bold** ![](/leak.png)",
          textFormat: key("Qt::MarkdownText"),
          styleSheet,
        }),
      ),
    ),
  );
  await app.open(
    "logo.svg",
    '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"><script>fetch("/leak")</script></svg>',
  );
  expect(await app.widget("logo").locator("img").boundingBox()).toMatchObject({ width: 40, height: 30 });
  await expect(app.widget("text").getByText("bold")).toHaveCSS("font-weight", "700");
  expect(requests.filter((url) => url.includes("leak") && !url.startsWith("data:"))).toEqual([]);
});

import { accessibilityChecker } from "../support/accessibility.js";
import { expect, test } from "../support/app.js";
import { byPalette } from "../support/builds.js";
import { column, dialog, rect, widget } from "../support/ui.js";

test("widgets are placed freely, moved, resized, laid out and deleted", async ({ app, page }) => {
  await app.newProject("Widget");
  const { x, y } = await app.pointOn("Form", 0, 0);
  const at = (across, down) => ({ x: x + across, y: y + down });
  const box = async (name) => {
    const found = await app.widget(name).boundingBox();
    return [found.x - x, found.y - y, found.width, found.height];
  };
  await app.dragFromPalette("Push Button", at(50, 50));
  await app.drag(at(60, 50), at(160, 110));
  expect(await box("pushButton")).toEqual([140, 100, 80, 22]);
  await app.drag(at(220, 122), at(260, 150));
  expect(await box("pushButton")).toEqual([140, 100, 120, 50]);

  await app.drag(at(200, 120), at(50, 50), { release: false });
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await page.keyboard.press("ArrowRight");
  expect(await box("pushButton")).toEqual([141, 100, 120, 50]);

  await page.keyboard.press("Control+d");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Control+1");
  expect(await box("pushButton_2")).toEqual([203, 139, 186, 22]);
  await app.click("pushButton");
  await page.keyboard.press("Delete");
  await expect(app.widget("pushButton")).toHaveCount(0);
  await app.menu("Edit", "Undo Delete pushButton");
  await expect(app.widget("pushButton")).toBeVisible();
  await page.keyboard.press("Control+Shift+z");
  await expect(app.widget("pushButton")).toHaveCount(0);
});

test("the palette is searched, and the tree and the canvas share a selection", async ({ app, page }) => {
  await page.getByRole("searchbox", { name: "Search widgets" }).fill("spin");
  await expect(page.locator(".palette-item")).toHaveText(["Spin Box", "Double Spin Box"]);
  await page.keyboard.press("Enter");
  await expect(app.treeRow("spinBox")).toHaveAttribute("aria-selected", "true");
  await app.treeRow("buttonBox").click();
  await expect(app.property("objectName")).toHaveValue("buttonBox");
  await page.keyboard.press("ArrowUp");
  await expect(app.property("objectName")).toHaveValue("verticalSpacer");
  await app.menu("Module", "Qt", "Display", "Progress Bar");
  await expect(app.widget("progressBar")).toContainText("24%");
});

test("properties are grouped by class; one that is set stands out and can be reset", async ({ app, page }) => {
  await app.paletteItem("Label").click();
  await expect(page.getByTestId("properties").locator(".section-title")).toHaveText([
    "QObject",
    "QLabel",
    "QFrame",
    "QWidget",
  ]);
  const row = page.locator('[data-property="toolTip"] > .property');
  await expect(row).not.toHaveClass(/is-set/);
  await app.property("toolTip").pressSequentially("Hello");
  await expect(row).toHaveClass(/is-set/);
  await page.keyboard.press("Control+z");
  await expect(app.property("toolTip")).toHaveValue("");
  await page.getByRole("button", { name: "Reset text", exact: true }).click();
  expect(await app.uiText()).toContain('<widget class="QLabel" name="label"/>');

  await app.setProperty("objectName", "buttonBox");
  await expect(page.getByRole("status")).toHaveText(/already has an object named "buttonBox"/);
  await expect(app.property("objectName")).toHaveValue("label");
});

test("each type of property has an editor", async ({ app, page }) => {
  await app.paletteItem("Date Time Edit").click();
  for (const name of ["font", "alignment", "palette", "sizePolicy"])
    await page.getByRole("button", { name: `Details of ${name}` }).click();
  await app.property("font bold").check();
  await app.property("alignment AlignRight").check();
  await app.setProperty("palette Base as text", "#ffeecc");
  await app.setProperty("sizePolicy horizontal stretch", "3");
  await app.setProperty("minimumSize height", "40");
  await app.setProperty("locale language", "German");
  await app.property("date").fill("2031-04-05");
  await app.property("cursor").selectOption("WaitCursor");
  await app.paletteItem("Push Button").click();
  await app.property("shortcut").press("Control+Shift+K");
  await page.getByRole("button", { name: "Details of icon" }).click();
  await app.setProperty("icon theme", "document-open");

  await expect(app.widget("dateTimeEdit")).toHaveText("4/5/31 12:00 AM");
  const text = await app.uiText();
  for (const part of [
    "<bold>true</bold>",
    "<set>Qt::AlignRight|Qt::AlignVCenter</set>",
    "<green>238</green>",
    "<horstretch>3</horstretch>",
    "<height>40</height>",
    'language="German"',
    "<cursorShape>WaitCursor</cursorShape>",
    "<string>Ctrl+Shift+K</string>",
    '<iconset theme="document-open"/>',
  ]) {
    expect(text).toContain(part);
  }
});

test("every widget of the palette can be added, drawn and shown in the property editor", async ({ app, page }) => {
  const labels = await page.locator(".palette-item").allTextContents();
  for (const label of labels) {
    await app.paletteItem(label).click();
    await expect(page.getByRole("button", { name: `Undo Add ${label}`, exact: true })).toBeEnabled();
    await page.keyboard.press("Control+z");
  }
  expect(labels.length).toBeGreaterThan(50);
});

test("Escape drops an edit in place, and a click elsewhere keeps it", async ({ app, page }) => {
  await app.paletteItem("Push Button").click();
  for (const finish of [() => page.keyboard.press("Escape"), () => app.click("buttonBox")]) {
    await expect(app.widget("pushButton")).toHaveText("PushButton");
    const { x, y } = await app.pointOn("pushButton");
    await page.mouse.dblclick(x, y);
    await page.keyboard.type("Go");
    await finish();
  }
  await expect(app.widget("pushButton")).toHaveText("Go");
});

test("copy and paste go through the system clipboard", async ({ app, page }) => {
  await app.paletteItem("Check Box").click();
  await page.keyboard.press("Control+c");
  await page.keyboard.press("Control+v");
  await expect(app.widget("checkBox_2")).toHaveText("CheckBox");
});

test("markup in a form runs nothing and fetches nothing", async ({ app, page }) => {
  const markup = '<b>safe</b><img src="/tracker.png" onerror="window.ran=1"><script>window.ran=1</script>';
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await app.open(
    "a.ui",
    dialog(widget("QLabel", "label", { geometry: rect(0, 0, 200, 40), text: markup, toolTip: markup })),
  );
  await expect(app.widget("label")).toHaveText("safe");
  expect([await page.evaluate(() => window.ran), requests.filter((url) => url.includes("tracker"))]).toEqual([
    undefined,
    [],
  ]);
});

test("menus work from the keyboard", async ({ app, page }) => {
  for (const key of ["F10", "ArrowLeft", "ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect(app.dialog).toContainText("not affiliated with The Qt Company");
});

for (const theme of ["Light Theme", "Dark Theme"]) {
  test(`axe finds nothing serious in the ${theme}`, async ({ app, page }) => {
    test.slow();
    await app.menu("View", theme);
    const findings = await accessibilityChecker(page);
    expect(await findings()).toEqual([]);
    await app.newProject("Notes");
    await app.canvas.getByRole("button", { name: "menuFile", exact: true }).click();
    for (const panel of ["Actions", "Connections", "Resources", "Code", "Problems"]) {
      await app.menu("View", panel);
      expect(await findings()).toEqual([]);
    }
    await byPalette(page, "Insert Tree Widget");
    const dialogs = `New Project, Export Project, Switch Project, Project Settings, Convert for, Preferences, Connect…,
      Own Signals, Promote, Dynamic Property, Edit Items, Edit Style Sheet, Properties…, Command Palette, Earlier Versions, Preview`;
    for (const words of dialogs.split(/,\s+/)) {
      await byPalette(page, words);
      await expect(app.dialog).toBeVisible();
      expect(await findings(), words).toEqual([]);
      await app.dialog.getByRole("button", { name: "Dismiss this dialog" }).click();
    }
  });
}

test("a labelled input is made by dropping and typing", async ({ app, page }) => {
  await app.paletteItem("Line Edit").click();
  await app.dragFromPalette("Label", await app.pointOn("lineEdit", 0.02, 0.5));
  await page.keyboard.type("&Find:\n");
  await expect(app.widget("label")).toHaveText("Find:");
  await expect(app.property("buddy")).toHaveValue("lineEdit");
  const { label, lineEdit } = await app.boxes();
  expect([label[1], label[0] + label[2] + 6]).toEqual([lineEdit[1], lineEdit[0]]);
  await page.keyboard.press("/");
  await expect(page.getByLabel("Search widgets")).toBeFocused();
});

test("the form alone takes a change of the window's width", async ({ app, page }) => {
  const widths = () =>
    Promise.all(
      [page.getByTestId("palette"), app.canvas, page.getByTestId("properties")].map(
        async (part) => (await part.boundingBox()).width,
      ),
    );
  const [left, form, right] = await widths();
  const { width, height } = page.viewportSize();
  for (const change of [400, -200]) {
    await page.setViewportSize({ width: width + change, height });
    await expect.poll(widths).toEqual([left, form + change, right]);
  }
});

test("what is scrolled out of view keeps its box, and is drawn when it comes back", async ({ app, page }) => {
  const labels = Array.from({ length: 60 }, (_, index) => widget("QLabel", `label${index}`, { text: `Row ${index}` }));
  const contents = widget("QWidget", "contents", {}, column("rows", labels));
  await app.open("long.ui", dialog(column("box", widget("QScrollArea", "area", { widgetResizable: true }, contents))));
  await expect(app.widget("label0")).toHaveText("Row 0");
  await expect(app.widget("label59")).toHaveText("");
  await app.click("label0");
  await page.mouse.wheel(0, 5000);
  await expect(app.widget("label59")).toHaveText("Row 59");
});

test("the buttons of a dialog stay last and wired through a cut and a paste", async ({ app, page }) => {
  await app.click("buttonBox");
  await page.keyboard.press("Control+x");
  await expect(app.widget("buttonBox")).toHaveCount(0);
  await page.keyboard.press("Control+v");
  expect(await app.uiText()).toMatch(/<\/spacer>[^]*name="buttonBox"[^]*accepted\(\)[^]*rejected\(\)/);
});

test("the canvas stays scrolled when a panel opens below it", async ({ app, page }) => {
  await app.open("tall.ui", dialog("").replace("<height>300", "<height>3000"));
  await expect(page).toHaveTitle(/^tall/);
  await app.canvas.hover();
  await page.mouse.wheel(0, 500);
  const scrolled = () => app.canvas.evaluate(({ scrollTop }) => scrollTop);
  await expect.poll(scrolled).toBe(500);
  await app.menu("View", "Connections");
  await expect(page.getByText("No connections yet")).toBeVisible();
  await expect.poll(scrolled).toBe(500);
});

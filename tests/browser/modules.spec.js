import { readFileSync } from "node:fs";
import JSZip from "jszip";
import { expect } from "../support/app.js";
import { test } from "../support/module-host.js";
import { DOCUMENTED, MINIMAL, variant } from "../support/module-texts.js";

const fileIn = async (zip, path) => (await JSZip.loadAsync(zip)).file(path).async("string");
const cells = (row) => row.locator("th, td");

test("a module is loaded only after the question of trust, is listed, survives a reload and is removed", async ({
  app,
  page,
  host,
}) => {
  const url = host.put("badges.js", MINIMAL);
  await app.menu("Edit", "Preferences…");
  await expect(app.dialog.getByRole("tab", { name: "Modules" })).toHaveAttribute("aria-selected", "true");
  await page.keyboard.type(url);
  await page.keyboard.press("Enter");
  await expect(app.dialog).toContainText(
    "will run in this page, now and on every later visit, with access to all your projects",
  );
  await app.dialog.getByRole("button", { name: "Cancel" }).click();
  expect(host.requests).toEqual([]);

  await expect(cells(await app.addModule(url))).toHaveText(["Badges", "1.0", url, "Badge", "Loaded", ""]);
  await app.saved();
  await page.reload();
  await expect(app.paletteItem("Badge")).toBeAttached();
  await app.menu("Edit", "Preferences…");
  await app.dialog.getByRole("button", { name: "Remove" }).click();
  await expect(app.paletteItem("Badge")).toHaveCount(0);
  await page.reload();
  await app.menu("Edit", "Preferences…");
  await expect(app.dialog).toContainText("No modules yet");
});

test("an address can be dropped on the list", async ({ app, page, host }) => {
  await app.menu("Edit", "Preferences…");
  const dataTransfer = await page.evaluateHandle(
    (url) => {
      const transfer = new DataTransfer();
      transfer.setData("text/uri-list", url);
      return transfer;
    },
    host.put("badges.js", MINIMAL),
  );
  await page.getByText("No modules yet").dispatchEvent("drop", { dataTransfer });
  await page.getByRole("button", { name: "Load", exact: true }).click();
  await expect(page.getByRole("row", { name: "Badges" })).toContainText("Loaded");
});

test("a local module is stored with its source files", async ({ app, page }) => {
  await app.menu("Edit", "Preferences…");
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    app.dialog.getByRole("button", { name: "Browse…" }).click(),
  ]);
  await chooser.setFiles(["js", "h", "py"].map((extension) => `modules/template/stripelabel.${extension}`));
  await page.getByRole("button", { name: "Load", exact: true }).click();
  await expect(page.getByRole("row", { name: "Template" })).toContainText(
    "stripelabel.js (local file)StripeLabelLoaded",
  );
  await page.reload();
  await app.paletteItem("StripeLabel").click();
  expect(await fileIn(await app.exportZip("C++ with CMake"), "widgets/stripelabel.h")).toBe(
    readFileSync("modules/template/stripelabel.h", "utf8"),
  );
});

test("a module's widget is like Qt's: menu, layout, properties, undo, clipboard, saving and code", async ({
  app,
  page,
  host,
}) => {
  await app.useModule(host.put("badges.js", MINIMAL));
  const before = await app.uiText();
  await app.menu("Module", "Badges", "Badge");
  await app.typeText("Inbox");
  await app.setProperty("count", "3");
  await expect(page.getByTestId("properties").locator(".section-title")).toHaveText([
    "QObject",
    "Badge",
    "QLabel",
    "QFrame",
    "QWidget",
  ]);
  await page.keyboard.press("Control+c");
  await page.keyboard.press("Control+v");
  expect(await app.boxes()).toMatchObject({ badge: [11, 11, 378, 14], badge_2: [11, 31, 378, 14] });
  expect(await app.uiText()).toContain(
    " <customwidgets>\n  <customwidget>\n   <class>Badge</class>\n   <extends>QLabel</extends>\n   <header>badge.h</header>\n  </customwidget>\n </customwidgets>",
  );
  expect(await fileIn(await app.exportZip("C++ with CMake"), "generated/ui_dialog.h")).toMatch(
    /#include "badge.h"[^]*badge_2->setCount\(3\);/,
  );
  expect(await fileIn(await app.exportZip("Python with PyQt6"), "app/ui_dialog.py")).toMatch(
    /from badge import Badge[^]*self\.badge\.setCount\(3\)/,
  );
  for (let step = 0; step < 4; step++) await page.keyboard.press("Control+z");
  expect(await app.uiText()).toBe(before);
});

test("the documented example: its toolbar, its view, and pages that apply as one undo step", async ({
  app,
  page,
  host,
}) => {
  await app.useModule(host.put("badges.js", DOCUMENTED));
  await page.getByRole("toolbar", { name: "Badges" }).getByText("Badge", { exact: true }).click();
  await page.keyboard.press("Alt+Enter");
  await expect(app.dialog.getByRole("tab")).toHaveText(["Count", "Badge", "QLabel", "QFrame", "QWidget", "QObject"]);
  await app.dialog.getByLabel("Unread").fill("7");
  await app.dialog.getByRole("tab", { name: "QLabel" }).click();
  await app.dialog.getByLabel("text", { exact: true }).fill("Inbox");
  await app.dialog.getByLabel("wordWrap").check();
  await expect(app.widget("badge")).toHaveText("Badge0");
  await app.dialog.getByRole("button", { name: "Apply" }).click();
  await expect(app.widget("badge")).toHaveText("Inbox7");
  await app.dialog.getByLabel("text", { exact: true }).fill("Never");
  await app.dialog.getByRole("button", { name: "Cancel" }).click();
  await expect(app.widget("badge")).toHaveText("Inbox7");
  await app.menu("Edit", "Undo Change Properties of badge");
  await expect(app.widget("badge")).toHaveText("Badge0");

  await page.mouse.click(...Object.values(await app.pointOn("badge")), { button: "right" });
  await page.getByRole("menuitem", { name: "Properties…" }).click();
  await app.dialog.getByRole("button", { name: "OK" }).click();
  expect(await app.uiText()).not.toContain("count");
});

test("there is one application, and a change of it applies at once", async ({ app, page, host }) => {
  const application = `export const GetQApplication = () => ({
    palette: { Window: "#102030" }, font: { pointSize: 14 }, layoutDirection: "RightToLeft", metrics: { windowMargin: 30 },
    cpp: { className: "MyApp", includes: ['#include "myapp.h"'], startUp: ({ name }) => [\`application.greet(\${name});\`],
      translate: { include: '#include "tr.h"', name: "myTr" } },
    python: { className: "MyApp", includes: ["from myapp import MyApp"], translate: { include: "from gettext import gettext", name: "gettext" } },
  });`;
  await app.addModule(host.put("plain.js", variant("Plain")));
  await app.addModule(host.put("dark.js", variant("Dark", "", application)));
  await app.addModule(host.put("other.js", variant("Other", "", "export const GetQApplication = () => ({});")));
  const [dark, other] = ["Darks", "Others"].map((name) => page.getByLabel(`Use the application of ${name}`));
  await other.check();
  await expect(app.dialog.getByRole("checkbox")).toHaveCount(2);
  await dark.check();
  await expect(other).not.toBeChecked();
  await expect(app.widget("Dialog")).toHaveCSS("background-color", "rgb(16, 32, 48)");
  await expect(app.widget("Dialog")).toHaveCSS("direction", "rtl");
  expect((await app.boxes()).buttonBox).toEqual([30, 239, 340, 31]);

  await page.keyboard.press("Escape");
  const [cpp, python] = [await app.exportZip("C++ with CMake"), await app.exportZip("Python with PySide6")];
  expect(await fileIn(cpp, "main.cpp")).toMatch(
    /#include "myapp.h"[^]*MyApp application\(argc, argv\);[^]*application\.greet\("Untitled"\);/,
  );
  expect(await fileIn(cpp, "generated/ui_dialog.h")).toMatch(/#include "tr.h"[^]*setWindowTitle\(myTr\("Dialog"\)\)/);
  expect(await fileIn(python, "main.py")).toContain("application = MyApp(sys.argv)");
  expect(await fileIn(python, "app/ui_dialog.py")).toContain('setWindowTitle(gettext("Dialog"))');

  await page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open("qtarch").onsuccess = ({ target }) => {
          const store = target.result.transaction("records", "readwrite").objectStore("records");
          store.get("preferences").onsuccess = ({ target: { result } }) => {
            store.put(
              { ...result, modules: result.modules.map((module) => ({ ...module, isApplication: true })) },
              "preferences",
            );
            store.transaction.oncomplete = () => resolve();
          };
        };
      }),
  );
  await page.reload();
  await app.menu("Edit", "Preferences…");
  await expect(dark).toBeChecked();
  await expect(other).not.toBeChecked();
  await dark.uncheck();
  await expect(app.widget("Dialog")).toHaveCSS("background-color", "rgb(239, 239, 239)");
});

test("without its module a widget stands in and is saved whole; the project offers the module and never loads it unasked", async ({
  app,
  page,
  host,
}) => {
  await app.useModule(host.put("badges.js", DOCUMENTED));
  await app.paletteItem("Badge").click();
  await app.setProperty("count", "5");
  const [text, zip] = [await app.uiText(), await app.exportZip("C++ with CMake")];
  await app.menu("Edit", "Preferences…");
  await app.dialog.getByRole("button", { name: "Remove" }).click();
  await page.keyboard.press("Escape");
  await expect(app.widget("badge")).toHaveText("Badge");
  expect(await app.uiText()).toBe(text);

  host.requests.length = 0;
  await app.newProject("Widget");
  await expect(page.getByRole("status")).toHaveCount(0);
  await app.open("project.zip", zip);
  await expect(page.getByRole("status")).toContainText("This project uses the module Badges, which is not loaded");
  await page.getByRole("button", { name: "Get Module…" }).click();
  expect(host.requests).toEqual([]);
  await page.getByRole("button", { name: "Load", exact: true }).click();
  await expect(app.widget("badge")).toHaveText("Badge5");
  await expect(page.getByRole("status")).toHaveCount(0);
});

test("the KDE module comes with one click, with its toolbar, pages and a container", async ({ app, page }) => {
  await app.useShippedModule("KDE");
  await page.keyboard.press("Escape");
  const buttons = page.getByRole("toolbar", { name: "KDE" }).getByRole("button");
  await expect(buttons.locator("img")).toHaveCount(11);
  for (const button of (await buttons.all()).reverse()) await button.click();
  await expect(app.widget("collapsibleGroupBox").locator("[data-object-name]")).toHaveCount(10);

  await page.keyboard.press("Alt+Enter");
  await app.dialog.getByLabel("Rectangular").check();
  await app.dialog.getByRole("button", { name: "OK" }).click();
  await app.treeRow("messageWidget").click();
  await page.keyboard.press("Alt+Enter");
  await app.dialog.getByLabel("Warning").check();
  await app.dialog.getByLabel("Can be closed").uncheck();
  await app.dialog.getByRole("button", { name: "OK" }).click();
  const text = await app.uiText();
  for (const part of [
    "<enum>KLed::Rectangular</enum>",
    "KMessageWidget::Warning",
    "closeButtonVisible",
    '<header location="global">KLed<',
    "<container>1<",
  ]) {
    expect(text).toContain(part);
  }
  const python = await app.exportZip("Python with PySide6");
  await expect(app.dialog).toContainText("KLed has no Python binding, so it is made as a QWidget");
  expect(await fileIn(python, "app/ui_dialog.py")).toContain("# KLed has no Python binding.");
});

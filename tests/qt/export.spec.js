import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "../support/app.js";
import { qtarch } from "../support/cli.js";
import { writeFiles } from "../support/gallery.js";
import { buildLoginDialog } from "../support/login.js";
import { pySideTool, PYTHON, run, runCpp, runPython, unpack } from "../support/qt.js";

const LOAD = `from PySide6.QtUiTools import QUiLoader
from PySide6.QtWidgets import QApplication
loader, application = QUiLoader(), QApplication([])
assert loader.load("form.ui")`;

/** The current PySide6's uic and QUiLoader have nothing to say of the form, and lupdate finds its texts. */
function expectToolsTake(form, texts) {
  const cwd = writeFiles(test.info().outputPath("tools"), { "form.ui": form });
  const env = { ...process.env, QT_QPA_PLATFORM: "offscreen", XDG_RUNTIME_DIR: cwd };
  for (const [command, ...args] of [
    [pySideTool("uic"), "form.ui"],
    [PYTHON, "-c", LOAD],
  ])
    expect(spawnSync(command, args, { cwd, env, encoding: "utf8" })).toMatchObject({ status: 0, stderr: "" });
  run(pySideTool("lupdate"), ["form.ui", "-ts", "form.ts"], cwd);
  for (const text of texts) expect(readFileSync(join(cwd, "form.ts"), "utf8")).toContain(`<source>${text}</source>`);
}

test("a login dialog built in the browser runs on real Qt, in C++ and in Python", async ({ app, page }, info) => {
  await buildLoginDialog(app);
  await page.reload();
  expectToolsTake(await app.uiText(), ["Remember me", "&amp;Password:"]);
  const widgets = {
    LoginDialog: ["LoginDialog", ""],
    label: ["QLabel", "&User name:"],
    userEdit: ["QLineEdit", ""],
    label_2: ["QLabel", "&Password:"],
    passwordEdit: ["QLineEdit", ""],
    checkBox: ["QCheckBox", "Remember me"],
    buttonBox: ["QDialogButtonBox", ""],
  };
  expect(runCpp(await unpack(await app.exportZip("C++ with CMake"), info.outputPath("cpp")))).toEqual(widgets);
  expect(runPython(await unpack(await app.exportZip("Python with PySide6"), info.outputPath("python")))).toEqual(
    widgets,
  );
});

test("a form with every widget of the palette runs on real Qt", async ({ app, page }, info) => {
  await app.newProject("Main Window");
  for (const label of await page.locator(".palette-item").allTextContents()) {
    await page.mouse.click(...Object.values(await app.pointOn("MainWindow", 0, 0)).map((value) => value - 10));
    // The offscreen platform has no OpenGL.
    if (label !== "OpenGL Widget") await app.paletteItem(label).click();
  }
  expectToolsTake(await app.uiText(), ["PushButton", "CheckBox"]);
  const some = { dial: ["QDial", ""], line: ["QFrame", ""], tab: ["QWidget", ""], dockWidget: ["QDockWidget", ""] };
  expect(runCpp(await unpack(await app.exportZip("C++ with CMake"), info.outputPath("cpp")))).toMatchObject(some);
  expect(runPython(await unpack(await app.exportZip("Python with PySide6"), info.outputPath("python")))).toMatchObject(
    some,
  );
});

test("the examples, exported together from the command line, run on real Qt", async () => {
  const info = test.info();
  // The first is the one that the program shows.
  const forms = [...new Set(["noteswindow.ui", ...readdirSync("src/project/examples").sort()])].map(
    (name) => `src/project/examples/${name}`,
  );
  for (const path of forms) expectToolsTake(readFileSync(path), []);
  for (const [target, runner] of Object.entries({ cpp: runCpp, pyside6: runPython })) {
    const zip = info.outputPath(`${target}.zip`);
    expect(qtarch(["export", ...forms, "--target", target, "--out", zip])).toMatchObject({ status: 0, stderr: "" });
    expect(runner(await unpack(readFileSync(zip), info.outputPath(target)))).toMatchObject({
      titleEdit: ["QLineEdit", "Trip to the coast"],
    });
  }
});

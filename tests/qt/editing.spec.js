import { join } from "node:path";
import { expect, test } from "../support/app.js";
import { buildSettingsDialog, buildTextEditor } from "../support/builds.js";
import { PYTHON, run, unpack } from "../support/qt.js";

/** Loads the exported .ui file with QUiLoader, and evaluates Python expressions about it. */
async function askQt(app, file, expressions) {
  const project = await unpack(await app.exportZip("Python with PySide6"), test.info().outputPath("project"));
  const script = `import json, os
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtUiTools import QUiLoader
from PySide6.QtWidgets import QApplication
if os.path.exists("app/resources_rc.py"):
    import app.resources_rc
loader, application = QUiLoader(), QApplication([])
form = loader.load(${JSON.stringify(join("forms", file))})
form.show()
names = lambda objects: [one.objectName() or one.text() for one in objects]
def tab_from(widget):
    widget.setFocus()
    QTest.keyClick(widget, Qt.Key.Key_Tab)
    return form.focusWidget()
print(json.dumps([${expressions.join(", ")}]))`;
  return JSON.parse(run(PYTHON, ["-c", script], project));
}

async function expectQt(app, file, answers) {
  const given = await askQt(app, file, Object.keys(answers));
  expect(Object.fromEntries(Object.keys(answers).map((question, index) => [question, given[index]]))).toEqual(answers);
}

test("Qt loads a settings dialog as it was designed", async ({ app }) => {
  await buildSettingsDialog(app);
  await expectQt(app, "dialog.ui", {
    "[form.tabWidget.tabText(index) for index in (0, 1)]": ["Account", "Look"],
    "form.tabWidget.currentIndex()": 0,
    "form.formLayout.labelForField(form.roleCombo).text()": "&Role:",
    "[form.roleCombo.itemText(index) for index in (0, 1)]": ["Reader", "Editor"],
    "names([form.nameLabel.buddy(), form.roleLabel.buddy()])": ["nameEdit", "roleCombo"],
    "names([tab_from(form.roleCombo)])": ["nameEdit"],
    "form.gridLayout.getItemPosition(form.gridLayout.indexOf(form.zoomSlider))": [1, 0, 1, 2],
  });
});

test("Qt loads a text editor's main window as it was designed", async ({ app }) => {
  await buildTextEditor(app);
  await expectQt(app, "mainwindow.ui", {
    "names(form.menubar.actions())": ["&File", "&Edit"],
    "names(form.menuEdit.actions())": ["actionUndo", "actionClear", "", "&Wrap"],
    "names(form.actionGroup.actions())": ["actionNowhere", "actionWords"],
    "form.actionClear.shortcut().toString()": "Ctrl+L",
    "names(form.toolBar.actions())": ["actionClear"],
    "form.actionClear.icon().availableSizes()[0].width()": 20,
    "[form.dockWidget.windowTitle(), form.dockWidgetArea(form.dockWidget).name]": ["Outline", "RightDockWidgetArea"],
    "(form.outline.currentTextChanged.emit('one'), form.editor.toPlainText())[1]": "one",
    "(form.actionClear.trigger(), form.editor.toPlainText())[1]": "",
  });
});

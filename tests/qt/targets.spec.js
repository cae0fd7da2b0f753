import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import JSZip from "jszip";
import { expect, test } from "@playwright/test";
import { qtarch } from "../support/cli.js";
import { GALLERY, writeFiles } from "../support/gallery.js";
import { observeCpp, observePython, PYTHON, pySideTool, pythonWith, run, unpack } from "../support/qt.js";
import { column, connections, dialog, flags, font, key, raw, tag, widget } from "../support/ui.js";

const LOOK = {
  style: "Windows",
  font: { family: "DejaVu Serif", pointSize: 13 },
  palette: { Window: "#102030" },
  layoutDirection: "RightToLeft",
};
const TRANSLATION = `<TS version="2.1" language="de"><context><name>Gallery</name>
  <message><source>Hello</source><translation>Hallo</translation></message></context></TS>`;

function replaceIn(path, old, replacement) {
  const text = readFileSync(path, "utf8");
  expect(text).toMatch(old);
  writeFileSync(path, text.replace(old, replacement));
}

/** Exports, lets the user fill in the slot, changes the settings, and unpacks an update over it all. */
async function workedOnProject(target, slot, programFolder) {
  const cwd = writeFiles(test.info().outputPath("source"), GALLERY);
  const exportTo = (out, ...args) => {
    const result = qtarch(["export", ...args, "--target", target, "--out", out], { cwd });
    expect(result).toMatchObject({ status: 0, stderr: "" });
    return readFileSync(join(cwd, out));
  };
  const whole = exportTo("gallery.zip", "forms/gallery.ui", "forms/about.ui");
  const project = await unpack(whole, test.info().outputPath("project"));
  replaceIn(join(project, slot.path), slot.empty, slot.filled);

  const zip = await JSZip.loadAsync(whole);
  const manifest = JSON.parse(await zip.file("qtarch.json").async("string"));
  zip.file("qtarch.json", JSON.stringify({ ...manifest, look: LOOK }));
  writeFileSync(join(cwd, "restyled.zip"), await zip.generateAsync({ type: "nodebuffer" }));
  await unpack(exportTo("update.zip", "restyled.zip", "--update"), project);

  const translations = join(project, programFolder, "translations");
  mkdirSync(translations, { recursive: true });
  writeFileSync(join(translations, "gallery_de.ts"), TRANSLATION);
  run(pySideTool("lrelease"), ["gallery_de.ts"], translations);
  return project;
}

function expectGallery({ application, widths, widgets }) {
  expect(application).toEqual(["windows", "DejaVu Serif", 13, "#102030", true]);
  expect(widths).toMatchObject({ fromResource: 31, fromFile: 47, inText: 90 });
  expect(widgets).toMatchObject({ plot: ["Plot", ""], outcome: ["QLabel", "Done"], greeting: ["QLabel", "Hallo"] });
}

const GERMAN = { LANGUAGE: "de", LANG: "de_DE.UTF-8", LC_ALL: "" };

for (const qt of [5, 6]) {
  test(`an export that was worked on and updated builds and runs: C++ with Qt ${qt}`, async () => {
    const slot = { path: "src/gallery.cpp", empty: /refresh\(\)\n\{/, filled: '$&\n    ui.outcome->setText("Done");' };
    expectGallery(observeCpp(await workedOnProject("cpp", slot, "build"), [`-DQT_VERSION_MAJOR=${qt}`], GERMAN));
  });
}

for (const binding of ["PySide6", "PyQt6", "PyQt5"]) {
  test(`an export that was worked on and updated runs and is clean: ${binding}`, async () => {
    const slot = { path: "app/gallery.py", empty: /pass\n$/, filled: 'self.ui.outcome.setText("Done")\n' };
    const project = await workedOnProject(binding.toLowerCase(), slot, ".");
    expectGallery(observePython(project, binding, GERMAN));
    run(PYTHON, ["-m", "ruff", "check", "."], project);
    if (binding === "PySide6") run(PYTHON, ["-m", "mypy", "--strict", "."], project);
  });

  test(`generated code finds its images from any working directory: ${binding}`, () => {
    const cwd = writeFiles(test.info().outputPath("source"), {
      ...GALLERY,
      "out/mine.py": `from ${binding}.QtWidgets import QFrame as Plot`,
      "out/main.py": `from ${binding}.QtWidgets import QApplication, QDialog
from ui_gallery import Ui_Gallery
application, window = QApplication([]), QDialog()
window.refresh = lambda: None
Ui_Gallery().setupUi(window)
window.show()
application.exec()`,
    });
    const options = ["--target", binding.toLowerCase(), "--out", "out", "--python-import", "Plot=mine"];
    expect(qtarch(["generate", "forms/gallery.ui", ...options], { cwd })).toMatchObject({ status: 0, stderr: "" });
    expect(observePython(join(cwd, "out"), binding).widths).toMatchObject({ fromResource: 31, fromFile: 47 });
  });
}

const AWKWARD_TEXTS = [
  '"q" \\ \\n',
  "a\tb\nc\r",
  "??/ */ /* %1 {x}",
  "日本語 é1",
  "😀\u{10348}",
  "x".repeat(90) + "\n'''",
];

/** What Qt 5 has and Qt 6 lacks, the other way round, and names and texts that could break code. */
const AWKWARD = dialog(
  column(
    "box",
    AWKWARD_TEXTS.map((text, index) => widget("QLabel", `text${index}`, { text })),
    ["class", "lambda", "accept", "twice", "twice", "", "a b", "self", "QLabel"].map((name) => widget("QLabel", name)),
    widget("QLabel", "styled", {
      font: font({ fontweight: "DemiBold", hintingpreference: "PreferNoHinting" }),
      alignment: flags("Qt::AlignmentFlag::AlignRight|Qt::AlignmentFlag::AlignTop"),
      accessibleIdentifier: "new",
      palette: raw(
        `<palette><active>${["Accent", "Background"].map((role) => `<colorrole role="${role}"><brush brushstyle="SolidPattern"><color><red>1</red><green>2</green><blue>3</blue></color></brush></colorrole>`).join("")}</active><inactive/><disabled/></palette>`,
      ),
    }),
    widget("QToolButton", "tool", { icon: raw(tag("iconset", { theme: "QIcon::ThemeIcon::DocumentOpen" })) }),
    widget("QComboBox", "combo", { sizeAdjustPolicy: key("QComboBox::AdjustToMinimumContentsLength") }),
    widget("QTextEdit", "editor", { tabStopWidth: 40 }),
    widget("Line", "line", { orientation: key("Qt::Orientation::Vertical") }),
  ),
  connections(["combo", "activated(QString)", "styled", "setText(QString)"]),
);

test("awkward texts, names and versions come through on every target, and through convert", async () => {
  const cwd = writeFiles(test.info().outputPath("source"), { "awkward.ui": AWKWARD });
  const exported = async (target, name = target) => {
    expect(qtarch(["export", "awkward.ui", "--target", target, "--out", "a.zip"], { cwd }).status).toBe(0);
    return unpack(readFileSync(join(cwd, "a.zip")), test.info().outputPath(name));
  };
  const runs = [];
  for (const qt of [5, 6]) runs.push(observeCpp(await exported("cpp", `cpp${qt}`), [`-DQT_VERSION_MAJOR=${qt}`]));
  for (const binding of ["PySide6", "PyQt6", "PyQt5"])
    runs.push(observePython(await exported(binding.toLowerCase()), binding));
  for (const { widgets } of runs)
    expect(AWKWARD_TEXTS.map((_, index) => widgets[`text${index}`][1])).toEqual(AWKWARD_TEXTS);

  expect(qtarch(["convert", "awkward.ui", "--qt", "5", "--out", "qt5"], { cwd }).status).toBe(0);
  const load = `from PyQt5 import QtWidgets, uic
application = QtWidgets.QApplication([])
form = uic.loadUi("qt5/awkward.ui")
print(form.styled.font().weight(), int(form.styled.alignment()), form.line.frameShape() == form.line.VLine)`;
  writeFileSync(join(cwd, "qt5/awkward.ui"), withoutAwkwardNames(readFileSync(join(cwd, "qt5/awkward.ui"), "utf8")));
  expect(run(pythonWith("PyQt5"), ["-c", load], cwd).trim()).toBe("63 34 True");
});

/** PyQt5's loader cannot take these names, and they are not what is converted. */
function withoutAwkwardNames(text) {
  return text.replace(/<item><widget class="QLabel" name="[^"]*"><\/widget><\/item>/g, "");
}

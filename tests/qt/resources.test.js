import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeEach, expect, test } from "vitest";
import { isGeneratedCode } from "../../src/project/code-headers";
import { qtarch } from "../support/cli.js";
import { bitmap, writeFiles } from "../support/gallery.js";
import { PYTHON, pySideTool, pythonWith, qtTool, run, unpack } from "../support/qt.js";
import { ART_FILES, ART_RESOURCES, file, formWith, group, qrc } from "../support/resource-cases.js";

const READER = fileURLToPath(new URL("../support/read-resources.py", import.meta.url));
const LOCALES = ["C", "fr_FR", "de_DE", "de_AT", "de_CH"];
const QUIET = { status: 0, stderr: "" };

let cwd;
const command = (...args) => expect(qtarch(args, { cwd })).toMatchObject(QUIET);
const read = (binding, source) => JSON.parse(run(pythonWith(binding), [READER, binding, source, ...LOCALES], cwd));

function byRcc(path, rcc = pySideTool("rcc"), binding = "PySide6") {
  run(rcc, ["--binary", path, "-o", "out.rcc"], cwd);
  return read(binding, "out.rcc");
}

async function exported(target, ...forms) {
  command("export", ...forms, "--target", target, "--out", "out.zip");
  return unpack(readFileSync(join(cwd, "out.zip")), join(cwd, target));
}

beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), "qtarch-"));
  writeFiles(cwd, ART_FILES);
  writeFiles(cwd, {
    "near/f.ui": formWith([], "../art/art.qrc"),
    "far/a/b/f.ui": formWith([], "../../../art/art.qrc"),
  });
  return () => rmSync(cwd, { recursive: true });
});

test("the resources that the unit tests expect are rcc's", () => {
  const { C, de_CH, de_AT } = byRcc("art/art.qrc");
  expect(C).toEqual(ART_RESOURCES);
  expect(de_CH).toEqual({ ...ART_RESOURCES, ":/flag": "art/two", ":/german": "art/one" });
  expect(de_AT[":/flag"]).toBe("art/three");
});

test.each(["PySide6", "PyQt6", "PyQt5"])(
  "generate's module for %s gives what rcc's does, in each locale",
  (binding) => {
    command("generate", "near/f.ui", "--target", binding.toLowerCase(), "--out", "out");
    expect(read(binding, "out/art_rc.py")).toEqual(byRcc("art/art.qrc"));
    run(PYTHON, ["-m", "ruff", "check", "out"], cwd);
    if (binding === "PySide6") run(PYTHON, ["-m", "mypy", "--strict", "out/art_rc.py"], cwd);
  },
  120_000,
);

test.each(["near/f.ui", "far/a/b/f.ui"])(
  "both exports of %s give what rcc does, in each locale",
  async (form) => {
    const expected = byRcc("art/art.qrc");
    expect(read("PySide6", join(await exported("pyside6", form), "app/resources_rc.py"))).toEqual(expected);
    const list = join(await exported("cpp", form), "generated/resources.qrc");
    expect(byRcc(list)).toEqual(expected);
    expect(byRcc(list, qtTool(5, "rcc"), "PyQt5")).toEqual(byRcc("art/art.qrc", qtTool(5, "rcc"), "PyQt5"));
  },
  60_000,
);

test("an exported icon has its @2x file, and each form has the image of its own .qrc file", async () => {
  const list = qrc(group({}, file("logo.bmp")));
  writeFiles(cwd, {
    "a/a.ui": formWith([":/logo.bmp", "img/mark.bmp"], "a.qrc"),
    "a/a.qrc": list,
    "a/logo.bmp": bitmap(5),
    "a/img/mark.bmp": bitmap(16),
    "a/img/mark@2x.bmp": bitmap(32),
    "a/b.ui": formWith([":/logo.bmp"], "other/b.qrc"),
    "a/other/b.qrc": list,
    "a/other/logo.bmp": bitmap(7),
  });
  const script = `
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication
from app import a, b
application = QApplication([])
forms = [a.Dialog(), b.Dialog1()]
print([form.ui.image0.pixmap().width() for form in forms], [size.width() for size in QIcon(":/project/forms/img/mark.bmp").availableSizes()])`;
  qtarch(["export", "a/a.ui", "a/b.ui", "--target", "pyside6", "--out", "out.zip"], { cwd });
  const project = await unpack(readFileSync(join(cwd, "out.zip")), join(cwd, "project"));
  expect(run(PYTHON, ["-c", script], project, { QT_SCALE_FACTOR: "2" }).trim()).toBe("[5, 7] [16, 32]");
});

test("the output of Qt's own tools is known as generated code", () => {
  writeFiles(cwd, { "f.ui": formWith([]).replace("<class>", "<comment>A licence\n\nof three lines</comment><class>") });
  const outputs = [
    run(qtTool(5, "uic"), ["f.ui"], cwd),
    run(qtTool(6, "uic"), ["f.ui"], cwd),
    run(pySideTool("uic"), ["f.ui"], cwd),
    run(pySideTool("rcc"), ["art/art.qrc"], cwd),
    run(qtTool(5, "rcc"), ["-g", "python", "art/art.qrc"], cwd),
    run(pythonWith("PyQt5"), ["-m", "PyQt5.uic.pyuic", "f.ui"], cwd),
    run(pythonWith("PyQt6"), ["-m", "PyQt6.uic.pyuic", "f.ui"], cwd),
  ];
  expect(outputs.filter((output) => !output || !isGeneratedCode(Buffer.from(output)))).toEqual([]);
});

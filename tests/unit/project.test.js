import JSZip from "jszip";
import { beforeEach, describe, expect, test } from "vitest";
import signIn from "../../src/project/examples/signindialog.ui?raw";
import { newRecord, readRecord } from "../../src/project/record";
import { snapshot } from "../../src/project/snapshot";
import { templateFile } from "../../src/project/templates";
import * as zips from "../../src/project/zip";
import { fakeBrowser, openTab } from "../support/browser-storage.js";
import { bytesOf } from "../support/forms.js";
import { customWidgets, dialog, ui, widget } from "../support/ui.js";

const { readZip } = zips;
const exportFiles = async (project) => zips.exportFiles(await snapshot(project), project.environment);
const exportZip = async (project, ...rest) => zips.exportZip(await snapshot(project), project.environment, ...rest);
const load = async (record) => (await openTab({ record })).project;
const sample = () =>
  load(newRecord("My App", [templateFile("dialog"), { path: "forms/sign in.ui", bytes: bytesOf(signIn) }]));
const textIn = async (project, path) =>
  new TextDecoder().decode((await exportFiles(project)).files.find((file) => file.path === path).bytes);

beforeEach(() => void fakeBrowser());

function zipOf(files) {
  const zip = new JSZip();
  for (const [path, content] of Object.entries(files)) zip.file(path, content, { createFolders: false });
  return zip.generateAsync({ type: "uint8array" });
}

describe("a zip", () => {
  test.each([
    ["cpp", ["CMakeLists.txt", "main.cpp", "generated/ui_sign_in.h", "src/sign_in.h", "src/sign_in.cpp"]],
    ["pyside6", ["main.py", "app/ui_sign_in.py", "app/sign_in.py"]],
  ])("for %s holds the project and gives it back", async (target, paths) => {
    const project = await sample();
    project.configure({ target, mainForm: "forms/sign in.ui" });
    const dated = ["whole", undefined, { seconds: 1e9, zoneOffset: 0 }];
    const { bytes } = await exportZip(project, ...dated);
    expect(Object.keys((await JSZip.loadAsync(bytes)).files)).toEqual(
      expect.arrayContaining([...paths, "README.md", "forms/dialog.ui"]),
    );
    expect(await readZip(bytes, "x.zip")).toEqual(await snapshot(project));
    expect((await exportZip(project, ...dated)).bytes).toEqual(bytes);
    expect(JSON.parse(await textIn(project, "qtarch.json")).format).toBe(1);
  });

  test("keeps the user's files through another export, also from inside a top folder", async () => {
    const files = Object.fromEntries(
      (await exportFiles(await sample())).files.map(({ path, bytes }) => [`top/${path}`, bytes]),
    );
    const edited = {
      "top/src/dialog.cpp": "// mine",
      "top/notes.txt": "mine too",
      "top/generated/ui_dialog.h": "stale",
      "__MACOSX/._top": "",
    };
    const project = await load(await readZip(await zipOf({ ...files, ...edited }), "x.zip"));
    expect((await snapshot(project)).files.map(({ path }) => path)).toEqual(["src/dialog.cpp", "notes.txt"]);
    expect(await textIn(project, "src/dialog.cpp")).toBe("// mine");
    expect(await textIn(project, "generated/ui_dialog.h")).toContain("class Ui_Dialog");
  });

  test.each([
    [{ "a.txt": "" }, "x.zip: the zip holds no .ui file"],
    [{ "../a.ui": signIn }, "leaves the project"],
    [{ "a.ui": signIn, "qtarch.json": "{" }, "x.zip: qtarch.json:1:2: it is not valid JSON"],
    [{ "a.ui": signIn, "qtarch.json": '{"format": 2}' }, "saved by a newer QtArch"],
  ])("that is unusable says why, case %#", async (files, message) => {
    await expect(readZip(await zipOf(files), "x.zip")).rejects.toThrow(message);
  });

  test("that is cut short says so", async () => {
    await expect(readZip((await exportZip(await sample())).bytes.subarray(0, 900), "x.zip")).rejects.toThrow(
      "damaged or cut short",
    );
  });
});

test("two forms of one class get two classes", async () => {
  const project = await sample();
  project.addForm("forms/", "dialog.ui", templateFile("dialog").bytes);
  expect(await textIn(project, "src/dialog_2.h")).toContain("class Dialog1 : public QDialog");
  expect((await exportFiles(project)).warnings).toEqual([
    expect.stringContaining("dialog_2.ui: the name Dialog is taken"),
  ]);
});

test("forms keep distinct, usable file names, and the main form follows its rename", async () => {
  const project = await sample();
  const [first] = project.formPaths.value;
  expect(() => project.renameForm(first, "Sign In")).toThrow("already has a form");
  expect(() => project.renameForm(first, "../x")).toThrow("cannot be the name of a file");
  project.renameForm(first, "start");
  expect(project.mainForm).toBe("forms/start.ui");
});

test("a stored record is checked", () => {
  expect(() => readRecord({ format: 1, forms: "x", files: [] }, "Stored")).toThrow("Stored: it is damaged");
  expect(() => readRecord({ format: 9 }, "Stored")).toThrow("newer QtArch");
});

test("forms that declare one class differently get one stand-in that serves both", async () => {
  const form = (path, base, header) => ({
    path,
    bytes: bytesOf(dialog(widget("Plot", "plot"), customWidgets(["Plot", base, header]))),
  });
  const project = await load(
    newRecord("Plots", [form("a.ui", "QWidget", "one/plot.h"), form("b.ui", "QGroupBox", "two.h")]),
  );
  expect(await textIn(project, "widgets/one/plot.h")).toContain("class Plot : public QGroupBox");
  expect(await textIn(project, "widgets/two.h")).toBe('#pragma once\n\n#include "../widgets/one/plot.h"\n');
  project.configure({ target: "pyside6" });
  expect([await textIn(project, "one/__init__.py"), await textIn(project, "two.py")]).toEqual([
    "",
    "from one.plot import Plot as Plot\n",
  ]);
});

test("settings that could become code are dropped as they are read", async () => {
  const look = { font: { pointSize: "1); exit(" }, palette: { "Window)": "#000000", Text: '"' }, layoutDirection: "x" };
  const { settings } = await load(
    readRecord({ ...(await snapshot(await sample())), look, pythonImports: { A: "a; b", B: "b.c" } }, "x"),
  );
  expect([settings.value.look, settings.value.pythonImports]).toEqual([{ palette: {} }, { B: "b.c" }]);
});

test("a form that another uses as a custom widget has what that one asks of it", async () => {
  const outer = dialog(widget("Panel", "panel", { level: 3 }), customWidgets(["Panel", "QGroupBox", "panel.h"]));
  const forms = Object.entries({ "outer.ui": outer, "panel.ui": ui(widget("QWidget", "Panel")) });
  const project = await load(
    newRecord(
      "Nested",
      forms.map(([path, text]) => ({ path, bytes: bytesOf(text) })),
    ),
  );
  expect(await textIn(project, "src/panel.h")).toMatch(/class Panel : public QGroupBox[^]*void setLevel\(/);
  project.configure({ target: "pyqt6" });
  expect(await textIn(project, "app/panel.py")).toMatch(/class Panel\(QGroupBox\):[^]*def setLevel\(/);
});

test("a zip as Windows writes it keeps the accents, spaces and capitals of its names", async () => {
  const zip = new JSZip().file("Top\\Gr__e neu.UI", signIn);
  const bytes = (await zip.generateAsync({ type: "nodebuffer" })).toString("latin1").replaceAll("Gr__e", "Gr\x94\xe1e");
  expect((await readZip(Buffer.from(bytes, "latin1"), "a.zip")).forms).toMatchObject([{ path: "Größe neu.UI" }]);
});

test("reading and exporting pause as they go, and stop where they are cancelled", async () => {
  const cancelledAt = (last, heard) => async (done) => {
    if (heard.push(done) > last) throw new Error("cancelled");
  };
  const [reading, exporting] = [[], []];
  await expect(snapshot(await sample(), "all", cancelledAt(0, reading))).rejects.toThrow("cancelled");
  await expect(exportZip(await sample(), "whole", cancelledAt(1, exporting))).rejects.toThrow("cancelled");
  expect([reading, exporting]).toEqual([[0], [0, 0.25]]);
});

import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { findRepositorySettings } from "../../src/cli/repository";
import { readZip } from "../../src/project/zip";
import { qtarch } from "../support/cli.js";
import { bitmap, writeFiles } from "../support/gallery.js";
import { file, formWith, group, qrc } from "../support/resource-cases.js";
import { customWidgets, dialog, widget } from "../support/ui.js";

const QUIET = { status: 0, stderr: "" };

let cwd;
const run = (...args) => qtarch(args, { cwd });
const read = (path) => readFileSync(join(cwd, path), "utf8");
const has = (path) => existsSync(join(cwd, path));
const settle = (settings, folder = ".") => writeFiles(cwd, { [`${folder}/qtarch.json`]: JSON.stringify(settings) });

beforeEach(() => {
  cwd = writeFiles(mkdtempSync(join(tmpdir(), "qtarch-")), {
    ".git/HEAD": "",
    "art/art.qrc": qrc(group({}, file("icons"))),
    "art/icons/logo.bmp": bitmap(37),
    "src/gui/f.ui": formWith([":/icons/logo.bmp"]).replace("QVBoxLayout", "QFormLayout"),
    "src/plot.ui": dialog(widget("Plot", "plot"), customWidgets(["Plot", "QWidget", "plot.h"])),
  });
  return () => rmSync(cwd, { recursive: true });
});

test("the nearest settings file counts, up to git's top", () => {
  settle({});
  settle({}, "src/gui");
  writeFiles(cwd, { "vendor/.git": "gitdir: elsewhere" });
  const tops = ["src", "src/gui", "vendor"].map((folder) => findRepositorySettings(join(cwd, folder))?.top);
  expect(tops).toEqual([cwd, join(cwd, "src/gui"), undefined]);
});

test("generate takes each form's settings, under the flags", () => {
  settle({ target: "pyqt6", output: { form: "gen/{dir}/{stem}_ui.{ext}" }, pythonImports: { Plot: "charts" } });
  settle({ target: "cpp" }, "src/gui");
  expect(run("generate", "src/plot.ui", "src/gui/f.ui")).toMatchObject(QUIET);
  expect(read("gen/src/plot_ui.py")).toMatch(/from PyQt6[^]*from charts import Plot/);
  expect(has("src/gui/ui_f.h")).toBe(true);
  run("generate", "src/plot.ui", "--target", "pyqt5", "--out", "out", "--python-import", "Plot=mine");
  expect(read("out/plot_ui.py")).toMatch(/from PyQt5[^]*from mine import Plot/);
});

test.each([
  ["--target", ["--out", "out"]],
  ["--out", ["--target", "cpp"]],
])("with no settings file, generate needs %s", (flag, args) => {
  const stderr = expect.stringContaining(`${flag} is required`);
  expect(run("generate", "src/plot.ui", ...args)).toMatchObject({ status: 2, stderr });
});

test("a mistake in a settings file is said once, and stops only its own forms", () => {
  writeFiles(cwd, { "src/qtarch.json": '{\n"target": 5}', "top.ui": formWith([]) });
  const result = run("generate", "src/plot.ui", "src/gui/f.ui", "top.ui", "--target", "cpp", "--out", "out");
  expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(/^src.qtarch\.json:2:11: "target".*\n$/) });
  expect([has("out/ui_top.h"), has("out/ui_plot.h")]).toEqual([true, false]);
});

test("generate leaves alone a file that is right, and one that a person wrote", () => {
  settle({ target: "cpp" });
  run("generate", "src/plot.ui");
  utimesSync(join(cwd, "src/ui_plot.h"), 1000, 1000);
  writeFiles(cwd, { "src/gui/ui_f.h": "int mine;" });
  const stderr = expect.stringMatching(/^src\/gui\/ui_f\.h: it is not generated code/);
  expect(run("generate", "src/plot.ui", "src/gui/f.ui")).toMatchObject({ status: 1, stderr });
  expect([statSync(join(cwd, "src/ui_plot.h")).mtimeMs, read("src/gui/ui_f.h")]).toEqual([1e6, "int mine;"]);
});

test("every command finds a resource in a .qrc file that the form does not include", async () => {
  symlinkSync(".", join(cwd, "art/icons/circle"), "dir");
  expect(JSON.parse(run("layout", "src/gui/f.ui").stdout).widgets.image0[3]).toBe(1);
  expect(run("generate", "src/gui/f.ui", "--target", "pyside6", "--out", "out")).toMatchObject(QUIET);
  expect([read("out/ui_f.py"), has("out/art_rc.py")]).toEqual([expect.stringContaining("import art_rc"), true]);
  expect(run("export", "src/gui/f.ui", "--target", "cpp", "--out", "x.zip")).toMatchObject(QUIET);
  const { files } = await readZip(readFileSync(join(cwd, "x.zip")), "x.zip");
  expect(files.map(({ path }) => path)).toContain("resources/art/icons/logo.bmp");

  writeFiles(cwd, { "g.ui": formWith([":/icons/logo.bmp", ":/gone.bmp"], "own.qrc"), "own.qrc": qrc() });
  expect(run("check", "g.ui").stdout.match(/:\/[\w/]+\.bmp/g)).toEqual([":/gone.bmp"]);
  writeFiles(cwd, { ".gitignore": "art/" });
  expect(run("check", "g.ui").stdout.match(/:\/[\w/]+\.bmp/g)).toHaveLength(2);
});

test("check and export take the settings too", async () => {
  writeFiles(cwd, { "g.ui": formWith(["gone.bmp"]) });
  const rules = () => JSON.parse(run("check", "g.ui", "--json").stdout).map(({ rule }) => rule);
  const disabledRules = rules();
  settle({ target: "pyqt5", disabledRules, pythonImports: { Plot: "charts" } });
  expect([disabledRules.length, rules()]).toEqual([1, []]);
  run("export", "src/plot.ui", "--out", "x.zip");
  const record = await readZip(readFileSync(join(cwd, "x.zip")), "x.zip");
  expect(record).toMatchObject({ name: "x", target: "pyqt5", pythonImports: { Plot: "charts" } });
});

test("a settings file's modules run only with consent", () => {
  run("new-module", "Gauge", "--base", "QLabel", "--out", "tools");
  writeFiles(cwd, { "tools/gauge.js": `${read("tools/gauge.js")}\nconsole.error("ran");` });
  settle({ modules: ["tools/gauge.js", "modules/kde.js"] });
  const forms = ["src/plot.ui", "src/gui/f.ui"];
  const note = /^qtarch\.json: note: .*tools\/gauge\.js, modules\/kde\.js.*--trust-modules.*\n$/;
  expect(run("layout", ...forms)).toMatchObject({ status: 0, stderr: expect.stringMatching(note) });
  expect(run("layout", ...forms, "--trust-modules")).toMatchObject({ status: 0, stderr: "ran\n" });
  expect(run("layout", ...forms, "--trust-modules", "--module", "tools/gauge.js").stderr).toBe("ran\n");
  expect(run("set", "windowTitle=A/B", "src/plot.ui", "--trust-modules").stderr).toBe("ran\n");
});

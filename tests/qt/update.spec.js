/** Update only, as its users take it: unpacked with `unzip -o` over a project that was built and worked in. */
import { appendFileSync, copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { qtarch } from "../support/cli.js";
import { writeFiles } from "../support/gallery.js";
import { observePython, PYTHON, run } from "../support/qt.js";
import { column, customWidgets, dialog, tag, ui, widget } from "../support/ui.js";

const PROMOTED = customWidgets(["Plot", "QFrame", "charts/plot.h"], ["About", "QWidget", "about_box.h"]);
const RESOURCES = tag("resources", {}, tag("include", { location: "art.qrc" }));
const labels = (text) => [widget("QLabel", "greeting", { text }), widget("QLabel", "mine")];

/** A project that gains forms, promoted widgets and a resource, and in which the user has changed a class. */
class Demo {
  constructor(target, release) {
    this.target = target;
    this.source = writeFiles(test.info().outputPath("source"), {
      "start.ui": dialog(column("box", labels("Text 1"))),
      "about.ui": ui(widget("QWidget", "About", {}, column("box", widget("QLabel", "credit", { text: "Us" })))),
      "byhand.ui": ui(widget("QWidget", "ByHand")),
      "moved.ui": ui(widget("QWidget", "Moved")),
      "art.qrc": "<RCC><qresource><file>style.qss</file></qresource></RCC>",
      "style.qss": "QLabel {}",
    });
    this.folder = test.info().outputPath("my project");
    if (release) copyFileSync(`tests/fixtures/export-${release}/${target}.zip`, join(this.source, "demo.zip"));
    else this.export(["start.ui"]);
    this.unpack();
  }

  export(words, variables) {
    const options = { cwd: this.source, env: { ...process.env, ...variables } };
    const result = qtarch(["export", ...words, "--target", this.target, "--out", "demo.zip"], options);
    expect(result.status, result.stderr).toBe(0);
  }

  exportUpdate(text, variables) {
    const children = [...labels(text), widget("Plot", "plot"), widget("About", "about")];
    writeFiles(this.source, { "start.ui": dialog(column("box", children), PROMOTED, RESOURCES) });
    this.export(["start.ui", "about.ui", "byhand.ui", "moved.ui", "--update"], variables);
  }

  unpack(variables) {
    run("unzip", ["-o", "demo.zip", "-d", this.folder], this.source, variables);
  }

  read(path) {
    return readFileSync(join(this.folder, path), "utf8");
  }

  has(path) {
    return existsSync(join(this.folder, path));
  }

  addLine(path, after, line) {
    writeFileSync(join(this.folder, path), this.read(path).replace(after, `$&\n${line}`));
  }
}

const EAST = { TZ: "AAA-13" };
const WEST = { TZ: "BBB+11" };
const LONG_AGO = { SOURCE_DATE_EPOCH: "1000000000" };
const shown = (text) => ({
  greeting: ["QLabel", text],
  mine: ["QLabel", "Mine"],
  plot: ["Plot", ""],
  credit: ["QLabel", "Us"],
});

for (const [generator, release, exporting, unpacking] of [
  ["Unix Makefiles", undefined, EAST, WEST],
  ["Unix Makefiles", "0.1", WEST, EAST],
  ["Ninja", undefined, WEST, EAST],
  ["Ninja", "0.1", EAST, WEST],
]) {
  test(`an update reaches a C++ program: ${generator}, exported by ${release ?? "this release"}`, () => {
    const demo = new Demo("cpp", release);
    const build = () => run("cmake", ["--build", "build", "-j2"], demo.folder);
    const observe = () => build() && JSON.parse(run(join(demo.folder, "build/demo"), [], demo.folder)).widgets;
    const observer = resolve("tests/support/observer.cpp");
    appendFileSync(join(demo.folder, "CMakeLists.txt"), `target_sources(demo PRIVATE "${observer}" lib/other.cpp)\n`);
    demo.addLine("src/start.cpp", "ui.setupUi(this);", 'ui.mine->setText("Mine");');
    const own = { "src/byhand.h": "// Mine\n", "lib/other.cpp": "class Moved\n{\n};\n" };
    writeFiles(demo.folder, own);
    run("cmake", ["-S", ".", "-B", "build", "-G", generator], demo.folder);
    expect(observe().greeting).toEqual(["QLabel", "Text 1"]);

    demo.exportUpdate("Text 2", exporting);
    demo.unpack(unpacking);
    expect(observe()).toMatchObject(shown("Text 2"));
    expect(build()).not.toMatch(/Building|Linking|Configuring/);
    expect(Object.keys(own).map((path) => demo.read(path))).toEqual(Object.values(own));
    expect(["src/about.cpp", "src/byhand.cpp", "src/moved.h"].filter((path) => demo.has(path))).toEqual([
      "src/about.cpp",
    ]);
    if (release) return;

    // An update that is older than the build counts too, and brings back nothing that was deleted.
    rmSync(join(demo.folder, "src/byhand.h"));
    demo.addLine("src/about.cpp", "ui.setupUi(this);", 'ui.credit->setText("Me");');
    demo.exportUpdate("Text 3", LONG_AGO);
    demo.unpack();
    expect(observe()).toMatchObject({ ...shown("Text 3"), credit: ["QLabel", "Me"] });
    expect(demo.has("src/byhand.h")).toBe(false);
  });
}

for (const release of [undefined, "0.1"]) {
  test(`an update reaches a Python program, exported by ${release ?? "this release"}`, () => {
    const demo = new Demo("pyside6", release);
    const observe = () => observePython(demo.folder, "PySide6", { PYTHONDONTWRITEBYTECODE: "" }).widgets;
    demo.addLine("app/start.py", "self.ui.setupUi(self)", '        self.ui.mine.setText("Mine")');
    writeFiles(demo.folder, { "app/byhand.py": "# Mine\n", "app/moved/__init__.py": "" });
    expect(observe().greeting).toEqual(["QLabel", "Text 1"]);

    // Each change keeps the file's size, and the last keeps its date too.
    for (const [index, variables] of [EAST, WEST, LONG_AGO, LONG_AGO].entries()) {
      demo.exportUpdate(`Text ${index + 2}`, variables);
      demo.unpack();
      expect(observe()).toMatchObject(shown(`Text ${index + 2}`));
    }
    expect([demo.read("app/byhand.py"), demo.has("app/moved.py")]).toEqual(["# Mine\n", false]);
    run(PYTHON, ["-m", "ruff", "check", "app"], demo.folder);

    // Of the updated tree, only what the user wrote or added comes back as theirs.
    run("zip", ["-r", join(demo.source, "tree.zip"), ".", "-x", "*__pycache__*", ".ruff_cache/*"], demo.folder);
    demo.export(["tree.zip"]);
    const { starters, generated } = JSON.parse(run("unzip", ["-p", "demo.zip", "qtarch.json"], demo.source));
    const entries = run("unzip", ["-Z1", "demo.zip"], demo.source).split("\n");
    expect(Object.keys(starters)).toEqual(expect.arrayContaining(["app/about.py", "charts/plot.py"]));
    expect(Object.keys(starters)).not.toContain("app/start.py");
    expect(entries.filter((path) => path.startsWith("generated/") && !generated.includes(path))).toEqual([]);
  });
}

test("a stand-in never hides a module that is installed", () => {
  const demo = new Demo("pyside6");
  const library = writeFiles(test.info().outputPath("library"), {
    "charts/__init__.py": "",
    "charts/plot.py": "from PySide6.QtWidgets import QDial as Plot\n",
  });
  demo.exportUpdate("Text 2");
  demo.unpack();
  expect(observePython(demo.folder, "PySide6", { PYTHONPATH: library }).widgets.plot).toEqual(["QDial", ""]);
  expect(demo.has("charts")).toBe(false);
});

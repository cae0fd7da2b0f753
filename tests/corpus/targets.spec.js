import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { qtarch } from "../support/cli.js";
import { CORPUS_FORMS } from "../support/corpus.js";
import { pythonWith, qtTool, run, unpack } from "../support/qt.js";

// Each folder is exported as one project, which gives its custom widgets stand-ins.
for (const folder of new Set(CORPUS_FORMS.map(dirname))) {
  const forms = CORPUS_FORMS.filter((path) => dirname(path) === folder);

  async function exported(target) {
    const zip = test.info().outputPath(`${target}.zip`);
    expect(qtarch(["export", ...forms, "--target", target, "--out", zip]).status).toBe(0);
    return unpack(readFileSync(zip), test.info().outputPath(target));
  }

  test(`${basename(folder)}: every form's code runs on PySide6 and PyQt5`, async () => {
    for (const binding of ["PySide6", "PyQt5"]) {
      const project = await exported(binding.toLowerCase());
      const output = run(pythonWith(binding), [resolve("tests/support/make-forms.py"), binding, project], project);
      expect.soft(JSON.parse(output), binding).toEqual({ made: forms.length, failures: {} });
    }
  });

  test(`${basename(folder)}: every form's C++ compiles with Qt 5.15`, async () => {
    const project = await exported("cpp");
    const headers = readdirSync(join(project, "generated")).filter((name) => name.startsWith("ui_"));
    expect(headers).toHaveLength(forms.length);
    writeFileSync(join(project, "all.cpp"), headers.map((name) => `#include "${name}"\n`).join(""));
    const qt = run("pkg-config", ["--cflags", "Qt5Widgets"], project).trim().split(" ");
    const flags = "-std=c++17 -fPIC -fsyntax-only -Wall -Wextra -Igenerated -Iwidgets".split(" ");
    run("c++", [...flags, ...qt, "all.cpp"], project);
  });

  test(`${basename(folder)}: every form, converted, passes that Qt's uic`, () => {
    for (const qt of ["5", "6"]) {
      const out = test.info().outputPath(qt);
      expect(qtarch(["convert", ...forms, "--qt", qt, "--out", out]).status).toBe(0);
      const uic = qtTool(qt, "uic");
      for (const path of forms) expect(run(uic, [basename(path)], out)).toContain("void setupUi(");
    }
  });
}

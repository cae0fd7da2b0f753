import { expect, test } from "vitest";
import { generateForm } from "../../src/codegen/generate";
import { writeEach } from "../../src/project/files/files";
import { isGeneratedCode } from "../../src/project/code-headers";
import { formCodeOptions, saveGeneratedCode } from "../../src/project/generated-code";
import { readSettings } from "../../src/project/settings";
import { bytesOf, open } from "../support/forms.js";
import { file, formWith, group, qrc, resourcesOf } from "../support/resource-cases.js";

const UIC = "# -*- coding: utf-8 -*-\n\n####\n## Form generated from reading UI file 'f.ui'\n####\n";
const RCC = "# Resource object code (Python 3)\n";
const ART = { "art/art.qrc": qrc(group({}, file("logo.png"))), "art/logo.png": "logo" };
const WITH_ART = formWith([":/logo.png"], "../art/art.qrc");

/** `texts` is the folder, which is changed in place. */
function optionsFor(texts, form, settings = {}, more = {}) {
  const read = async (path) => (path in texts ? bytesOf(texts[path]) : undefined);
  const replace = ({ path, bytes }) => void (texts[path] = Buffer.from(bytes).toString());
  return {
    tree: open(form),
    formPath: "ui/f.ui",
    settings: readSettings({ target: "pyside6", ...settings }, ""),
    resources: resourcesOf(texts),
    files: { read, write: (changes) => writeEach(changes, read, replace) },
    ...more,
  };
}
const save = (...args) => saveGeneratedCode(optionsFor(...args));

test.each([
  ["includes", formWith([], "../art/art.qrc")],
  ["only takes an image from", formWith([":/logo.png"])],
])("Python gets the module of a .qrc file that the form %s, once", async (_, form) => {
  const texts = { ...ART };
  expect(await save(texts, form)).toEqual({ written: ["ui/art_rc.py", "ui/ui_f.py"], warnings: [] });
  expect(texts["ui/ui_f.py"]).toContain("from . import art_rc");
  expect((await save(texts, form)).written).toEqual([]);
});

test("C++ gets its header alone", async () => {
  expect((await save({ ...ART }, WITH_ART, { target: "cpp" })).written).toEqual(["ui/ui_f.h"]);
});

test("the patterns place the code, and the shown code is the saved code", async () => {
  const texts = { ...ART };
  const output = { form: "app/gen/{dir}/{stem}.{ext}", resources: "rc_{stem}" };
  const options = optionsFor(texts, formWith([":/logo.png", "../art/logo.png"]), { output }, { topPrefix: "app/" });
  expect((await saveGeneratedCode(options)).written).toEqual(["gen/app/ui/rc_art.py", "gen/app/ui/f.py"]);
  expect(texts["gen/app/ui/f.py"]).toContain('_HERE / "../../../art/logo.png"');
  expect(generateForm(options.tree, "f.ui", "pyside6", formCodeOptions(options)).text).toBe(texts["gen/app/ui/f.py"]);
});

test.each([
  ["{dir}/../../{stem}.py", "", "puts its code outside the project"],
  ["gen/{stem}.py", "src/", "its code belongs at gen/f.py, which is outside the open folder"],
  ["{stem}.hpp", "", "f.hpp is no name for pyside6 code"],
])("the pattern %s is an error under '%s'", async (form, topPrefix, message) => {
  const options = optionsFor({ ...ART }, WITH_ART, { output: { form } }, { topPrefix });
  await expect(saveGeneratedCode(options)).rejects.toThrow(message);
  expect(formCodeOptions(options).resourceModules).toEqual(["art_rc"]);
});

test.each([
  "import art_rc",
  "import rc_art",
  "from . import art_rc",
  "from my.plugin import art_rc",
  "import my.plugin.art_rc",
  "if __package__:\n    from . import art_rc",
])("`%s` stays while its .qrc file cannot be read", async (line) => {
  const texts = { "art/art.qrc": "<RCC", "ui/ui_f.py": `${UIC}import os\r\nimport stale_rc\r\n${line}\r\n` };
  const form = formWith([], "../art/art.qrc");
  const { warnings } = await save(texts, form);
  expect(texts["ui/ui_f.py"]).toContain(`\n${line}  #`);
  expect(texts["ui/ui_f.py"]).not.toMatch(/import (os|stale_rc)/);
  expect(warnings).toEqual([expect.stringContaining("art/art.qrc:1:"), expect.stringContaining("is kept")]);
  expect((await save(texts, form)).written).toEqual([]);
});

test("an import stays that may hold an image which no .qrc file lists", async () => {
  const texts = { ...ART, "ui/ui_f.py": `${UIC}import host_rc\nimport rc_art\n` };
  await save(texts, formWith([":/logo.png", ":/host.png"]));
  expect(texts["ui/ui_f.py"].match(/import \w*rc\w*/g)).toEqual(["import art_rc", "import art_rc", "import host_rc"]);
});

test.each(["ui/ui_f.py", "ui/art_rc.py"])("a person's %s stops the save before anything is written", async (path) => {
  const texts = { ...ART, [path]: "print('mine')\n" };
  await expect(save(texts, WITH_ART)).rejects.toThrow(`${path}: it is not generated code`);
  expect(texts).toEqual({ ...ART, [path]: "print('mine')\n" });
});

test("another tool's output is kept first, and a change meanwhile is not overwritten", async () => {
  const texts = { ...ART, "ui/ui_f.py": UIC, "ui/art_rc.py": RCC };
  await expect(save(texts, WITH_ART, {}, { keep: () => Promise.reject(new Error("full")) })).rejects.toThrow("full");
  const kept = [];
  const keep = async ({ path, bytes }) => {
    kept.push([path, Buffer.from(bytes).toString()]);
    texts["ui/ui_f.py"] = "edited";
  };
  await expect(save(texts, WITH_ART, {}, { keep })).rejects.toThrow("ui/ui_f.py: it changed while");
  expect(Object.fromEntries(kept)).toEqual({ "ui/ui_f.py": UIC, "ui/art_rc.py": RCC });
  expect(texts["ui/ui_f.py"]).toBe("edited");
});

test("rcc's module is not replaced by one that lacks files", async () => {
  const texts = { "art/art.qrc": ART["art/art.qrc"], "ui/art_rc.py": RCC };
  const { written, warnings } = await save(texts, WITH_ART);
  expect([written, warnings.at(-1)]).toEqual([
    ["ui/ui_f.py"],
    expect.stringContaining("ui/art_rc.py is left as it is"),
  ]);
});

test("two .qrc files cannot share a module", async () => {
  const texts = { ...ART, "ui/art.qrc": qrc() };
  const sources = new Map();
  await save(texts, WITH_ART, {}, { sources });
  await expect(save(texts, formWith([], "art.qrc"), {}, { sources, formPath: "ui/g.ui" })).rejects.toThrow(
    "ui/art.qrc: ui/art_rc.py is already written for art/art.qrc",
  );
});

test.each([
  [true, " \n"],
  [true, "/*\nA licence\n*/\n\n/****\n** Form generated from reading UI file 'a.ui'\n****/\n#ifndef A"],
  [true, "# Form implementation generated from reading ui file 'a.ui'\r\n"],
  [true, "# -*- coding: utf-8 -*-\n\n# Resource object code\n#\n"],
  [true, Buffer.from(`\ufeff${UIC}`, "utf16le")],
  [false, "# My dialog\nimport os\n# Form implementation generated from reading ui file 'a.ui'\n"],
  [false, "#pragma once\n// Generated by QtArch from a.ui.\n"],
  [false, "# This wraps the Form generated from reading UI file 'a.ui'\n"],
  [false, "# Generated by QtArch. add_forms adds the forms\n"],
])("generated is %s, case %#", (isGenerated, text) => {
  expect(isGeneratedCode(Buffer.from(text))).toBe(isGenerated);
});

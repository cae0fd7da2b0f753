import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { outputFault } from "../../src/project/output";
import { newRecord } from "../../src/project/record";
import { readRepositorySettings, writeRepositorySettings } from "../../src/project/repository-settings";
import { readSettings } from "../../src/project/settings";
import { templateFile } from "../../src/project/templates";
import { exportFiles, readUnpacked } from "../../src/project/zip";
import { parseJson } from "../../src/uifile/json-file";
import { qtRegistry } from "../../src/widgets/qt/module";
import { bytesOf } from "../support/forms.js";

const read = (text) => readRepositorySettings(bytesOf(text), "qtarch.json");

function written(old, changes, modules) {
  const before = read(old ?? "");
  const settings = readSettings({ ...before.settings, ...changes }, "App");
  const bytes = writeRepositorySettings(old === undefined ? old : bytesOf(old), settings, modules ?? before.modules);
  return Buffer.from(bytes).toString();
}

describe("reading", () => {
  test("gives only what the file has", () => {
    expect(read('{"target": "pyqt5", "output": {"resources": "rc_{stem}"}, "look": null, "x": 1}')).toStrictEqual({
      settings: { target: "pyqt5", output: { resources: "rc_{stem}" } },
      modules: [],
    });
    expect(read(" \n")).toEqual({ settings: {}, modules: [] });
  });

  test.each([
    ["modules/kde.js", { name: "KDE", url: "modules/kde.js" }],
    ["./modules/kde.js", { name: "kde", path: "modules/kde.js" }],
    ["https://example.org/dials.js?v=1.2", { name: "dials", url: "https://example.org/dials.js?v=1.2" }],
    [
      { name: "Dials", classes: ["Dial"] },
      { name: "Dials", classes: ["Dial"] },
    ],
  ])("the module %j", (entry, module) => {
    expect(read(JSON.stringify({ modules: [entry] })).modules).toEqual([{ classes: [], ...module }]);
  });

  test.each(["utf8", "utf16le"])("%s with a byte-order mark, which is also written back", (encoding) => {
    const bytes = (target) => Buffer.from(`\ufeff{"target": "${target}", "é": 1}`, encoding);
    const { settings } = readRepositorySettings(bytes("pyqt6"), "qtarch.json");
    expect(settings).toEqual({ target: "pyqt6" });
    expect(Buffer.from(writeRepositorySettings(bytes("pyqt6"), readSettings({}, ""), []))).toEqual(bytes("cpp"));
  });

  test.each([
    ['{\n  "target": "cpp",\n}', "2:18: it is not valid JSON: there must be no comma before }"],
    ['{\n  "a": 1\n  "b": 2}', "3:3: it is not valid JSON: expected a comma or }"],
    ["{\n  // mine\n}", "2:3: it is not valid JSON: JSON has no comments"],
    ["{\n<<<<<<< HEAD\n}", "2:1: it is not valid JSON: it has the marks of a merge conflict"],
    ["{target: 1}", "1:2: it is not valid JSON: expected a key in double quotes, not target"],
    ['{"a": "src\\gen"}', "1:7: it is not valid JSON: this text has a tab or a lone backslash"],
    ['{"a": 1, "a": 2}', '1:10: it is not valid JSON: the key "a" is given twice'],
    ["[".repeat(9999), "1:102: it is not valid JSON: it is nested more than 100 deep"],
    ["[]", "1:1: the settings must be an object in { }, not a list"],
    ['{\n"target": "java"}', '2:11: "target" must be one of cpp, pyside6, pyqt6, pyqt5, not "java"'],
    ['{"format": 2}', "1:12: it was saved by a newer QtArch"],
    ['{"output": "gen"}', '1:12: "output" must be an object in { }, not "gen"'],
    ['{"output": {"form": "../{stem}.h"}}', `1:21: the pattern for a form's code, "../{stem}.h", must stay inside`],
    ['{"disabledRules": "a"}', '1:19: "disabledRules" must be a list'],
    ['{"pythonImports": {"A": "a; b"}}', "1:25: the import of A must be a Python module"],
    ['{"modules": ["../m.js"]}', "1:14: a module must be a path inside the project"],
    ['{"modules": ["file:///m.js"]}', "1:14: a module must be a path inside the project"],
    ['{"modules": [{}]}', '1:14: this module has no "name"'],
  ])("a mistake is placed, case %#", (text, message) => {
    expect(() => read(text)).toThrow(`qtarch.json:${message}`);
  });

  test("accepts the JSON that the engine accepts, and no other", () => {
    const damaged = fc
      .tuple(fc.json({ maxDepth: 3 }), fc.nat(), fc.constantFrom(...'{}[],:"\\0-e. \n', ""))
      .map(([text, at, piece]) => text.slice(0, at % text.length) + piece + text.slice(at % text.length));
    const outcome = (parse) => {
      try {
        return JSON.stringify(parse());
      } catch (error) {
        return error instanceof SyntaxError || error.place ? "refused" : error;
      }
    };
    const agrees = (text) =>
      void expect(outcome(() => parseJson(text, "").value)).toBe(outcome(() => JSON.parse(text)));
    fc.assert(fc.property(damaged, agrees), { seed: 3, numRuns: 2000 });
  });

  test("an export's manifest is a settings file, and a settings file is a zip's manifest", async () => {
    const form = templateFile("dialog");
    const record = { ...newRecord("App", [form]), target: "pyqt6", look: { style: "Windows" } };
    const { files } = await exportFiles(record, { registry: qtRegistry() });
    const { settings } = readRepositorySettings(files.find(({ path }) => path === "qtarch.json").bytes, "");
    expect(settings).toMatchObject({ name: "App", target: "pyqt6", mainForm: form.path, look: { style: "Windows" } });
    const byHand = { path: "qtarch.json", bytes: bytesOf('{"target": "pyqt5", "modules": ["modules/kde.js"]}') };
    expect(readUnpacked([form, byHand], "x.zip")).toMatchObject({ target: "pyqt5", modules: [{ name: "KDE" }] });
  });
});

describe("writing", () => {
  const OLD = '{\r\n\t"x": [1.50, 2],\r\n\t"target": "cpp",\r\n\t"modules": ["./m.js"]\r\n}';

  test("a new file has the target, and no defaults", () => {
    expect(written(undefined, { output: { resources: "{stem}_rc" } })).toBe('{\n  "target": "cpp"\n}\n');
  });

  test("changes only what differs, in the file's own style", () => {
    expect(written(OLD, {}, [{ name: "Mine", path: "m.js", classes: ["A"] }])).toBe(OLD);
    expect(written(OLD, { target: "pyqt6", pythonImports: { A: "a" } }, [])).toBe(
      '{\r\n\t"x": [1.50, 2],\r\n\t"target": "pyqt6",\r\n\t"pythonImports": {\r\n\t\t"A": "a"\r\n\t}\r\n}',
    );
  });

  test.each([
    ['{"output": {"resources": "r", "x": 1}}', '{"output": {"x": 1}, "target": "cpp"}'],
    ['{"output": {"resources": "r"}}', '{"target": "cpp"}'],
  ])("a part that returns to its default goes from %s", (old, result) => {
    expect(written(old, { output: {} })).toBe(result);
  });

  test("whatever is written reads back", () => {
    const settings = fc.record({
      target: fc.constantFrom("cpp", "pyqt5"),
      output: fc.record({ form: fc.constant("g/{stem}.h"), resources: fc.constant("r") }, { requiredKeys: [] }),
      pythonImports: fc.dictionary(fc.constantFrom("A", "B", "C"), fc.constantFrom("a", "b.c")),
      disabledRules: fc.subarray(["a", "b"]),
    });
    const modules = fc.subarray(read('{"modules": ["modules/kde.js", "./modules/kde.js", {"name": "N"}]}').modules);
    const check = (text, steps) => {
      for (const [wanted, named] of steps) {
        text = written(text, wanted, named);
        expect(readSettings(read(text).settings, "")).toEqual(readSettings(wanted, ""));
        expect(read(text).modules).toEqual(named);
      }
    };
    const starts = fc.constantFrom("", "{}", OLD, '{"output": null, "pythonImports": {}}');
    fc.assert(fc.property(starts, fc.array(fc.tuple(settings, modules)), check), { seed: 5 });
  });

  test("refuses to replace a file that it cannot read", () => {
    expect(() => writeRepositorySettings(bytesOf("{"), readSettings({}, ""), [])).toThrow("qtarch.json:1:2");
  });
});

describe("patterns", () => {
  test.each([
    [{ form: "/tmp/{stem}.h" }, "must stay inside"],
    [{ form: "C:/{stem}.h" }, "must stay inside"],
    [{ form: ".git/hooks/{stem}.py" }, "must not lead into .git"],
    [{ form: "{dir}/{stem}.ui" }, "must end in"],
    [{ form: "{dir}/{name}.h" }, "has {name}"],
    [{ form: "gen\\{stem}.h" }, "must have /"],
    [{ form: "{dir}_{stem}.h" }, "as a whole folder"],
    [{ form: "ui.h" }, "needs {stem}"],
    [{ resources: "../{stem}" }, "must be the name of a Python module"],
  ])("%j is refused", (output, reason) => {
    expect(outputFault(output)).toContain(reason);
    expect(readSettings({ output }, "").output).toEqual({});
  });
});

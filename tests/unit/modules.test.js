import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import * as kde from "../../modules/kde/index";
import { generateForm } from "../../src/codegen/generate";
import { install, loadPlugin } from "../../src/modules/loader";
import * as sdk from "../../src/modules/sdk";
import { QtModule, qtRegistry } from "../../src/widgets/qt/module";
import { qtarch } from "../support/cli.js";
import { open } from "../support/forms.js";
import { MINIMAL, variant } from "../support/module-texts.js";
import { column, connections, customWidgets, dialog, widget } from "../support/ui.js";

let cwd;
const run = (...args) => qtarch(args, { cwd });
const write = (path, text) => writeFileSync(join(cwd, path), text);
const read = (path) => readFileSync(join(cwd, path), "utf8");

beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), "qtarch-"));
  write("package.json", '{ "type": "commonjs" }');
  write("form.ui", dialog(column("box", widget("Badge", "badge")), customWidgets(["Badge", "QLabel", "badge.h"])));
  return () => rmSync(cwd, { recursive: true });
});

test("a module of interface 1.0 with its own look, page and application keeps working", () => {
  write("badges.js", readFileSync("tests/fixtures/module-1.0/documented.js"));
  const withModule = (...args) => run(...args, "--module", "badges.js");
  expect(withModule("set", "badge.count=4", "form.ui")).toMatchObject({ status: 0, stderr: "" });
  expect(withModule("generate", "form.ui", "--target", "cpp", "--out", ".")).toMatchObject({ status: 0, stderr: "" });
  expect(read("ui_form.h")).toContain("badge->setCount(4);");
});

test("the minimal module works on the command line", () => {
  write("badges.js", MINIMAL);
  expect(run("set", "badge.count=4", "form.ui")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("has no property count"),
  });
  expect(run("set", "badge.count=4", "form.ui", "--module", "badges.js")).toMatchObject({ status: 0, stderr: "" });
  run("generate", "form.ui", "--module", "badges.js", "--target", "cpp", "--out", ".");
  expect(read("ui_form.h")).toContain("badge->setCount(4);");
});

test("a module's size hints, code and application count on the command line", () => {
  const members = `minimumSizeHint() { return { width: 500, height: 5 }; }
    emitContents(code) { code.call(this, "prepare", literal(true)); }`;
  write(
    "badges.js",
    variant("Badge", members, "export const GetQApplication = () => ({ metrics: { windowMargin: 1 } });"),
  );
  const rect = (...more) => JSON.parse(run("layout", "form.ui", "--module", "badges.js", ...more).stdout).widgets.badge;
  expect([rect(), rect("--plain-application")]).toEqual([
    [1, 1, 500, 298],
    [11, 11, 500, 278],
  ]);
  run("generate", "form.ui", "--module", "badges.js", "--target", "pyside6", "--out", ".");
  expect(read("ui_form.py")).toContain("self.badge.prepare(True)");
});

test.each([
  [undefined, "bad.js: there is no such file"],
  ["export function (", "bad.js: it has a syntax error"],
  [MINIMAL.replace("major: 1", "major: 0"), "bad.js: it needs version 0.0"],
  [MINIMAL.replaceAll('"Badge"', '"QLabel"'), "its class QLabel is already provided by the module Qt"],
  [MINIMAL.replace('["Badge"]', '["Other"]'), "its widget Other has the className Badge"],
])("a module that cannot be used is reported, case %#", (text, message) => {
  if (text) write("bad.js", text);
  expect(run("layout", "form.ui", "--module", "bad.js")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("new-module writes a module for any base that loads as it is, and overwrites nothing", () => {
  for (const base of ["QWidget", "QTextEdit", "QLCDNumber"]) {
    expect(run("new-module", "Badge", "--base", base, "--out", base).status).toBe(0);
    expect(run("set", "badge.stripeWidth=5", "form.ui", "--module", `${base}/badge.js`)).toMatchObject({
      status: 0,
      stderr: "",
    });
    expect(read(`${base}/badge.h`)).toContain(`class Badge : public ${base}`);
  }
  expect(run("new-module", "Badge", "--out", "QWidget")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("exists already"),
  });
  for (const args of [["a-b"], ["Label"], ["Badge", "--base", "QNothing"]])
    expect(run("new-module", ...args, "--out", "x").status).toBe(2);
});

test("newWidget takes a name or an index", () => {
  for (const factory of [new QtModule(), kde.GetWidgetModule()]) {
    const names = factory.getWidgetNames();
    expect(names.map((name, index) => [factory.newWidget(name).className, factory.newWidget(index).className])).toEqual(
      names.map((name) => [name, name]),
    );
  }
});

test("a module's signals and slots are connected with checked types, where the language has them", async () => {
  const registry = qtRegistry();
  install(await loadPlugin({ import: async () => kde }, []), registry);
  const source = dialog(
    [widget("KRatingWidget", "stars"), widget("KLed", "led")],
    connections(["stars", "ratingChanged(int)", "led", "toggle()"]),
  );
  const tree = open(source, { registry });
  expect(generateForm(tree, "a.ui", "cpp").text).toContain(
    "QObject::connect(stars, qOverload<int>(&KRatingWidget::ratingChanged), led, &KLed::toggle);",
  );
  expect(generateForm(tree, "a.ui", "pyside6").warnings).toContainEqual(
    expect.stringContaining("the connection from stars to led is left out"),
  );
});

test.each(["DlgWidget", "DlgFrame", "DlgLabel", "DlgWizard"])(
  "a subclass of %s becomes a container by assignment too",
  (base) => {
    class Plain extends sdk[base] {}
    class Holder extends sdk[base] {}
    Holder.container = true;
    expect([Holder.container, class extends Holder {}.container, Plain.container]).toEqual([true, true, false]);
  },
);

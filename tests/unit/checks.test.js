import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { checkForm, fixForm } from "../../src/checks/check";
import { qtarch } from "../support/cli.js";
import { open, textOf } from "../support/forms.js";
import { writeFiles } from "../support/gallery.js";
import { action, column, connections, dialog, listed, raw, rect, size, tag, widget } from "../support/ui.js";

const contextOf = (source, target = "cpp") => ({
  tree: open(source),
  target,
  lacksImage: (path) => path === "gone.png",
});
const found = (context, rule) => checkForm(context).filter((finding) => finding.rule === rule);
const inColumn = (children, ...sections) => dialog(column("box", children), ...sections);
const button = (name, text, more) => widget("QPushButton", name, { text, ...more });
const tabStops = (...names) =>
  tag(
    "tabstops",
    {},
    names.map((name) => tag("tabstop", {}, name)),
  );
const pages = (...contents) =>
  widget(
    "QTabWidget",
    "tabs",
    {},
    contents.map((one, index) => widget("QWidget", `page${index}`, {}, column(`box${index}`, one))),
  );
const menu = (...actions) =>
  dialog([
    widget(
      "QMenu",
      "menu",
      {},
      listed(...actions.keys()).map((one) => one.replace(/"(\d)"/, '"a$1"')),
    ),
    ...actions.map((values, index) => action(`a${index}`, values)),
  ]);

test.each([
  ["name", inColumn([button("a", ""), button("a", "")]), '"a" is the name of an earlier object too', 'name="a1"'],
  ["name", inColumn(button("a b", "")), '"a b" is not an identifier', 'name="a_b"'],
  ["reference", inColumn(widget("QLabel", "label", { buddy: "gone" })), 'a buddy is "gone"', /^(?![^]*gone)/],
  ["reference", inColumn(button("a", "", { "@buttonGroup": "gone" })), 'a button group is "gone"', /^(?![^]*gone)/],
  ["reference", dialog(listed("gone", "separator")), 'toolbar is "gone"', "separator"],
  [
    "reference",
    dialog("", connections(["gone", "clicked()", "Dialog", "close()"])),
    'sender is "gone"',
    /^(?![^]*gone)/,
  ],
  [
    "signature",
    inColumn(button("a", ""), connections(["a", "clicked()", "a", "setEnabled(bool)"])),
    "does not give what",
  ],
  [
    "signature",
    inColumn(button("a", ""), connections(["a", "clacked()", "Dialog", "mine()"])),
    "has no signal clacked()",
  ],
  [
    "mnemonic-buddy",
    inColumn([widget("QLabel", "label", { text: "&Name" }), widget("QLineEdit", "edit")]),
    "no buddy",
    ">edit<",
  ],
  [
    "mnemonic-clash",
    inColumn([button("a", "&Save"), button("b", "&Save && Quit")]),
    "b and a both have the mnemonic S",
    "Save &amp;&amp; &amp;Quit",
  ],
  ["mnemonic-clash", menu({ text: "&Cut" }, { text: "&Copy" }), "a1 and a0", "C&amp;opy"],
  [
    "shortcut-clash",
    menu({ shortcut: "Ctrl+Shift+S" }, { shortcut: "Shift+Ctrl+S" }),
    "a1 and a0 both have the shortcut",
  ],
  ["no-layout", dialog(button("a", "")), "Dialog has no layout"],
  [
    "overlap",
    dialog([button("a", "", { geometry: rect(0, 0, 50, 30) }), button("b", "", { geometry: rect(30, 10, 50, 30) })]),
    "b lies over a",
  ],
  [
    "clipped-text",
    inColumn(button("a", "A long caption", { maximumSize: size(50, 99) })),
    "the text of a does not fit",
  ],
  [
    "clipped-large-font",
    dialog(widget("QLabel", "a", { text: "A long caption", geometry: rect(0, 0, 90, 20) })),
    "at a larger font",
  ],
  [
    "tab-order",
    inColumn([button("a", ""), button("b", "")], tabStops("b", "a")),
    "Tab goes back from b to a",
    /<tabstop>a<[^]*<tabstop>b</,
  ],
  [
    "unlabelled",
    inColumn([widget("QLabel", "label", { text: "Name" }), widget("QLineEdit", "edit")]),
    "edit is no label's buddy",
    ">edit<",
  ],
  [
    "missing-image",
    inColumn(widget("QLabel", "a", { pixmap: raw(tag("pixmap", {}, "gone.png")) })),
    "gone.png was not found",
  ],
  [
    "qt-version",
    inColumn(button("a", "", { accessibleIdentifier: "x" })),
    "a: Qt 5.15 lacks the property accessibleIdentifier",
  ],
])("%s, case %#", (rule, source, message, mended) => {
  const context = contextOf(source);
  expect(found(context, rule)[0]).toMatchObject({ message: expect.stringContaining(message) });
  expect(!!found(context, rule)[0].fix).toBe(!!mended);
  if (!mended) return;
  fixForm(context);
  expect([found(context, rule), textOf(context.tree)]).toEqual([[], expect.stringMatching(mended)]);
  context.tree.form.history.undo();
  expect(textOf(context.tree)).toBe(source);
});

test.each([
  ["one mnemonic on two pages", inColumn(pages(button("a", "&Go"), button("b", "&Go")))],
  [
    "ampersands that mark nothing",
    inColumn(
      ["R&D", "a && b", "<b>a &amp; b</b>", "a & b"].map((text, index) => widget("QLabel", `l${index}`, { text })),
    ),
  ],
  ["a slot of the user's class", inColumn(button("a", ""), connections(["a", "clicked()", "Dialog", "mine()"]))],
  ["a keyword of another language", inColumn(button("lambda", ""))],
  ...Object.entries(
    import.meta.glob("../../src/project/{examples,templates}/*.ui", { query: "?raw", import: "default", eager: true }),
  ),
])("nothing is found in %s", (_, source) => {
  expect(checkForm(contextOf(source)).map(({ message }) => message)).toEqual([]);
});

test("the command reports places, exits with 1 on errors alone, and fixes in place", () => {
  const cwd = writeFiles(mkdtempSync(join(tmpdir(), "qtarch-")), {
    "a.ui": inColumn([`\n  ${button("lambda", "")}`, widget("QDial", "dial")]),
  });
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const check = (...args) => qtarch(["check", "a.ui", ...args], { cwd });
  expect(check()).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^a\.ui:3:\d+: warning: dial .* \[unlabelled\]\n$/),
  });
  const python = ["--target", "pyqt6", "--disable", "unlabelled"];
  expect(check(...python)).toMatchObject({
    status: 1,
    stdout: 'a.ui:3:3: error: "lambda" is a reserved word [name]\n',
  });
  expect(JSON.parse(check(...python, "--json").stdout)).toMatchObject([
    { line: 3, column: 3, severity: "error", rule: "name" },
  ]);
  expect(check(...python, "--fix")).toMatchObject({ status: 0, stdout: "" });
  expect(readFileSync(join(cwd, "a.ui"), "utf8")).toContain('name="lambda_"');
  expect(check("--disable", "nothing").status).toBe(2);
});

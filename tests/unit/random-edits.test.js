import fc from "fast-check";
import { expect, test } from "vitest";
import { generateForm } from "../../src/codegen/generate";
import { nameOf } from "../../src/form/form";
import notes from "../../src/project/examples/noteswindow.ui?raw";
import settings from "../../src/project/examples/settingsdialog.ui?raw";
import ready from "../../src/project/templates/dialog.ui?raw";
import { Driver } from "../support/driver.js";
import { open, textOf } from "../support/forms.js";
import { applyEdits, randomEdits } from "../support/random-edits.js";
import { dialog, rect, widget } from "../support/ui.js";

const FREE = dialog(
  ["QLabel", "QLineEdit", "QCheckBox", "QTreeWidget"].map((name, index) =>
    widget(name, `w${index}`, { geometry: rect(30 * index, 60 * index, 150, 40) }),
  ),
);

const shape = ({ tag, attributes, children, text }) => [
  tag,
  attributes,
  children.length ? children.map(shape) : text.trim(),
];

function references({ form, widgets }) {
  return [
    ...form.connections.flatMap((one) => [one.sender, one.receiver]),
    ...widgets.flatMap((one) => ["buddy", "buttonGroup"].flatMap((name) => one.stored(name)?.value ?? [])),
    ...form.ui.findAll("tabstop", "zorder").map(({ text }) => text),
    ...form.ui.findAll("addaction").flatMap(({ attributes: { name } }) => (name === "separator" ? [] : name)),
  ];
}

test("random edits keep a form whole, and undoing them all restores its bytes", () => {
  fc.assert(
    fc.property(fc.constantFrom(settings, notes, ready, FREE), randomEdits, (source, edits) => {
      const driver = new Driver(source);
      const { tree, history } = driver;
      applyEdits(driver, edits);
      const reread = open(textOf(tree));
      expect(shape(reread.form.ui)).toEqual(shape(tree.form.ui));
      const names = reread.form.namedElements().map(nameOf);
      expect(new Set(names).size).toBe(names.length);
      const items = reread.form.ui.findAll("layout").flatMap((one) => one.childrenOf("item"));
      expect(items.filter((item) => item.children.length !== 1)).toEqual([]);
      expect(references(reread).filter((name) => !names.includes(name))).toEqual([]);
      expect(generateForm(reread, "form.ui", "cpp").warnings).toEqual([]);
      while (history.undoLabel) history.undo();
      expect(textOf(tree)).toBe(source);
    }),
    { seed: 4, numRuns: 120, endOnFailure: true },
  );
}, 60_000);

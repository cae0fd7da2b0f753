import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { writeForm } from "../../src/uifile/ui-file";
import { CORPUS_FORMS } from "../support/corpus.js";
import { open } from "../support/forms.js";

test.each(CORPUS_FORMS)("%s is written back byte for byte, also after edits are undone", (path) => {
  const bytes = readFileSync(path);
  const { form, widgets } = open(bytes);
  expect(bytes.equals(writeForm(form))).toBe(true);
  form.edit("Touch every widget", () => widgets.forEach((widget) => widget.set("toolTip", "changed")));
  expect(bytes.equals(writeForm(form))).toBe(false);
  form.history.undo();
  expect(bytes.equals(writeForm(form))).toBe(true);
});

import { describe, expect, test } from "vitest";
import { writeForm } from "../../src/uifile/ui-file";
import { ENCODED, encodedForm, MIXED } from "../support/encodings.js";
import { changedLines, open } from "../support/forms.js";

const written = (tree) => Buffer.from(writeForm(tree.form));

describe.each(ENCODED)("%s", (label, bytes, text) => {
  const source = encodedForm(label, bytes);

  test("is read as Qt reads it, and written back as it was", () => {
    const tree = open(source);
    expect(tree.root.get("windowTitle")).toBe(text);
    expect(written(tree)).toEqual(source);
  });

  test("takes any new text, and the other lines keep their bytes", () => {
    const tree = open(source);
    tree.root.set("toolTip", MIXED + text);
    expect(open(written(tree)).root.get("toolTip")).toBe(MIXED + text);
    expect(changedLines(source.toString("latin1"), written(tree).toString("latin1")).removed).toEqual([]);
  });
});

test.each([
  ["windows-1252", "\x80\xe9"],
  ["ISO-8859-1", "&#8364;\xe9"],
  ["US-ASCII", "&#8364;&#233;"],
])("%s gets only the bytes that it has", (label, bytes) => {
  const tree = open(encodedForm(label, "a"));
  tree.root.set("windowTitle", "€é");
  expect(written(tree).toString("latin1")).toContain(`<string>${bytes}</string>`);
});

test.each([
  ["US-ASCII", "\xe9", "test.ui:3:7: these bytes are not US-ASCII"],
  ["windows-1253", "\xaa", "test.ui:3:7: these bytes are not WINDOWS-1253"],
  ["EUC-KR", "\x80", "test.ui:3:7: these bytes are not EUC-KR"],
  ["KLINGON", "a", "test.ui:1:1: its encoding, KLINGON, is not one"],
  ["UTF-7", "a", "test.ui:1:1: its encoding, UTF-7, is not one"],
])("what is not %s is refused", (label, bytes, message) => {
  expect(() => open(encodedForm(label, bytes))).toThrow(message);
});

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import settings from "../../src/project/examples/settingsdialog.ui?raw";
import { InputError } from "../../src/uifile/input-error";
import { readForm, writeForm } from "../../src/uifile/ui-file";
import { bytesOf, changedLines, open, textOf } from "../support/forms.js";
import { customWidgets, dialog, item, layout, widget } from "../support/ui.js";

const ODD = `\n\n<?xml version='1.0'?><!-- top -->
<ui  version='4.0' future="yes" >
\t<class>Odd</class>
\t<widget class = "QDialog" name="Odd" >
\t\t<!-- about the title -->
\t\t<property name="windowTitle"><string notr='true' lang="de"><![CDATA[a < b]]> &#233;&#x1D482;</string></property>
\t\t<property name="font">
\t\t\t<font>
\t\t\t\t<pointsize>9</pointsize>
\t\t\t\t<slant>3</slant>
\t\t\t</font>
\t\t</property>
\t\t<property name="hologram"><hologram depth="3"/></property>
\t\t<widget class="Mystery" name="a" title="1 > 0" />
\t\t<?tool hint?><unknown><deep/>text</unknown>
\t</widget >
</ui>  <!-- end -->`;

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const declared = (encoding) => settings.replace("UTF-8", encoding).replace("…", "").replace("On start", "Größe");

describe("a file that is not edited is written back as it was", () => {
  test.each(
    Object.entries({
      "Designer's formatting": bytesOf(settings),
      "odd formatting and unknown content": bytesOf(ODD),
      CRLF: bytesOf(settings.replaceAll("\n", "\r\n")),
      "a byte order mark": bytesOf(`\ufeff${settings}`),
      "UTF-16LE": utf16(settings),
      "UTF-16BE": utf16(settings).swap16(),
      "a declared legacy encoding": Buffer.from(declared("ISO-8859-1"), "latin1"),
      Shift_JIS: Buffer.from(declared("Shift_JIS").replace("Größe", "\x91\xe5"), "latin1"),
    }),
  )("%s", (_, bytes) => {
    expect(Buffer.from(writeForm(readForm(bytes, "a.ui")))).toEqual(Buffer.from(bytes));
  });
});

describe("an edit changes its own lines alone", () => {
  function edited(source, edit) {
    const tree = open(source);
    edit(tree);
    return changedLines(source, textOf(tree));
  }

  test("one field of a compound value", () => {
    expect(edited(settings, ({ root }) => root.set("geometry", { ...root.get("geometry"), width: 500 }))).toEqual({
      removed: ["    <width>460</width>\n"],
      added: ["    <width>500</width>\n"],
    });
  });

  test("a new property follows the file's indentation and line ends", () => {
    const { removed, added } = edited(ODD.replaceAll("\n", "\r\n"), ({ root }) => root.set("modal", true));
    expect(removed).toEqual([]);
    expect(added.join("")).toMatch(/\t\t\t<bool>true<\/bool>\r\n\t\t<\/property>\r\n/);
    expect(added).toHaveLength(3);
  });

  test("what a value does not account for stays in it", () => {
    const tree = open(ODD);
    tree.root.set("font", { pointsize: 12, bold: true });
    tree.root.set("windowTitle", "x & y");
    expect(textOf(tree)).toContain("<pointsize>12</pointsize>\n\t\t\t\t<slant>3</slant>\n\t\t\t\t<bold>true</bold>");
    expect(textOf(tree)).toContain(`<string notr='true' lang="de">x &amp; y</string>`);
  });

  test("setting and resetting gives the first text back", () => {
    const tree = open(ODD);
    tree.find("a").set("toolTip", "tip");
    tree.find("a").reset("toolTip");
    expect(textOf(tree)).toBe(ODD);
  });

  test("setting the value that it has is no edit", () => {
    const tree = open(settings);
    tree.root.set("windowTitle", "Settings");
    expect(tree.form.history.undoLabel).toBeUndefined();
  });

  test("enums follow the file's spelling", () => {
    const spelled = (source) =>
      edited(source, (tree) => tree.find("folderEdit").set("echoMode", "Password")).added.join("");
    expect(spelled(settings)).toContain("<enum>QLineEdit::Password</enum>");
    expect(spelled(settings.replace("Qt::Horizontal", "Qt::Orientation::Horizontal"))).toContain(
      "QLineEdit::EchoMode::Password",
    );
  });

  test("a character that a legacy encoding lacks becomes a reference", () => {
    const tree = open(Buffer.from(declared("ISO-8859-1"), "latin1"));
    tree.root.set("windowTitle", "é大");
    expect(Buffer.from(writeForm(tree.form)).toString("latin1")).toContain("<string>é&#22823;</string>");
  });
});

test("any text reads back as it was set", () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(..." \t\r\n<>&\"']"), fc.string({ unit: "grapheme", maxLength: 1 })),
  });
  fc.assert(
    fc.property(text, text, fc.constantFrom("\n", "\r\n"), (value, comment, lineEnd) => {
      const tree = open(settings.replaceAll("\n", lineEnd));
      tree.root.set("toolTip", value, { comment });
      expect(open(textOf(tree)).root.stored("toolTip")).toMatchObject({
        value,
        translation: { comment: comment || undefined },
      });
    }),
    { seed: 1, numRuns: 100 },
  );
});

test("the spellings of Qt 4.0 are read", () => {
  const tree = open(`<ui version="4.0"><widget class="QWidget">
    <property name="objectName"><string notr="true">Old</string></property>
    <property name="sizePolicy"><sizepolicy><hsizetype>7</hsizetype><vsizetype>0</vsizetype></sizepolicy></property>
    <layout class="QVBoxLayout"><property name="margin"><number>4</number></property></layout></widget></ui>`);
  expect(tree.root.name).toBe("Old");
  expect(tree.root.get("sizePolicy")).toMatchObject({ horizontal: "Expanding", vertical: "Fixed" });
  expect(tree.root.layout.margins.left).toBe(4);
});

describe("a bad file gets its name, place and cause", () => {
  const nested = (depth) => (depth ? widget("QWidget", `w${depth}`, {}, nested(depth - 1)) : "");
  test.each([
    ["", "a.ui:1:1: the file is empty"],
    [settings.split("\n").slice(0, 20).join("\n"), /^a\.ui:20:\d+: the file is cut short: it ends before <\/ui>$/],
    [
      settings.replace("</class>", "</klass>"),
      /^a\.ui:3:23: the XML is broken here: missing end tag for element class$/,
    ],
    ["Dear diary", "a.ui:1:1: this is not a Qt Designer form: it is not XML"],
    ["\n<html/>", "a.ui:2:1: this is not a Qt Designer form: its root element is <html>, not <ui>"],
    ['<ui version="4.0"/>', "a.ui:1:1: the form has no <widget>"],
    ["<interface/>", "GTK"],
    ['<!DOCTYPE UI><UI version="3.3"/>', "Qt 3"],
    ["import QtQuick\nItem {}", "QML"],
    [settings.replace("<class>", "\n<<<<<<< HEAD\n<class>"), "a.ui:4:1: the file has git conflict marks"],
    ['<!DOCTYPE ui [<!ENTITY a "b">]><ui/>', "entity definitions"],
    [Buffer.from(declared("UTF-8"), "latin1"), /^a\.ui:\d\d:\d+: these bytes are not UTF-8/],
    [Buffer.from([0x89, 0x50, 0x4e, 0x47]), "not a text file"],
    [dialog(nested(201)), "nested over 200 deep"],
    [
      dialog(layout("QGridLayout", "g", {}, item(widget("QLabel", "l"), { row: 10001, column: 0 }))),
      "over the limit of 10,000",
    ],
    [dialog("", customWidgets(["A", "B", "a.h"], ["B", "A", "b.h"])), "custom widgets extend each other: A > B > A"],
  ])("case %#", (source, message) => {
    expect(() => readForm(Buffer.from(source), "a.ui")).toThrow(message);
  });

  test("wherever it is cut", () => {
    fc.assert(
      fc.property(fc.nat(bytesOf(settings).length - 2), (length) => {
        expect(() => readForm(bytesOf(settings).subarray(0, length), "a.ui")).toThrow(InputError);
      }),
      { seed: 2, numRuns: 200 },
    );
  });
});

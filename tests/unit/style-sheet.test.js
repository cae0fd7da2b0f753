// Every size here is what Qt 6.4 gives.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pictureOf } from "../../src/project/pictures";
import { Resources } from "../../src/project/resources";
import { parsePaint } from "../../src/style/sheet/paint";
import { bytesOf, open } from "../support/forms.js";
import { column, dialog, font, widget } from "../support/ui.js";

const styled = (className, styleSheet) =>
  open(dialog(widget(className, "w", { text: "Hello World", styleSheet }))).find("w");
const hint = ({ measures }) => [measures.hint.width, measures.hint.height];

test.each([
  ["QPushButton", "color: red", 80, 22],
  ["QPushButton", "padding: 5px", 81, 26],
  ["QPushButton", "border: none", 69, 14],
  ["QPushButton", "border-color: red", 80, 22],
  ["QPushButton", "border: 1px solid red; padding: 2px 8px; margin: 1px", 89, 22],
  ["QPushButton", "min-width: 150px; min-height: 40px", 158, 48],
  ["QToolButton", "border-radius: 4px", 80, 17],
  ["QCheckBox", "QCheckBox::indicator { width: 20px; height: 24px }", 96, 24],
  ["QCheckBox", "QCheckBox { spacing: 12px }", 96, 15],
  [
    "QComboBox",
    "QComboBox { border: 1px solid red } QComboBox::drop-down { width: 30px; border-left: 3px solid red }",
    86,
    18,
  ],
  ["QSpinBox", "border: 2px solid red", 41, 20],
  ["QLineEdit", "margin: 3px", 131, 24],
  ["QLabel", "padding: 1em 2ex", 104, 42],
  ["QLabel", 'font: 75 14pt "Segoe UI"', 109, 23],
  ["QLabel", "padding: 5px; QLabel { padding: 9px }", 86, 24],
  ["QLabel", "QLabel { padding: 9px }; QLabel { margin: 4px }", 94, 32],
])("a %s with %s is %d by %d", (className, sheet, width, height) => {
  expect(hint(styled(className, sheet))).toEqual([width, height]);
});

describe("the cascade", () => {
  function colorOf(outer, inner = "", states = {}) {
    const button = widget("QPushButton", "button", { flat: true, styleSheet: inner });
    const tree = open(
      dialog(widget("QGroupBox", "group", { styleSheet: outer }, column("box", widget("QFrame", "frame", {}, button)))),
    );
    return tree.find("button").styling.partRule("", states)?.color;
  }

  test.each([
    "*",
    "QAbstractButton",
    ".QPushButton",
    "#button",
    'QPushButton[flat="true"]',
    "QGroupBox QPushButton",
    "#group > QFrame > *",
    "QLabel, :flat:!checked",
  ])("%s selects the button", (selector) => expect(colorOf(`${selector} { color: red }`)).toBe("red"));

  test.each([
    ".QAbstractButton",
    "QLabel",
    "#other",
    '[flat="false"]',
    "QGroupBox > QPushButton",
    ":hover",
    "QPushButton::menu-indicator",
  ])("%s does not", (selector) => expect(colorOf(`${selector} { color: red }`)).toBeUndefined());

  test("specificity decides within a sheet, order breaks ties, and a nearer sheet wins over both", () => {
    expect(colorOf("#button { color: red } QPushButton { color: blue }")).toBe("red");
    expect(colorOf("QWidget { color: red } QPushButton { color: blue }")).toBe("blue");
    expect(colorOf(":hover { color: red } QPushButton { color: blue }", "", { hover: true })).toBe("red");
    expect(colorOf("#button { color: red }", "color: green")).toBe("green");
  });

  test("a font that is set is inherited, and one from a sheet is not", () => {
    const tree = open(
      dialog(
        widget(
          "QFrame",
          "frame",
          { font: font({ pointsize: 20 }), styleSheet: "#frame { font-weight: bold }" },
          widget("QLabel", "label"),
        ),
      ),
    );
    expect(tree.find("label").font).toMatchObject({ pixelSize: 27, bold: false });
  });
});

test("no sheet crashes, and no paint is more than a colour or a gradient", () => {
  const piece = fc.constantFrom(
    ..."{ } ; : :: ( ) , \" ' # . * > [ ] = /* */ QLabel color border padding 1px url qlineargradient( stop: red rgb( 9e99 - http://x".split(
      " ",
    ),
    " ",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      expect(hint(styled("QLabel", pieces.join(""))).every(Number.isInteger)).toBe(true);
      expect(parsePaint(pieces.join(""), {})?.color ?? "").not.toMatch(/url\(|;/);
    }),
    { seed: 5, numRuns: 300 },
  );
});

describe("images", () => {
  const svg = bytesOf('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 30"/>');
  const files = [
    { path: "art/logo.svg", bytes: svg },
    { path: "other/logo.svg", bytes: svg },
    { path: "loose.svg", bytes: svg },
    {
      path: "app.qrc",
      bytes: bytesOf('<RCC><qresource prefix="/icons/"><file alias="l.svg">art/logo.svg</file></qresource></RCC>'),
    },
  ];

  test.each([
    ["../art/logo.svg", "art/logo.svg"],
    [":/icons//l.svg", "art/logo.svg"],
    [":/anywhere/loose.svg", "loose.svg"],
    ["logo.svg", undefined],
  ])("%s is found as %s", (reference, path) => {
    const qrcs = new Map([["app.qrc", files.at(-1).bytes]]);
    const paths = files.map((file) => file.path);
    expect(Resources.of(paths, qrcs, { findsByName: true }).find("forms/a.ui", reference)).toBe(path);
  });

  test("a pixmap that is found takes its room", () => {
    const source = dialog(
      '<widget class="QLabel" name="l"><property name="pixmap"><pixmap>a.svg</pixmap></property></widget>',
    );
    expect(hint(open(source, { picture: () => pictureOf(svg) }).find("l"))).toEqual([40, 30]);
    expect(hint(open(source).find("l"))).toEqual([6, 14]);
  });

  test("a file that is cut short is no picture", () => {
    expect(pictureOf(Uint8Array.from([0x89, 0x50, 0x4e, 0x47, 13]))).toBeUndefined();
  });
});

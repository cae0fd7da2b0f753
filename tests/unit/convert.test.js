import { expect, test } from "vitest";
import signIn from "../../src/project/examples/signindialog.ui?raw";
import { convertForm } from "../../src/uifile/convert";
import { open, textOf } from "../support/forms.js";
import { connections, dialog, flags, font, item, key, layout, raw, tag, widget } from "../support/ui.js";

function convert(source, qt) {
  const tree = open(source);
  return { losses: convertForm(tree, qt), text: textOf(tree).replace(/>\s+</g, "><") };
}

test.each(["5", "6"])("a form that Qt %s reads already keeps its bytes", (qt) => {
  const tree = open(signIn);
  expect([convertForm(tree, qt), textOf(tree)]).toEqual([[], signIn]);
});

test.each(["5", "6"])("for Qt %s, enums are short and theme icons have their names", (qt) => {
  const button = widget("QToolButton", "tool", {
    icon: raw(tag("iconset", { theme: "QIcon::ThemeIcon::DocumentSaveAs" })),
    arrowType: key("Qt::ArrowType::UpArrow"),
  });
  const group = tag(
    "actiongroup",
    { name: "group" },
    '<property name="exclusionPolicy">',
    key("QActionGroup::ExclusionPolicy::None").xml,
    "</property>",
  );
  const box = layout("QVBoxLayout", "box", {}, item(button, { alignment: "Qt::AlignmentFlag::AlignTop" }));
  const { text, losses } = convert(dialog([box, group]), qt);
  for (const part of ['"Qt::AlignTop"', ">Qt::UpArrow<", '"document-save-as"', ">QActionGroup::ExclusionPolicy::None<"])
    expect(text).toContain(part);
  expect(losses).toEqual([]);
});

test.each([
  ["5", { fontweight: "Bold" }, "<weight>75</weight><bold>true</bold>", 0],
  ["5", { bold: true, fontweight: "DemiBold" }, "<weight>63</weight>", 0],
  ["6", { weight: 75 }, "<bold>true</bold>", 0],
  ["6", { weight: 50, bold: false }, "<bold>false</bold>", 0],
  ["6", { fontweight: "Black" }, "<bold>true</bold>", 1],
  ["6", { italic: true, hintingpreference: "PreferNoHinting" }, "<italic>true</italic>", 1],
])("for Qt %s the font %j", (qt, given, wanted, lost) => {
  const { text, losses } = convert(dialog(widget("QLabel", "label", { font: font(given) })), qt);
  expect(text).toContain(`<font>${wanted}</font>`);
  expect(losses).toHaveLength(lost);
});

test("what Qt 5 lacks is left out and reported", () => {
  const edit = widget("QLineEdit", "edit", {
    accessibleIdentifier: "id",
    inputMethodHints: flags("Qt::ImhNoFullscreen|Qt::ImhDate"),
  });
  const { text, losses } = convert(dialog(edit), "5");
  expect(text).toContain('name="edit"><property name="inputMethodHints"><set>Qt::ImhDate</set></property></widget>');
  expect(losses).toEqual([
    "edit: Qt 5.15 lacks the property accessibleIdentifier, so it is left out",
    "edit: Qt 5.15 lacks Qt::ImhNoFullscreen, so it is left out",
  ]);
});

test("what Qt 6 dropped gives way to its successor, or is reported", () => {
  const source = dialog(
    [
      widget("QComboBox", "combo", { sizeAdjustPolicy: key("QComboBox::AdjustToMinimumContentsLength") }),
      widget("QTextEdit", "editor", { tabStopWidth: 40 }),
    ],
    connections(
      ["combo", "activated(QString)", "editor", "append(QString)"],
      ["editor", "undoAvailable(bool)", "Dialog", "showExtension(bool)"],
    ),
  );
  const { text, losses } = convert(source, "6");
  for (const part of ["LengthWithIcon<", '"tabStopDistance"><double>40<', ">textActivated(QString)<"])
    expect(text).toContain(part);
  expect(text).not.toContain("showExtension");
  expect(losses).toEqual(["Dialog: Qt 6.2 lacks the slot showExtension(bool), so its connection is left out"]);
});

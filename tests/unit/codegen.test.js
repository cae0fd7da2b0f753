import { describe, expect, test } from "vitest";
import { generateForm } from "../../src/codegen/generate";
import signIn from "../../src/project/examples/signindialog.ui?raw";
import { open } from "../support/forms.js";
import { connections, customWidgets, dialog, font, key, widget } from "../support/ui.js";

const generate = (source, target) => generateForm(open(source), "forms/login.ui", target);
const code = (source, target) => generate(source, target).text;

test("C++ has the names that uic gives", () => {
  const { fileName, text, warnings } = generate(signIn, "cpp");
  expect([fileName, warnings]).toEqual(["ui_login.h", []]);
  for (const line of [
    "class Ui_SignInDialog",
    "QLineEdit *passwordEdit = nullptr;",
    "void setupUi(QDialog *SignInDialog)",
    "passwordEdit->setEchoMode(QLineEdit::Password);",
    'userLabel->setText(QCoreApplication::translate("SignInDialog", "&User name:"));',
    "QObject::connect(buttonBox, &QDialogButtonBox::accepted, SignInDialog, &QDialog::accept);",
    "class SignInDialog : public Ui_SignInDialog {};",
  ]) {
    expect(text).toContain(line);
  }
});

test("Python imports what it uses and types its attributes", () => {
  const text = code(dialog(widget("QLineEdit", "edit", { echoMode: key("QLineEdit::EchoMode::Password") })), "pyside6");
  expect(text).toContain("from PySide6.QtCore import QMetaObject\nfrom PySide6.QtWidgets import QDialog, QLineEdit\n");
  expect(text).toContain("    edit: QLineEdit\n");
  expect(text).toContain("self.edit.setEchoMode(QLineEdit.EchoMode.Password)");
});

describe("users' text stays text", () => {
  const source = dialog(widget("QLabel", "label", { text: 'a"b\\c\n??/ é𝒂' }));
  test("in C++", () => expect(code(source, "cpp")).toContain(String.raw`"a\"b\\c\n?\?/ \303\251\360\235\222\202"`));
  test("in Python", () => expect(code(source, "pyqt6")).toContain(String.raw`"a\"b\\c\n??/ é𝒂"`));

  test.each(["cpp", "pyside6"])("in names, classes, headers and enums for %s", (target) => {
    const attack = "x);evil(";
    const form = dialog(
      [
        widget(attack, attack, { [attack]: 1 }),
        widget("Plot", "plot", { mode: key(`Plot::${attack}`) }),
        widget("QLabel", "l", { textFormat: key(attack) }),
      ],
      customWidgets(["Plot", "QWidget", `"\n${attack}`]),
      connections(["plot", `${attack})`, "Dialog", "accept()"]),
    );
    const { text, warnings } = generate(form, target);
    expect(text.replace(/"(\\.|[^"\\\n])*"/g, "")).not.toContain("evil(");
    expect(warnings.length).toBeGreaterThanOrEqual(5);
  });
});

test("names that repeat, are missing or are keywords get variables of their own", () => {
  const source = dialog(["a", "a", "", "class", "lambda", "setupUi"].map((name) => widget("QLabel", name)));
  const members = (target, pattern) => [...code(source, target).matchAll(pattern)].map((found) => found[1]);
  expect(members("cpp", /QLabel \*(\w+)/g)).toEqual(["a", "a1", "label", "class_", "lambda", "setupUi_"]);
  expect(members("pyqt6", /(\w+): QLabel/g)).toEqual(["a", "a1", "label", "class_", "lambda_", "setupUi_"]);
});

test("Qt 5's weight of 75 stays bold", () => {
  expect(code(dialog(widget("QLabel", "l", { font: font({ weight: 75 }) })), "cpp")).toContain("font.setBold(true);");
});

test("what a release of Qt lacks is guarded, or left out with a warning", () => {
  const source = dialog(widget("QLabel", "l", { accessibleIdentifier: "id" }));
  expect(code(source, "cpp")).toMatch(
    /#if QT_VERSION >= QT_VERSION_CHECK\(6, 9, 0\)\n.*setAccessibleIdentifier.*\n#endif/,
  );
  expect(code(source, "pyside6")).toMatch(/if _QT >= \(6, 9\):\n.*setAccessibleIdentifier/);
  expect(generate(source, "pyqt5")).toMatchObject({
    text: expect.not.stringContaining("Identifier"),
    warnings: [expect.stringContaining("PyQt5 lacks")],
  });
});

test("a promoted widget's header becomes an import", () => {
  expect(code(dialog(widget("Plot", "plot"), customWidgets(["Plot", "QWidget", "a/b/plot.h"])), "pyside6")).toContain(
    "from a.b.plot import Plot",
  );
});

test.each([
  ["a/b/plot.h", "a.b.plot"],
  ["../plot.hpp", "plot"],
  ["charts.plot", "charts.plot"],
  ["..widgets.Plot", "..widgets.Plot"],
])("the header %s is imported as %s", (header, module) => {
  const source = dialog(widget("Plot", "plot"), customWidgets(["Plot", "QWidget", header]));
  expect(code(source, "pyqt6")).toContain(`\nfrom ${module} import Plot\n`);
});

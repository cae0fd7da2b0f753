import { setterOf, type Signature } from "../../widgets/code/statements";
import type { Members, PlannedForm, PlannedStub, ProjectPlan, ScaffoldFile } from "../plan";
import { indented } from "../printing";
import { projectReadme } from "../readme";
import { Imports, pythonModuleOf, pythonName, pythonString, pythonType, qtModuleOf, type Binding } from "./syntax";

/** The forms' modules lie in a package, so that a form called `time` or `main` hides nothing. */
const PACKAGE = "app";

const users = (path: string, lines: readonly string[]): ScaffoldFile => ({
  path,
  text: `${lines.join("\n")}\n`,
  owner: "user",
});

export function pythonScaffold(plan: ProjectPlan, binding: Binding): ScaffoldFile[] {
  const stubs = stubFiles(plan, binding);
  const readme = projectReadme(plan, {
    needs: `Python 3.10 and ${binding}`,
    commands: ["python3 -m venv .venv", ". .venv/bin/activate", `pip install ${binding}`, "python main.py"],
    files: [
      [`main.py, ${PACKAGE}/`, "Yours: a class for each form, where its behaviour goes."],
      ...stubs.map(({ path }) => [path, "Yours: a stand-in for a promoted class, to fill in or replace."] as const),
      [`${PACKAGE}/ui_*.py`, "QtArch's: written again at every export."],
    ],
  });
  return [
    ...plan.forms.flatMap((form) => formFiles(form, binding)),
    ...stubs,
    { path: `${PACKAGE}/__init__.py`, text: "", owner: "user" },
    users("main.py", mainSource(plan, binding)),
    users("pyproject.toml", [
      "[project]",
      `name = "${plan.slug}"`,
      'version = "0.1.0"',
      'requires-python = ">=3.10"',
      `dependencies = ["${binding}"]`,
    ]),
    users(".gitignore", ["/.venv/", "__pycache__/"]),
    { path: "README.md", text: readme, owner: "user" },
  ];
}

function mainSource(plan: ProjectPlan, binding: Binding): string[] {
  const { stem, code } = plan.forms[0]!;
  const name = code.classPath.at(-1)!;
  return [
    "import sys",
    "",
    `from ${binding}.QtWidgets import QApplication`,
    "",
    `from ${PACKAGE}.${stem} import ${name}`,
    "",
    "",
    "def main() -> int:",
    ...indented([
      "application = QApplication(sys.argv)",
      `application.setApplicationName(${pythonString(plan.name)})`,
      "",
      `main_window = ${name}()`,
      "main_window.show()",
      "return application.exec()",
    ]),
    "",
    "",
    'if __name__ == "__main__":',
    "    sys.exit(main())",
  ];
}

function classMembers(
  { signals, slots }: Members,
  binding: Binding,
  imports: Imports,
): { signals: string[]; slots: string[] } {
  const qt = (name: string): string => {
    const spelled = binding === "PySide6" ? name : `pyqt${name}`;
    return imports.add(qtModuleOf(spelled, binding), spelled);
  };
  const types = ({ parameters }: Signature): string => parameters.map(pythonType).join(", ");
  // Python has one function to a name, so of overloads the first stands for all.
  const unique = (members: readonly Signature[]): Signature[] =>
    members.filter((member) => members.find(({ name }) => name === member.name) === member);
  return {
    signals: unique(signals).map((signal) => `${pythonName(signal.name)} = ${qt("Signal")}(${types(signal)})`),
    slots: unique(slots).flatMap((slot) => {
      const parameters = slot.parameters.map((type, index) => `, value${index ? index + 1 : ""}: ${pythonType(type)}`);
      // A decorator must name the exact types, which only the plain ones allow.
      const decorator = types(slot).includes("object") ? [] : [`@${qt("Slot")}(${types(slot)})`];
      return ["", ...decorator, `def ${pythonName(slot.name)}(self${parameters.join("")}) -> None:`, "    pass"];
    }),
  };
}

function formFiles(form: PlannedForm, binding: Binding): ScaffoldFile[] {
  const { stem, code } = form;
  const name = code.classPath.at(-1)!;
  const imports = new Imports();
  const foreign = code.foreignClasses.get(code.root.className);
  const base = foreign
    ? imports.add(pythonModuleOf(foreign, binding), foreign.name.split("::").at(-1)!)
    : imports.add(qtModuleOf(code.root.className, binding), code.root.className);
  imports.add(qtModuleOf("QWidget", binding), "QWidget");
  const { signals, slots } = classMembers(form, binding, imports);
  return [
    { path: `${PACKAGE}/ui_${stem}.py`, text: form.print(), owner: "qtarch" },
    users(`${PACKAGE}/${stem}.py`, [
      ...imports.lines(),
      "",
      `from .ui_${stem} import Ui_${name}`,
      "",
      "",
      `class ${name}(${base}):`,
      ...indented([
        ...(signals.length ? [...signals, ""] : []),
        "def __init__(self, parent: QWidget | None = None) -> None:",
        ...indented(["super().__init__(parent)", `self.ui = Ui_${name}()`, "self.ui.setupUi(self)"]),
        ...slots,
      ]),
    ]),
  ];
}

function stubFiles(plan: ProjectPlan, binding: Binding): ScaffoldFile[] {
  const byModule = new Map<string, PlannedStub[]>();
  for (const stub of plan.stubs) {
    const module = pythonModuleOf(stub, binding);
    byModule.set(module, [...(byModule.get(module) ?? []), stub]);
  }
  return [...byModule].map(([module, stubs]) => {
    const imports = new Imports();
    const classes = stubs.flatMap((stub) => {
      const name = pythonName(stub.name.split("::").at(-1)!);
      if (stub.form) {
        imports.add(`${PACKAGE}.${stub.form.stem}`, `${name} as ${name}`);
        return [];
      }
      const { signals, slots } = classMembers(stub, binding, imports);
      const setters = [...stub.setters].flatMap((property) => [
        "",
        `def ${setterOf(property)}(self, value: object) -> None:`,
        "    pass",
      ]);
      const body = [...signals, ...setters, ...slots].filter((line, index) => line || index > 0);
      const base = imports.add(qtModuleOf(stub.qtBase, binding), stub.qtBase);
      return ["", "", `class ${name}(${base}):`, ...indented(body.length ? body : ["pass"])];
    });
    const isPackage = [...byModule.keys()].some((other) => other.startsWith(`${module}.`));
    return users(`${module.replaceAll(".", "/")}${isPackage ? "/__init__" : ""}.py`, [...imports.lines(), ...classes]);
  });
}

import { lastName } from "../../form/codecs";
import type { Signature } from "../../widgets/code/statements";
import type { PlannedForm, PlannedStub, ProjectPlan, ScaffoldFile } from "../plan";
import { generatedFile, startUpLines, stubsByPlace, usersFile } from "../scaffolding";
import { indented } from "../printing";
import { projectReadme } from "../readme";
import { starterFiles } from "../starters";
import type { Members } from "../stubs";
import { resourceModule } from "./resources";
import { settingsModule } from "./settings";
import { UPDATE_IMPORT, UPDATE_MODULE, UPDATE_SOURCE } from "./starters";
import { Imports, pythonModuleOf, pythonName, pythonString, pythonType, qtModuleOf, type Binding } from "./syntax";

/** The forms' modules lie in a package, so that a form called `time` or `main` hides nothing. */
const PACKAGE = "app";

export function pythonScaffold(plan: ProjectPlan, binding: Binding): ScaffoldFile[] {
  // A module writes its widgets for PySide6, and the other bindings have the same names.
  const supplied = [...plan.moduleSources].map(([path, text]): ScaffoldFile => ({
    path,
    text: text.replace(/^(from|import) PySide6\b/gm, `$1 ${binding}`),
    owner: "user",
  }));
  const stubs = [...supplied, ...stubFiles(plan, binding)];
  const ofClasses = plan.foreignClasses.flatMap(({ library }) => (typeof library === "string" ? library : []));
  const packages = [...new Set([binding, ...ofClasses, ...(plan.application.python?.packages ?? [])])];
  const readme = projectReadme(plan, {
    needs: `Python 3.10 and ${binding}`,
    commands: ["python3 -m venv .venv", ". .venv/bin/activate", `pip install ${packages.join(" ")}`, "python main.py"],
    files: [
      [`main.py, ${PACKAGE}/`, "Yours: a class for each form, where its behaviour goes."],
      ...stubs
        .filter(({ text }) => text)
        .map(
          ({ path }) =>
            [path, "Yours: the class of a custom widget. An empty one is a stand-in, to fill in or replace."] as const,
        ),
      [
        `${["ui_*", "project_settings", UPDATE_MODULE, "resources_rc"].map((stem) => `${PACKAGE}/${stem}.py`).join(", ")}, generated/`,
        "QtArch's: written again at every export.",
      ],
    ],
  });
  const ofForms = plan.forms.flatMap((form) => formFiles(form, binding, plan.resources.size > 0));
  return [
    ...ofForms,
    ...(plan.resources.size
      ? [
          {
            path: `${PACKAGE}/resources_rc.py`,
            text: resourceModule(plan.resources.values(), binding),
            owner: "qtarch" as const,
          },
        ]
      : []),
    generatedFile(`${PACKAGE}/project_settings.py`, settingsModule(plan, binding)),
    ...stubs,
    ...starterFiles([...ofForms, ...stubs].filter(({ owner }) => owner === "user")),
    { path: `${PACKAGE}/${UPDATE_MODULE}.py`, text: UPDATE_SOURCE, owner: "qtarch" },
    usersFile(`${PACKAGE}/__init__.py`, [UPDATE_IMPORT]),
    usersFile("main.py", mainSource(plan, binding)),
    usersFile("pyproject.toml", [
      "[project]",
      `name = "${plan.slug}"`,
      'version = "0.1.0"',
      'requires-python = ">=3.10"',
      `dependencies = [${packages.map(pythonString).join(", ")}]`,
    ]),
    usersFile(".gitignore", ["/.venv/", "__pycache__/"]),
    { path: "README.md", text: readme, owner: "user" },
  ];
}

function mainSource(plan: ProjectPlan, binding: Binding): string[] {
  const { stem, code } = plan.forms[0]!;
  const name = code.classPath.at(-1)!;
  const own = plan.application.python;
  return [
    "import sys",
    "",
    ...(own?.className ? [] : [`from ${binding}.QtWidgets import QApplication`]),
    ...(own?.includes ?? []),
    "",
    ...[
      `from ${PACKAGE}.${stem} import ${name}`,
      `from ${PACKAGE}.project_settings import apply_project_settings, install_translators`,
    ].sort(),
    "",
    "",
    "def main() -> int:",
    ...indented([
      `application = ${own?.className ?? "QApplication"}(sys.argv)`,
      "install_translators()",
      "apply_project_settings()",
      ...startUpLines(plan, own, pythonString),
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

function settersAndEnums(stub: Pick<PlannedStub, "enums" | "methods">, imports: Imports): string[] {
  const setters = [...stub.methods].flatMap((method) => [
    "",
    `def ${pythonName(method)}(self, value: object) -> None:`,
    "    pass",
  ]);
  const enums = [...stub.enums].flatMap(([type, keys]) => {
    const values = [...keys].map((key, bit) => `${pythonName(key)} = ${2 ** bit}`);
    return type
      ? ["", `class ${type}(${imports.add("enum", "Flag")}):`, ...indented(values.length ? values : ["pass"])]
      : values;
  });
  return [...enums, ...setters];
}

function formFiles(form: PlannedForm, binding: Binding, hasResources: boolean): ScaffoldFile[] {
  const { stem, code } = form;
  const name = code.classPath.at(-1)!;
  const imports = new Imports();
  const foreign = code.foreignClasses.get(code.root.className);
  const base = foreign
    ? imports.add(pythonModuleOf(foreign, binding), lastName(foreign.name))
    : imports.add(qtModuleOf(form.base, binding), form.base);
  imports.add(qtModuleOf("QWidget", binding), "QWidget");
  const { signals, slots } = classMembers(form, binding, imports);
  const asked = form.asWidget ? settersAndEnums(form.asWidget, imports) : [];
  return [
    {
      path: `${PACKAGE}/ui_${stem}.py`,
      text: form.print({
        resourceModules: hasResources ? ["resources_rc"] : [],
        isInPackage: true,
        beforeOwnImports: UPDATE_IMPORT,
      }),
      owner: "qtarch",
    },
    usersFile(`${PACKAGE}/${stem}.py`, [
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
        ...asked,
        ...slots,
      ]),
    ]),
  ];
}

function stubFiles(plan: ProjectPlan, binding: Binding): ScaffoldFile[] {
  const byModule = stubsByPlace(plan, (foreign) => pythonModuleOf(foreign, binding));
  for (const module of byModule.keys()) {
    const parent = module.split(".").slice(0, -1).join(".");
    if (parent && parent !== PACKAGE && !byModule.has(parent)) byModule.set(parent, []);
  }
  return [...byModule].map(([module, stubs]) => {
    const imports = new Imports();
    const classes = stubs.flatMap((stub) => {
      const name = pythonName(lastName(stub.name));
      const home = stub.form ? `${PACKAGE}.${stub.form.stem}` : pythonModuleOf(stub, binding);
      if (home !== module) {
        imports.add(home, `${name} as ${name}`);
        return [];
      }
      const { signals, slots } = classMembers(stub, binding, imports);
      const body = [...signals, ...settersAndEnums(stub, imports), ...slots].filter((line, index) => line || index > 0);
      const base = imports.add(qtModuleOf(stub.qtBase, binding), stub.qtBase);
      return ["", "", `class ${name}(${base}):`, ...indented(body.length ? body : ["pass"])];
    });
    const isPackage = [...byModule.keys()].some((other) => other.startsWith(`${module}.`));
    return usersFile(`${module.replaceAll(".", "/")}${isPackage ? "/__init__" : ""}.py`, [
      ...imports.lines(),
      ...classes,
    ]);
  });
}

import { insidePath } from "../../uifile/paths";
import type { Signature } from "../../widgets/code/statements";
import {
  startUpLines,
  usersFile,
  type PlannedForm,
  type PlannedStub,
  type ProjectPlan,
  type ScaffoldFile,
} from "../plan";
import { indented } from "../printing";
import { projectReadme } from "../readme";
import type { Members } from "../stubs";
import { cmakeLists, formsCmake, librariesOf } from "./cmake";
import { cppBytes, cppParameter, cppString, includeLine, inNamespaces } from "./syntax";

/** Names that CMake's generators keep for targets of their own. */
const RESERVED_TARGETS = new Set(["all", "clean", "help", "install", "test", "package", "edit_cache", "rebuild_cache"]);

export function cppScaffold(plan: ProjectPlan): ScaffoldFile[] {
  const program = RESERVED_TARGETS.has(plan.slug) ? `${plan.slug}_app` : plan.slug;
  const supplied = [...plan.moduleSources].map(([path, text]): ScaffoldFile => ({
    path: `widgets/${path}`,
    text,
    owner: "user",
  }));
  const stubs = [...supplied, ...stubFiles(plan)];
  const others = librariesOf(plan).map((library) =>
    library.package.replace(/\$\{QT_VERSION_MAJOR\}( COMPONENTS)?/, ""),
  );
  const sources = [...plan.forms.flatMap(formFiles), ...stubs];
  const readme = projectReadme(plan, {
    needs: `CMake 3.16, a C++17 compiler and Qt 6 or Qt 5.15${others.length ? `, with ${others.join(", ")}` : ""}`,
    commands: ["cmake -S . -B build", "cmake --build build", `./build/${program}`],
    files: [
      ["main.cpp, src/", "Yours: a class for each form, where its behaviour goes."],
      ...(stubs.length
        ? [
            [
              "widgets/",
              "Yours: the classes of custom widgets. Empty ones are stand-ins, to fill in or replace.",
            ] as const,
          ]
        : []),
      ["generated/", "QtArch's: written again at every export."],
    ],
  });
  return [
    ...sources,
    usersFile("main.cpp", mainSource(plan)),
    usersFile("CMakeLists.txt", cmakeLists(program)),
    {
      ...usersFile(
        "generated/forms.cmake",
        formsCmake(
          plan,
          sources.map(({ path }) => path),
        ),
      ),
      owner: "qtarch",
    },
    usersFile(".gitignore", ["/build/", "CMakeLists.txt.user"]),
    { path: "README.md", text: readme, owner: "user" },
  ];
}

function mainSource(plan: ProjectPlan): string[] {
  const { stem, code } = plan.forms[0]!;
  const own = plan.application.cpp;
  return [
    `#include "src/${stem}.h"`,
    "",
    "#include <QApplication>",
    ...(own?.includes ?? []),
    "",
    "int main(int argc, char *argv[])",
    "{",
    ...indented([
      `${own?.className ?? "QApplication"} application(argc, argv);`,
      `QApplication::setApplicationName(${cppString(plan.name)});`,
      ...startUpLines(plan, own, cppBytes),
      "",
      `${code.classPath.join("::")} mainWindow;`,
      "mainWindow.show();",
      "return application.exec();",
    ]),
    "}",
  ];
}

function declaration({ name, parameters }: Signature): string {
  return `${name}(${parameters.map((type) => cppParameter(type)).join(", ")})`;
}

function memberSections({ signals, slots }: Members, slotEnd: string): string[] {
  const section = (title: string, members: readonly Signature[], end: string): string[] =>
    members.length ? ["", title, ...indented(members.map((member) => `void ${declaration(member)}${end}`))] : [];
  return [...section("Q_SIGNALS:", signals, ";"), ...section("public Q_SLOTS:", slots, slotEnd)];
}

function formFiles(form: PlannedForm): ScaffoldFile[] {
  const { stem, code } = form;
  const [namespaces, name] = [code.classPath.slice(0, -1), code.classPath.at(-1)!];
  const base = code.root.className;
  const header = [
    "#pragma once",
    "",
    `#include "ui_${stem}.h"`,
    "",
    ...inNamespaces(namespaces, [
      `class ${name} : public ${base}`,
      "{",
      "    Q_OBJECT",
      "",
      "public:",
      `    explicit ${name}(QWidget *parent = nullptr);`,
      ...memberSections(form, ";"),
      "",
      "private:",
      `    Ui::${name} ui;`,
      "};",
    ]),
  ];
  const source = [
    includeLine({ header: `${stem}.h`, globalHeader: false }),
    "",
    ...inNamespaces(namespaces, [
      `${name}::${name}(QWidget *parent)`,
      `    : ${base}(parent)`,
      "{",
      "    ui.setupUi(this);",
      "}",
      ...form.slots.flatMap((slot) => ["", `void ${name}::${declaration(slot)}`, "{", "}"]),
    ]),
  ];
  return [
    { path: `generated/ui_${stem}.h`, text: form.print(), owner: "qtarch" },
    usersFile(`src/${stem}.h`, header),
    usersFile(`src/${stem}.cpp`, source),
  ];
}

/** Several classes can share one header. */
function stubFiles(plan: ProjectPlan): ScaffoldFile[] {
  const byPath = new Map<string, PlannedStub[]>();
  for (const stub of plan.stubs) {
    // The path is written into CMake too, where few characters are safe.
    const path = /^[\w./+-]+$/.test(stub.header) ? insidePath(`widgets/${stub.header}`) : undefined;
    if (path) byPath.set(path, [...(byPath.get(path) ?? []), stub]);
    else
      plan.warnings.push(
        `${stub.name} gets no stand-in, because its header, ${stub.header}, cannot lie in the project`,
      );
  }
  return [...byPath].map(([path, stubs]) => {
    const root = "../".repeat(path.split("/").length - 1);
    const includes = stubs.map(({ form, qtBase }) =>
      form ? `#include "${root}src/${form.stem}.h"` : `#include <${qtBase}>`,
    );
    return usersFile(path, [
      "#pragma once",
      "",
      ...new Set(includes),
      ...stubs.flatMap((stub) => (stub.form ? [] : ["", ...stubClass(stub)])),
    ]);
  });
}

function stubClass(stub: PlannedStub): string[] {
  const path = stub.name.split("::");
  const name = path.at(-1)!;
  return inNamespaces(path.slice(0, -1), [
    `class ${name} : public ${stub.qtBase}`,
    "{",
    "    Q_OBJECT",
    "",
    "public:",
    ...indented([
      `using ${stub.qtBase}::${stub.qtBase};`,
      ...[...stub.enums].map(([type, keys]) => `enum ${type && `${type} `}{ ${[...keys].join(", ")} };`),
      ...[...stub.methods].map((method) => `template<typename T> void ${method}(const T &) {}`),
    ]),
    ...memberSections(stub, " {}"),
    "};",
  ]);
}

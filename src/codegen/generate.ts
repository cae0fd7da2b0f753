import { stemOf } from "../uifile/paths";
import type { Progress } from "../uifile/progress";
import type { WidgetTree } from "../widgets/core/tree";
import { buildFormCode, type BuildOptions } from "./build-form-code";
import { printCpp } from "./cpp/printer";
import { cppScaffold } from "./cpp/scaffold";
import { CPP_RESERVED } from "./cpp/syntax";
import type { FormCode } from "./form-code";
import { planProject, type ProjectSource, type ScaffoldFile } from "./plan";
import { printPython } from "./python/printer";
import { importsIn } from "./python/resource-imports";
import { resourceModule } from "./python/resources";
import { pythonScaffold } from "./python/scaffold";
import { PYTHON_RESERVED, type Binding } from "./python/syntax";
import type { PrintOptions, Target } from "./target";
import type { TargetName } from "./target-names";

function python(binding: Binding): Target {
  return {
    language: "python",
    extension: "py",
    otherExtensions: [],
    resources: { module: (files) => resourceModule(files, binding), importsIn },
    reserved: PYTHON_RESERVED,
    print: (form, options) => printPython(form, binding, options),
    scaffold: (plan) => pythonScaffold(plan, binding),
  };
}

const BINDINGS = { pyside6: "PySide6", pyqt6: "PyQt6", pyqt5: "PyQt5" } as const;

const TARGETS: Record<TargetName, Target> = {
  cpp: {
    language: "cpp",
    extension: "h",
    otherExtensions: ["hpp"],
    reserved: CPP_RESERVED,
    print: printCpp,
    scaffold: cppScaffold,
  },
  pyside6: python(BINDINGS.pyside6),
  pyqt6: python(BINDINGS.pyqt6),
  pyqt5: python(BINDINGS.pyqt5),
};

export function targetOf(name: TargetName): Target {
  return TARGETS[name];
}

/** What a form's code takes from its project. */
export type FormOptions = Pick<BuildOptions, "imagePaths" | "pythonImports"> &
  Pick<PrintOptions, "resourceModules" | "keptImports">;

/** The `ui_*` file for one form. */
export function generateForm(
  tree: WidgetTree,
  path: string,
  name: TargetName,
  options: FormOptions = {},
): { fileName: string; text: string; warnings: string[] } & Pick<FormCode, "variables"> {
  const target = TARGETS[name];
  const code = buildFormCode(tree, { ...target, ...options });
  const warnings = [...code.warnings];
  const warn = (message: string): void => void warnings.push(message);
  const text = target.print(code, { ...options, source: `${stemOf(path)}.ui`, warn });
  return { fileName: `ui_${stemOf(path)}.${target.extension}`, text, warnings, variables: code.variables };
}

/** All the source files of a project, apart from its forms. */
export async function generateProject(
  source: ProjectSource,
  name: TargetName,
  progress: Progress,
): Promise<{ files: ScaffoldFile[]; warnings: string[] }> {
  const plan = await planProject(source, TARGETS[name], progress);
  return { files: TARGETS[name].scaffold(plan), warnings: plan.warnings };
}

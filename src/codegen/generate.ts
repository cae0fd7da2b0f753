import { stemOf } from "../uifile/paths";
import type { WidgetTree } from "../widgets/core/tree";
import { buildFormCode } from "./build-form-code";
import { printCpp } from "./cpp/printer";
import { cppScaffold } from "./cpp/scaffold";
import { CPP_RESERVED } from "./cpp/syntax";
import { planProject, type ProjectSource, type ScaffoldFile } from "./plan";
import { printPython } from "./python/printer";
import { pythonScaffold } from "./python/scaffold";
import { PYTHON_RESERVED, type Binding } from "./python/syntax";
import type { Target } from "./target";
import type { TargetName } from "./target-names";

function python(binding: Binding): Target {
  return {
    language: "python",
    extension: "py",
    reserved: PYTHON_RESERVED,
    print: (form, options) => printPython(form, binding, options),
    scaffold: (plan) => pythonScaffold(plan, binding),
  };
}

const TARGETS: Record<TargetName, Target> = {
  cpp: { language: "cpp", extension: "h", reserved: CPP_RESERVED, print: printCpp, scaffold: cppScaffold },
  pyside6: python("PySide6"),
  pyqt6: python("PyQt6"),
  pyqt5: python("PyQt5"),
};

/** The `ui_*` file for one form. */
export function generateForm(
  tree: WidgetTree,
  path: string,
  name: TargetName,
): { fileName: string; text: string; warnings: string[] } {
  const target = TARGETS[name];
  const code = buildFormCode(tree, target);
  const warnings = [...code.warnings];
  const text = target.print(code, { source: `${stemOf(path)}.ui`, warn: (message) => warnings.push(message) });
  return { fileName: `ui_${stemOf(path)}.${target.extension}`, text, warnings };
}

/** All the source files of a project, apart from its forms. */
export function generateProject(
  source: ProjectSource,
  name: TargetName,
): { files: ScaffoldFile[]; warnings: string[] } {
  const plan = planProject(source, TARGETS[name]);
  return { files: TARGETS[name].scaffold(plan), warnings: plan.warnings };
}

import { FORMS_FOLDER, Project } from "../project/project";
import { sameBytes } from "../project/files/files";
import { newRecord, type ProjectFile } from "../project/record";
import { fileNameOf, hasExtension, stemOf } from "../uifile/paths";
import { readForm } from "../uifile/ui-file";
import type { Environment } from "../widgets/core/tree";
import { PYTHON_IMPORT_OPTION, pythonImportsOption, requiredOption, targetOption, type Command } from "./command";
import { forEachFile, readInput } from "./files";
import { writeAtomically } from "./write-file";
import { FormFiles } from "./form-files";
import { MODULE_OPTIONS } from "./modules";

function addFiles(project: Project, files: readonly ProjectFile[], warn: (message: string) => void): void {
  const byPath = new Map(project.files.value.map((file) => [file.path, file]));
  for (const file of files) {
    const other = byPath.get(file.path);
    if (!other) byPath.set(file.path, file);
    else if (!sameBytes(other.bytes, file.bytes)) warn(`another file is already at ${file.path}, and is used instead`);
  }
  project.files.value = [...byPath.values()];
}

function addForm(project: Project | undefined, path: string, name: string, environment: Environment): Project {
  const bytes = readInput(path);
  const form = readForm(bytes, path);
  if (project) project.addForm(path, form);
  else project = new Project(newRecord(name, [{ path: FORMS_FOLDER + fileNameOf(path), bytes }]), environment);
  const files = new FormFiles(path, form);
  addFiles(project, files.projectFiles(FORMS_FOLDER), (message) => files.warnings.push(message));
  for (const warning of files.warnings) console.error(`${path}: warning: ${warning}`);
  return project;
}

export const exportCommand: Command = {
  name: "export",
  synopsis: "FILE... --target T --out X.zip [--update] [--python-import CLASS=MODULE]...",
  summary:
    "Write a whole project, as the page exports it. The program shows the first form.\n" +
    "    The first FILE may be a project's zip. --update writes only the files that QtArch owns.",
  example: "qtarch export login.ui about.ui --target cpp --out login.zip",
  options: {
    ...MODULE_OPTIONS,
    ...PYTHON_IMPORT_OPTION,
    target: { type: "string" },
    out: { type: "string" },
    update: { type: "boolean" },
  },
  async run(invocation) {
    const { operands, environment, options } = invocation;
    const [target, out] = [targetOption(invocation), requiredOption(invocation, "out")];
    const pythonImports = pythonImportsOption(invocation);
    const { exportZip, readZip } = await import("../project/zip");
    const zip = operands[0] && hasExtension(operands[0], "zip") ? operands[0] : undefined;
    let project = zip ? new Project(await readZip(readInput(zip), zip), environment) : undefined;
    const forms = operands.slice(zip ? 1 : 0);
    const allGood =
      (!!zip && forms.length === 0) ||
      forEachFile(forms, (path) => (project = addForm(project, path, stemOf(out), environment)));
    if (!project) return false;
    project.configure({ target, pythonImports: { ...project.settings.value.pythonImports, ...pythonImports } });
    const { bytes, warnings } = await exportZip(project, options.update ? "update" : "whole");
    for (const warning of warnings) console.error(`warning: ${warning}`);
    writeAtomically(out, bytes);
    return allGood;
  },
};

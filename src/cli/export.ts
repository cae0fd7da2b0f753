import { readFileSync } from "node:fs";
import { FORMS_FOLDER, Project } from "../project/project";
import { newRecord } from "../project/record";
import { fileNameOf, stemOf } from "../uifile/paths";
import { readForm } from "../uifile/ui-file";
import { requiredOption, targetOption, type Command } from "./command";
import { forEachFile, writeAtomically } from "./files";
import { MODULE_OPTIONS } from "./modules";

export const exportCommand: Command = {
  name: "export",
  synopsis: "FILE... --target T --out X.zip",
  summary: "Write a whole project, as the page exports it. The program shows the first form.",
  example: "qtarch export login.ui about.ui --target cpp --out login.zip",
  options: { ...MODULE_OPTIONS, target: { type: "string" }, out: { type: "string" } },
  async run(invocation) {
    const [target, out] = [targetOption(invocation), requiredOption(invocation, "out")];
    let project: Project | undefined;
    const allGood = forEachFile(invocation.operands, (path) => {
      const bytes = readFileSync(path);
      const form = readForm(bytes, path);
      if (project) return void project.addForm(path, form);
      const record = newRecord(stemOf(out), [{ path: FORMS_FOLDER + fileNameOf(path), bytes }]);
      project = new Project({ ...record, target }, invocation.environment);
    });
    if (!project) return false;
    const { exportZip } = await import("../project/zip");
    const { bytes, warnings } = await exportZip(project);
    for (const warning of warnings) console.error(`warning: ${warning}`);
    writeAtomically(out, bytes);
    return allGood;
  },
};

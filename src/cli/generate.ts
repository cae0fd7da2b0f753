import { relative } from "node:path";
import { generateForm, generateResourceModule } from "../codegen/generate";
import { imageReferences, isResourcePath } from "../widgets/core/image-references";
import { PYTHON_IMPORT_OPTION, pythonImportsOption, requiredOption, targetOption, type Command } from "./command";
import { folderWriter, forEachFile, openForm } from "./files";
import { MODULE_OPTIONS } from "./modules";

export const generate: Command = {
  name: "generate",
  synopsis: "FILE... --target T --out DIR [--python-import CLASS=MODULE]...",
  summary: "Write ui_<stem>.h or ui_<stem>.py for each form. T is cpp, pyside6, pyqt6 or pyqt5.",
  example: "qtarch generate forms/*.ui --target pyside6 --out app",
  options: { ...MODULE_OPTIONS, ...PYTHON_IMPORT_OPTION, target: { type: "string" }, out: { type: "string" } },
  run(invocation) {
    const [target, out] = [targetOption(invocation), requiredOption(invocation, "out")];
    const pythonImports = pythonImportsOption(invocation);
    const write = folderWriter(out);
    return forEachFile(invocation.operands, (path) => {
      const { tree, files } = openForm(path, invocation.environment, "reading");
      const resourceModules: string[] = [];
      const imagePaths = new Map<string, string>();
      // In C++ the build compiles the .qrc files, and a path means what it means to uic's code.
      if (target !== "cpp") {
        for (const warning of files.warnings) console.error(`${path}: warning: ${warning}`);
        for (const { file, entries } of files.resourceFiles) {
          const { name, text } = generateResourceModule(file.path, entries, target);
          write(`${name}.py`, text, file.onDisk);
          resourceModules.push(name);
        }
        for (const reference of imageReferences(tree.form).filter((one) => !isResourcePath(one))) {
          const file = files.image(reference);
          if (file) imagePaths.set(reference, relative(out, file.onDisk).replaceAll("\\", "/"));
        }
      }
      const result = generateForm(tree, path, target, { pythonImports, resourceModules, imagePaths });
      write(result.fileName, result.text, path);
      for (const warning of result.warnings) console.error(`${path}: warning: ${warning}`);
    });
  },
};

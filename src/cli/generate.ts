import { targetOf } from "../codegen/generate";
import { codePathOf, saveGeneratedCode } from "../project/generated-code";
import { readSettings, type ProjectSettings } from "../project/settings";
import { fileNameOf, relativePath } from "../uifile/paths";
import { PYTHON_IMPORT_OPTION, pythonImportsOption, requiredOption, targetOption, type Command } from "./command";
import { DiskFiles } from "./disk-files";
import { diskPath, withShortPaths } from "./disk-index";
import { forEachFile, openForm } from "./files";
import { MODULE_OPTIONS } from "./modules";

/** `out` takes the place of the pattern's folder. One of it and `top` is given. */
function codePathOnDisk(path: string, settings: ProjectSettings, top?: string, out?: string): string {
  const formPath = top === undefined ? fileNameOf(path) : relativePath(diskPath(top, "_"), diskPath(path));
  const fromTop = codePathOf({ formPath, settings });
  return out === undefined ? diskPath(top!, fromTop) : diskPath(out, fileNameOf(fromTop));
}

export const generate: Command = {
  name: "generate",
  synopsis: "FILE... [--target T] [--out DIR] [--python-import CLASS=MODULE]...",
  summary:
    "Write ui_<stem>.h or ui_<stem>.py for each form. T is cpp, pyside6, pyqt6 or pyqt5.\n" +
    "    --target and --out are required unless a qtarch.json stands in for them.",
  example: "qtarch generate forms/*.ui --target pyside6 --out app",
  options: { ...MODULE_OPTIONS, ...PYTHON_IMPORT_OPTION, target: { type: "string" }, out: { type: "string" } },
  run(invocation) {
    const givenImports = pythonImportsOption(invocation);
    const disk = new DiskFiles(".", false);
    const sources = new Map<string, string>();
    return forEachFile(invocation.operands, async (path) => {
      const { top, settings: stored, environment } = await invocation.surroundingsOf(path);
      const target = targetOption(invocation, stored.target);
      const out = top !== undefined && !("out" in invocation.options) ? undefined : requiredOption(invocation, "out");
      const pythonImports = { ...stored.pythonImports, ...givenImports };
      const settings = readSettings({ output: stored.output, target, pythonImports }, "");
      const { tree, files } = openForm(path, environment, "reading");
      if (targetOf(target).resources) await files.searchProject();
      const { warnings } = await saveGeneratedCode({
        tree,
        settings,
        sources,
        formPath: files.formPath,
        codePath: codePathOnDisk(path, settings, top, out),
        resources: files.resources,
        files: disk,
      });
      for (const warning of warnings) console.error(`${path}: warning: ${withShortPaths(warning)}`);
    });
  },
};

import { join } from "node:path";
import { generateForm } from "../codegen/generate";
import { InputError } from "../uifile/input-error";
import { requiredOption, targetOption, type Command } from "./command";
import { forEachFile, openTree, writeAtomically } from "./files";
import { MODULE_OPTIONS } from "./modules";

export const generate: Command = {
  name: "generate",
  synopsis: "FILE... --target T --out DIR",
  summary: "Write ui_<stem>.h or ui_<stem>.py for each form. T is cpp, pyside6, pyqt6 or pyqt5.",
  example: "qtarch generate forms/*.ui --target pyside6 --out app",
  options: { ...MODULE_OPTIONS, target: { type: "string" }, out: { type: "string" } },
  run(invocation) {
    const [target, out] = [targetOption(invocation), requiredOption(invocation, "out")];
    const sources = new Map<string, string>();
    return forEachFile(invocation.operands, (path) => {
      const { fileName, text, warnings } = generateForm(openTree(path, invocation.environment), path, target);
      const earlier = sources.get(fileName) ?? path;
      if (earlier !== path)
        throw new InputError(path, `${fileName} is already written for ${earlier}; use another --out for one of them`);
      sources.set(fileName, path);
      for (const warning of warnings) console.error(`${path}: warning: ${warning}`);
      writeAtomically(join(out, fileName), text);
    });
  },
};

import { join } from "node:path";
import { convertForm } from "../uifile/convert";
import { InputError } from "../uifile/input-error";
import { fileNameOf } from "../uifile/paths";
import { writeForm } from "../uifile/ui-file";
import { requiredOption, UsageError, type Command } from "./command";
import { forEachFile, openForm, writeAtomically } from "./files";
import { MODULE_OPTIONS } from "./modules";

export const convert: Command = {
  name: "convert",
  synopsis: "FILE... --qt 5|6 --out DIR",
  summary: "Respell forms for that Qt's uic and Designer, and report what cannot carry over. 6 means 6.2 and later.",
  example: "qtarch convert forms/*.ui --qt 5 --out forms-qt5",
  options: { ...MODULE_OPTIONS, qt: { type: "string" }, out: { type: "string" } },
  run(invocation) {
    const [qt, out] = [requiredOption(invocation, "qt"), requiredOption(invocation, "out")];
    if (qt !== "5" && qt !== "6") throw new UsageError(`--qt must be 5 or 6, not "${qt}"`);
    const sources = new Map<string, string>();
    return forEachFile(invocation.operands, (path) => {
      const name = fileNameOf(path);
      const earlier = sources.get(name) ?? path;
      if (earlier !== path)
        throw new InputError(path, `${name} is already written for ${earlier}; use another --out for one of them`);
      const { tree } = openForm(path, invocation.environment);
      for (const loss of convertForm(tree, qt)) console.error(`${path}: warning: ${loss}`);
      writeAtomically(join(out, name), writeForm(tree.form));
      sources.set(name, path);
    });
  },
};

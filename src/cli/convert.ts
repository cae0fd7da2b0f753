import { convertForm } from "../uifile/convert";
import { fileNameOf } from "../uifile/paths";
import { writeForm } from "../uifile/ui-file";
import { requiredOption, UsageError, type Command } from "./command";
import { folderWriter, forEachFile, openForm } from "./files";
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
    const write = folderWriter(out);
    return forEachFile(invocation.operands, async (path) => {
      const { environment } = await invocation.surroundingsOf(path);
      const { tree } = openForm(path, environment, "editing");
      const losses = convertForm(tree, qt);
      write(fileNameOf(path), writeForm(tree.form), path);
      for (const loss of losses) console.error(`${path}: warning: ${loss}`);
    });
  },
};

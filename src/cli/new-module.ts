import { existsSync } from "node:fs";
import { join } from "node:path";
import { CPP_RESERVED } from "../codegen/cpp/syntax";
import { PYTHON_KEYWORDS } from "../codegen/python/syntax";
import { skeletonFiles } from "../modules/skeleton";
import { InputError } from "../uifile/input-error";
import { QT_CLASSES } from "../widgets/catalogue/catalogue";
import { requiredOption, UsageError, type Command } from "./command";
import { writeAtomically } from "./write-file";

export const newModule: Command = {
  name: "new-module",
  synopsis: "NAME [--base QLabel] --out DIR",
  summary: "Write a module for a new widget class, with its C++ and Python source.",
  example: "qtarch new-module Badge --base QLabel --out badge",
  options: { base: { type: "string", default: "QLabel" }, out: { type: "string" } },
  run(invocation) {
    const { registry } = invocation.environment;
    const [out, baseName] = [requiredOption(invocation, "out"), requiredOption(invocation, "base")];
    const [name = "", ...others] = invocation.operands;
    if (others.length || !/^[A-Za-z]\w*$/.test(name))
      throw new UsageError("give one NAME, of letters, digits and _, such as Badge");
    const isTaken = CPP_RESERVED.has(name) || [name, name.toLowerCase()].some((word) => PYTHON_KEYWORDS.has(word));
    if (isTaken || registry.find(name) || QT_CLASSES.has(name) || QT_CLASSES.has(`Q${name}`)) {
      throw new UsageError(`the name ${name} is taken by Qt, QtArch, C++ or Python; choose another`);
    }
    const base = QT_CLASSES.has(baseName) && registry.find(baseName);
    if (!base)
      throw new UsageError(`--base must be a widget class of Qt's, such as QLabel or QWidget, not "${baseName}"`);

    const files = Object.entries(skeletonFiles(name, base.type)).map(
      ([path, text]) => [join(out, path), text] as const,
    );
    const existing = files.find(([path]) => existsSync(path));
    if (existing) throw new InputError(existing[0], "it exists already, so nothing was written");
    for (const [path, text] of files) writeAtomically(path, text, (present) => !present);
    console.log(files.map(([path]) => path).join("\n"));
    return true;
  },
};

import { join } from "node:path";
import type { Form } from "../form/form";
import { sameBytes } from "../project/files/files";
import { convertForm } from "../uifile/convert";
import { InputError } from "../uifile/input-error";
import { fileNameOf } from "../uifile/paths";
import { readForm, writeForm } from "../uifile/ui-file";
import { requiredOption, UsageError, type Command } from "./command";
import { forEachFile, openForm } from "./files";
import { MODULE_OPTIONS } from "./modules";
import { identityOf, replaceOutput } from "./outputs";
import { readRegular } from "./write-file";

/** Throws unless the file at `path` is a version of `form`, as an earlier conversion is. */
function requireSameForm(path: string, bytes: Uint8Array, form: Form): void {
  const refuse = (reason: string): never => {
    throw new InputError(path, `it is not replaced, because ${reason}; remove it, or choose another --out`);
  };
  let className: string;
  try {
    className = readForm(bytes, path, "reading").className;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refuse(`it does not open as a form (${error.reason})`);
  }
  if (className !== form.className) refuse(`it is another form, ${className}`);
}

/** The `convert` command. */
export const convert: Command = {
  name: "convert",
  synopsis: "FILE... --qt 5|6 --out DIR",
  summary: "Respell forms for that Qt's uic and Designer, and report what cannot carry over. 6 means 6.2 and later.",
  details: "A form that it replaces is kept as NAME.ui.~1~, unless it was converted in place and nothing was left out.",
  example: "qtarch convert forms/*.ui --qt 5 --out forms-qt5",
  options: { ...MODULE_OPTIONS, qt: { type: "string" }, out: { type: "string" } },
  run(invocation) {
    const qt = requiredOption(invocation, "qt");
    const out = requiredOption(invocation, "out");
    if (qt !== "5" && qt !== "6") throw new UsageError(`--qt must be 5 or 6, not "${qt}"`);
    const inputs = new Set(invocation.operands.map(identityOf));
    const sources = new Map<string, string>();
    return forEachFile(invocation.operands, async (path) => {
      const name = fileNameOf(path);
      const earlier = sources.get(name) ?? path;
      if (earlier !== path)
        throw new InputError(path, `${name} is already written for ${earlier}; use another --out for one of them`);
      const output = join(out, name);
      const present = readRegular(output);
      const isInPlace = !!present && identityOf(output) === identityOf(path);
      if (present && !isInPlace && inputs.has(identityOf(output)))
        throw new InputError(path, `it would replace ${output}, which is an input too; choose another --out`);

      const { environment } = await invocation.surroundingsOf(path);
      const { tree } = openForm(path, environment, "editing");
      const losses = convertForm(tree, qt);
      const bytes = writeForm(tree.form);
      for (const loss of losses) console.error(`${path}: warning: ${loss}`);
      if (isInPlace && !sameBytes(present, bytes)) {
        replaceOutput(output, bytes, present, losses.length ? "not everything carried over" : undefined);
      } else if (present?.length && !sameBytes(present, bytes)) {
        requireSameForm(output, present, tree.form);
        replaceOutput(output, bytes, present, "it held another version of the form");
      } else if (!isInPlace) replaceOutput(output, bytes, present);
      sources.set(name, path);
    });
  },
};

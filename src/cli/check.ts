import { checkForm, fixForm, RULES } from "../checks/check";
import type { CheckContext } from "../checks/rule";
import type { TargetName } from "../codegen/target-names";
import { placeAt } from "../uifile/input-error";
import { formText, writeForm } from "../uifile/ui-file";
import { isResourcePath } from "../widgets/core/image-references";
import type { Environment } from "../widgets/core/tree";
import { targetOption, UsageError, type Command } from "./command";
import { forEachFile, openForm } from "./files";
import { editInPlace } from "./write-file";
import { MODULE_OPTIONS } from "./modules";

async function contextOf(path: string, environment: Environment, target: TargetName): Promise<CheckContext> {
  const { tree, files } = openForm(path, environment, "editing");
  await files.searchProject();
  // With no .qrc file of its own, a resource may well be compiled in from elsewhere.
  const isJudged = (image: string): boolean => !isResourcePath(image) || files.hasOwnQrc;
  return { tree, target, lacksImage: (image) => isJudged(image) && !files.find(image) };
}

export const check: Command = {
  name: "check",
  synopsis: "FILE... [--json] [--fix] [--target T] [--disable RULE]...",
  summary:
    "Report mistakes in forms, and exit with 1 if any is an error. --fix mends in place those that it safely can.",
  details: `Rules:\n${RULES.map(({ id, summary }) => `  ${id.padEnd(20)}${summary}`).join("\n")}`,
  example: "qtarch check forms/*.ui --target pyside6 --disable unlabelled",
  options: {
    ...MODULE_OPTIONS,
    json: { type: "boolean" },
    fix: { type: "boolean" },
    target: { type: "string" },
    disable: { type: "string", multiple: true },
  },
  async run(invocation) {
    const { operands, options } = invocation;
    const switchedOff = (options.disable ?? []) as string[];
    const stranger = switchedOff.find((id) => !RULES.some((rule) => rule.id === id));
    if (stranger) throw new UsageError(`there is no rule "${stranger}"; --help lists them`);
    const reports: { severity: string }[] = [];
    const allRead = await forEachFile(operands, async (file) => {
      const { settings, environment } = await invocation.surroundingsOf(file);
      const target = targetOption(invocation, settings.target ?? "cpp");
      const disabled = [...switchedOff, ...(settings.disabledRules ?? [])];
      const save = options.fix ? editInPlace(file) : undefined;
      let context = await contextOf(file, environment, target);
      if (options.fix) fixForm(context, disabled);
      if (save && context.tree.form.history.undoLabel) {
        save(writeForm(context.tree.form));
        context = await contextOf(file, environment, target);
      }
      const text = formText(context.tree.form);
      const findings = checkForm(context, disabled).sort((a, b) => a.at.source!.offset - b.at.source!.offset);
      for (const { at, message, rule, isError, fix } of findings) {
        const { line, column } = placeAt(text, at.source!.offset);
        const severity = isError ? "error" : "warning";
        const report = { file, line, column, severity, message, rule, fixable: !!fix };
        reports.push(report);
        if (!options.json)
          console.log(`${file}:${line}:${column}: ${severity}: ${message.replace(/\p{Cc}/gu, " ")} [${rule}]`);
      }
    });
    if (options.json) console.log(JSON.stringify(reports, null, 2));
    return allRead && !reports.some(({ severity }) => severity === "error");
  },
};

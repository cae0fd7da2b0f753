import type { Form } from "../form/form";
import { sameBytes } from "../project/files/files";
import { FORMS_FOLDER } from "../project/project";
import { newRecord, usedModules, type ProjectFile, type ProjectRecord } from "../project/record";
import type { EntryTime } from "../project/zip-records";
import { InputError } from "../uifile/input-error";
import { hasExtension, safeFileName, stemOf } from "../uifile/paths";
import { readForm } from "../uifile/ui-file";
import {
  PYTHON_IMPORT_OPTION,
  pythonImportsOption,
  requiredOption,
  targetOption,
  UsageError,
  type Command,
} from "./command";
import { forEachFile, readInput } from "./files";
import { FormFiles } from "./form-files";
import { MODULE_OPTIONS } from "./modules";
import { identityOf } from "./outputs";
import type { Surroundings } from "./surroundings";

function withFiles(
  present: readonly ProjectFile[],
  added: readonly ProjectFile[],
  warn: (message: string) => void,
): ProjectFile[] {
  const byPath = new Map(present.map((file) => [file.path, file]));
  for (const file of added) {
    const other = byPath.get(file.path);
    if (!other) byPath.set(file.path, file);
    else if (!sameBytes(other.bytes, file.bytes)) warn(`another file is already at ${file.path}, and is used instead`);
  }
  return [...byPath.values()];
}

/** Without regard to case, because the export may be unpacked where case does not count. */
function freeFormPath({ forms }: ProjectRecord, path: string): string {
  const taken = new Set(forms.map((form) => form.path.toLowerCase()));
  const stem = FORMS_FOLDER + safeFileName(stemOf(path), "form");
  let free = `${stem}.ui`;
  for (let number = 2; taken.has(free.toLowerCase()); number++) free = `${stem}_${number}.ui`;
  return free;
}

async function withForm(record: ProjectRecord, path: string, bytes: Uint8Array, form: Form): Promise<ProjectRecord> {
  const found = new FormFiles(path, form);
  await found.searchProject();
  const files = withFiles(record.files, found.projectFiles(FORMS_FOLDER), (message) => found.warnings.push(message));
  for (const warning of found.warnings) console.error(`${path}: warning: ${warning}`);
  return { ...record, files, forms: [...record.forms, { path: freeFormPath(record, path), bytes }] };
}

/** An export has its own places for forms and code, so the repository's paths do not carry over. */
function recordWith(around: Surroundings | undefined, name: string): ProjectRecord {
  const modules = around?.modules.map(({ path, ...module }) => module) ?? [];
  return { ...newRecord(name, []), ...around?.settings, mainForm: "", output: {}, modules };
}

/** The time that reproducible builds agree on, if one is set. */
function fixedTime(): EntryTime | undefined {
  const given = process.env.SOURCE_DATE_EPOCH;
  if (!given) return undefined;
  if (!/^\d+$/.test(given) || Number(given) >= 2 ** 32)
    throw new UsageError(`SOURCE_DATE_EPOCH must be a number of seconds since 1970, not "${given}"`);
  return { seconds: Number(given), zoneOffset: 0 };
}

/** The `export` command. */
export const exportCommand: Command = {
  name: "export",
  synopsis: "FILE... [--target T] --out X.zip [--update] [--python-import CLASS=MODULE]...",
  summary:
    "Write a whole project, as the page exports it. The program shows the first form.\n" +
    "    The first FILE may be a project's zip. --update writes what can be unpacked over your own code.",
  details:
    "X.zip may be an earlier export, unless it holds files of yours that the new one lacks.\n" +
    "SOURCE_DATE_EPOCH, if it is set, dates the entries.",
  example: "qtarch export login.ui about.ui --target cpp --out login.zip",
  options: {
    ...MODULE_OPTIONS,
    ...PYTHON_IMPORT_OPTION,
    target: { type: "string" },
    out: { type: "string" },
    update: { type: "boolean" },
  },
  async run(invocation) {
    const { operands, options } = invocation;
    const out = requiredOption(invocation, "out");
    const pythonImports = pythonImportsOption(invocation);
    const { exportZip, readZip } = await import("../project/zip");
    const zip = operands[0] && hasExtension(operands[0], "zip") ? operands[0] : undefined;
    const time = fixedTime();
    const identity = identityOf(out);
    // A whole export holds all that its zip did, so it may take that zip's place.
    const replaced = operands.slice(zip && !options.update ? 1 : 0).find((path) => identityOf(path) === identity);
    if (identity && replaced) throw new InputError(out, `it is the input ${replaced}; choose another --out`);
    // A program has one set of settings: its zip's, or those of the form that it shows.
    const around = zip || !operands[0] ? undefined : await invocation.surroundingsOf(operands[0]);
    const environment = around?.environment ?? invocation.environment;
    const target = targetOption(invocation, around?.settings.target);
    let record = zip ? await readZip(readInput(zip), zip) : recordWith(around, stemOf(out));
    const forms = record.forms.map(({ path, bytes }) => readForm(bytes, path, "reading"));
    const paths = operands.slice(zip ? 1 : 0);
    const add = async (path: string): Promise<void> => {
      const bytes = readInput(path);
      const form = readForm(bytes, path, "reading");
      record = await withForm(record, path, bytes, form);
      forms.push(form);
    };
    const allGood = (!!zip && paths.length === 0) || (await forEachFile(paths, add));
    const main = record.forms.find(({ path }) => path === record.mainForm) ?? record.forms[0];
    if (!main) return false;
    const isUsed = (name: string): boolean => forms.some((form) => form.customClasses.has(name));
    record = {
      ...record,
      target,
      mainForm: main.path,
      pythonImports: { ...record.pythonImports, ...pythonImports },
      modules: usedModules(record.modules, environment.registry, isUsed),
    };
    const kind = options.update ? "update" : "whole";
    const { bytes, files, warnings } = await exportZip(record, environment, kind, undefined, time);
    for (const warning of warnings) console.error(`warning: ${warning}`);
    const { writeExport } = await import("./export-output");
    await writeExport(out, { record, files, bytes });
    return allGood;
  },
};

/** Where generated code goes, by the patterns of a project's settings. */
import { toIdentifier } from "../codegen/identifiers";
import { isIdentifier } from "../form/names";
import { folderOf, insidePath, stemOf } from "../uifile/paths";

/** A part that is absent has its default. */
export interface OutputSettings {
  /** The path of a form's code from the top, with `{dir}`, `{stem}` and `{ext}`. */
  readonly form?: string;
  /** The name of a .qrc file's Python module, with `{stem}`. It lies beside the form's code. */
  readonly resources?: string;
}

/** The names that uic's and rcc's output is usually given. */
export const DEFAULT_OUTPUT: Required<OutputSettings> = { form: "{dir}/ui_{stem}.{ext}", resources: "{stem}_rc" };

const PLACEHOLDER = /\{(dir|stem|ext)\}/g;
const GIT_FOLDER = /(^|\/)\.git\//i;
/** So deep that a pattern which climbs from the form's folder is judged only when there is a form. */
const DEEP_FOLDER = "a/".repeat(32);

function filled(pattern: string, values: Readonly<Record<string, string>>): string {
  // The top has no name, and a slash at the start would be the top of the disk.
  return pattern.replace(PLACEHOLDER, (_, name: string) => values[name] || ".");
}

function formFault(pattern: string): string | undefined {
  const stranger = /\{[^{}]*\}|[{}]/.exec(pattern.replace(PLACEHOLDER, ""))?.[0];
  if (stranger) return `has ${stranger}, but only {dir}, {stem} and {ext} are filled in`;
  if (pattern.includes("\\")) return "must have / between its folders, not \\";
  if (/[^/]\{dir\}|\{dir\}(?!\/)|\{dir\}.*\{dir\}/.test(pattern)) return "can have {dir} once, as a whole folder";
  const sample = insidePath(filled(pattern, { dir: DEEP_FOLDER, stem: "form", ext: "h" }));
  if (!sample) return "must stay inside the project";
  if (GIT_FOLDER.test(sample)) return "must not lead into .git";
  if (!/\.(h|hpp|py|\{ext\})$/.test(pattern)) return "must end in .{ext}, .h, .hpp or .py";
  return /\{(stem|dir)\}/.test(pattern) ? undefined : "needs {stem}, or all forms would share one file";
}

function resourcesFault(pattern: string): string | undefined {
  if (isIdentifier(pattern.replaceAll("{stem}", "name"))) return undefined;
  return "must be the name of a Python module, with no folder or extension, such as {stem}_rc";
}

/** Why these patterns cannot be used, as a sentence with no full stop. Undefined if they can. */
export function outputFault({ form, resources }: OutputSettings): string | undefined {
  const ofForm = form === undefined ? undefined : formFault(form);
  if (ofForm) return `the pattern for a form's code, "${form}", ${ofForm}`;
  const ofResources = resources === undefined ? undefined : resourcesFault(resources);
  return ofResources && `the pattern for a resource module, "${resources}", ${ofResources}`;
}

/** The path of a form's code. Both are from the top; undefined where the pattern climbs above it. */
export function codePathFor(formPath: string, extension: string, output: OutputSettings): string | undefined {
  const values = { dir: folderOf(formPath), stem: stemOf(formPath), ext: extension };
  return insidePath(filled(output.form ?? DEFAULT_OUTPUT.form, values));
}

/** The name of the Python module for a .qrc file. */
export function resourceModuleName(qrcPath: string, output: OutputSettings): string {
  return filled(output.resources ?? DEFAULT_OUTPUT.resources, { stem: toIdentifier(stemOf(qrcPath), "resources") });
}

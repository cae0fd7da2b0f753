/** The one place that writes a form's code beside a project's own files, for the editor and the command line. */
import { generateForm, targetOf, type FormOptions } from "../codegen/generate";
import type { EmbeddedFile } from "../codegen/plan";
import type { ResourceSupport } from "../codegen/target";
import type { Form } from "../form/form";
import { InputError } from "../uifile/input-error";
import { folderOf, hasExtension, relativePath } from "../uifile/paths";
import { imageReferences, isResourcePath } from "../widgets/core/image-references";
import type { WidgetTree } from "../widgets/core/tree";
import { authorOf, codeText, isGeneratedCode } from "./code-headers";
import { isAbsolutePath } from "./file-index";
import { checksumOf, sameBytes, type FileChange, type Files } from "./files/files";
import { codePathFor, resourceModuleName } from "./output";
import { absenceText, unreadableText, type QrcContents } from "./qrc-contents";
import type { ProjectFile } from "./record";
import { includesOf, type Resources } from "./resources";
import type { ProjectSettings } from "./settings";

/** A form in its project. */
export interface CodeSource {
  readonly tree: WidgetTree;
  readonly formPath: string;
  readonly settings: ProjectSettings;
  readonly resources: Resources;
  /** The way from the settings file's folder down to the one that paths start from, as in `src/gui/`. */
  readonly topPrefix?: string;
  /** Where the form's code goes, in place of what the settings say. */
  readonly codePath?: string;
}

/** A form in its project, and where to write. */
export interface SaveOptions extends CodeSource {
  readonly files: Pick<Files, "read" | "write">;
  /** Is given another generator's output before that is replaced. If it rejects, nothing is written. */
  readonly keep?: (file: ProjectFile) => Promise<void>;
  /**
   * One map for all the forms of one save, which is filled with the source of each file. A module that they share is
   * then made once, and two sources for one file are an error.
   */
  readonly sources?: Map<string, string>;
}

/** The .qrc files that a form's code must register, and what cannot be found of them. */
interface Needs {
  readonly qrcs: readonly QrcContents[];
  /** As the form spells them. */
  readonly unreadable: readonly { readonly location: string; readonly warning: string }[];
  readonly unlisted: readonly string[];
}

/** The path of a form's code. Throws an InputError where the settings give none that is inside the folder and fits the target. */
export function codePathOf(source: Pick<CodeSource, "formPath" | "settings" | "topPrefix">): string {
  const { formPath, settings } = source;
  const prefix = source.topPrefix?.replace(/[^/]$/, "$&/") ?? "";
  const { extension, otherExtensions } = targetOf(settings.target);
  const path = codePathFor(prefix + formPath, extension, settings.output);
  if (path === undefined)
    throw new InputError(formPath, `the pattern ${settings.output.form} puts its code outside the project`);
  if (!path.startsWith(prefix))
    throw new InputError(formPath, `its code belongs at ${path}, which is outside the open folder, ${prefix}`);
  if (!hasExtension(path, extension, ...otherExtensions))
    throw new InputError(formPath, `${path} is no name for ${settings.target} code; end the pattern in .{ext}`);
  return path.slice(prefix.length);
}

function needsOf(form: Form, { formPath, resources }: CodeSource): Needs {
  const includes = includesOf(form);
  const qrcs = new Set<QrcContents>();
  const unreadable: Needs["unreadable"][number][] = [];
  const unlisted: string[] = [];
  for (const location of includes) {
    const qrc = resources.included(formPath, location);
    if (qrc && !qrc.fault) qrcs.add(qrc);
    else unreadable.push({ location, warning: unreadableText(location, qrc) });
  }
  for (const reference of imageReferences(form).filter(isResourcePath)) {
    const qrc = resources.qrcWith(formPath, reference, includes);
    if (qrc) qrcs.add(qrc);
    else unlisted.push(reference);
  }
  return { qrcs: [...qrcs], unreadable, unlisted };
}

function optionsWith(source: CodeSource, codePath: string, { qrcs }: Needs): FormOptions {
  const { tree, formPath, settings, resources } = source;
  const imagePaths = new Map<string, string>();
  for (const reference of imageReferences(tree.form)) {
    const path = isResourcePath(reference) ? undefined : resources.find(formPath, reference);
    if (path === undefined) continue;
    // No relative path leads to another drive.
    const isElsewhere = isAbsolutePath(path) && path[0] !== codePath[0];
    imagePaths.set(reference, isElsewhere ? path : relativePath(codePath, path));
  }
  const resourceModules = qrcs.map(({ path }) => resourceModuleName(path, settings.output));
  return { pythonImports: settings.pythonImports, imagePaths, resourceModules: [...new Set(resourceModules)] };
}

/** What to give `generateForm` for the text that a save writes, but for imports kept from an old file. Throws nothing. */
export function formCodeOptions(source: CodeSource): FormOptions {
  const { settings, formPath } = source;
  if (!targetOf(settings.target).resources) return { pythonImports: settings.pythonImports };
  let codePath = source.codePath;
  try {
    codePath ??= codePathOf(source);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return optionsWith(source, codePath ?? formPath, needsOf(source.tree.form, source));
}

/** The files of one form. All are judged before any is written, so that a refusal leaves them as they were. */
class CodeSave {
  private readonly warnings: string[] = [];
  private readonly changes: FileChange[] = [];
  private readonly toKeep: ProjectFile[] = [];
  private readonly claimed = new Map<string, string>();

  constructor(private readonly options: SaveOptions) {}

  async run(): Promise<{ written: string[]; warnings: string[] }> {
    const { tree, formPath, settings, files, keep, sources } = this.options;
    const codePath = this.options.codePath ?? codePathOf(this.options);
    this.claim(codePath, formPath);
    const old = await this.replaceable(codePath);
    const { resources: support } = targetOf(settings.target);
    const formOptions = support
      ? await this.withResources(support, codePath, old)
      : { pythonImports: settings.pythonImports };
    const { text, warnings } = generateForm(tree, formPath, settings.target, formOptions);
    this.replace(codePath, old, text);

    for (const file of this.toKeep) await keep?.(file);
    const [refused] = this.changes.length > 0 ? await files.write(this.changes) : [];
    if (refused) throw new InputError(refused, "it changed while its code was being generated, so it was left alone");
    for (const [path, source] of this.claimed) sources?.set(path, source);
    return { written: this.changes.map(({ path }) => path), warnings: [...this.warnings, ...warnings] };
  }

  private async withResources(support: ResourceSupport, codePath: string, old?: Uint8Array): Promise<FormOptions> {
    const { tree, settings } = this.options;
    const needs = needsOf(tree.form, this.options);
    const options = optionsWith(this.options, codePath, needs);
    this.warnings.push(...needs.unreadable.map(({ warning }) => warning));
    for (const qrc of needs.qrcs)
      await this.addModule(support, `${folderOf(codePath)}${resourceModuleName(qrc.path, settings.output)}.py`, qrc);
    if (!old || needs.unreadable.length + needs.unlisted.length === 0) return options;

    // The module may well exist, made by the user's build from a .qrc file that is out of sight here.
    const patterns = [settings.output, {}, { resources: "rc_{stem}" }];
    const namesOf = (qrc: string): string[] => patterns.map((pattern) => resourceModuleName(qrc, pattern));
    const ofUnreadable = needs.unreadable.flatMap(({ location }) => namesOf(location));
    const replaced = needs.qrcs.flatMap(({ path }) => namesOf(path));
    const mayHoldUnlisted = (name: string): boolean => needs.unlisted.length > 0 && /^rc_|_rc$/.test(name);
    const kept = support
      .importsIn(codeText(old))
      .filter(({ name }) => !replaced.includes(name) && (ofUnreadable.includes(name) || mayHoldUnlisted(name)));
    for (const { name } of kept)
      this.warnings.push(`the import of ${name} is kept, since QtArch cannot make that module again`);
    return { ...options, keptImports: kept.flatMap(({ lines }) => lines) };
  }

  private async addModule(support: ResourceSupport, path: string, qrc: QrcContents): Promise<void> {
    if (!this.claim(path, qrc.path)) return;
    const old = await this.replaceable(path);
    const lacking = qrc.absent.map(absenceText);
    const embedded: EmbeddedFile[] = [];
    const listed = [...qrc.byResource.values()].flat();
    const contents = await Promise.all(listed.map((file) => this.contentsOf(file.path, qrc)));
    for (const [index, bytes] of contents.entries()) {
      if (typeof bytes === "string") lacking.push(bytes);
      else embedded.push({ ...listed[index]!, bytes });
    }
    this.warnings.push(...lacking);
    // rcc stops at a file that is missing, so its module has them all.
    if (lacking.length > 0 && old && authorOf(old) === "generator")
      this.warnings.push(`${path} is left as it is, because a new one would lack files`);
    else this.replace(path, old, support.module(embedded));
  }

  /** A listed file's bytes, or the warning that says why there are none. */
  private async contentsOf(path: string, qrc: QrcContents): Promise<Uint8Array | string> {
    try {
      return (await this.options.files.read(path)) ?? absenceText({ file: path, qrc: qrc.path });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return `${path}, which ${qrc.path} lists, cannot be read: ${error.reason}`;
    }
  }

  /** False if the file is already made from this source. */
  private claim(path: string, source: string): boolean {
    const earlier = this.claimed.get(path) ?? this.options.sources?.get(path);
    if (earlier !== undefined && earlier !== source)
      throw new InputError(
        source,
        `${path} is already written for ${earlier}; give one of them another name or folder`,
      );
    this.claimed.set(path, source);
    return earlier === undefined;
  }

  private async replaceable(path: string): Promise<Uint8Array | undefined> {
    const old = await this.options.files.read(path);
    if (old && !isGeneratedCode(old))
      throw new InputError(path, "it is not generated code, so it is not replaced; move it, or choose another output");
    return old;
  }

  private replace(path: string, old: Uint8Array | undefined, text: string): void {
    const bytes = new TextEncoder().encode(text);
    if (sameBytes(old, bytes)) return;
    if (old && authorOf(old) === "generator") this.toKeep.push({ path, bytes: old });
    this.changes.push({ path, bytes, expected: checksumOf(old) });
  }
}

/**
 * Writes a form's code, and the resource modules that it imports. `written` leaves out files that were right already.
 * Rejects with an InputError, having written nothing, where a file in the way is not generated code.
 */
export function saveGeneratedCode(options: SaveOptions): Promise<{ written: string[]; warnings: string[] }> {
  return new CodeSave(options).run();
}

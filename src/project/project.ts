import { batch, computed, signal, untracked, type Signal } from "@preact/signals-core";
import type { Form } from "../form/form";
import { EditError } from "../form/names";
import { InputError } from "../uifile/input-error";
import { fileNameOf, folderOf, hasExtension, insidePath, safeFileName, stemOf } from "../uifile/paths";
import { readForm } from "../uifile/ui-file";
import type { ApplicationLook } from "../widgets/core/application";
import { imageReferences } from "../widgets/core/image-references";
import type { Environment, Picture } from "../widgets/core/tree";
import type { Files } from "./files/files";
import { conflictingCopy, isForm } from "./files/kinds";
import { FormIndex } from "./form-index";
import { pictureOf } from "./pictures";
import { ProjectForm, type FormSurroundings } from "./project-form";
import { ProjectHistory } from "./project-history";
import { usedModules, type ModuleReference, type ProjectFile } from "./record";
import { Resources } from "./resources";
import { applicationWith, readSettings, type ProjectSettings } from "./settings";
import { HeldFile, WorkingCopy } from "./working-copy";

export const FORMS_FOLDER = "forms/";

export interface ProjectOptions {
  readonly settings: ProjectSettings;
  readonly modules: readonly ModuleReference[];
  readonly environment: Environment;
  /** Whether an image may be found by its name alone, as files that were dropped on the page must be. */
  readonly findsByName: boolean;
  /** Whether a path with no file is still not free, for a new file or for the one at `from`. */
  readonly isReserved?: (path: string, from?: string) => boolean;
}

/** Forms, resources and settings over some files. A form is read when it is first opened. */
export class Project implements FormSurroundings {
  readonly copy: WorkingCopy;
  readonly settings: Signal<ProjectSettings>;
  readonly environment: Environment;
  readonly history = new ProjectHistory(this);
  readonly index = new FormIndex(this);
  /** Those that the forms use or have used, whether or not they are loaded now. */
  readonly knownModules: Signal<readonly ModuleReference[]>;
  readonly formPaths = computed(() => this.copy.paths.value.filter((path) => isForm(this.copy.infoOf(path)!)));
  readonly qrcPaths = computed(() => this.copy.paths.value.filter((path) => hasExtension(path, "qrc")));
  readonly resources = computed(() => this.resourcesWith([]));
  /** A new object whenever a form is edited, or the settings or resources change. Reading it writes no form. */
  readonly version = computed(() => [this.settings.value, this.copy.edits.value, this.resources.value]);
  private readonly parsed = new WeakMap<HeldFile, ProjectForm | InputError>();

  constructor(
    files: Files,
    private readonly options: ProjectOptions,
  ) {
    this.copy = new WorkingCopy(files);
    this.settings = signal(readSettings(options.settings, "Untitled"));
    this.knownModules = signal(options.modules);
    // By way of a text, so that the other settings leave the application the same object.
    const look = computed(() => JSON.stringify(this.settings.value.look));
    const application = computed(() =>
      applicationWith(options.environment.application?.(), JSON.parse(look.value) as ApplicationLook),
    );
    this.environment = { ...options.environment, application: () => application.value };
  }

  get name(): string {
    return this.settings.value.name;
  }

  /** The path of the form that an export shows. Undefined if there is no form. */
  get mainForm(): string | undefined {
    const { mainForm } = this.settings.value;
    const paths = this.formPaths.value;
    if (paths.includes(mainForm)) return mainForm;
    // Forms that lie in many folders have no order of their own.
    const isSpread = paths.some((path) => folderOf(path) !== folderOf(paths[0]!));
    return (isSpread && paths.find((path) => /^main_?window$/i.test(stemOf(path)))) || paths[0];
  }

  configure(changes: Partial<ProjectSettings>): void {
    this.settings.value = readSettings({ ...this.settings.value, ...changes }, this.name);
  }

  /** Adds to the known modules the loaded ones that a form uses now. */
  noteModules(): void {
    const used = new Set(this.knownModules.peek().flatMap(({ classes }) => classes));
    for (const path of this.copy.touched.peek()) {
      const entry = this.formAt(path);
      if (entry instanceof ProjectForm) for (const name of entry.form.customClasses.keys()) used.add(name);
    }
    const modules = usedModules(this.knownModules.peek(), this.environment.registry, (name) => used.has(name));
    if (JSON.stringify(modules) !== JSON.stringify(this.knownModules.peek())) this.knownModules.value = modules;
  }

  /** The resources as they would be with these files added or replaced. */
  resourcesWith(added: readonly ProjectFile[]): Resources {
    const qrcs = new Map<string, Uint8Array>();
    for (const path of this.qrcPaths.value) {
      const bytes = this.copy.want(path);
      if (bytes) qrcs.set(path, bytes);
    }
    for (const { path, bytes } of added) if (hasExtension(path, "qrc")) qrcs.set(path, bytes);
    const fresh = added.map(({ path }) => path).filter((path) => !this.copy.infoOf(path));
    return Resources.of([...this.copy.paths.value, ...fresh], qrcs, { findsByName: this.options.findsByName });
  }

  findImage(formPath: string, reference: string, includes: readonly string[]): string | undefined {
    return this.resources.value.find(formPath, reference, includes);
  }

  /** Undefined until the file has been read, and for one that is no image. */
  pictureAt(path: string): Picture | undefined {
    const bytes = this.copy.want(path);
    return bytes && pictureOf(bytes);
  }

  /** The form, or why it cannot be opened. Undefined if it is not there, or not in memory. */
  formAt(path: string): ProjectForm | InputError | undefined {
    const file = this.copy.holding(path);
    if (!(file instanceof HeldFile)) return file;
    if (!this.parsed.has(file))
      this.parsed.set(
        file,
        untracked(() => this.parse(path, file)),
      );
    return this.parsed.get(file);
  }

  /** The form, if it is open for editing already. */
  openedForm(path: string): ProjectForm | undefined {
    const file = this.copy.holding(path);
    return file instanceof HeldFile && file.document instanceof ProjectForm ? file.document : undefined;
  }

  /** Reads a form and its images, so that it can be drawn whole at once. */
  async openForm(path: string): Promise<ProjectForm | InputError | undefined> {
    await this.copy.load([path, ...this.qrcPaths.value]);
    const entry = this.formAt(path);
    if (entry instanceof ProjectForm)
      await this.copy.load(imageReferences(entry.form).flatMap((reference) => entry.findImage(reference) ?? []));
    return this.formAt(path);
  }

  /** Frees the memory of a form that was not edited. It is read from its bytes when it is next wanted. */
  releaseForm(path: string): void {
    const file = this.copy.holding(path);
    if (!(file instanceof HeldFile) || this.openedForm(path)?.wasEdited) return;
    file.document = undefined;
    this.parsed.delete(file);
  }

  /** `wanted` or, if that is taken or `reserved`, the same with a number. */
  freePath(wanted: string, reserved: readonly string[] = []): string {
    const stem = folderOf(wanted) + stemOf(wanted);
    let path = wanted;
    const isTaken = (): boolean =>
      !!this.holderOf(path) || reserved.includes(path) || !!this.options.isReserved?.(path);
    for (let number = 2; isTaken(); number++) path = `${stem}_${number}${wanted.slice(stem.length)}`;
    return path;
  }

  /** The file that has this path, without regard to case, because on many systems case does not count. */
  holderOf(path: string): string | undefined {
    const lower = path.toLowerCase();
    return this.copy.infoOf(path) ? path : this.copy.paths.value.find((other) => other.toLowerCase() === lower);
  }

  /** Adds a form under this file name or, if that is taken, the same with a number. Returns its path. */
  addForm(folder: string, fileName: string, bytes: Uint8Array, form = readForm(bytes, fileName)): string {
    const path = this.freePath(`${folder}${safeFileName(stemOf(fileName), "form")}.ui`);
    const file = new HeldFile(bytes);
    this.parsed.set(file, this.attach(path, file, form));
    this.copy.put(path, file);
    return path;
  }

  /** The path that a form would have under another name. Throws an EditError if it cannot have it. */
  renamedPath(from: string, fileName: string, folder = folderOf(from)): string {
    const stem = fileName.trim().replace(/\.ui$/i, "");
    if (!stem || safeFileName(stem, "") !== stem) throw new EditError(`"${fileName}" cannot be the name of a file.`);
    const path = `${folder}${stem}.ui`;
    if ((this.holderOf(path) ?? from) !== from)
      throw new EditError(`The project already has a form called ${stem}.ui.`);
    if (this.options.isReserved?.(path, from))
      throw new EditError(`The folder still has ${stem}.ui. Save first, and then rename this form.`);
    return path;
  }

  /** Gives a form that is in memory another file name or folder. Returns its new path. */
  renameForm(from: string, fileName: string, folder?: string): string {
    const path = this.renamedPath(from, fileName, folder);
    if (path === from) return path;
    batch(() => {
      if (from === this.mainForm) this.configure({ mainForm: path });
      this.carry(from, path);
      this.copy.put(from, undefined);
      this.copy.noteMove(from, path);
    });
    return path;
  }

  /**
   * For a file that was changed both here and in another tab: theirs keeps the path, and this one becomes a copy beside
   * it. Returns the copy's path, or undefined if the change here was to remove the file.
   */
  setAside(path: string): string | undefined {
    let count = 1;
    while (this.holderOf(conflictingCopy(path, count))) count++;
    const aside = this.copy.bytesOf(path) && conflictingCopy(path, count);
    batch(() => {
      if (aside) this.carry(path, aside);
      this.copy.abandon(path);
    });
    return aside;
  }

  /** The same contents at another path. An open form keeps its undo steps. */
  private carry(from: string, to: string): void {
    const file = this.copy.holding(from);
    if (!(file instanceof HeldFile)) throw file ?? new Error(`${from} has not been read.`);
    this.copy.put(to, file, this.copy.infoOf(from)?.mode);
    if (file.document instanceof ProjectForm) file.document.path.value = to;
    else this.parsed.delete(file);
  }

  private parse(path: string, file: HeldFile): ProjectForm | InputError {
    try {
      return this.attach(path, file, readForm(file.bytes, path));
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }

  private attach(path: string, file: HeldFile, form: Form): ProjectForm {
    const entry = new ProjectForm(path, form, file.bytes, this);
    file.document = entry;
    entry.form.history.revision.subscribe((revision) => {
      if (revision > 0 && this.copy.holding(entry.path.peek()) === file) this.copy.touch(entry.path.peek());
    });
    return entry;
  }
}

/** A folder that the user has typed, as the start of a path. Throws an EditError for one that cannot be used. */
export function folderPath(typed: string): string {
  const path = insidePath(`${typed.trim() || "."}/_`);
  if (!path?.split("/").every((name) => safeFileName(name, "") === name))
    throw new EditError(`"${typed}" is not a folder inside the project.`);
  return path.slice(0, -fileNameOf(path).length);
}

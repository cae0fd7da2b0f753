import { batch, computed, signal, type Signal } from "@preact/signals-core";
import type { Form } from "../form/form";
import { EditError } from "../form/names";
import { InputError } from "../uifile/input-error";
import { fileNameOf, folderOf, hasExtension, safeFileName, stemOf } from "../uifile/paths";
import { readForm, writeForm } from "../uifile/ui-file";
import type { Application, ApplicationLook } from "../widgets/core/application";
import { WidgetTree, type Environment, type Picture } from "../widgets/core/tree";
import { pictureOf } from "./pictures";
import type { Progress } from "../uifile/progress";
import { sameBytes } from "./files/files";
import { FORMAT_VERSION, usedModules, type ModuleReference, type ProjectFile, type ProjectRecord } from "./record";
import { Resources } from "./resources";
import { applicationWith, readSettings, type ProjectSettings } from "./settings";

export const FORMS_FOLDER = "forms/";

/** A form of a project, open for editing. */
export class ProjectForm {
  readonly path: Signal<string>;
  readonly tree: WidgetTree;
  private written: { revision: number; bytes: Uint8Array } | undefined;

  constructor(
    path: string,
    readonly form: Form,
    project: Project,
  ) {
    this.path = signal(path);
    const picture = (reference: string): Picture | undefined => {
      const found = project.resources.value.find(this.path.value, reference);
      const file = project.files.value.find((one) => one.path === found);
      return file && pictureOf(file.bytes);
    };
    this.tree = new WidgetTree(form, { ...project.environment, picture, application: () => project.application.value });
  }

  get fileName(): string {
    return fileNameOf(this.path.value);
  }

  get bytes(): Uint8Array {
    const revision = this.form.history.revision.value;
    if (this.written?.revision !== revision) this.written = { revision, bytes: writeForm(this.form) };
    return this.written.bytes;
  }
}

/** Reads forms with pauses between them. One that cannot be read stops it, unless there is an `onFault` to hear of it. */
export async function readForms(
  files: readonly ProjectFile[],
  progress: Progress,
  onFault?: (error: unknown) => void,
): Promise<Map<ProjectFile, Form>> {
  const forms = new Map<ProjectFile, Form>();
  for (const [index, file] of files.entries()) {
    await progress(index, files.length);
    try {
      forms.set(file, readForm(file.bytes, file.path));
    } catch (error) {
      if (!onFault) throw error;
      onFault(error);
    }
  }
  return forms;
}

export class Project {
  readonly settings: Signal<ProjectSettings>;
  readonly forms: Signal<readonly ProjectForm[]>;
  readonly files: Signal<readonly ProjectFile[]>;
  readonly resources = computed(() => {
    const files = this.files.value;
    const qrcs = new Map(files.filter(({ path }) => hasExtension(path, "qrc")).map(({ path, bytes }) => [path, bytes]));
    return Resources.of(
      files.map(({ path }) => path),
      qrcs,
      { findsByName: true },
    );
  });
  private readonly look = computed(() => JSON.stringify(this.settings.value.look));
  /** A module's application, with the project's own look over it. Other settings leave it the same object. */
  readonly application = computed((): Application | undefined =>
    applicationWith(this.environment.application?.(), JSON.parse(this.look.value) as ApplicationLook),
  );
  private knownModules: readonly ModuleReference[];
  /** A new object whenever anything that is stored changes. Reading it writes no form. */
  readonly version = computed(() => [
    this.settings.value,
    this.files.value,
    this.forms.value.map((entry) => [entry.path.value, entry.form.history.revision.value]),
  ]);

  /** Throws an InputError if one of the forms cannot be read. */
  constructor(
    { forms, files, modules, ...settings }: ProjectRecord,
    readonly environment: Environment,
    alreadyRead?: ReadonlyMap<ProjectFile, Form>,
  ) {
    if (forms.length === 0) throw new InputError(settings.name, "the project has no form");
    this.settings = signal(readSettings(settings, "Untitled"));
    const formOf = (file: ProjectFile): Form => alreadyRead?.get(file) ?? readForm(file.bytes, file.path);
    this.forms = signal(forms.map((file) => new ProjectForm(file.path, formOf(file), this)));
    this.files = signal(files);
    this.knownModules = modules;
  }

  get name(): string {
    return this.settings.value.name;
  }

  get mainForm(): ProjectForm {
    return this.forms.value.find((entry) => entry.path.value === this.settings.value.mainForm) ?? this.forms.value[0]!;
  }

  /** The modules whose classes the forms use, whether or not they are loaded now. */
  get usedModules(): ModuleReference[] {
    this.knownModules = usedModules(this.knownModules, this.environment.registry, () => true);
    const isUsed = (name: string): boolean => this.forms.value.some(({ form }) => form.customClasses.has(name));
    return usedModules(this.knownModules, this.environment.registry, isUsed);
  }

  configure(changes: Partial<ProjectSettings>): void {
    this.settings.value = readSettings({ ...this.settings.value, ...changes }, this.name);
  }

  toRecord(): ProjectRecord {
    return {
      format: FORMAT_VERSION,
      ...this.settings.value,
      mainForm: this.mainForm.path.value,
      forms: this.forms.value.map((entry) => ({ path: entry.path.value, bytes: entry.bytes })),
      files: this.files.value,
      modules: this.usedModules,
    };
  }

  /** Becomes what another tab has stored. A form that is the same keeps its selection and its undo steps. */
  follow({ forms, files, modules, ...settings }: ProjectRecord): void {
    const entries = forms.map(({ path, bytes }) => {
      const present = this.forms.value.find((entry) => entry.path.value === path);
      return present && sameBytes(present.bytes, bytes) ? present : new ProjectForm(path, readForm(bytes, path), this);
    });
    this.knownModules = modules;
    batch(() => ([this.settings.value, this.forms.value, this.files.value] = [settings, entries, files]));
  }

  /** Puts other contents at a path, or adds it. Throws an InputError, and changes nothing, for a form that is not one. */
  replaceFile({ path, bytes }: ProjectFile): void {
    const put = <T>(list: readonly T[], index: number, item: T): T[] =>
      index < 0 ? [...list, item] : list.with(index, item);
    const [forms, files] = [this.forms.value, this.files.value];
    if (hasExtension(path, "ui")) {
      const entry = new ProjectForm(path, readForm(bytes, path), this);
      this.forms.value = put(
        forms,
        forms.findIndex((other) => other.path.value === path),
        entry,
      );
    } else
      this.files.value = put(
        files,
        files.findIndex((other) => other.path === path),
        { path, bytes },
      );
  }

  /** Adds the form under this file name or, if that is taken, the same with a number. */
  addForm(fileName: string, form: Form): ProjectForm {
    const stem = safeFileName(stemOf(fileName), "form");
    let path = `${FORMS_FOLDER}${stem}.ui`;
    for (let number = 2; this.formAt(path); number++) path = `${FORMS_FOLDER}${stem}_${number}.ui`;
    const entry = new ProjectForm(path, form, this);
    this.forms.value = [...this.forms.value, entry];
    return entry;
  }

  /** An image or a .qrc file goes beside the forms, in place of one with the same name. */
  addFile(fileName: string, bytes: Uint8Array): string {
    const path = FORMS_FOLDER + safeFileName(fileName, "file");
    this.replaceFile({ path, bytes });
    return path;
  }

  renameForm(entry: ProjectForm, fileName: string): void {
    const stem = fileName.trim().replace(/\.ui$/i, "");
    if (!stem || safeFileName(stem, "") !== stem) throw new EditError(`"${fileName}" cannot be the name of a file.`);
    const path = `${folderOf(entry.path.value)}${stem}.ui`;
    if ((this.formAt(path) ?? entry) !== entry)
      throw new EditError(`The project already has a form called ${stem}.ui.`);
    batch(() => {
      if (entry === this.mainForm) this.configure({ mainForm: path });
      entry.path.value = path;
    });
  }

  removeForm(entry: ProjectForm): void {
    if (this.forms.value.length === 1) throw new EditError("A project needs at least one form.");
    this.forms.value = this.forms.value.filter((other) => other !== entry);
  }

  /** Without regard to case, because the export may be unpacked where case does not count. */
  private formAt(path: string): ProjectForm | undefined {
    return this.forms.value.find((entry) => entry.path.value.toLowerCase() === path.toLowerCase());
  }
}

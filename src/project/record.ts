/** A project as plain data: what IndexedDB stores, and what a zip is read into. */
import { InputError } from "../uifile/input-error";
import { insidePath } from "../uifile/paths";
import type { Registry } from "../widgets/core/registry";
import type { FileInfo } from "./files/files";
import { isForm } from "./files/kinds";
import { readSettings, type Loose, type ProjectSettings } from "./settings";

/** Of stored projects and of the manifest in a zip. A change to either needs a new number and a migration. */
export const FORMAT_VERSION = 1;

export interface ProjectFile extends FileInfo {
  readonly bytes: Uint8Array;
}

/** A module that the project's forms use. It is only ever offered for loading. */
export interface ModuleReference {
  readonly name: string;
  readonly url?: string;
  /** From the top, for a module that lies in the project. */
  readonly path?: string;
  readonly classes: readonly string[];
}

export interface ProjectRecord extends ProjectSettings {
  readonly format: typeof FORMAT_VERSION;
  readonly forms: readonly ProjectFile[];
  /** Everything else that came with it: images, and the user's own source. */
  readonly files: readonly ProjectFile[];
  readonly modules: readonly ModuleReference[];
}

export function newRecord(name: string, forms: readonly ProjectFile[]): ProjectRecord {
  return { format: FORMAT_VERSION, ...readSettings({ mainForm: forms[0]?.path }, name), forms, files: [], modules: [] };
}

/** Forms first, in their order. */
export function filesOf({ forms, files }: ProjectRecord): Map<string, ProjectFile> {
  return new Map([...forms, ...files].map((file) => [file.path, file]));
}

/** The record with these files in place of its own. */
export function withFiles(record: ProjectRecord, given: Iterable<ProjectFile>): ProjectRecord {
  const all = [...given];
  return { ...record, forms: all.filter(isForm), files: all.filter((file) => !isForm(file)) };
}

/** The one way in for stored data and manifests: checks the version, and is where older ones are migrated. */
export function currentFormat(data: unknown, source: string): Loose {
  const { format } = (data ?? {}) as Loose;
  if (typeof format !== "number") throw new InputError(source, "it is damaged: it has no format version");
  if (format > FORMAT_VERSION) {
    throw new InputError(
      source,
      `it was saved by a newer QtArch (format ${format}); this one reads up to format ${FORMAT_VERSION}`,
    );
  }
  return data as Loose;
}

export function readModules({ modules }: Loose): ModuleReference[] {
  return (Array.isArray(modules) ? (modules as (Loose | undefined)[]) : []).flatMap((entry) => {
    const { name, url, path, classes } = entry ?? {};
    if (typeof name !== "string" || !Array.isArray(classes)) return [];
    return {
      name,
      url: typeof url === "string" ? url : undefined,
      path: typeof path === "string" ? insidePath(path) : undefined,
      classes: classes.map(String),
    };
  });
}

/** The known and the loaded modules of which a class is used, each with those classes alone. A loaded one counts as it is now. */
export function usedModules(
  known: readonly ModuleReference[],
  registry: Registry,
  isUsed: (className: string) => boolean,
): ModuleReference[] {
  const byName = new Map(known.map((module) => [module.name, module]));
  // The first module is Qt's own.
  for (const { name, url, classes } of registry.modules.slice(1))
    byName.set(name, { ...byName.get(name), name, url, classes: classes.map((one) => one.name) });
  return [...byName.values()]
    .map((module) => ({ ...module, classes: module.classes.filter(isUsed) }))
    .filter(({ classes }) => classes.length > 0);
}

export function readRecord(data: unknown, source: string): ProjectRecord {
  const stored = currentFormat(data, source);
  const files = (list: unknown): ProjectFile[] => {
    const isFile = (file: Loose | undefined): boolean =>
      typeof file?.path === "string" && file.bytes instanceof Uint8Array;
    if (!Array.isArray(list) || !list.every(isFile))
      throw new InputError(source, "it is damaged: its files cannot be read");
    return list as ProjectFile[];
  };
  return {
    format: FORMAT_VERSION,
    ...readSettings(stored, "Untitled"),
    forms: files(stored.forms),
    files: files(stored.files),
    modules: readModules(stored),
  };
}

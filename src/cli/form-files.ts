/** The images and .qrc files that a form names, found on disk from where the form lies. */
import { readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Form } from "../form/form";
import { pictureOf } from "../project/pictures";
import type { ProjectFile } from "../project/record";
import { fileNameOf, folderOf, insidePath } from "../uifile/paths";
import { cleanResourcePath, readQrc } from "../uifile/qrc-file";
import { imageReferences, isResourcePath } from "../widgets/core/image-references";
import { InputError } from "../uifile/input-error";

/** `path` is as the form would name it. */
type DiskFile = ProjectFile & { readonly onDisk: string };

export interface ResourceFile {
  readonly file: DiskFile;
  /** By resource path. */
  readonly entries: ReadonlyMap<string, DiskFile>;
}

export class FormFiles {
  readonly resourceFiles: readonly ResourceFile[];
  readonly warnings: string[] = [];
  private readonly read = new Map<string, DiskFile | undefined>();

  constructor(
    private readonly formPath: string,
    private readonly form: Form,
  ) {
    this.resourceFiles = form
      .entries("resources", "include")
      .flatMap(({ attributes: { location } }) => (location && this.readResourceFile(location)) || []);
  }

  has(reference: string): boolean {
    return !!this.find(reference);
  }

  image(reference: string): DiskFile | undefined {
    const file = this.find(reference);
    return file && pictureOf(file.bytes) ? file : undefined;
  }

  private find(reference: string): DiskFile | undefined {
    return isResourcePath(reference)
      ? this.resourceFiles.map(({ entries }) => entries.get(cleanResourcePath(reference))).find(Boolean)
      : this.file(reference);
  }

  /** For a project that has the form in `folder`. What would lie outside it is found there by its name. */
  projectFiles(folder: string): ProjectFile[] {
    const listed = this.resourceFiles.flatMap(({ file, entries }) => [file, ...entries.values()]);
    const named = imageReferences(this.form).flatMap((reference) => this.image(reference) ?? []);
    return [...listed, ...named].map(({ path, bytes }) => ({
      path: (!/^([/\\]|[A-Za-z]:)/.test(path) && insidePath(folder + path)) || `resources/${fileNameOf(path)}`,
      bytes,
    }));
  }

  private readResourceFile(path: string): ResourceFile | undefined {
    const file = this.file(path);
    if (!file) return void this.warnings.push(`${path} was not found, so its images are not included`);
    const entries = new Map<string, DiskFile>();
    try {
      for (const entry of readQrc(file.bytes, file.onDisk)) {
        const found = this.file(folderOf(path) + entry.file);
        if (found) entries.set(entry.resource, found);
        else this.warnings.push(`${entry.file}, which ${path} lists, was not found`);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return void this.warnings.push(`the images of ${path} are not included: ${error.message}`);
    }
    return { file, entries };
  }

  private file(path: string): DiskFile | undefined {
    if (!this.read.has(path)) this.read.set(path, readRegularFile(path, resolve(dirname(this.formPath), path)));
    return this.read.get(path);
  }
}

/** A form could name a device or a pipe, and reading one may never end. */
function readRegularFile(path: string, onDisk: string): DiskFile | undefined {
  try {
    return statSync(onDisk).isFile() ? { path, onDisk, bytes: readFileSync(onDisk) } : undefined;
  } catch {
    return undefined;
  }
}

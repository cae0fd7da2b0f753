import { InputError } from "../uifile/input-error";
import { fileNameOf, folderOf, hasExtension, insidePath } from "../uifile/paths";
import { cleanResourcePath, readQrc } from "../uifile/qrc-file";
import { isResourcePath } from "../widgets/core/image-references";
import type { ProjectFile } from "./record";

/** A file as a .qrc file lists it. */
export interface ListedFile extends ProjectFile {
  readonly resource: string;
  readonly prefix: string;
  readonly qrc: string;
}

/** Finds a project's files by the paths that its forms give. */
export class Resources {
  /** What the project's .qrc files list and the project has, by resource path. */
  readonly listed = new Map<string, ListedFile>();
  private readonly byPath: ReadonlyMap<string, ProjectFile>;

  constructor(private readonly files: readonly ProjectFile[]) {
    this.byPath = new Map(files.map((file) => [file.path, file]));
    for (const { path, bytes } of files.filter((file) => hasExtension(file.path, "qrc"))) {
      try {
        for (const { resource, prefix, file } of readQrc(bytes, path)) {
          const found = this.relativeTo(path, file);
          if (found) this.listed.set(resource, { ...found, resource, prefix, qrc: path });
        }
      } catch (error) {
        // A broken .qrc is kept as it is, and its images are simply not found.
        if (!(error instanceof InputError)) throw error;
      }
    }
  }

  find(formPath: string, reference: string): ProjectFile | undefined {
    if (!isResourcePath(reference)) return this.relativeTo(formPath, reference);
    return this.listed.get(cleanResourcePath(reference)) ?? this.byName(reference);
  }

  private relativeTo(origin: string, path: string): ProjectFile | undefined {
    return this.byPath.get(insidePath(folderOf(origin) + path) ?? "") ?? this.byName(path);
  }

  /** A file that was dropped on the page has lost its folder, so its name alone will do where no other has it. */
  private byName(path: string): ProjectFile | undefined {
    const named = this.files.filter((file) => fileNameOf(file.path) === fileNameOf(path));
    return named.length === 1 ? named[0] : undefined;
  }
}

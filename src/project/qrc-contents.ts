/** What rcc would make of one .qrc file, given the files around it. */
import { InputError } from "../uifile/input-error";
import { fileNameOf } from "../uifile/paths";
import { cleanResourcePath, readQrc, type ResourceEntry } from "../uifile/qrc-file";
import type { FileIndex } from "./file-index";

/** A file as a .qrc file lists it. */
export interface ListedFile extends Omit<ResourceEntry, "file"> {
  readonly qrc: string;
  readonly path: string;
  /** It has no entry of its own: the .qrc file lists a folder that it lies in. */
  readonly viaFolder?: boolean;
}

/** An entry of a .qrc file that leads to no file. `file` is as the entry spells it. */
export interface AbsentFile {
  readonly qrc: string;
  readonly file: string;
  readonly resource: string;
}

/** A .qrc file that has a fault lists nothing. */
export interface QrcContents {
  readonly path: string;
  readonly listed: readonly ListedFile[];
  readonly absent: readonly AbsentFile[];
  /** What a program gets under each resource path: one file a language, in the order of their entries. */
  readonly byResource: ReadonlyMap<string, readonly ListedFile[]>;
  readonly fault?: InputError;
}

/** The warning for an entry that leads to no file. */
export function absenceText({ file, qrc }: Pick<AbsentFile, "file" | "qrc">): string {
  return `${file}, which ${qrc} lists, was not found`;
}

/** The warning for a .qrc file that a form includes, where it has a fault or is not there. */
export function unreadableText(location: string, qrc: QrcContents | undefined): string {
  if (qrc?.fault) return `the images of ${location} are not included: ${qrc.fault.message}`;
  return `${location} was not found, so its images are not included`;
}

function filesOf({ file, ...entry }: ResourceEntry, qrc: string, index: FileIndex): ListedFile[] | undefined {
  const exact = index.fileAt(qrc, file);
  const inFolder = exact === undefined ? index.filesIn(qrc, file) : undefined;
  if (inFolder) {
    // rcc goes into subfolders, but puts all that it finds there directly under the entry's name.
    return inFolder.toSorted().map((path) => {
      const resource = cleanResourcePath(`${entry.resource}/${fileNameOf(path)}`);
      return { ...entry, resource, qrc, path, viaFolder: true };
    });
  }
  const path = exact ?? index.standIn(file);
  return path === undefined ? undefined : [{ ...entry, qrc, path }];
}

/** Of two files under one name and language Qt gives the last, but the first for a language with no country. */
function groupedByResource(listed: readonly ListedFile[]): Map<string, ListedFile[]> {
  const byResource = new Map<string, ListedFile[]>();
  for (const file of listed) {
    const present = byResource.get(file.resource) ?? [];
    const others = present.filter(({ lang }) => lang !== file.lang);
    if (others.length === present.length || file.lang?.length !== 2) byResource.set(file.resource, [...others, file]);
  }
  return byResource;
}

/** Never throws for what the file holds: one that cannot be read has a `fault`. */
export function qrcContents(path: string, bytes: Uint8Array, index: FileIndex): QrcContents {
  let entries: ResourceEntry[];
  try {
    entries = readQrc(bytes, path);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { path, listed: [], absent: [], byResource: new Map(), fault: error };
  }
  const absent: AbsentFile[] = [];
  const listed = entries.flatMap((entry) => {
    const files = filesOf(entry, path, index);
    if (!files) absent.push({ qrc: path, file: entry.file, resource: entry.resource });
    return files ?? [];
  });
  return { path, listed, absent, byResource: groupedByResource(listed) };
}

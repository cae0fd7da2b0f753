/** Decides whether an export may take the place of the file at `--out`. */
import { isFolder } from "../project/file-modes";
import { sameBytes } from "../project/files/files";
import { IMAGE_EXTENSIONS } from "../project/pictures";
import type { ProjectFile, ProjectRecord } from "../project/record";
import { listedPaths, readZip } from "../project/zip";
import { InputError } from "../uifile/input-error";
import { hasExtension } from "../uifile/paths";
import { isStream, replaceOutput, writeStream } from "./outputs";
import { readRegular } from "./write-file";

const ADVICE = "remove it, or choose another --out";

/** A new export: the project, the files that it gave, and their zip. */
export interface Replacement {
  readonly record: ProjectRecord;
  readonly files: readonly ProjectFile[];
  readonly bytes: Uint8Array;
}

function named(files: readonly ProjectFile[]): string {
  return files[0]!.path + (files.length > 1 ? ` and ${files.length - 1} more` : "");
}

async function projectIn(bytes: Uint8Array, out: string): Promise<ProjectRecord> {
  try {
    return await readZip(bytes, out);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(out, `it is not replaced, because it does not open as a project (${error.reason}); ${ADVICE}`);
  }
}

/**
 * What is lost if an export replaces an earlier zip, in words. New versions of forms and resources are what an export is
 * for, and lose nothing. Throws if a file of the user's own would be gone altogether.
 */
function lossOf(old: ProjectRecord, { files, record }: Replacement, out: string): string | undefined {
  const carried = new Set(record.files.map(({ path }) => path));
  const byPath = new Map(files.map(({ path, bytes }) => [path, bytes]));
  const listed = new Set(listedPaths(old.files));
  const isResource = ({ path }: ProjectFile): boolean =>
    listed.has(path) || hasExtension(path, "qrc", ...IMAGE_EXTENSIONS);
  const own = old.files.filter((file) => !isResource(file) && !isFolder(file));
  // A file that is only a starter in the new zip does not stand for the user's version of it.
  const gone = own.filter(
    ({ path, bytes }) => !(carried.has(path) && byPath.has(path)) && !sameBytes(byPath.get(path), bytes),
  );
  if (gone.length) {
    const advice = `to keep them, give ${out} as the first FILE of a whole export; or ${ADVICE}`;
    throw new InputError(out, `it holds files of yours that this export lacks (${named(gone)}); ${advice}`);
  }
  const changed = own.filter(({ path, bytes }) => !sameBytes(byPath.get(path), bytes));
  if (changed.length) return `it held another version of ${named(changed)}`;
  const dropped = [...old.forms, ...old.files.filter(isResource)].filter(({ path }) => !byPath.has(path));
  return dropped.length ? `this export lacks ${named(dropped)}` : undefined;
}

/** Writes the zip to `out`, or throws an InputError that says what it would have destroyed. */
export async function writeExport(out: string, replacement: Replacement): Promise<void> {
  if (isStream(out)) return writeStream(out, replacement.bytes);
  const present = readRegular(out);
  // Scripts reserve a name with an empty file.
  const loss = present?.length ? lossOf(await projectIn(present, out), replacement, out) : undefined;
  replaceOutput(out, replacement.bytes, present, loss);
}

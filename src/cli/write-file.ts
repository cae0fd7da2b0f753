/** Replacing a file's contents, and nothing else about it. */
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
  type Stats,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, isAbsolute, sep } from "node:path";
import { sameBytes } from "../project/files/files";
import { InputError } from "../uifile/input-error";
import { inputError } from "./system-errors";

/** Whether a file's present contents may be replaced. Undefined stands for no file. */
export type Expectation = (present: Uint8Array | undefined) => boolean;

/** A file was not as its writer expected, and is left as it is. */
export class ChangedError extends InputError {
  constructor(path: string) {
    super(path, "another program changed it in the meantime, so nothing was written");
  }
}

/** What stops a new file from taking an old one's place: a closed or sticky folder, another owner, a mounted file. */
const CANNOT_SWAP = ["EACCES", "EPERM", "EROFS", "EBUSY", "EXDEV", "EINVAL"];
const ANYONE_WRITES = 0o222;
const PRIVATE = 0o600;

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? "";
}

/** Undefined if there is no such file. Reading or writing a device or a pipe may never end. */
function regularStatus(path: string): Stats | undefined {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status) return undefined;
  if (status.isFile()) return status;
  if (status.isDirectory()) throw new InputError(path, "it is a folder, not a file");
  const kind = status.isFIFO() ? "pipe" : status.isSocket() ? "socket" : "device";
  throw new InputError(path, `it is a ${kind}, not a regular file`);
}

/** Undefined if there is no such file. Throws an InputError for a folder, a pipe or a device. */
export function readRegular(path: string): Uint8Array | undefined {
  try {
    return regularStatus(path) && readFileSync(path);
  } catch (error) {
    throw inputError(path, error);
  }
}

/** Undefined if there is no such file. Throws unless it is a regular file that may be changed. */
export function writableStatus(path: string): Stats | undefined {
  const status = regularStatus(path);
  // The system lets root write to anything, so the mode is asked as well.
  if (status && !(status.mode & ANYONE_WRITES)) throw new InputError(path, "it is read-only");
  if (status) accessSync(path, constants.W_OK);
  return status;
}

/** Where symbolic links lead, even to nothing. Paths are not normalised, because `..` after a link is not lexical. */
function linkEnd(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const target = readlinkSync(path);
  return linkEnd(isAbsolute(target) ? target : realpathSync.native(dirname(path)) + sep + target);
}

/** A new file in `folder` with the owner and mode of `model`. */
function temporaryFile(folder: string, bytes: Uint8Array, mode: number, model?: Stats, isDurable = true): string {
  const path = `${folder}${sep}.qtarch-${Math.random().toString(36).slice(2)}.tmp`;
  const file = openSync(path, "wx", mode);
  try {
    writeFileSync(file, bytes);
    const own = fstatSync(file);
    if (model && (own.uid !== model.uid || own.gid !== model.gid)) fchownSync(file, model.uid, model.gid);
    if (model && own.mode !== model.mode) fchmodSync(file, model.mode);
    if (isDurable) fsyncSync(file);
  } catch (error) {
    rmSync(path);
    throw error;
  } finally {
    closeSync(file);
  }
  return path;
}

function syncFolder(folder: string): void {
  let file: number | undefined;
  try {
    file = openSync(folder, "r");
    fsyncSync(file);
  } catch {
    // Windows and some file systems cannot do it, and the file is in its place either way.
  }
  if (file !== undefined) closeSync(file);
}

function swapIn(
  path: string,
  bytes: Uint8Array,
  existing: Stats | undefined,
  check: () => void,
  isDurable: boolean,
): void {
  const temporary = temporaryFile(dirname(path), bytes, existing ? PRIVATE : 0o666, existing, isDurable);
  try {
    check();
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
  if (isDurable) syncFolder(dirname(path));
}

function fill(file: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length;) at += writeSync(file, bytes, at, bytes.length - at, at);
  ftruncateSync(file, bytes.length);
  fsyncSync(file);
}

/** The old contents wait in a copy until the new ones are on the disk, and come back if the write fails. */
function overwrite(path: string, bytes: Uint8Array, check: () => void): void {
  const old = readFileSync(path);
  let copy: string;
  try {
    copy = temporaryFile(dirname(path), old, PRIVATE);
  } catch {
    copy = temporaryFile(tmpdir(), old, PRIVATE);
  }
  let file: number | undefined;
  let isWhole = true;
  try {
    check();
    file = openSync(path, "r+");
    fill(file, bytes);
  } catch (error) {
    try {
      if (file !== undefined) fill(file, old);
    } catch {
      isWhole = false;
      throw new InputError(path, `${inputError(path, error).reason}; its old contents are in ${copy}`);
    }
    throw error;
  } finally {
    if (file !== undefined) closeSync(file);
    if (isWhole) rmSync(copy);
  }
}

/**
 * Writes beside the file and renames, so that a crash leaves the old file or the new one, never a part. Where that would
 * cut a hard link or change the owner, or the folder is closed, it writes in place. Symbolic links are followed.
 *
 * Throws an InputError for what is read-only or no regular file, and a ChangedError if `isExpected`, which is asked at
 * the last moment, says no. Unless `isDurable` is false, it waits until the disk has the file, so that it outlasts a power cut.
 */
export function writeAtomically(
  path: string,
  content: Uint8Array | string,
  isExpected?: Expectation,
  isDurable = true,
): void {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  const check = (): void => {
    if (isExpected && !isExpected(readRegular(path))) throw new ChangedError(path);
  };
  try {
    const existing = writableStatus(path);
    const real = linkEnd(path);
    if (!existing) mkdirSync(dirname(real), { recursive: true });
    if (existing && existing.nlink > 1) return overwrite(real, bytes, check);
    try {
      swapIn(real, bytes, existing, check, isDurable);
    } catch (error) {
      if (!existing || !CANNOT_SWAP.includes(codeOf(error))) throw error;
      overwrite(real, bytes, check);
    }
  } catch (error) {
    throw inputError(path, error);
  }
}

/** Call it before reading a file to edit. The function that it gives writes only if the file is still as it is now. */
export function editInPlace(path: string): (content: Uint8Array) => void {
  const before = readRegular(path);
  return (content) => writeAtomically(path, content, (present) => sameBytes(present, before));
}

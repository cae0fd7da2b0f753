/** Where a project's files are: the browser's store, a folder handle, the server of `qtarch edit`, or the disk. */

/** Paths are relative to the project's top, with forward slashes. */
export interface FileInfo {
  readonly path: string;
  /** The Unix mode that it had in a zip, where it is executable or a link. A link's bytes are its target. */
  readonly mode?: number;
}

/** New contents for a file, or with no bytes its removal. */
export interface FileChange extends FileInfo {
  readonly bytes: Uint8Array | undefined;
  /** The checksum of the bytes that this replaces, or undefined where there must be no file yet. */
  readonly expected: string | undefined;
  /** For a file that was renamed or moved, its old path. Removing that is a change of its own. */
  readonly movedFrom?: string;
}

/** Hears which files may have changed, come or gone. With no paths, any may have. */
export type FileListener = (paths?: readonly string[]) => void;

/** A method that fails rejects with an InputError, which names the file and the cause. */
export interface Files {
  list(): Promise<readonly FileInfo[]>;
  /** Undefined if there is no such file. */
  read(path: string): Promise<Uint8Array | undefined>;
  /**
   * Makes each change whose file is as expected, and resolves to the paths of the others, which stay as they are.
   * A file that has the wanted contents already is not written, and counts as done.
   */
  write(changes: readonly FileChange[]): Promise<string[]>;
  /** Returns the function that stops it. */
  watch(listener: FileListener): () => void;
}

/** Two 32-bit hashes side by side, the first FNV-1a. It only has to notice that a file was edited. */
export function checksum(bytes: Uint8Array): string {
  let first = 0x811c9dc5;
  let second = bytes.length;
  for (let at = 0; at < bytes.length; at++) {
    first = Math.imul(first ^ bytes[at]!, 0x01000193);
    second = Math.imul(second + bytes[at]!, 0x9e3779b1) ^ (second >>> 15);
  }
  return [first, second].map((hash) => (hash >>> 0).toString(16).padStart(8, "0")).join("");
}

/** Undefined stands for a file that is not there. */
export function checksumOf(bytes: Uint8Array | undefined): string | undefined {
  return bytes && checksum(bytes);
}

export function sameBytes(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  if (a === b) return true;
  if (!a || !b || a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** `Files.write` for a place that reads and replaces one file at a time. */
export async function writeEach(
  changes: readonly FileChange[],
  read: Files["read"],
  replace: (change: FileChange) => Promise<void> | void,
): Promise<string[]> {
  const refused: string[] = [];
  for (const change of changes) {
    const present = await read(change.path);
    if (sameBytes(present, change.bytes)) continue;
    if (checksumOf(present) === change.expected) await replace(change);
    else refused.push(change.path);
  }
  return refused;
}

import { readFileSync, rmSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { writeEach, type FileChange, type Files } from "../project/files/files";
import { InputError } from "../uifile/input-error";
import { inputError } from "./system-errors";
import { writeAtomically } from "./write-file";

/** Reads and writes on the disk, from `top`. It goes wherever a path leads, so it is for paths that the user gave. */
export class DiskFiles implements Pick<Files, "read" | "write"> {
  constructor(readonly top: string) {}

  read(path: string): Promise<Uint8Array | undefined> {
    try {
      const onDisk = resolve(this.top, path);
      const status = statSync(onDisk, { throwIfNoEntry: false });
      // Reading a device or a pipe may never end.
      if (status && !status.isFile()) throw new InputError(path, "it is not a regular file");
      return Promise.resolve(status && readFileSync(onDisk));
    } catch (error) {
      return Promise.reject(inputError(path, error));
    }
  }

  write(changes: readonly FileChange[]): Promise<string[]> {
    return writeEach(
      changes,
      (path) => this.read(path),
      (change) => this.replace(change),
    );
  }

  private replace({ path, bytes }: FileChange): void {
    try {
      if (bytes) writeAtomically(resolve(this.top, path), bytes);
      else rmSync(resolve(this.top, path));
    } catch (error) {
      throw new InputError(path, inputError(path, error).reason);
    }
  }
}

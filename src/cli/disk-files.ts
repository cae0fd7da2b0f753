import { rmSync } from "node:fs";
import { resolve } from "node:path";
import { checksumOf, sameBytes, type FileChange, type Files } from "../project/files/files";
import { InputError } from "../uifile/input-error";
import { inputError } from "./system-errors";
import { ChangedError, readRegular, writableStatus, writeAtomically } from "./write-file";

/** Reads and writes on the disk, from `top`. It goes wherever a path leads, so it is for paths that the user gave. */
export class DiskFiles implements Pick<Files, "read" | "write"> {
  /** Files that can be made again need not be `durable`, which would take a third of the time of generating them. */
  constructor(
    readonly top: string,
    private readonly durable = true,
  ) {}

  read(path: string): Promise<Uint8Array | undefined> {
    return new Promise((done) => done(this.at(path, readRegular)));
  }

  /** It never pauses between comparing and writing, so of two writers that expect the same bytes one is refused. */
  write(changes: readonly FileChange[]): Promise<string[]> {
    const isRefused = (change: FileChange): boolean =>
      !this.at(change.path, (onDisk) => apply(change, onDisk, this.durable));
    return new Promise((done) => done(changes.filter(isRefused).map(({ path }) => path)));
  }

  /** Errors name the file as the project does. */
  private at<Result>(path: string, work: (onDisk: string) => Result): Result {
    try {
      return work(resolve(this.top, path));
    } catch (error) {
      throw new InputError(path, inputError(path, error).reason);
    }
  }
}

/** False if the file is not as expected. */
function apply({ bytes, expected }: FileChange, onDisk: string, isDurable: boolean): boolean {
  const present = readRegular(onDisk);
  if (sameBytes(present, bytes)) return true;
  if (checksumOf(present) !== expected) return false;
  try {
    if (bytes) writeAtomically(onDisk, bytes, (latest) => sameBytes(latest, present), isDurable);
    else if (writableStatus(onDisk)) rmSync(onDisk);
  } catch (error) {
    if (error instanceof ChangedError) return false;
    throw error;
  }
  return true;
}

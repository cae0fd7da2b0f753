/** What the commands that take `--out` share, so that none of them loses a file. */
import { lstatSync, statSync, writeFileSync, type BigIntStats } from "node:fs";
import { sameBytes } from "../project/files/files";
import { inputError } from "./system-errors";
import { writableStatus, writeAtomically } from "./write-file";

const STANDARD_OUTPUT = /^\/(dev\/stdout|(dev|proc\/self)\/fd\/1)$/;
const DESCRIPTOR = /^\/(dev\/stderr|(dev|proc\/self)\/fd\/\d+)$/;

function statusOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    // Reading or writing it says why.
    return undefined;
  }
}

/** The same for all names of one file, through links of either kind. Undefined if there is no such file. */
export function identityOf(path: string): string | undefined {
  const status = statusOf(path);
  return status && `${status.dev}:${status.ino}`;
}

/** Whether it is a pipe, a terminal or an open descriptor, which holds nothing that could be replaced. */
export function isStream(path: string): boolean {
  const status = statusOf(path);
  return STANDARD_OUTPUT.test(path) || DESCRIPTOR.test(path) || !!status?.isFIFO() || !!status?.isCharacterDevice();
}

/** Writes through a path for which `isStream` holds. */
export function writeStream(path: string, bytes: Uint8Array): void {
  try {
    // Standard output may be a socket, which cannot be opened by name.
    if (STANDARD_OUTPUT.test(path)) process.stdout.write(bytes);
    else writeFileSync(path, bytes, { flag: "a" });
  } catch (error) {
    throw inputError(path, error);
  }
}

/**
 * Writes `bytes` if the file still holds `present`. With a `loss`, which says in words what the new contents lack, it
 * first copies the old ones to `<path>.~1~` or the next free number, and warns.
 */
export function replaceOutput(path: string, bytes: Uint8Array, present: Uint8Array | undefined, loss?: string): void {
  try {
    if (present && loss) {
      const mode = writableStatus(path)?.mode;
      let number = 1;
      while (lstatSync(`${path}.~${number}~`, { throwIfNoEntry: false })) number++;
      const copy = `${path}.~${number}~`;
      writeFileSync(copy, present, { flag: "wx", mode, flush: true });
      console.error(`${path}: warning: ${loss}, so the old file is kept as ${copy}`);
    }
    writeAtomically(path, bytes, (latest) => sameBytes(latest, present));
  } catch (error) {
    throw inputError(path, error);
  }
}

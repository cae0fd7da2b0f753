import { chmodSync, existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { inputError } from "./system-errors";

/** Writes beside the file and renames, so that a crash leaves the old file or the new one, never a part. */
export function writeAtomically(path: string, content: Uint8Array | string): void {
  let temporary: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    const real = existing ? realpathSync(path) : path;
    if (!existing) mkdirSync(dirname(real), { recursive: true });
    writeFileSync((temporary = `${real}.${process.pid}.tmp`), content);
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, real);
  } catch (error) {
    if (temporary && existsSync(temporary)) rmSync(temporary);
    throw inputError(path, error);
  }
}

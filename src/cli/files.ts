import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { pictureOf } from "../project/pictures";
import { InputError, messageOf } from "../uifile/input-error";
import { readForm, type Purpose } from "../uifile/ui-file";
import { WidgetTree, type Environment, type Picture } from "../widgets/core/tree";
import { UsageError } from "./command";
import { FormFiles } from "./form-files";

const SYSTEM_REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

function inputError(path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError(path, SYSTEM_REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error));
}

export function readInput(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw inputError(path, error);
  }
}

export function openForm(
  path: string,
  environment: Environment,
  purpose: Purpose,
): { tree: WidgetTree; files: FormFiles } {
  const form = readForm(readInput(path), path, purpose);
  const files = new FormFiles(path, form);
  const picture = (reference: string): Picture | undefined => {
    const file = files.image(reference);
    return file && pictureOf(file.bytes);
  };
  return { tree: new WidgetTree(form, { ...environment, picture }), files };
}

/** Runs `work` on each file. One that fails is reported, and the others still go through. */
export function forEachFile(paths: readonly string[], work: (path: string) => void): boolean {
  if (paths.length === 0) throw new UsageError("name at least one .ui file");
  let allGood = true;
  for (const path of paths) {
    try {
      work(path);
    } catch (error) {
      console.error(inputError(path, error).message);
      allGood = false;
    }
  }
  return allGood;
}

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

/** Writes files into one folder, and refuses to let one source's file replace another's. */
export function folderWriter(folder: string): (name: string, content: Uint8Array | string, source: string) => void {
  const sources = new Map<string, string>();
  return (name, content, source) => {
    const earlier = sources.get(name) ?? source;
    if (earlier !== source)
      throw new InputError(source, `${name} is already written for ${earlier}; use another --out for one of them`);
    writeAtomically(join(folder, name), content);
    sources.set(name, source);
  };
}

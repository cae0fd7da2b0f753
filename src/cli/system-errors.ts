import { InputError, messageOf } from "../uifile/input-error";

const SYSTEM_REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

export function inputError(path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError(path, SYSTEM_REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error));
}

import { InputError, messageOf } from "../uifile/input-error";

const SYSTEM_REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission is denied",
  EPERM: "the system does not permit it",
  EROFS: "it is on a read-only file system",
  ENOTDIR: "a part of its path is a file, not a folder",
  ELOOP: "its symbolic links lead in a circle",
  ENAMETOOLONG: "its name is too long",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it is larger than the system allows",
  EBUSY: "another program is using it",
  ETXTBSY: "it is a program that is running",
  EMFILE: "too many files are open",
  EIO: "the disk reported an error",
  EPIPE: "the program that reads it has stopped",
};

/** Any error as one that names `path`, with the system's codes in words. */
export function inputError(path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError(path, SYSTEM_REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error));
}

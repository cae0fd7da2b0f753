/** The entries of a zip that are not plain files: programs, symbolic links and empty folders. */
import { folderOf, insidePath } from "../uifile/paths";
import type { FileInfo } from "./files/files";
import type { ProjectFile } from "./record";

const KIND = 0o170000;
const FOLDER = 0o040000;
const REGULAR = 0o100000;
const LINK = 0o120000;
const MOST_HOPS = 40;

/** Of a file that has no `mode`. */
export const PLAIN_MODE = REGULAR | 0o644;
/** Of an empty folder, which has no bytes and no slash at the end of its path. */
export const FOLDER_MODE = FOLDER | 0o755;

/** The `mode` to keep for a zip's entry, if any. Set-user and set-group bits are not kept. */
export function keptMode(permissions: number): number | undefined {
  if ((permissions & KIND) === LINK) return LINK | 0o777;
  return permissions & 0o111 ? REGULAR | (permissions & 0o777) : undefined;
}

/** Whether its bytes are a symbolic link's target. */
export function isLink({ mode = PLAIN_MODE }: FileInfo): boolean {
  return (mode & KIND) === LINK;
}

/** Whether it stands for an empty folder. */
export function isFolder({ mode = PLAIN_MODE }: FileInfo): boolean {
  return (mode & KIND) === FOLDER;
}

/** Whether its bytes are a file's contents. */
export function isRegular(file: FileInfo): boolean {
  return !isLink(file) && !isFolder(file);
}

/** Every folder that has one of the paths somewhere below it, with no slash at its end. */
export function foldersAbove(paths: readonly string[]): Set<string> {
  const folders = new Set<string>();
  for (const path of paths) {
    let folder = folderOf(path).slice(0, -1);
    for (; folder && !folders.has(folder); folder = folderOf(folder).slice(0, -1)) folders.add(folder);
  }
  return folders;
}

/** The path that a link leads to, or undefined if that is outside the project. */
export function linkTarget({ path, bytes }: ProjectFile): string | undefined {
  const target = new TextDecoder().decode(bytes);
  return target.startsWith("/") ? undefined : insidePath(folderOf(path) + target);
}

/** `file`, and each file that it leads to in turn. The last is a regular file unless the way leads nowhere. */
export function linkChain(file: ProjectFile, byPath: ReadonlyMap<string, ProjectFile>): ProjectFile[] {
  const chain = [file];
  while (isLink(chain.at(-1)!) && chain.length < MOST_HOPS) {
    const next = byPath.get(linkTarget(chain.at(-1)!) ?? "");
    if (!next) break;
    chain.push(next);
  }
  return chain;
}

/** The files as a program would read them: a link has the contents of the file that it leads to, or is left out. */
export function withLinksFollowed(files: readonly ProjectFile[]): ProjectFile[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  return files.flatMap((file) => {
    const end = linkChain(file, byPath).at(-1)!;
    return isRegular(end) ? { path: file.path, bytes: end.bytes } : [];
  });
}

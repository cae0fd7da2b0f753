/** A folder on the disk, as the walk for a project's files sees it. */
import { existsSync, readdirSync, readFileSync, realpathSync, statSync, type Dirent } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { IGNORE_FILE, IgnoreRules, type FolderSource, type OuterRules } from "../project/files/walk";
import { DiskFiles } from "./disk-files";

/** The nearest folder at or above this one that is a git work tree. */
export function gitTopOf(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : gitTopOf(dirname(folder));
}

/** The project path of a place on the disk, or undefined if that is not below `top`. Neither may hold a link. */
export function pathBelow(top: string, onDisk: string): string | undefined {
  const way = relative(top, onDisk);
  return way && way.split(sep)[0] !== ".." && !isAbsolute(way) ? way.replaceAll(sep, "/") : undefined;
}

function textAt(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? readFileSync(path, "utf8") : undefined;
  } catch {
    return undefined;
  }
}

/** The repository's rules from above the folder. They do not count in a folder that they exclude as a whole. */
function rulesAbove(top: string): OuterRules[] {
  const gitTop = gitTopOf(top);
  if (!gitTop) return [];
  const names = pathBelow(gitTop, top)?.split("/") ?? [];
  const wayFrom = (depth: number): string => names.slice(depth).reduce((way, name) => `${way}${name}/`, "");
  const sources = [
    { depth: 0, file: join(gitTop, ".git", "info", "exclude") },
    ...names.map((_, depth) => ({ depth, file: join(gitTop, ...names.slice(0, depth), IGNORE_FILE) })),
  ];
  const outer = sources
    .map(({ depth, file }) => ({ way: wayFrom(depth), text: textAt(file) ?? "" }))
    .filter(({ text }) => /^[^#\s]/m.test(text));
  return new IgnoreRules(outer).excludesEntry("", "_", false) ? [] : outer;
}

/** A link counts only if it leads to a file inside the folder. One to a folder would list its files twice. */
function isFileInside(top: string, folder: string, entry: Dirent): boolean {
  if (!entry.isSymbolicLink()) return entry.isFile();
  try {
    const target = realpathSync(join(top, folder, entry.name));
    return !!pathBelow(top, target) && statSync(target).isFile();
  } catch {
    return false;
  }
}

/** `onEnter` hears of each folder just before it is read. One that cannot be read counts as empty. */
export function diskFolder(folder: string, onEnter?: (folder: string) => void): FolderSource {
  const top = realpathSync(folder);
  const files = new DiskFiles(top);
  return {
    outerRules: rulesAbove(top),
    read: (path) => files.read(path),
    entries(below) {
      onEnter?.(below);
      let found: Dirent[];
      try {
        found = readdirSync(join(top, below), { withFileTypes: true });
      } catch {
        found = [];
      }
      const usable = found.filter((entry) => entry.isDirectory() || isFileInside(top, below, entry));
      return Promise.resolve(usable.map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() })));
    },
  };
}

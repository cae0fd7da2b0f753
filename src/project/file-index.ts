/** Which files there are, without their contents. */
import { fileNameOf, folderOf, insidePath } from "../uifile/paths";

/** What finding resources has to know of a project's files. Paths have forward slashes. */
export interface FileIndex {
  /** The file that the one at `origin` means by `reference`, if there is one. */
  fileAt(origin: string, reference: string): string | undefined;
  /** The files at any depth in the folder that is meant, apart from hidden ones. Undefined if there is no such folder. */
  filesIn(origin: string, reference: string): readonly string[] | undefined;
  /** A file that stands in for one that is not where `reference` says. */
  standIn(reference: string): string | undefined;
}

/** An index of a list of paths inside a project. What few projects ask for is worked out when it is first asked. */
export class PathIndex implements FileIndex {
  private readonly paths: ReadonlySet<string>;
  private byFolder: Map<string, string[]> | undefined;
  private byName: Map<string, string | undefined> | undefined;

  constructor(
    paths: readonly string[],
    private readonly findsByName: boolean,
  ) {
    this.paths = new Set(paths);
  }

  fileAt(origin: string, reference: string): string | undefined {
    const path = pathFrom(origin, reference);
    return path !== undefined && this.paths.has(path) ? path : undefined;
  }

  filesIn(origin: string, reference: string): readonly string[] | undefined {
    const inside = pathFrom(origin, `${reference}/_`);
    if (inside === undefined) return undefined;
    const folder = folderOf(inside);
    this.byFolder ??= groupedByFolder(this.paths);
    return this.byFolder.get(folder)?.filter((path) => !/(^|\/)\./.test(path.slice(folder.length)));
  }

  /** A file that was dropped on the page has lost its folder, so its name alone will do where no other has it. */
  standIn(reference: string): string | undefined {
    if (!this.findsByName) return undefined;
    this.byName ??= uniqueNames(this.paths);
    return this.byName.get(fileNameOf(reference));
  }
}

/** Whether a path starts at the top of a disk, on any system. */
export function isAbsolutePath(path: string): boolean {
  return /^([/\\]|[A-Za-z]:)/.test(path);
}

function pathFrom(origin: string, reference: string): string | undefined {
  return isAbsolutePath(reference) ? undefined : insidePath(folderOf(origin) + reference);
}

/** Each path under every folder that it lies in, the top included. */
function groupedByFolder(paths: Iterable<string>): Map<string, string[]> {
  const byFolder = new Map<string, string[]>();
  for (const path of paths) {
    let folder = path;
    do {
      folder = folderOf(folder.slice(0, -1));
      const group = byFolder.get(folder);
      if (group) group.push(path);
      else byFolder.set(folder, [path]);
    } while (folder);
  }
  return byFolder;
}

function uniqueNames(paths: Iterable<string>): Map<string, string | undefined> {
  const byName = new Map<string, string | undefined>();
  for (const path of paths) {
    const name = fileNameOf(path);
    byName.set(name, byName.has(name) ? undefined : path);
  }
  return byName;
}

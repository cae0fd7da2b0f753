/** A project's forms as the rows of a folder tree. */

export interface Row {
  /** A folder's ends in a slash. */
  readonly path: string;
  /** A folder that holds nothing but one folder shares its row, as in `src/gui`. */
  readonly name: string;
  readonly level: number;
  /** For a folder, the paths of all forms below it. */
  readonly forms?: readonly string[];
  readonly isOpen?: boolean;
}

const collator = new Intl.Collator(undefined, { numeric: true });

function byFirstFolder(paths: readonly string[], folder: string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const path of paths) {
    const key = path.slice(0, path.indexOf("/", folder.length) + 1) || folder;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(path);
  }
  return groups;
}

/** Folders come before forms, each in the order of their names. */
export function rowsOf(paths: readonly string[], isOpen: (folder: string) => boolean, folder = "", level = 1): Row[] {
  const groups = byFirstFolder(paths, folder);
  const rows: Row[] = [];
  for (const first of [...groups.keys()].filter((key) => key !== folder).sort(collator.compare)) {
    const forms = groups.get(first)!;
    let path = first;
    for (
      let inner = byFirstFolder(forms, path);
      inner.size === 1 && !inner.has(path);
      inner = byFirstFolder(forms, path)
    )
      path = [...inner.keys()][0]!;
    rows.push({ path, name: path.slice(folder.length, -1), level, forms, isOpen: isOpen(path) });
    if (isOpen(path)) rows.push(...rowsOf(forms, isOpen, path, level + 1));
  }
  for (const path of (groups.get(folder) ?? []).sort(collator.compare))
    rows.push({ path, name: path.slice(folder.length), level });
  return rows;
}

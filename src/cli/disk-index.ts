/** The disk as an index for finding resources. It asks about a file only when a form or a .qrc file names it. */
import { readdirSync, realpathSync, statSync, type Stats } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import type { FileIndex } from "../project/file-index";

/** Absolute, with forward slashes on every system. A file has this one name, however a form spells the way to it. */
export function diskPath(...steps: string[]): string {
  return resolve(...steps).replaceAll(sep, "/");
}

/** A message with the paths in it that lie below the working directory spelled from there. */
export function withShortPaths(message: string): string {
  const here = `${diskPath(".")}/`;
  return message.replaceAll(here, (found, at: number) => (at === 0 || message[at - 1] === " " ? "" : found));
}

function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** rcc follows links to folders. `above` holds those on the way here, so that a circle of links ends. */
function filesBelow(folder: string, above: readonly string[]): string[] {
  try {
    const real = realpathSync(folder);
    if (above.includes(real)) return [];
    const paths = readdirSync(folder).flatMap((name) => (name.startsWith(".") ? [] : diskPath(folder, name)));
    return paths.flatMap((path) => {
      const status = statusOf(path);
      if (status?.isDirectory()) return filesBelow(path, [...above, real]);
      return status?.isFile() ? path : [];
    });
  } catch {
    return [];
  }
}

/** Its paths are those of `diskPath`. A device or a pipe is no file to it, because reading one may never end. */
export const DISK_INDEX: FileIndex = {
  fileAt(origin, reference) {
    const path = diskPath(dirname(origin), reference);
    return statusOf(path)?.isFile() ? path : undefined;
  },
  filesIn(origin, reference) {
    const path = diskPath(dirname(origin), reference);
    return statusOf(path)?.isDirectory() ? filesBelow(path, []) : undefined;
  },
  standIn: () => undefined,
};

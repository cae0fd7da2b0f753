/** The kinds of file that QtArch works with, by their names. */
import { folderOf, hasExtension, stemOf } from "../../uifile/paths";
import { isRegular } from "../file-modes";
import { IMAGE_EXTENSIONS } from "../pictures";
import type { FileInfo } from "./files";

export const SETTINGS_FILE = "qtarch.json";

/** One pattern, because a walk tries it on every file of a repository. A hidden file is some tool's own. */
const PROJECT_FILE = new RegExp(`(?:^|/)[^./][^/]*\\.(?:ui|qrc|ts|po|${IMAGE_EXTENSIONS.join("|")})$`, "i");

/** A form, a .qrc file, an image, a translation or the settings file. */
export function isProjectFile(path: string): boolean {
  return path === SETTINGS_FILE || PROJECT_FILE.test(path);
}

export function isFormPath(path: string): boolean {
  return hasExtension(path, "ui");
}

/** A link or an empty folder from a zip is no form, whatever its name. */
export function isForm(file: FileInfo): boolean {
  return isFormPath(file.path) && isRegular(file);
}

/** The path for a second version of a file. `count` tells several apart. */
export function conflictingCopy(path: string, count = 1): string {
  const stem = folderOf(path) + stemOf(path);
  return `${stem} (conflicting copy${count > 1 ? ` ${count}` : ""})${path.slice(stem.length)}`;
}

/** Which of a folder's files belong to its project. The page and the command line walk by the same rules. */
import ignore, { type Ignore } from "ignore";
import { InputError } from "../../uifile/input-error";
import { folderOf, hasExtension, insidePath } from "../../uifile/paths";
import { readXml } from "../../uifile/xml-reader";
import { isProjectFile } from "./kinds";

export const IGNORE_FILE = ".gitignore";

/** The text of a .gitignore file above the folder. `way` leads from there down to the folder, as in `src/gui/`. */
export interface OuterRules {
  readonly way: string;
  readonly text: string;
}

/** Folders are named with a slash at the end, and the top is the empty string. */
export interface FolderSource {
  entries(folder: string): Promise<readonly { readonly name: string; readonly isFolder: boolean }[]>;
  read(path: string): Promise<Uint8Array | undefined>;
  /** The outermost first. */
  readonly outerRules?: readonly OuterRules[];
}

export interface FolderListing {
  /** Forms, .qrc files, images, translations, the settings file, and whatever else a .qrc file lists. Sorted. */
  readonly paths: readonly string[];
  /** Whether git would ignore a file at this path, or it lies in a folder that is passed over. */
  readonly excludes: (path: string) => boolean;
}

/** Why a path that the listing excludes cannot be used. */
export const EXCLUDED = "QtArch passes over hidden files, build folders and whatever git ignores";

/** Hidden folders, and those that package managers fill. */
const NEVER_ENTERED = /^(\..*|node_modules|__pycache__|site-packages)$/;
/** Where no .gitignore file says what is built, these are taken to be. */
const USUALLY_BUILT = /^(build|venv)$/;

function parseRules(text: string): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(text);
}

/** The .gitignore files that have been met. As in git, the innermost one that speaks of a path decides. */
export class IgnoreRules {
  private readonly byFolder = new Map<string, Ignore>();
  private readonly outer: readonly { way: string; rules: Ignore }[];

  constructor(outerRules: readonly OuterRules[] = []) {
    this.outer = outerRules.map(({ way, text }) => ({ way, rules: parseRules(text) })).reverse();
  }

  add(folder: string, text: string): void {
    this.byFolder.set(folder, parseRules(text));
  }

  /** For an entry of a folder that is not excluded itself. */
  excludesEntry(folder: string, name: string, isFolder: boolean): boolean {
    if (isFolder && NEVER_ENTERED.test(name)) return true;
    const path = folder + name + (isFolder ? "/" : "");
    const applying: { rules: Ignore; relative: string }[] = [];
    for (let above = folder; ; above = folderOf(above.slice(0, -1))) {
      const rules = this.byFolder.get(above);
      if (rules) applying.push({ rules, relative: path.slice(above.length) });
      if (!above) break;
    }
    for (const { way, rules } of this.outer) applying.push({ rules, relative: way + path });
    for (const { rules, relative } of applying) {
      const { ignored, unignored } = rules.test(relative);
      if (ignored || unignored) return ignored;
    }
    return applying.length === 0 && isFolder && USUALLY_BUILT.test(name);
  }

  excludes(path: string): boolean {
    const names = path.split("/");
    let folder = "";
    for (const [index, name] of names.entries()) {
      if (this.excludesEntry(folder, name, index < names.length - 1)) return true;
      folder += `${name}/`;
    }
    return false;
  }
}

/** The files and folders that a .qrc file names. Whoever reads it for its resources reports what is wrong with it. */
async function namedBy(qrc: string, source: FolderSource): Promise<string[]> {
  try {
    const bytes = await source.read(qrc);
    const entries = bytes ? readXml(bytes, qrc).root.findAll("file") : [];
    return entries.map(({ text }) => insidePath(`${folderOf(qrc)}${text.trim()}/_`)?.slice(0, -2) ?? "..");
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/**
 * Most files of a repository are none of QtArch's business, so they are only named here: no rule is tried on them,
 * and nothing is asked about them, unless a .qrc file turns out to list them.
 */
export async function walkFolder(source: FolderSource): Promise<FolderListing> {
  const rules = new IgnoreRules(source.outerRules);
  const paths: string[] = [];
  const othersByFolder = new Map<string, string[]>();

  async function visit(folder: string): Promise<void> {
    const entries = await source.entries(folder);
    if (entries.some(({ name, isFolder }) => name === IGNORE_FILE && !isFolder)) {
      const bytes = await source.read(folder + IGNORE_FILE).catch(() => undefined);
      rules.add(folder, new TextDecoder().decode(bytes));
    }
    const others: string[] = [];
    const visits: Promise<void>[] = [];
    for (const { name, isFolder } of entries) {
      if (!isFolder && !isProjectFile(folder + name)) others.push(name);
      else if (rules.excludesEntry(folder, name, isFolder)) continue;
      else if (isFolder) visits.push(visit(`${folder}${name}/`));
      else paths.push(folder + name);
    }
    othersByFolder.set(folder, others);
    await Promise.all(visits);
  }
  await visit("");

  const qrcs = paths.filter((path) => hasExtension(path, "qrc"));
  const named = new Set((await Promise.all(qrcs.map((qrc) => namedBy(qrc, source)))).flat());
  const holders = new Set([...named].map(folderOf));
  const isNamed = (folder: string): boolean =>
    named.has(folder.slice(0, -1)) || (folder !== "" && isNamed(folderOf(folder.slice(0, -1))));
  for (const [folder, names] of othersByFolder) {
    const listed = isNamed(folder) ? names : holders.has(folder) ? names.filter((one) => named.has(folder + one)) : [];
    for (const name of listed)
      if (!name.startsWith(".") && !rules.excludesEntry(folder, name, false)) paths.push(folder + name);
  }
  return { paths: paths.sort(), excludes: (path) => rules.excludes(path) };
}

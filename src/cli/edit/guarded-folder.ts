/** What the page may read and write of the folder that `qtarch edit` was started on. */
import { chmodSync, lstatSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isGeneratedCode } from "../../project/code-headers";
import { writeEach, type FileChange, type FileInfo, type FileListener, type Files } from "../../project/files/files";
import { isProjectFile, SETTINGS_FILE } from "../../project/files/kinds";
import { EXCLUDED } from "../../project/files/walk";
import { readRepositorySettings } from "../../project/repository-settings";
import { InputError } from "../../uifile/input-error";
import { hasExtension, insidePath } from "../../uifile/paths";
import { DiskFiles } from "../disk-files";
import { pathBelow } from "../disk-folder";
import { WatchedFolder } from "./watched-folder";

/** `project` files are read and written, `supporting` ones only read, and `code` only where it is generated. */
type Access = "project" | "supporting" | "code";

const CODE_EXTENSIONS = ["h", "hpp", "py"];
const PERMISSIONS = 0o777;
const TRANSLATION_HEAD_BYTES = 2000;

/** Where a path leads once all links are followed, whether or not there is a file yet. Throws for a link to nowhere. */
function resolved(onDisk: string): string {
  if (lstatSync(onDisk, { throwIfNoEntry: false })) return realpathSync.native(onDisk);
  return join(resolved(dirname(onDisk)), basename(onDisk));
}

/** A name says too little of these: .ts is TypeScript's too, and code is the user's unless it says otherwise. */
function checkContents(path: string, access: Access, bytes: Uint8Array | undefined): void {
  if (!bytes) return;
  if (access === "code" && !isGeneratedCode(bytes))
    throw new InputError(path, "it is not generated code, so it is left as it is");
  const head = (): string => new TextDecoder().decode(bytes.subarray(0, TRANSLATION_HEAD_BYTES)).replaceAll("\0", "");
  if (hasExtension(path, "ts") && !/^[^\w]*<[^]*\bTS[\s>]/.test(head()))
    throw new InputError(path, "it is not a Qt translation file");
}

export class GuardedFolder implements Files {
  private readonly disk: DiskFiles;
  private readonly watched: WatchedFolder;
  private writing: Promise<unknown> = Promise.resolve();

  /** `top` holds no link. `namedForm` is one that the user asked for, which counts even if git ignores it. */
  constructor(
    private readonly top: string,
    private readonly namedForm?: string,
  ) {
    this.disk = new DiskFiles(top);
    this.watched = new WatchedFolder(top);
  }

  async list(): Promise<FileInfo[]> {
    const { paths, listed } = await this.watched.listing;
    const isUnlisted = this.namedForm && !listed.has(this.namedForm);
    return (isUnlisted ? [...paths, this.namedForm] : paths).map((path) => ({ path }));
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    const access = await this.accessTo(path);
    const bytes = await this.disk.read(path);
    checkContents(path, access, bytes);
    return bytes;
  }

  /** One at a time, so that two tabs cannot both find a file as they expect it. */
  write(changes: readonly FileChange[]): Promise<string[]> {
    const written = this.writing.then(() => this.writeNow(changes));
    this.writing = written.catch(() => undefined);
    return written;
  }

  watch(listener: FileListener): () => void {
    return this.watched.watch(listener);
  }

  close(): void {
    this.watched.close();
  }

  private async writeNow(changes: readonly FileChange[]): Promise<string[]> {
    const overtaken: string[] = [];
    const replace = async (change: FileChange): Promise<void> => {
      const { path, bytes } = change;
      const access = await this.accessTo(path);
      if (access === "supporting") throw new InputError(path, "QtArch only reads this kind of file");
      if (access === "code" && !bytes) throw new InputError(path, "QtArch deletes no code");
      checkContents(path, access, bytes);
      const mode = await this.modeOfOrigin(change);
      overtaken.push(...(await this.disk.write([change])));
      if (mode !== undefined && !overtaken.includes(path)) chmodSync(join(this.top, path), mode);
      // The list must have a new file by the time that its writer asks.
      if (!bytes || change.expected === undefined) await this.watched.notice([path]);
    };
    const refused = await writeEach(changes, (path) => this.read(path), replace);
    return [...refused, ...overtaken];
  }

  /** A renamed file keeps its permissions. A link would become a copy, and edits would stop reaching its target. */
  private async modeOfOrigin({ movedFrom, bytes, expected }: FileChange): Promise<number | undefined> {
    if (movedFrom === undefined || !bytes || expected !== undefined) return undefined;
    await this.accessTo(movedFrom);
    const status = lstatSync(join(this.top, movedFrom), { throwIfNoEntry: false });
    if (status?.isSymbolicLink())
      throw new InputError(movedFrom, `${movedFrom} is a link, so rename it outside QtArch`);
    return status && status.mode & PERMISSIONS;
  }

  /** Throws an InputError for a file that the page may not have. A link gives no more than the file that it leads to. */
  private async accessTo(path: string): Promise<Access> {
    // On Windows a colon names a stream of another file.
    if (insidePath(path) !== path || (process.platform === "win32" && path.includes(":")))
      throw new InputError(path, "it is not a path inside the folder");
    let target: string | undefined;
    try {
      target = pathBelow(this.top, resolved(join(this.top, path)));
    } catch {
      throw new InputError(path, "its path cannot be followed");
    }
    if (!target) throw new InputError(path, "it is a link that leads out of the folder");
    const access = await this.accessByName(path);
    if (target !== path && (await this.accessByName(target)) !== access)
      throw new InputError(path, "it is a link to another kind of file");
    return access;
  }

  private async accessByName(path: string): Promise<Access> {
    const { listed, excludes } = await this.watched.listing;
    if (path === this.namedForm || path === SETTINGS_FILE) return "project";
    // Generated code is mostly ignored by git.
    const isHidden = path.split("/").some((name) => name.startsWith("."));
    if (!isHidden && !listed.has(path) && hasExtension(path, ...CODE_EXTENSIONS)) return "code";
    if (isHidden || excludes(path)) throw new InputError(path, EXCLUDED);
    if (isProjectFile(path)) return "project";
    if (listed.has(path) || (await this.isModule(path))) return "supporting";
    throw new InputError(path, "it is not a form, a resource, a translation or generated code");
  }

  /** Whether the settings name it as a module, whose text the page needs once the user has agreed to load it. */
  private async isModule(path: string): Promise<boolean> {
    const bytes = hasExtension(path, "js", "mjs") && (await this.read(SETTINGS_FILE));
    return !!bytes && readRepositorySettings(bytes, SETTINGS_FILE).modules.some((module) => module.path === path);
  }
}

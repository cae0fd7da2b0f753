/** A project whose forms are files in a folder on disk. */
import { del, get, set } from "idb-keyval";
import { InputError } from "../../uifile/input-error";
import { hasExtension } from "../../uifile/paths";
import { IMAGE_EXTENSIONS } from "../pictures";
import type { Progress } from "../../uifile/progress";
import { checksum } from "../files/files";
import { FORMAT_VERSION, type ProjectFile } from "../record";
import { database } from "./database";

const PREFIX = "folder:";
const MOST_FILES = 10_000;
/** Hidden folders, and those that tools fill. */
const PASSED_OVER = /^(\..*|node_modules|build|__pycache__|venv|site-packages)$/;

export function isProjectPath(path: string): boolean {
  return (
    hasExtension(path, "ui", "qrc", ...IMAGE_EXTENSIONS) &&
    !path
      .split("/")
      .slice(0, -1)
      .some((name) => PASSED_OVER.test(name))
  );
}

interface StoredLink {
  readonly format: number;
  readonly handle: FileSystemDirectoryHandle;
  /** The checksum of each file as it was when it was last read or written. */
  readonly known: Record<string, string>;
  readonly writesCode: boolean;
}

export class LinkedFolder {
  writesCode = false;
  private known: Record<string, string> = {};

  constructor(readonly handle: FileSystemDirectoryHandle) {}

  static async of(projectId: string): Promise<LinkedFolder | undefined> {
    const stored = await get<StoredLink | undefined>(PREFIX + projectId, database());
    if (stored?.format !== FORMAT_VERSION) return undefined;
    return Object.assign(new LinkedFolder(stored.handle), { known: stored.known, writesCode: stored.writesCode });
  }

  static forget(projectId: string): Promise<void> {
    return del(PREFIX + projectId, database());
  }

  store(projectId: string): Promise<void> {
    const link: StoredLink = {
      format: FORMAT_VERSION,
      handle: this.handle,
      known: this.known,
      writesCode: this.writesCode,
    };
    return set(PREFIX + projectId, link, database());
  }

  /** Its forms, .qrc files and images. */
  async readAll(progress: Progress): Promise<ProjectFile[]> {
    const files: ProjectFile[] = [];
    const visit = async (folder: FileSystemDirectoryHandle, prefix: string): Promise<void> => {
      for await (const entry of folder.values()) {
        await progress(files.length);
        const path = prefix + entry.name;
        if (entry.kind === "directory") {
          if (!PASSED_OVER.test(entry.name)) await visit(entry, `${path}/`);
        } else if (isProjectPath(path))
          files.push({ path, bytes: new Uint8Array(await (await entry.getFile()).arrayBuffer()) });
        if (files.length > MOST_FILES)
          throw new InputError(this.handle.name, "the folder has over 10,000 forms and images; choose one inside it");
      }
    };
    await visit(this.handle, "");
    files.forEach((file) => this.note(file));
    return files.sort((a, b) => a.path.localeCompare(b.path));
  }

  /** Takes this as the version that the folder and the project agree on. */
  note({ path, bytes }: ProjectFile): void {
    this.known[path] = checksum(bytes);
  }

  isAsNoted({ path, bytes }: ProjectFile): boolean {
    return this.known[path] === checksum(bytes);
  }

  async read(path: string): Promise<ProjectFile | undefined> {
    try {
      return { path, bytes: new Uint8Array(await (await (await this.fileAt(path, false)).getFile()).arrayBuffer()) };
    } catch (error) {
      if (error instanceof DOMException && error.name === "NotFoundError") return undefined;
      throw error;
    }
  }

  /** The browser writes beside the file, and swaps the two when the stream closes. */
  async write({ path, bytes }: ProjectFile): Promise<void> {
    const stream = await (await this.fileAt(path, true)).createWritable();
    await stream.write(bytes as Uint8Array<ArrayBuffer>);
    await stream.close();
  }

  private async fileAt(path: string, create: boolean): Promise<FileSystemFileHandle> {
    const names = path.split("/");
    let folder = this.handle;
    for (const name of names.slice(0, -1)) folder = await folder.getDirectoryHandle(name, { create });
    return folder.getFileHandle(names.at(-1)!, { create });
  }
}

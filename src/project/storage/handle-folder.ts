/** A folder that the user has given to the browser, through the File System Access API. */
import { signal } from "@preact/signals-core";
import { InputError, messageOf } from "../../uifile/input-error";
import { fileNameOf } from "../../uifile/paths";
import { writeEach, type FileChange, type FileInfo, type FileListener } from "../files/files";
import { isProjectFile } from "../files/kinds";
import { EXCLUDED, IGNORE_FILE, walkFolder } from "../files/walk";
import type { Folder } from "./folder";

/** Parts of the API that only some browsers have. */
type Permissions = Record<"queryPermission" | "requestPermission", (options: object) => Promise<PermissionState>>;
interface ObservedChange {
  readonly type: string;
  readonly changedHandle?: FileSystemHandle | null;
  readonly relativePathComponents: readonly string[];
  readonly relativePathMovedFrom?: readonly string[] | null;
}
type Observer = new (hear: (changes: ObservedChange[]) => void) => {
  observe(handle: FileSystemHandle, options: { recursive: boolean }): Promise<void>;
  disconnect(): void;
};

const WRITING = { mode: "readwrite" };
/** A checkout is many changes in a row. */
const SETTLE_MILLISECONDS = 80;
/** A read fails if the file is replaced in the middle of it. */
const READ_TRIES = 3;

function isMissing(error: unknown): boolean {
  return error instanceof Error && error.name === "NotFoundError";
}

function stampOf({ lastModified, size }: File): string {
  return `${lastModified} ${size}`;
}

export class HandleFolder implements Folder {
  readonly fault = signal<string | undefined>(undefined);
  private listing: Promise<readonly string[]> | undefined;
  /** The date and size of each file that has been read. */
  private readonly stamps = new Map<string, string>();
  private excludes: ((path: string) => boolean) | undefined;
  private onConnect: (() => void) | undefined;

  constructor(private readonly handle: FileSystemDirectoryHandle) {}

  async connect(): Promise<void> {
    await (this.handle as unknown as Permissions).requestPermission(WRITING);
    if (!this.fault.peek()) return;
    await this.list().catch(() => undefined);
    if (!this.fault.peek()) this.onConnect?.();
  }

  async list(): Promise<FileInfo[]> {
    const listing = (this.listing ??= this.walk());
    try {
      return (await listing).map((path) => ({ path }));
    } catch (error) {
      if (this.listing === listing) this.listing = undefined;
      throw error;
    }
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    for (let tries = 1; ; tries++) {
      let file: File | undefined;
      try {
        file = await (await this.fileAt(path, false)).getFile();
        this.stamps.set(path, stampOf(file));
        return new Uint8Array(await file.arrayBuffer());
      } catch (error) {
        // Every file of a folder that is gone is missing, which says nothing about the file.
        if (!file && isMissing(error) && !this.fault.peek()) return undefined;
        if (!file || tries === READ_TRIES) throw new InputError(path, this.fault.peek() ?? messageOf(error));
      }
    }
  }

  write(changes: readonly FileChange[]): Promise<string[]> {
    return writeEach(
      changes,
      (path) => this.read(path),
      (change) => this.replace(change),
    );
  }

  admit(path: string): Promise<void> {
    return this.excludes?.(path) ? Promise.reject(new InputError(path, EXCLUDED)) : Promise.resolve();
  }

  /** Chromium tells of changes as they happen. In any browser, the folder is looked over when the window gets the focus. */
  watch(listener: FileListener): () => void {
    const Observer = (globalThis as { FileSystemObserver?: Observer }).FileSystemObserver;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let heard: ObservedChange[] = [];
    const observer =
      Observer &&
      new Observer((changes) => {
        heard = heard.concat(changes);
        timer ??= setTimeout(() => {
          timer = undefined;
          void this.report(heard.splice(0), listener);
        }, SETTLE_MILLISECONDS);
      });
    const observe = (): void => void observer?.observe(this.handle, { recursive: true }).catch(() => undefined);
    const onFocus = (): void => void this.lookOver(listener);
    observe();
    this.onConnect = () => {
      observe();
      listener();
    };
    globalThis.addEventListener?.("focus", onFocus);
    return () => {
      observer?.disconnect();
      clearTimeout(timer);
      globalThis.removeEventListener?.("focus", onFocus);
    };
  }

  private async report(changes: readonly ObservedChange[], listener: FileListener): Promise<void> {
    const listed = new Set(await this.listing?.catch(() => []));
    const paths = new Set<string>();
    let isListingStale = false;
    for (const { type, changedHandle, relativePathComponents, relativePathMovedFrom } of changes) {
      for (const names of [relativePathComponents, relativePathMovedFrom ?? relativePathComponents]) {
        const path = names.join("/");
        if (names.slice(0, -1).some((name) => name.startsWith("."))) continue;
        if (isProjectFile(path) || listed.has(path)) {
          paths.add(path);
          isListingStale ||= !listed.has(path) || type !== "modified" || path.endsWith(".qrc");
        } else {
          const mayBeFolder = changedHandle ? changedHandle.kind === "directory" : !fileNameOf(path).includes(".");
          isListingStale ||= (mayBeFolder && type !== "modified") || fileNameOf(path) === IGNORE_FILE;
        }
      }
    }
    if (paths.size) listener([...paths]);
    if (isListingStale) await this.lookOver(listener);
  }

  /** The walk is over before the listener hears of it, so that nobody waits for it. */
  private async lookOver(listener: FileListener): Promise<void> {
    const wasOutOfReach = !!this.fault.peek();
    const paths = await this.walk().catch(() => undefined);
    if (!paths) return;
    this.listing = Promise.resolve(paths);
    if (wasOutOfReach) return this.onConnect?.();
    const changed: string[] = [];
    const compare = async ([path, stamp]: [string, string]): Promise<void> => {
      const file = await this.fileAt(path, false)
        .then((found) => found.getFile())
        .catch(() => undefined);
      if (!file || stampOf(file) !== stamp) changed.push(path);
    };
    await Promise.all([...this.stamps].map(compare));
    listener(changed);
  }

  private async walk(): Promise<readonly string[]> {
    const { name } = this.handle;
    const handles = new Map([["", this.handle]]);
    const entries = async (folder: string): Promise<{ name: string; isFolder: boolean }[]> => {
      const found = [];
      try {
        for await (const entry of handles.get(folder)!.values()) {
          if (entry.kind === "directory") handles.set(`${folder}${entry.name}/`, entry);
          found.push({ name: entry.name, isFolder: entry.kind === "directory" });
        }
      } catch (error) {
        if (!folder) throw error;
      }
      return found;
    };
    const isAllowed = (await (this.handle as unknown as Permissions).queryPermission(WRITING)) === "granted";
    const read = (path: string): Promise<Uint8Array | undefined> => this.read(path);
    const listing = isAllowed && (await walkFolder({ entries, read }).catch(() => undefined));
    if (listing) this.fault.value = undefined;
    else if (isAllowed) this.fault.value = `The folder ${name} cannot be read. It may have been moved or deleted.`;
    else this.fault.value = `The browser needs your permission to open the folder ${name} again.`;
    if (!listing) throw new InputError(name, this.fault.peek()!);
    this.excludes = listing.excludes;
    return listing.paths;
  }

  /** The browser writes beside the file, and swaps the two when the stream closes. */
  private async replace({ path, bytes, expected }: FileChange): Promise<void> {
    const remove = async (): Promise<void> => (await this.folderOf(path, false)).removeEntry(fileNameOf(path));
    let stream: FileSystemWritableFileStream | undefined;
    try {
      if (!bytes) await remove();
      else {
        stream = await (await this.fileAt(path, true)).createWritable();
        await stream.write(bytes as Uint8Array<ArrayBuffer>);
        await stream.close();
      }
    } catch (error) {
      await stream?.abort().catch(() => undefined);
      // A new file is made empty before it is written, and must not stay so.
      const isLeftEmpty = expected === undefined && (await this.read(path).catch(() => undefined))?.length === 0;
      if (isLeftEmpty) await remove().catch(() => undefined);
      throw new InputError(path, `it could not be written: ${messageOf(error)}`);
    }
    this.listing = this.listing?.then((paths) => {
      const others = paths.filter((other) => other !== path);
      return bytes && (isProjectFile(path) || paths.includes(path)) ? [...others, path] : others;
    });
  }

  private async folderOf(path: string, create: boolean): Promise<FileSystemDirectoryHandle> {
    let folder = this.handle;
    for (const name of path.split("/").slice(0, -1)) folder = await folder.getDirectoryHandle(name, { create });
    return folder;
  }

  private async fileAt(path: string, create: boolean): Promise<FileSystemFileHandle> {
    return (await this.folderOf(path, create)).getFileHandle(fileNameOf(path), { create });
  }
}

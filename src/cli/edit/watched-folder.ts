/** The list of a folder's project files, kept up to date. */
import { lstatSync, statSync, watch, type FSWatcher } from "node:fs";
import { join } from "node:path";
import type { FileListener } from "../../project/files/files";
import { isProjectFile } from "../../project/files/kinds";
import { IGNORE_FILE, walkFolder, type FolderListing } from "../../project/files/walk";
import { fileNameOf, hasExtension } from "../../uifile/paths";
import { diskFolder } from "../disk-folder";

/** A checkout is many changes in a row. */
const SETTLE_MILLISECONDS = 40;
/** Where the system has no watches left, the files' dates are compared this often. */
const POLL_MILLISECONDS = 700;
/** Linux watches one folder at a time. The others watch a whole tree, and Windows locks each folder that is watched. */
const WATCHES_TREES = process.platform === "darwin" || process.platform === "win32";

export interface Listing extends FolderListing {
  readonly listed: ReadonlySet<string>;
}

/** Only the folders that the walk enters are watched, and no file is, so a repository's other files cost next to nothing. */
export class WatchedFolder {
  listing: Promise<Listing>;
  private readonly listeners = new Set<FileListener>();
  /** By folder. A folder that is entered and has no watch of its own has undefined. */
  private readonly watchers = new Map<string, FSWatcher | undefined>();
  private readonly heard = new Set<string>();
  private timer: NodeJS.Timeout | undefined;
  private poller: NodeJS.Timeout | undefined;
  private stamps: Map<string, string> | undefined;

  constructor(private readonly top: string) {
    this.listing = this.walk();
  }

  watch(listener: FileListener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Takes in changes to these paths, and tells the listeners of those that matter. */
  async notice(paths: readonly string[]): Promise<void> {
    const { listed, excludes } = await this.listing;
    const files = paths.filter((path) => listed.has(path) || (isProjectFile(path) && !excludes(path)));
    const folders = paths.filter(
      (path) => this.watchers.has(`${path}/`) || (this.isFolder(path) && !excludes(`${path}/_`)),
    );
    const changesListing =
      folders.length > 0 ||
      paths.some((path) => fileNameOf(path) === IGNORE_FILE) ||
      files.some((path) => hasExtension(path, "qrc") || listed.has(path) !== !!this.stampOf(path));
    if (changesListing) {
      // A folder that was replaced is another one to the system, and needs a new watch.
      for (const folder of this.watchers.keys())
        if (folders.some((path) => folder.startsWith(`${path}/`))) this.forget(folder);
      this.listing = this.walk();
    } else if (files.length === 0) return;
    const inFolders = [...listed].filter((file) => folders.some((path) => file.startsWith(`${path}/`)));
    await this.listing;
    for (const listener of this.listeners) listener([...files, ...inFolders]);
  }

  close(): void {
    for (const folder of this.watchers.keys()) this.forget(folder);
    clearTimeout(this.timer);
    clearInterval(this.poller);
  }

  private async walk(): Promise<Listing> {
    const entered = new Set<string>();
    const enter = (folder: string): void => {
      entered.add(folder);
      if (!this.watchers.has(folder)) this.watchers.set(folder, this.startWatching(folder));
    };
    const listing = await walkFolder(diskFolder(this.top, enter));
    for (const folder of this.watchers.keys()) if (!entered.has(folder)) this.forget(folder);
    return { ...listing, listed: new Set(listing.paths) };
  }

  private startWatching(folder: string): FSWatcher | undefined {
    if (this.poller || (WATCHES_TREES && folder)) return undefined;
    const hear = (_event: string, name: string | null): void => {
      if (name) this.hear(folder + (WATCHES_TREES ? name.replaceAll("\\", "/") : name));
    };
    try {
      return watch(join(this.top, folder), { recursive: WATCHES_TREES, persistent: false }, hear).on("error", () =>
        this.startPolling(),
      );
    } catch (error) {
      // A folder may be gone by now, or may not be ours to read.
      if (!["ENOENT", "EACCES"].includes((error as NodeJS.ErrnoException).code ?? "")) this.startPolling();
      return undefined;
    }
  }

  private hear(path: string): void {
    this.heard.add(path);
    this.timer ??= setTimeout(() => {
      const paths = [...this.heard];
      this.heard.clear();
      this.timer = undefined;
      this.notice(paths).catch(() => this.startPolling());
    }, SETTLE_MILLISECONDS);
  }

  private startPolling(): void {
    this.poller ??= setInterval(() => void this.poll().catch(() => undefined), POLL_MILLISECONDS).unref();
  }

  private async poll(): Promise<void> {
    const listing = await this.walk();
    const before = this.stamps;
    const stamps = new Map(listing.paths.map((path) => [path, this.stampOf(path) ?? ""]));
    this.listing = Promise.resolve(listing);
    this.stamps = stamps;
    const all = new Set([...stamps.keys(), ...(before?.keys() ?? [])]);
    const changed = [...all].filter((path) => stamps.get(path) !== before?.get(path));
    if (changed.length) for (const listener of this.listeners) listener(changed);
  }

  private forget(folder: string): void {
    this.watchers.get(folder)?.close();
    this.watchers.delete(folder);
  }

  private isFolder(path: string): boolean {
    try {
      return lstatSync(join(this.top, path)).isDirectory();
    } catch {
      return false;
    }
  }

  /** Undefined if there is no such file. */
  private stampOf(path: string): string | undefined {
    try {
      const { mtimeMs, ctimeMs, size } = statSync(join(this.top, path));
      return `${mtimeMs} ${ctimeMs} ${size}`;
    } catch {
      return undefined;
    }
  }
}

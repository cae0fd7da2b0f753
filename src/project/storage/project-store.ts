/** One project's records in the browser's database, which several tabs share. */
import { promisifyRequest } from "idb-keyval";
import type { FileListener } from "../files/files";
import { currentFormat, FORMAT_VERSION, readRecord, type ProjectRecord } from "../record";
import type { Loose } from "../settings";
import { database } from "./database";
import { FOLDER_PREFIX, newProjectId, PROJECT_PREFIX, sourceName } from "./projects";

/** What makes a project a folder's. Its record then holds only the files that are not saved to the folder yet. */
export interface FolderLink {
  /** For a folder that the browser was given. One with no handle is served by `qtarch edit`. */
  readonly handle?: FileSystemDirectoryHandle;
  /** For each unsaved file, the checksum of what the folder had when the work on it began. A new file has none. */
  readonly known: Readonly<Record<string, string>>;
  /** The files that saving will delete. */
  readonly removed?: readonly string[];
  /** For each file that was renamed, its old path. */
  readonly movedFrom?: Readonly<Record<string, string>>;
  readonly writesCode: boolean;
}

export interface StoredState {
  readonly record: ProjectRecord;
  readonly link?: FolderLink;
}

/** Undefined if there is no such project. Throws an InputError for one that is damaged or of a newer QtArch. */
async function readState(store: IDBObjectStore, id: string): Promise<StoredState | undefined> {
  const requests = [PROJECT_PREFIX, FOLDER_PREFIX].map((prefix) => store.get(prefix + id));
  const [data, link] = await Promise.all(requests.map((request) => promisifyRequest<Loose | undefined>(request)));
  if (data === undefined) return undefined;
  const source = sourceName(data);
  return { record: readRecord(data, source), link: link && (currentFormat(link, source) as unknown as FolderLink) };
}

export async function loadState(id: string): Promise<StoredState | undefined> {
  return database()("readonly", (store) => readState(store, id));
}

export class ProjectStore {
  private readonly channel = new BroadcastChannel("qtarch-projects");
  private readonly listeners = new Set<FileListener>();

  /** `state` is as it was last read or written. It stands in for a project that the database does not have. */
  constructor(
    readonly id: string,
    public state: StoredState,
  ) {
    this.channel.onmessage = ({ data }: MessageEvent<{ id: string; paths: string[] }>) => {
      if (data.id === id) this.tell(data.paths);
    };
  }

  /** What cannot be read is left alone here, and `change` does not overwrite it either. */
  async reload(): Promise<void> {
    try {
      this.state = (await loadState(this.id)) ?? this.state;
    } catch {
      // The save state says why, at the next write.
    }
  }

  /** Reads, changes and writes in one transaction, then tells the other tabs that `paths` have changed. */
  async change(paths: readonly string[], change: (state: StoredState) => StoredState): Promise<void> {
    this.state = await database()("readwrite", async (store) => {
      const next = change((await readState(store, this.id)) ?? this.state);
      store.put({ ...next.record, stamp: newProjectId(), modified: Date.now() }, PROJECT_PREFIX + this.id);
      if (next.link) store.put({ ...next.link, format: FORMAT_VERSION }, FOLDER_PREFIX + this.id);
      await promisifyRequest(store.transaction);
      return next;
    });
    this.announce(paths);
  }

  announce(paths: readonly string[]): void {
    this.channel.postMessage({ id: this.id, paths });
  }

  /** Tells this tab's own listeners. */
  tell(paths?: readonly string[]): void {
    for (const listener of this.listeners) listener(paths);
  }

  watch(listener: FileListener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  close(): void {
    this.channel.close();
  }
}

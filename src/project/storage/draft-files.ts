import { signal } from "@preact/signals-core";
import { checksumOf, sameBytes, type FileChange, type FileInfo, type FileListener, type Files } from "../files/files";
import type { ProjectFile } from "../record";
import { draftsOf, isChange, originOf, withDrafts, type Draft } from "./drafts";
import type { ProjectStore, StoredState } from "./project-store";
import { keepReplaced, keepVersion } from "./versions";

export interface UnsavedFile {
  readonly kind: "changed" | "added" | "deleted" | "renamed";
  /** The old path of a renamed file, which has no entry of its own. */
  readonly movedFrom?: string;
  /** What has happened to the folder's file since the work on it began. */
  readonly onDisk?: "changed" | "deleted";
}

/**
 * A folder with the unsaved work laid over it. Writing here only stores a draft in the browser, where every tab sees
 * it, so it needs no folder; `saveDrafts` takes drafts to the folder. A draft and its base are stored together, so all
 * tabs agree on what a save may replace.
 */
export class DraftFiles implements Files {
  readonly unsaved = signal<ReadonlyMap<string, UnsavedFile>>(new Map());
  private listed: readonly FileInfo[] | undefined;
  private conflicts = new Map<string, UnsavedFile["onDisk"]>();
  /** The checksums of drafts that are saved, and that the database has refused to forget. */
  private readonly obsolete = new Map<string, string | undefined>();
  private cached: { state: StoredState; all: Map<string, Draft>; changes: Map<string, Draft> } | undefined;

  constructor(
    readonly store: ProjectStore,
    readonly folder: Files,
  ) {}

  /** The drafts that differ from their bases, by path. */
  get changes(): ReadonlyMap<string, Draft> {
    return this.current.changes;
  }

  /** While the folder is out of reach, it is taken to be as it was last seen. */
  async list(): Promise<FileInfo[]> {
    const [found] = await Promise.all([this.folder.list().catch(() => undefined), this.store.reload()]);
    if (found) await this.compareWithFolder(!this.listed);
    this.listed = found ?? this.listed;
    this.publish();
    const paths = new Set(this.listed?.map(({ path }) => path));
    for (const { path, bytes } of (this.listed ? this.changes : this.current.all).values()) {
      if (bytes) paths.add(path);
      else paths.delete(path);
    }
    return [...paths].sort().map((path) => ({ path }));
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    const draft = this.changes.get(path);
    if (draft) return draft.bytes;
    try {
      return await this.folder.read(path);
    } catch (error) {
      const copy = this.current.all.get(path)?.bytes;
      if (copy) return copy;
      throw error;
    }
  }

  async write(changes: readonly FileChange[]): Promise<string[]> {
    const refused: string[] = [];
    const replaced: { old: ProjectFile; isRemoved: boolean }[] = [];
    const undone: string[] = [];
    const paths = changes.map(({ path }) => path);
    await this.changeDrafts(paths, (drafts) => {
      const before = new Map(drafts);
      for (const { path, bytes, expected, movedFrom: last } of changes) {
        const old = drafts.get(path);
        // A file that is renamed twice has come from the first name.
        const movedFrom = last === undefined ? old?.movedFrom : (before.get(last)?.movedFrom ?? last);
        if (!old || !isChange(old)) drafts.set(path, { path, bytes, base: expected, movedFrom });
        else if (checksumOf(old.bytes) === expected) {
          if (old.bytes) replaced.push({ old: { path, bytes: old.bytes }, isRemoved: !bytes });
          // It stays even if it equals its base now, for a save that may be under way in another tab.
          drafts.set(path, { ...old, bytes, movedFrom });
          if (checksumOf(bytes) === old.base) undone.push(path);
        } else if (!sameBytes(old.bytes, bytes)) refused.push(path);
      }
    });
    await keepReplaced(this.store.id, replaced);
    if (undone.length) this.store.tell(undone);
    return refused;
  }

  watch(listener: FileListener): () => void {
    const stops = [this.store.watch(listener), this.folder.watch(listener)];
    return () => stops.forEach((stop) => stop());
  }

  /**
   * Notes that the folder has `saved` now. `earlier` is the stored draft that it was made from, where the database had
   * refused the last edits. A draft that has moved on in the meantime starts from what was saved.
   */
  async noteSaved(saved: Draft, earlier: Draft = saved): Promise<void> {
    const { path } = saved;
    this.conflicts.delete(path);
    try {
      await this.changeDrafts([path], (drafts) => {
        const now = drafts.get(path);
        if (!now) return;
        const isEarlier = sameBytes(now.bytes, earlier.bytes) && now.base === earlier.base;
        if (isEarlier || sameBytes(now.bytes, saved.bytes)) drafts.delete(path);
        else if (now.base === earlier.base) drafts.set(path, { ...now, base: checksumOf(saved.bytes) });
      });
    } catch {
      this.obsolete.set(path, checksumOf(earlier.bytes));
      this.cached = undefined;
      this.publish();
    }
  }

  /** Drops a draft, which is kept as an earlier version, so that the folder's file shows again, under its old name. */
  async discard(path: string): Promise<void> {
    const draft = this.changes.get(path);
    if (!draft) return;
    if (draft.bytes) await keepVersion(this.store.id, { path, bytes: draft.bytes });
    const origin = originOf(draft, this.changes);
    const dropped = origin ? [draft, origin] : [draft];
    await this.drop(dropped);
    this.store.tell(dropped.map((one) => one.path));
  }

  /**
   * Drops the drafts that the folder has caught up with, and finds those that it conflicts with. At the first look it
   * also drops those that change nothing, keeping each as an earlier version unless the folder has the same bytes.
   */
  private async compareWithFolder(isFirstLook: boolean): Promise<void> {
    const needless: Draft[] = [];
    const conflicts: DraftFiles["conflicts"] = new Map();
    const compare = async (draft: Draft): Promise<void> => {
      const present = await this.folder.read(draft.path);
      if (sameBytes(present, draft.bytes)) needless.push(draft);
      else if (!isChange(draft)) {
        if (draft.bytes) await keepVersion(this.store.id, { path: draft.path, bytes: draft.bytes });
        needless.push(draft);
      } else if (checksumOf(present) !== draft.base) conflicts.set(draft.path, present ? "changed" : "deleted");
    };
    // A draft that cannot be compared stays.
    await Promise.allSettled([...(isFirstLook ? this.current.all : this.changes).values()].map(compare));
    this.conflicts = conflicts;
    for (const draft of needless.filter(isChange)) await this.noteSaved(draft);
    const unchanged = needless.filter((draft) => !isChange(draft));
    if (unchanged.length) await this.drop(unchanged).catch(() => undefined);
  }

  private drop(dropped: readonly Draft[]): Promise<void> {
    const paths = dropped.map(({ path }) => path);
    return this.changeDrafts(paths, (drafts) => {
      for (const { path, bytes } of dropped) if (sameBytes(drafts.get(path)?.bytes, bytes)) drafts.delete(path);
    });
  }

  private async changeDrafts(paths: readonly string[], change: (drafts: Map<string, Draft>) => void): Promise<void> {
    await this.store.change(paths, (state) => {
      const drafts = this.draftsIn(state);
      change(drafts);
      return withDrafts(state, drafts);
    });
    this.obsolete.clear();
    this.publish();
  }

  private draftsIn(state: StoredState): Map<string, Draft> {
    const drafts = draftsOf(state);
    for (const [path, sum] of this.obsolete) if (checksumOf(drafts.get(path)?.bytes) === sum) drafts.delete(path);
    return drafts;
  }

  private get current(): NonNullable<DraftFiles["cached"]> {
    const { state } = this.store;
    if (this.cached?.state !== state) {
      const all = this.draftsIn(state);
      this.cached = { state, all, changes: new Map([...all].filter(([, draft]) => isChange(draft))) };
    }
    return this.cached;
  }

  private publish(): void {
    const unsaved = new Map<string, UnsavedFile>();
    const origins: string[] = [];
    for (const draft of this.changes.values()) {
      const movedFrom = originOf(draft, this.changes)?.path;
      const kind = movedFrom ? "renamed" : !draft.bytes ? "deleted" : draft.base ? "changed" : "added";
      unsaved.set(draft.path, {
        kind,
        movedFrom,
        onDisk: this.conflicts.get(draft.path) ?? this.conflicts.get(movedFrom ?? ""),
      });
      if (movedFrom) origins.push(movedFrom);
    }
    for (const path of origins) unsaved.delete(path);
    if (JSON.stringify([...unsaved]) !== JSON.stringify([...this.unsaved.peek()])) this.unsaved.value = unsaved;
  }
}

import { checksumOf, sameBytes, type FileChange, type FileInfo, type FileListener, type Files } from "../files/files";
import { filesOf, withFiles, type ProjectFile, type ProjectRecord } from "../record";
import type { ProjectStore } from "./project-store";
import { keepReplaced } from "./versions";

/** The files of a project that lives in the browser. A write of several is one transaction. */
export class StoredFiles implements Files {
  private indexed: { record: ProjectRecord; files: Map<string, ProjectFile> } | undefined;

  constructor(private readonly store: ProjectStore) {}

  async list(): Promise<FileInfo[]> {
    await this.store.reload();
    return [...this.files.values()].map(({ bytes, ...info }) => info);
  }

  read(path: string): Promise<Uint8Array | undefined> {
    return Promise.resolve(this.files.get(path)?.bytes);
  }

  async write(changes: readonly FileChange[]): Promise<string[]> {
    const refused: string[] = [];
    const replaced: { old: ProjectFile; isRemoved: boolean }[] = [];
    const paths = changes.map(({ path }) => path);
    await this.store.change(paths, (state) => {
      const files = filesOf(state.record);
      for (const { expected, movedFrom, bytes, ...info } of changes) {
        const old = files.get(info.path);
        if (sameBytes(old?.bytes, bytes)) continue;
        if (checksumOf(old?.bytes) !== expected) {
          refused.push(info.path);
          continue;
        }
        if (old) replaced.push({ old, isRemoved: !bytes });
        if (bytes) files.set(info.path, { ...info, bytes });
        else files.delete(info.path);
      }
      return { ...state, record: withFiles(state.record, files.values()) };
    });
    await keepReplaced(this.store.id, replaced);
    return refused;
  }

  watch(listener: FileListener): () => void {
    return this.store.watch(listener);
  }

  private get files(): Map<string, ProjectFile> {
    const { record } = this.store.state;
    if (this.indexed?.record !== record) this.indexed = { record, files: filesOf(record) };
    return this.indexed.files;
  }
}

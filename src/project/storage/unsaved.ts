/**
 * A closing page cannot wait for IndexedDB, but it can write to localStorage. What it had not stored is left there,
 * and the next page to start stores it properly.
 */
import { InputError, messageOf } from "../../uifile/input-error";
import { fromBase64, toBase64 } from "../files/base64";
import type { FileChange, Files } from "../files/files";
import { conflictingCopy } from "../files/kinds";
import { newRecord, readRecord, type ProjectRecord } from "../record";
import { loadState, ProjectStore } from "./project-store";
import { StoredFiles } from "./stored-files";

/** What a tab has changed and the store lacks. A file may come twice, where the store may have either of two versions. */
export interface Unstored {
  readonly id: string;
  readonly changes: readonly FileChange[];
  readonly details: Partial<ProjectRecord>;
}

type Note = Omit<Unstored, "changes"> & { changes: (Omit<FileChange, "bytes"> & { bytes?: string })[] };

const PREFIX = "qtarch-unsaved:";

/** Storing a draft does not look at the folder. */
const NO_FOLDER = {} as Files;

/** False if there is no room. */
export function leaveUnsaved(writer: string, unstored: Unstored): boolean {
  const changes = unstored.changes.map((change) => ({ ...change, bytes: change.bytes && toBase64(change.bytes) }));
  try {
    localStorage.setItem(PREFIX + writer, JSON.stringify({ ...unstored, changes } satisfies Note));
    return true;
  } catch {
    return false;
  }
}

export function clearUnsaved(writer: string): void {
  try {
    localStorage.removeItem(PREFIX + writer);
  } catch {
    // Where localStorage is switched off, nothing was left in it.
  }
}

/** A file that another tab has changed in the meantime stays, and this one is stored beside it. Returns those copies. */
async function storeUnstored({ id, changes, details }: Unstored): Promise<string[]> {
  const store = new ProjectStore(id, (await loadState(id)) ?? { record: newRecord("Recovered", []) });
  try {
    const files = store.state.link
      ? new (await import("./draft-files")).DraftFiles(store, NO_FOLDER)
      : new StoredFiles(store);
    const refused = await files.write(changes);
    const copies: string[] = [];
    for (const path of new Set(refused)) {
      const tries = changes.filter((change) => change.path === path);
      if (!tries[0]!.bytes || refused.filter((other) => other === path).length < tries.length) continue;
      const copy = (count: number): FileChange => ({
        ...tries[0]!,
        path: conflictingCopy(path, count),
        expected: undefined,
      });
      let count = 1;
      while ((await files.write([copy(count)])).length > 0) count++;
      copies.push(copy(count).path);
    }
    await store.change([], (state) => ({
      ...state,
      record: readRecord({ ...state.record, ...details }, "Unsaved work"),
    }));
    return copies;
  } finally {
    store.close();
  }
}

async function recover(key: string): Promise<string[]> {
  const text = localStorage.getItem(key);
  if (text === null) return [];
  const note = JSON.parse(text) as Note;
  let copies: string[] = [];
  if ("record" in note) await (await import("./first-notes")).storeWholeNote(note);
  else {
    const decoded = note.changes.map((change) => ({
      ...change,
      bytes: change.bytes === undefined ? undefined : fromBase64(change.bytes),
    }));
    copies = await storeUnstored({ ...note, changes: decoded });
  }
  if (localStorage.getItem(key) === text) localStorage.removeItem(key);
  return copies;
}

/** Resolves to the paths of the conflicting copies that it made. A note that cannot be stored stays where it is. */
export async function recoverUnsaved(onFault: (error: unknown) => void): Promise<string[]> {
  const copies: string[] = [];
  for (const key of Object.keys(localStorage).filter((name) => name.startsWith(PREFIX))) {
    try {
      copies.push(...(await recover(key)));
    } catch (error) {
      onFault(new InputError("Unsaved work", `it cannot be recovered: ${messageOf(error)}`));
    }
  }
  return copies;
}

/**
 * A closing page cannot wait for IndexedDB, but it can write to localStorage. What it had not saved is left there,
 * and the next page to start stores it properly.
 */
import { InputError, messageOf } from "../../uifile/input-error";
import { readRecord, type ProjectFile, type ProjectRecord } from "../record";
import { loadProject, saveProject, type Authorship } from "./projects";

const PREFIX = "qtarch-unsaved:";

type Packed = { path: string; text: string }[];
type Note = Authorship & {
  id: string;
  record: Omit<ProjectRecord, "forms" | "files"> & { forms: Packed; files?: Packed };
};

const pack = (files: readonly ProjectFile[]): Packed =>
  files.map(({ path, bytes }) => ({ path, text: Array.from(bytes, (byte) => String.fromCharCode(byte)).join("") }));
const unpack = (files: Packed): ProjectFile[] =>
  files.map(({ path, text }) => ({ path, bytes: Uint8Array.from(text, (letter) => letter.charCodeAt(0)) }));

/** False if there is no room. The other files are only included when they are not the stored ones. */
export function leaveUnsaved(id: string, record: ProjectRecord, authorship: Authorship, withFiles: boolean): boolean {
  const note: Note = {
    id,
    ...authorship,
    record: { ...record, forms: pack(record.forms), files: withFiles ? pack(record.files) : undefined },
  };
  try {
    localStorage.setItem(PREFIX + authorship.writer, JSON.stringify(note));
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

async function recover(key: string): Promise<void> {
  const { id, record, ...authorship } = JSON.parse(localStorage.getItem(key)!) as Note;
  const files = record.files ? unpack(record.files) : ((await loadProject(id))?.record.files ?? []);
  await saveProject(id, readRecord({ ...record, forms: unpack(record.forms), files }, "Unsaved work"), authorship);
  localStorage.removeItem(key);
}

/** A note that cannot be stored stays where it is, and does not hold up the others. */
export async function recoverUnsaved(onFault: (error: unknown) => void): Promise<void> {
  for (const key of Object.keys(localStorage).filter((name) => name.startsWith(PREFIX)))
    await recover(key).catch((error) =>
      onFault(new InputError("Unsaved work", `it cannot be recovered: ${messageOf(error)}`)),
    );
}

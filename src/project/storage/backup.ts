/**
 * What the browser stores, as a zip. Records are copied without being read, so a backup holds damaged ones and those
 * of a newer QtArch too. Their files are entries of the zip, where a person can get at them.
 */
import { entries, getMany, setMany } from "idb-keyval";
import { InputError, messageOf } from "../../uifile/input-error";
import { fileNameOf, safeFileName } from "../../uifile/paths";
import { currentFormat, FORMAT_VERSION, type ProjectFile, type ProjectRecord } from "../record";
import type { Loose } from "../settings";
import { pack } from "../archive";
import { database } from "./database";
import { newProjectId, PROJECT_PREFIX } from "./projects";
import { VERSION_PREFIX } from "./versions";

const INDEX = "qtarch-backup.json";
const PREFERENCES = "preferences";

/** The open project, as it is in this tab, where the store has refused some of it. */
export interface OpenWork {
  readonly id: string;
  readonly record: ProjectRecord;
}

/** Of everything or, with an id, of one project. With `open`, a store that cannot be read at all is no failure. */
export async function backUp(open: OpenWork | undefined, id?: string): Promise<Uint8Array> {
  const isWanted = (key: string): boolean =>
    id ? key.split(":")[1] === id && isProjectData(key) : key === PREFERENCES || isProjectData(key);
  const all = new Map<string, unknown>();
  try {
    for (const [key, value] of await entries<string, unknown>(database())) all.set(String(key), value);
  } catch (error) {
    if (!open) throw error;
  }
  const records = [...all].filter(([key]) => isWanted(key));
  if (open) {
    // The stored record goes along, since another tab may have written it.
    const name = all.has(PROJECT_PREFIX + open.id) ? `${open.record.name} (latest)` : open.record.name;
    const record = { ...open.record, name, stamp: newProjectId(), modified: Date.now() };
    if (isWanted(PROJECT_PREFIX + open.id)) records.push([PROJECT_PREFIX + newProjectId(), record]);
  }
  const files: ProjectFile[] = [];
  function setAside(this: Loose, _key: string, value: unknown): unknown {
    if (!(value instanceof Uint8Array)) return value;
    const name = safeFileName(typeof this.path === "string" ? fileNameOf(this.path) : "", "data");
    files.push({ path: `files/${files.length + 1}/${name}`, bytes: value });
    return { $file: files.at(-1)!.path };
  }
  const index = JSON.stringify({ format: FORMAT_VERSION, records: Object.fromEntries(records) }, setAside, 2);
  return pack([{ path: INDEX, bytes: new TextEncoder().encode(index) }, ...files]);
}

function isProjectData(key: string): boolean {
  return key.startsWith(PROJECT_PREFIX) || key.startsWith(VERSION_PREFIX);
}

export function isBackup(files: readonly ProjectFile[]): boolean {
  return files.some(({ path }) => path === INDEX);
}

/** Adds what the browser does not have, and replaces nothing: a project that differs comes back beside the stored one. */
export async function restoreBackup(
  files: readonly ProjectFile[],
  source: string,
): Promise<{ count: number; preferences: unknown }> {
  const byPath = new Map(files.map(({ path, bytes }) => [path, bytes]));
  const withFiles = (_key: string, value: Loose | null): unknown => {
    if (typeof value?.$file !== "string") return value;
    if (!byPath.has(value.$file)) throw new Error(`${value.$file} is missing`);
    return byPath.get(value.$file);
  };
  let index: unknown;
  try {
    index = JSON.parse(new TextDecoder().decode(byPath.get(INDEX)), withFiles);
  } catch (error) {
    throw new InputError(source, `the backup is damaged: ${messageOf(error)}`);
  }
  const records = (currentFormat(index, source).records ?? {}) as Record<string, Loose | undefined>;
  const keys = Object.keys(records).filter(isProjectData);
  const stored = await getMany<Loose | undefined>(keys, database());
  const added = keys.flatMap((key, at): [string, unknown][] => {
    const [given, present] = [records[key], stored[at]];
    if (present === undefined) return [[key, given]];
    if (!key.startsWith(PROJECT_PREFIX) || (present?.stamp === given?.stamp && present?.deleted === given?.deleted))
      return [];
    return [[PROJECT_PREFIX + newProjectId(), { ...given, name: `${String(given?.name)} (restored)` }]];
  });
  await setMany(added, database());
  return { count: added.filter(([key]) => key.startsWith(PROJECT_PREFIX)).length, preferences: records[PREFERENCES] };
}

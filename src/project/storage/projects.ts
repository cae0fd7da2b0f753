import { del, entries, get, update } from "idb-keyval";
import { FORMAT_VERSION, readRecord, type ProjectFile, type ProjectRecord } from "../record";
import type { Loose } from "../settings";
import { database } from "./database";
import { LinkedFolder } from "./folder";
import { dropVersions, keepReplaced } from "./versions";

export const PROJECT_PREFIX = "project:";

export interface ProjectSummary {
  readonly id: string;
  readonly name: string;
  readonly formCount: number;
  /** Milliseconds since 1970. */
  readonly modified: number;
  readonly isDeleted: boolean;
}

/** Who writes, and which stored version their work started from. A stamp is a writer's id and a number. */
export interface Authorship {
  readonly writer: string;
  readonly base: string | undefined;
}

export function newProjectId(): string {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join("");
}

/** The most recently changed first. A damaged record is listed too, so that it does not vanish unnoticed. */
export async function listProjects(): Promise<ProjectSummary[]> {
  const all = await entries<IDBValidKey, Loose | undefined>(database());
  return all
    .flatMap(([key, data]) =>
      typeof key === "string" && key.startsWith(PROJECT_PREFIX)
        ? {
            id: key.slice(PROJECT_PREFIX.length),
            name: typeof data?.name === "string" ? data.name : "Damaged project",
            formCount: Array.isArray(data?.forms) ? data.forms.length : 0,
            modified: Number(data?.modified) || 0,
            isDeleted: data?.deleted === true,
          }
        : [],
    )
    .sort((a, b) => b.modified - a.modified);
}

export async function loadProject(id: string): Promise<{ record: ProjectRecord; stamp: string } | undefined> {
  const data = await get<Loose | undefined>(PROJECT_PREFIX + id, database());
  const source = `The stored project${typeof data?.name === "string" ? ` "${data.name}"` : ""}`;
  return data === undefined ? undefined : { record: readRecord(data, source), stamp: String(data.stamp) };
}

let writes = 0;

/**
 * Stores the whole project in one transaction. If someone else has written it since `base`, theirs stays, and this
 * one is stored as a copy; the id and the name that come back say where it went.
 */
export async function saveProject(
  id: string,
  record: ProjectRecord,
  { writer, base }: Authorship,
): Promise<{ id: string; name: string; stamp: string }> {
  const stamp = `${writer}.${++writes}`;
  let clashes = false;
  let replaced: unknown;
  await update<Loose>(
    PROJECT_PREFIX + id,
    (old) => {
      const isOurs =
        old?.format === FORMAT_VERSION && (old.stamp === base || String(old.stamp).startsWith(`${writer}.`));
      [clashes, replaced] = [old !== undefined && !isOurs, old?.forms];
      return clashes ? old! : { ...record, stamp, modified: Date.now() };
    },
    database(),
  );
  if (!clashes) {
    // The work itself is stored, so a lack of room for its past is no failure.
    await keepReplaced(id, (replaced ?? []) as ProjectFile[], record.forms).catch(() => undefined);
    return { id, name: record.name, stamp };
  }
  return saveProject(
    newProjectId(),
    { ...record, name: `${record.name} (conflicting copy)` },
    { writer, base: undefined },
  );
}

/** A deleted project is only marked, and stays until it is erased. */
export function setDeleted(id: string, deleted: boolean): Promise<void> {
  const mark = (old: Loose | undefined): Loose =>
    typeof old === "object" ? { ...old, deleted } : { damaged: old, deleted };
  return update<Loose>(PROJECT_PREFIX + id, mark, database());
}

export async function eraseProject(id: string): Promise<void> {
  await del(PROJECT_PREFIX + id, database());
  await Promise.all([dropVersions(id), LinkedFolder.forget(id)]);
}

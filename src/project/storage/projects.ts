/** The list of the projects that the browser stores. */
import { delMany, getMany, update } from "idb-keyval";
import type { Loose } from "../settings";
import { database, keysFrom } from "./database";
import { dropVersions } from "./versions";

export const PROJECT_PREFIX = "project:";
export const FOLDER_PREFIX = "folder:";

export interface ProjectSummary {
  readonly id: string;
  readonly name: string;
  readonly formCount: number;
  /** Milliseconds since 1970. */
  readonly modified: number;
  readonly isDeleted: boolean;
  /** Set for a folder's project. It has a handle unless `qtarch edit` serves it. */
  readonly link?: { readonly handle?: FileSystemDirectoryHandle };
}

export function newProjectId(): string {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join("");
}

/** The most recently changed first. A damaged record is listed too, so that it does not vanish unnoticed. */
export async function listProjects(): Promise<ProjectSummary[]> {
  const ids = (await keysFrom(PROJECT_PREFIX)).map((key) => key.slice(PROJECT_PREFIX.length));
  const read = (prefix: string): Promise<(Loose | undefined)[]> =>
    getMany(
      ids.map((id) => prefix + id),
      database(),
    );
  const [records, links] = await Promise.all([read(PROJECT_PREFIX), read(FOLDER_PREFIX)]);
  const summaries = records.map((data, at) => ({
    id: ids[at]!,
    name: typeof data?.name === "string" ? data.name : "Damaged project",
    formCount: Array.isArray(data?.forms) ? data.forms.length : 0,
    modified: Number(data?.modified) || 0,
    isDeleted: data?.deleted === true,
    link: links[at],
  }));
  return summaries.sort((a, b) => b.modified - a.modified);
}

/** How a message names a stored record. */
export function sourceName(data: Loose | undefined): string {
  return `The stored project${typeof data?.name === "string" ? ` "${data.name}"` : ""}`;
}

/** A deleted project is only marked, and stays until it is erased. */
export function setDeleted(id: string, deleted: boolean): Promise<void> {
  const mark = (old: Loose | undefined): Loose =>
    typeof old === "object" ? { ...old, deleted } : { damaged: old, deleted };
  return update<Loose>(PROJECT_PREFIX + id, mark, database());
}

export async function eraseProject(id: string): Promise<void> {
  await delMany([PROJECT_PREFIX + id, FOLDER_PREFIX + id], database());
  await dropVersions(id);
}

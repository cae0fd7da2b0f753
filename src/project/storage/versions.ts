/** Earlier versions of files, each under a key of its own so that keeping one more writes only that one. */
import { delMany, get, getMany, set } from "idb-keyval";
import { sameBytes } from "../files/files";
import { FORMAT_VERSION, type ProjectFile } from "../record";
import { database, keysFrom } from "./database";

export interface FormVersion extends ProjectFile {
  /** When it was replaced, in milliseconds since 1970. */
  readonly time: number;
}

export const VERSION_PREFIX = "version:";
const MOST_VERSIONS = 30;
/** While one tab goes on editing a form, it keeps a version this often. */
const INTERVAL_MILLISECONDS = 5 * 60_000;

const lastKept = new Map<string, number>();
let lastTime = 0;

/** Oldest first. */
function keysOf(id: string): Promise<string[]> {
  return keysFrom(`${VERSION_PREFIX}${id}:`);
}

/** Does nothing if these bytes are the file's newest version already. */
export async function keepVersion(id: string, { path, bytes }: ProjectFile): Promise<void> {
  const own = (await keysOf(id)).filter((key) => key.split(":").slice(3).join(":") === path);
  const newest = own.length ? await get<FormVersion | undefined>(own.at(-1)!, database()) : undefined;
  if (sameBytes(newest?.bytes, bytes)) return;
  // Two in one millisecond must not share a key.
  const time = (lastTime = Math.max(Date.now(), lastTime + 1, Number(newest?.time ?? 0) + 1));
  await set(`${VERSION_PREFIX}${id}:${time}:${path}`, { format: FORMAT_VERSION, path, bytes, time }, database());
  lastKept.set(`${id}:${path}`, time);
  if (own.length >= MOST_VERSIONS) await delMany(own.slice(0, 1 - MOST_VERSIONS), database());
}

/**
 * After edits were stored: keeps each file that they removed, and each that they changed for the first time in a while.
 * The work itself is stored, so a lack of room for its past is no failure.
 */
export async function keepReplaced(
  id: string,
  replaced: readonly { readonly old: ProjectFile; readonly isRemoved: boolean }[],
): Promise<void> {
  for (const { old, isRemoved } of replaced) {
    const isDue = Date.now() - (lastKept.get(`${id}:${old.path}`) ?? 0) > INTERVAL_MILLISECONDS;
    if (isRemoved || isDue) await keepVersion(id, old).catch(() => undefined);
  }
}

/** The newest first. */
export async function listVersions(id: string): Promise<FormVersion[]> {
  const stored = await getMany<FormVersion | undefined>(await keysOf(id), database());
  return stored.filter((version): version is FormVersion => version?.bytes instanceof Uint8Array).reverse();
}

export async function dropVersions(id: string): Promise<void> {
  await delMany(await keysOf(id), database());
}

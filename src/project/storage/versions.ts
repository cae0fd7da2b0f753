/** Earlier versions of forms, each under a key of its own so that keeping one more writes only that one. */
import { delMany, getMany, promisifyRequest, set } from "idb-keyval";
import { sameBytes } from "../files/files";
import { FORMAT_VERSION, type ProjectFile } from "../record";
import { database } from "./database";

export interface FormVersion extends ProjectFile {
  /** When it was replaced, in milliseconds since 1970. */
  readonly time: number;
}

export const VERSION_PREFIX = "version:";
const MOST_VERSIONS = 30;
/** While one tab goes on editing a form, it keeps a version this often. */
const INTERVAL_MILLISECONDS = 5 * 60_000;

const lastKept = new Map<string, number>();

/** Oldest first. */
function keysOf(id: string): Promise<string[]> {
  const start = `${VERSION_PREFIX}${id}:`;
  const range = IDBKeyRange.bound(start, `${start}\uffff`);
  return database()("readonly", (store) => promisifyRequest(store.getAllKeys(range))) as Promise<string[]>;
}

export async function keepVersion(id: string, { path, bytes }: ProjectFile): Promise<void> {
  const time = Date.now();
  lastKept.set(`${id}:${path}`, time);
  await set(`${VERSION_PREFIX}${id}:${time}:${path}`, { format: FORMAT_VERSION, path, bytes, time }, database());
  const own = (await keysOf(id)).filter((key) => key.endsWith(`:${path}`));
  await delMany(own.slice(0, -MOST_VERSIONS), database());
}

/** After a save: keeps each form that it removed, and each that it changed for the first time in a while. */
export async function keepReplaced(
  id: string,
  before: readonly ProjectFile[],
  after: readonly ProjectFile[],
): Promise<void> {
  for (const old of before) {
    const now = after.find(({ path }) => path === old.path);
    const isDue = Date.now() - (lastKept.get(`${id}:${old.path}`) ?? 0) > INTERVAL_MILLISECONDS;
    if (!now || (isDue && !sameBytes(now.bytes, old.bytes))) await keepVersion(id, old);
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

/** The unsaved files of a folder, as the browser's database holds them. */
import { checksumOf } from "../files/files";
import { filesOf, withFiles } from "../record";
import type { StoredState } from "./project-store";

/** A file as it is in the editor. With no bytes, it is to be deleted. */
export interface Draft {
  readonly path: string;
  readonly bytes: Uint8Array | undefined;
  /** The checksum of what the folder had when the work on it began, or undefined if it had no such file. */
  readonly base: string | undefined;
  readonly movedFrom?: string;
}

/**
 * A draft that equals its base changes nothing, and the folder's file shows through it. One is left by edits that were
 * all undone, and release 0.1 stored one for every file of a folder.
 */
export function isChange({ bytes, base }: Draft): boolean {
  return checksumOf(bytes) !== base;
}

/** The draft that deletes a renamed file's old name. The two are saved or discarded together. */
export function originOf({ movedFrom, bytes }: Draft, drafts: ReadonlyMap<string, Draft>): Draft | undefined {
  const origin = bytes && movedFrom !== undefined ? drafts.get(movedFrom) : undefined;
  return origin && !origin.bytes && isChange(origin) ? origin : undefined;
}

export function draftsOf({ record, link }: StoredState): Map<string, Draft> {
  const known = new Map(Object.entries(link?.known ?? {}));
  const drafts = new Map<string, Draft>();
  for (const path of link?.removed ?? []) drafts.set(path, { path, bytes: undefined, base: known.get(path) });
  for (const { path, bytes } of filesOf(record).values())
    drafts.set(path, { path, bytes, base: known.get(path), movedFrom: link?.movedFrom?.[path] });
  return drafts;
}

export function withDrafts({ record, link }: StoredState, drafts: ReadonlyMap<string, Draft>): StoredState {
  const all = [...drafts.values()];
  const files = all.flatMap(({ path, bytes }) => (bytes ? { path, bytes } : []));
  const known = Object.fromEntries(all.flatMap(({ path, base }) => (base ? [[path, base]] : [])));
  const removed = all.filter(({ bytes }) => !bytes).map(({ path }) => path);
  const movedFrom = Object.fromEntries(
    all.flatMap((draft) => (originOf(draft, drafts) ? [[draft.path, draft.movedFrom!]] : [])),
  );
  return { record: withFiles(record, files), link: { writesCode: false, ...link, known, removed, movedFrom } };
}

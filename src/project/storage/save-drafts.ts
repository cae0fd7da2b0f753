/** Taking a folder's unsaved work to the folder. */
import { asInputError, InputError, messageOf } from "../../uifile/input-error";
import { checksumOf, sameBytes, type FileChange } from "../files/files";
import type { DraftFiles } from "./draft-files";
import { isChange, originOf, type Draft } from "./drafts";
import { keepVersion } from "./versions";

/** The folder's file is not the one that the work began from. */
export interface Conflict {
  readonly draft: Draft;
  /** What the folder has, if anything. */
  readonly present: Uint8Array | undefined;
  /** Where the draft deletes the old name of a renamed file, the new one. */
  readonly movedTo?: string;
}

export type Resolution = "overwrite" | "discard" | "skip";

export interface SaveOutcome {
  readonly saved: Draft[];
  /** The paths of conflicts for which the folder's file was chosen. */
  readonly discarded: string[];
  readonly faults: InputError[];
}

export interface SaveRequest {
  /** Edits that the browser's database has refused. They are saved all the same. */
  readonly unstored: readonly FileChange[];
  readonly isWanted: (path: string) => boolean;
  readonly resolve: (conflict: Conflict) => Promise<Resolution>;
}

/** Saves one file. It looks again, and asks again, if the folder's file changes between the look and the write. */
async function saveOne(files: DraftFiles, draft: Draft, resolve: SaveRequest["resolve"]): Promise<Resolution> {
  const { path, bytes, base } = draft;
  for (;;) {
    const present = await files.folder.read(path);
    if (sameBytes(present, bytes)) return "overwrite";
    const expected = checksumOf(present);
    const resolution = expected === base ? "overwrite" : await resolve({ draft, present });
    if (resolution !== "overwrite") return resolution;
    if (present) {
      await keepVersion(files.store.id, { path, bytes: present }).catch((error: unknown) => {
        // A full browser must not keep the user from saving their own edit.
        if (expected !== base || !bytes)
          throw new InputError(path, `it was left as it is, because no copy of it could be kept: ${messageOf(error)}`);
      });
    }
    const refused = await files.folder.write([{ path, bytes, expected, movedFrom: draft.movedFrom }]);
    if (refused.length === 0) return "overwrite";
  }
}

/**
 * Deleting comes last, because it may be half of a renaming. But a file that is renamed only in case is one file on many
 * systems, and deleting the old name last would delete the new one.
 */
function rank(draft: Draft, all: readonly Draft[]): number {
  if (draft.bytes) return 1;
  return all.some(({ path, bytes }) => bytes && path.toLowerCase() === draft.path.toLowerCase()) ? 0 : 2;
}

/** The drafts to save. A renaming is one question, asked before either of its files is touched. */
async function withRenamingsSettled(
  files: DraftFiles,
  drafts: ReadonlyMap<string, Draft>,
  { isWanted, resolve }: SaveRequest,
  outcome: SaveOutcome,
): Promise<Draft[]> {
  const wanted = new Map([...drafts].filter(([path]) => isWanted(path)));
  for (const draft of [...wanted.values()]) {
    const origin = originOf(draft, drafts);
    if (!origin) continue;
    // A file that cannot be read fails, and is reported, when its turn comes.
    const present = await files.folder.read(origin.path).catch(() => undefined);
    const isInConflict = present && checksumOf(present) !== origin.base;
    const resolution = isInConflict ? await resolve({ draft: origin, present, movedTo: draft.path }) : "overwrite";
    if (resolution === "overwrite") wanted.set(origin.path, { ...origin, base: checksumOf(present) ?? origin.base });
    else for (const { path } of [draft, origin]) wanted.delete(path);
    if (resolution === "discard") outcome.discarded.push(draft.path);
  }
  return [...wanted.values()];
}

/**
 * A file is replaced unasked only if it still has the bytes that the work on it began from. Whatever is replaced or
 * deleted is kept as an earlier version first. A file that fails does not hold up the others.
 */
export async function saveDrafts(files: DraftFiles, request: SaveRequest): Promise<SaveOutcome> {
  await files.store.reload();
  const stored = files.changes;
  const drafts = new Map(stored);
  const earlier = new Map(stored);
  for (const { path, bytes, expected, movedFrom } of request.unstored) {
    const before = stored.get(path);
    const follows = before && checksumOf(before.bytes) === expected;
    drafts.set(path, {
      path,
      bytes,
      base: follows ? before.base : expected,
      movedFrom: movedFrom ?? before?.movedFrom,
    });
    if (!follows) earlier.delete(path);
  }
  const outcome: SaveOutcome = { saved: [], discarded: [], faults: [] };
  const wanted = await withRenamingsSettled(files, drafts, request, outcome);
  const oldNamesToKeep = new Set<string>();
  // A new file may hold what a deleted one held, even where it is not known as its new name.
  let lacksNewFile = false;
  for (const draft of wanted.toSorted((a, b) => rank(a, wanted) - rank(b, wanted))) {
    const { path } = draft;
    if (oldNamesToKeep.has(path)) continue;
    let resolution: Resolution = "skip";
    try {
      if (!draft.bytes && lacksNewFile) throw new InputError(path, "it was not deleted, because a new file is unsaved");
      resolution = isChange(draft) ? await saveOne(files, draft, request.resolve) : "overwrite";
    } catch (error) {
      outcome.faults.push(asInputError(path, error));
    }
    if (resolution === "overwrite") {
      await files.noteSaved(draft, earlier.get(path));
      outcome.saved.push(draft);
    } else {
      if (resolution === "discard") outcome.discarded.push(path);
      if (originOf(draft, drafts)) oldNamesToKeep.add(draft.movedFrom!);
      lacksNewFile ||= !draft.base && !originOf(draft, drafts);
    }
  }
  return outcome;
}

/** The unsaved work that a closing tab of release 0.1 left: its whole project, and the stamp that it started from. */
import { set, update } from "idb-keyval";
import { bytesOfBinary } from "../files/base64";
import { FORMAT_VERSION, readRecord, type ProjectFile } from "../record";
import type { Loose } from "../settings";
import { database } from "./database";
import { loadState } from "./project-store";
import { newProjectId, PROJECT_PREFIX } from "./projects";

type Packed = { path: string; text: string }[];

interface WholeNote {
  readonly id: string;
  /** A stamp is a writer's id, a full stop and a number. */
  readonly writer: string;
  readonly base: string | undefined;
  /** With no files where they were the stored ones. */
  readonly record: { forms: Packed; files?: Packed };
}

function unpack(files: Packed): ProjectFile[] {
  return files.map(({ path, text }) => ({ path, bytes: bytesOfBinary(text) }));
}

/** If someone else has written the project since, theirs stays, and this one is stored as a copy. */
export async function storeWholeNote(note: unknown): Promise<void> {
  const { id, writer, base, record } = note as WholeNote;
  const files = record.files ? unpack(record.files) : ((await loadState(id))?.record.files ?? []);
  const whole = readRecord({ ...record, forms: unpack(record.forms), files }, "Unsaved work");
  const stamped = { ...whole, stamp: newProjectId(), modified: Date.now() };
  let clashes = false;
  const replace = (old: Loose | undefined): Loose => {
    const isOurs = old?.format === FORMAT_VERSION && (old.stamp === base || String(old.stamp).startsWith(`${writer}.`));
    clashes = old !== undefined && !isOurs;
    return clashes ? old! : stamped;
  };
  await update<Loose>(PROJECT_PREFIX + id, replace, database());
  if (clashes)
    await set(PROJECT_PREFIX + newProjectId(), { ...stamped, name: `${whole.name} (conflicting copy)` }, database());
}

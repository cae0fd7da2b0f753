import { batch, effect, signal, untracked } from "@preact/signals-core";
import { messageOf } from "../../uifile/input-error";
import { checksumOf, type FileChange } from "../files/files";
import type { Project } from "../project";
import { ProjectForm } from "../project-form";
import type { ProjectRecord } from "../record";
import { readSettings } from "../settings";
import type { ProjectStore } from "./project-store";
import { newProjectId } from "./projects";
import { clearUnsaved, leaveUnsaved, type Unstored } from "./unsaved";
import { keepVersion } from "./versions";

/** A write waits for a pause in the edits, so that it does not compete with them for frames, but only so long. */
const PAUSE_MILLISECONDS = 200;
const LONGEST_WAIT_MILLISECONDS = 400;
/** How soon a file that was changed elsewhere, and could not be swapped, is tried again. */
const RETRY_MILLISECONDS = 250;

export type SaveState = { readonly kind: "saved" | "saving" } | { readonly kind: "failed"; readonly reason: string };

export interface AutosaveHooks {
  /** Another tab changed the file too. This tab's is now at `aside`, unless this tab had removed it. */
  readonly onConflict?: (path: string, aside: string | undefined) => void;
  /** Whether a dialog, a drag or typing holds on to this form, which must not be swapped under it. */
  readonly isBusy?: (path: string) => boolean;
}

type Details = Partial<Omit<ProjectRecord, "forms" | "files" | "format">>;

function differing(now: Details, before: Details): Details {
  const keys = Object.keys({ ...before, ...now }) as (keyof Details)[];
  const changed = keys.filter((key) => JSON.stringify(now[key]) !== JSON.stringify(before[key]));
  return Object.fromEntries(changed.map((key) => [key, now[key]]));
}

function detailsOf(record: ProjectRecord): Details {
  return { ...readSettings(record, "Untitled"), modules: record.modules };
}

/** Keeps one open project and the browser's store in step, both ways. */
export class Autosave {
  readonly state = signal<SaveState>({ kind: "saved" });
  /** Whether an edit of the user's has been stored. */
  readonly hasStoredWork = signal(false);
  private readonly writer = newProjectId();
  private readonly openedEdits: number;
  private readonly openedDetails: Details;
  private storedDetails: Details;
  /** The write that is under way. */
  private writing: readonly FileChange[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  private retryTimer: ReturnType<typeof setTimeout> | undefined;
  private deadline: number | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private stops: (() => void)[] = [];

  /** `isNew` is for a project that the store does not have yet. */
  constructor(
    readonly project: Project,
    readonly store: ProjectStore,
    isNew: boolean,
    private readonly hooks: AutosaveHooks,
  ) {
    this.openedEdits = project.copy.edits.peek();
    this.openedDetails = this.details;
    this.storedDetails = isNew ? {} : detailsOf(store.state.record);
  }

  /** Reads the list of files, and starts to write and to follow. */
  async start(): Promise<void> {
    const { copy, settings } = this.project;
    this.stops.push(copy.files.watch((paths) => void this.catchUp(paths)));
    await this.catchUp();
    const stopEffect = effect(() => {
      void copy.edits.value;
      void settings.value;
      untracked(() => this.isStored || this.schedule());
    });
    this.stops.push(stopEffect);
  }

  /** Whether this tab holds edits that exist nowhere else. */
  get holdsUnstoredWork(): boolean {
    const wasEdited = this.project.copy.edits.peek() !== this.openedEdits;
    const wasConfigured = Object.keys(differing(this.details, this.openedDetails)).length > 0;
    return wasEdited ? this.project.copy.pending().length > 0 : wasConfigured && !this.isStored;
  }

  /** What is not stored yet. */
  get unstored(): Unstored {
    const changes = this.project.copy.pending();
    // A write that is under way may or may not arrive, and may be of a file that is as it was before again.
    for (const { path, bytes, expected } of this.writing) {
      const now = this.project.copy.bytesOf(path);
      if (!changes.some((change) => change.path === path)) changes.push({ path, bytes: now, expected });
      changes.push({ path, bytes: now, expected: checksumOf(bytes) });
    }
    return { id: this.store.id, changes, details: differing(this.details, this.storedDetails) };
  }

  /** Writes now. It never rejects: `state` says how it went. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.deadline = undefined;
    return this.inTurn(() => this.write());
  }

  /** Takes what was changed elsewhere: the given files, or any. A file with edits of this tab's own stays. */
  catchUp(paths?: readonly string[]): Promise<void> {
    return this.inTurn(() => this.follow(paths));
  }

  /** Runs `work` while no write and no catching up is under way. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** For a page that is going away. False if the work could not be put anywhere safe. */
  rescue(): boolean {
    if (this.isStored) return true;
    this.project.noteModules();
    const isLeft = leaveUnsaved(this.writer, this.unstored);
    return (isLeft && this.state.peek().kind !== "failed") || !this.holdsUnstoredWork;
  }

  stop(): void {
    this.stops.forEach((stop) => stop());
    this.stops = [];
    this.project.index.stop();
    clearTimeout(this.timer);
    clearTimeout(this.retryTimer);
    void this.queue.then(() => this.store.close());
  }

  private get details(): Details {
    return { ...this.project.settings.peek(), modules: this.project.knownModules.peek() };
  }

  private get isStored(): boolean {
    const { touched } = this.project.copy;
    return touched.peek().size === 0 && Object.keys(differing(this.details, this.storedDetails)).length === 0;
  }

  private schedule(): void {
    if (this.state.peek().kind === "saved") this.state.value = { kind: "saving" };
    const now = performance.now();
    this.deadline ??= now + LONGEST_WAIT_MILLISECONDS;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.flush(), Math.min(PAUSE_MILLISECONDS, this.deadline - now));
  }

  private async write(): Promise<void> {
    const { copy } = this.project;
    try {
      this.project.noteModules();
      const wasEdited = copy.edits.peek() !== this.openedEdits;
      for (let refused = await this.writeFiles(); refused.length > 0; refused = await this.writeFiles()) {
        // A name for the copy must be free in the store, too.
        await this.follow(refused);
        for (const path of refused) {
          batch(() => {
            const aside = this.project.setAside(path);
            this.hooks.onConflict?.(path, aside);
          });
        }
      }
      await this.writeDetails();
      if (this.isStored) clearUnsaved(this.writer);
      if (wasEdited) this.hasStoredWork.value = true;
      if (copy.isStale) await this.follow([]);
      this.state.value = { kind: this.isStored ? "saved" : "saving" };
    } catch (error) {
      const isFull = error instanceof Error && error.name === "QuotaExceededError";
      this.state.value = { kind: "failed", reason: isFull ? "this browser's storage is full" : messageOf(error) };
    }
  }

  private async writeFiles(): Promise<string[]> {
    this.writing = this.project.copy.pending();
    try {
      return await this.project.copy.flush([...this.writing]);
    } finally {
      this.writing = [];
    }
  }

  /** Only the settings that were changed here are written, so that tabs keep each other's. */
  private async writeDetails(): Promise<void> {
    const changed = differing(this.details, this.storedDetails);
    if (Object.keys(changed).length === 0) return;
    await this.store.change([], (state) => ({ ...state, record: { ...state.record, ...changed } }));
    this.storedDetails = { ...this.storedDetails, ...changed };
  }

  private async follow(paths: readonly string[] | undefined): Promise<void> {
    const { project, store } = this;
    const mustStay = (path: string): boolean => !!project.openedForm(path) && !!this.hooks.isBusy?.(path);
    const replacements = await project.copy.refresh(paths, mustStay);
    this.followDetails();
    clearTimeout(this.retryTimer);
    if (project.copy.isStale && this.stops.length > 0 && this.state.peek().kind !== "failed")
      this.retryTimer = setTimeout(() => void this.catchUp([]), RETRY_MILLISECONDS);
    // Its undo steps go with a form that is read again, so what was made of it here is kept.
    for (const { path, old } of replacements) {
      if (old.document instanceof ProjectForm && old.document.wasEdited)
        await keepVersion(store.id, { path, bytes: old.bytes }).catch(() => undefined);
    }
  }

  private followDetails(): void {
    if (this.storedDetails.name === undefined) return;
    const theirs = differing(detailsOf(this.store.state.record), this.storedDetails);
    if (Object.keys(theirs).length === 0) return;
    const { modules, ...settings } = { ...theirs, ...differing(this.details, this.storedDetails) };
    this.storedDetails = { ...this.storedDetails, ...theirs };
    batch(() => {
      this.project.configure(settings);
      if (modules) this.project.knownModules.value = modules;
    });
  }
}

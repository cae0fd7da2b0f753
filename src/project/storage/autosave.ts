import { batch, effect, signal, type Signal } from "@preact/signals-core";
import { messageOf } from "../../uifile/input-error";
import type { Project } from "../project";
import { loadProject, newProjectId, saveProject } from "./projects";
import { clearUnsaved, leaveUnsaved } from "./unsaved";

/** A write waits for a pause in the edits, so that it does not compete with them for frames, but only so long. */
const PAUSE_MILLISECONDS = 200;
const LONGEST_WAIT_MILLISECONDS = 400;

export type SaveState = { readonly kind: "saved" | "saving" } | { readonly kind: "failed"; readonly reason: string };

let hasAsked = false;

/** Without it, a browser that is short of room may clear the site's data. Firefox asks the user, so it waits for an edit. */
function askForPersistence(): void {
  if (!hasAsked) void globalThis.navigator.storage?.persist?.().catch(() => undefined);
  hasAsked = true;
}

/** Keeps one open project stored. */
export class Autosave {
  readonly id: Signal<string>;
  readonly state = signal<SaveState>({ kind: "saved" });
  private readonly writer = newProjectId();
  private readonly openedVersion: unknown;
  private storedVersion: unknown;
  private storedFiles: unknown;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private deadline: number | undefined;
  private queue = Promise.resolve();
  /** Carries the id of each project that a tab has stored. */
  private readonly channel = new BroadcastChannel("qtarch-projects");
  private readonly stopWatching: () => void;

  /** `stamp` is that of the stored project; undefined for one that is not stored yet. */
  constructor(
    readonly project: Project,
    id: string,
    private stamp: string | undefined,
    private readonly hooks: { readonly onConflict: () => void; readonly isBusy: () => boolean },
  ) {
    this.id = signal(id);
    this.openedVersion = project.version.peek();
    if (stamp) [this.storedVersion, this.storedFiles] = [this.openedVersion, project.files.peek()];
    this.channel.onmessage = ({ data }) => void (data === this.id.peek() && this.catchUp());
    this.stopWatching = effect(() => {
      if (project.version.value === this.storedVersion) return;
      if (this.state.peek().kind === "saved") this.state.value = { kind: "saving" };
      this.schedule();
    });
  }

  private get isStored(): boolean {
    return this.project.version.peek() === this.storedVersion;
  }

  get holdsUnstoredWork(): boolean {
    return !this.isStored && this.project.version.peek() !== this.openedVersion;
  }

  private schedule(): void {
    const now = performance.now();
    this.deadline ??= now + LONGEST_WAIT_MILLISECONDS;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.flush(), Math.min(PAUSE_MILLISECONDS, this.deadline - now));
  }

  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.deadline = undefined;
    return (this.queue = this.queue.then(() => this.write()));
  }

  /** Takes what another tab has stored, unless this one has work of its own: then the next write keeps both. */
  catchUp(): Promise<void> {
    const follow = async (): Promise<void> => {
      const stored = await loadProject(this.id.peek());
      if (!stored || stored.stamp === this.stamp || !this.isStored || this.hooks.isBusy()) return;
      batch(() => {
        this.project.follow(stored.record);
        [this.stamp, this.storedVersion, this.storedFiles] = [
          stored.stamp,
          this.project.version.peek(),
          stored.record.files,
        ];
      });
    };
    // What cannot be read is left alone, and is not overwritten either.
    return (this.queue = this.queue.then(follow).catch(() => undefined));
  }

  /** For a page that is going away. False if the work could not be put anywhere safe. */
  rescue(): boolean {
    if (this.isStored) return true;
    const withFiles = this.project.files.peek() !== this.storedFiles;
    const isLeft = leaveUnsaved(
      this.id.peek(),
      this.project.toRecord(),
      { writer: this.writer, base: this.stamp },
      withFiles,
    );
    return (isLeft && this.state.peek().kind !== "failed") || !this.holdsUnstoredWork;
  }

  stop(): void {
    this.stopWatching();
    this.channel.close();
    clearTimeout(this.timer);
  }

  private async write(): Promise<void> {
    if (this.isStored) return;
    const version = this.project.version.peek();
    const record = this.project.toRecord();
    try {
      const saved = await saveProject(this.id.peek(), record, { writer: this.writer, base: this.stamp });
      [this.stamp, this.storedVersion, this.storedFiles] = [saved.stamp, version, record.files];
      if (this.isStored) clearUnsaved(this.writer);
      this.channel.postMessage(saved.id);
      if (version !== this.openedVersion) askForPersistence();
      this.state.value = { kind: this.isStored ? "saved" : "saving" };
      if (saved.id === this.id.peek()) return;
      batch(() => {
        this.id.value = saved.id;
        this.project.configure({ name: saved.name });
      });
      this.hooks.onConflict();
    } catch (error) {
      const isFull = error instanceof Error && error.name === "QuotaExceededError";
      this.state.value = { kind: "failed", reason: isFull ? "this browser's storage is full" : messageOf(error) };
    }
  }
}

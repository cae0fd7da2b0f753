/** A project put together with the place that keeps it. */
import type { Environment } from "../../widgets/core/tree";
import { checksumOf } from "../files/files";
import { Project } from "../project";
import { filesOf, withFiles, type ProjectRecord } from "../record";
import { Autosave, type AutosaveHooks } from "./autosave";
import type { DraftFiles } from "./draft-files";
import type { Folder } from "./folder";
import { ProjectStore, type StoredState } from "./project-store";
import type { SaveOutcome, SaveRequest } from "./save-drafts";
import { StoredFiles } from "./stored-files";
import { keepVersion } from "./versions";

export interface Opening {
  readonly id: string;
  readonly state: StoredState;
  /** Whether the browser's store does not have it yet. */
  readonly isNew: boolean;
  /** Where the state has a link, the folder that it leads to. */
  readonly folder?: Folder;
  readonly environment: Environment;
  readonly hooks: AutosaveHooks;
}

export class OpenProject {
  readonly id: string;
  readonly isNew: boolean;
  readonly project: Project;
  readonly autosave: Autosave;
  readonly folder: Folder | undefined;
  /** Only a folder has files that wait to be saved. */
  readonly drafts: DraftFiles | undefined;

  private constructor(
    { id, state, isNew, folder, environment, hooks }: Opening,
    Drafts: typeof DraftFiles | undefined,
  ) {
    const record: ProjectRecord = isNew ? withFiles(state.record, []) : state.record;
    const store = new ProjectStore(id, { ...state, record });
    this.id = id;
    this.isNew = isNew;
    this.folder = folder;
    this.drafts = folder && new Drafts!(store, folder);
    this.project = new Project(this.drafts ?? new StoredFiles(store), {
      settings: record,
      modules: record.modules,
      environment,
      findsByName: !folder,
      isReserved: (path, from) => this.isReserved(path, from),
    });
    if (isNew) this.project.copy.putAll(filesOf(state.record).values());
    this.autosave = new Autosave(this.project, store, isNew, hooks);
  }

  static async start(opening: Opening): Promise<OpenProject> {
    const opened = new OpenProject(opening, opening.folder && (await import("./draft-files")).DraftFiles);
    await opened.autosave.start();
    return opened;
  }

  /** Whether a file of a folder has changes that the folder lacks. */
  isUnsaved(path: string): boolean {
    return !!this.drafts && (this.project.copy.touched.value.has(path) || this.drafts.unsaved.value.has(path));
  }

  get unsavedPaths(): string[] {
    return this.drafts ? [...new Set([...this.drafts.unsaved.value.keys(), ...this.project.copy.touched.value])] : [];
  }

  /** Whether saving to the folder writes generated code too. */
  get writesCode(): boolean {
    return !!this.autosave.store.state.link?.writesCode;
  }

  setWritesCode(writesCode: boolean): Promise<void> {
    return this.autosave.store.change([], (state) => ({ ...state, link: state.link && { ...state.link, writesCode } }));
  }

  /** Writes a folder's unsaved files to it. */
  async save(resolve: SaveRequest["resolve"], isWanted: SaveRequest["isWanted"] = () => true): Promise<SaveOutcome> {
    const { autosave, project } = this;
    const { saveDrafts } = await import("./save-drafts");
    await autosave.flush();
    const outcome = await autosave.inTurn(async () => {
      const unstored = project.copy.pending();
      const result = await saveDrafts(this.drafts!, { unstored, isWanted, resolve });
      project.copy.noteWritten(unstored.filter(({ path }) => result.saved.some((draft) => draft.path === path)));
      return result;
    });
    for (const path of outcome.discarded) await this.discard(path);
    await autosave.flush();
    await autosave.catchUp(outcome.saved.map(({ path }) => path));
    return outcome;
  }

  /**
   * Goes back to the folder's file, and resolves to its path, which is the old one for a file that was renamed. What is
   * given up is kept as an earlier version, or else nothing happens.
   */
  async discard(path: string): Promise<string> {
    const { autosave, project } = this;
    await autosave.flush();
    const original = this.drafts!.unsaved.peek().get(path)?.movedFrom ?? path;
    await autosave.inTurn(async () => {
      const bytes = project.copy.bytesOf(path);
      if (project.copy.touched.peek().has(path)) {
        if (bytes) await keepVersion(this.id, { path, bytes });
        project.copy.abandon(path);
      }
      await this.drafts!.discard(path);
    });
    await autosave.catchUp([path, original]);
    if (project.settings.value.mainForm === path) project.configure({ mainForm: original });
    return original;
  }

  /** Puts other contents at a path, or adds it. What it replaces is kept as an earlier version, or else nothing happens. */
  async replace(path: string, bytes: Uint8Array): Promise<void> {
    await this.keepCurrent(path);
    this.project.copy.putBytes(path, bytes);
  }

  /**
   * A file that is deleted or renamed keeps its name from others until that is saved. Otherwise one unsaved change would
   * rest on another, and saving or discarding one alone would lose a form.
   */
  private isReserved(path: string, from: string | undefined): boolean {
    const { copy } = this.project;
    const changes = this.drafts?.changes;
    if (!changes || copy.infoOf(path) || !(changes.has(path) || copy.touched.peek().has(path))) return false;
    const stored = from === undefined ? undefined : (copy.originOf(from) ?? from);
    return path !== stored && path !== changes.get(stored ?? "")?.movedFrom;
  }

  /** Reads a file, and keeps it as an earlier version. */
  async keepCurrent(path: string): Promise<void> {
    const { copy } = this.project;
    if (!copy.infoOf(path)) return;
    await copy.load([path]);
    // It may be edited or read again while its version is being written.
    for (let kept: string | undefined; kept !== checksumOf(copy.bytesOf(path));) {
      const bytes = copy.bytesOf(path);
      if (bytes) await keepVersion(this.id, { path, bytes });
      kept = checksumOf(bytes);
    }
  }
}

import { batch, computed, signal, untracked } from "@preact/signals-core";
import type { Project } from "../../project/project";
import type { ProjectForm } from "../../project/project-form";
import { Session, type ViewState } from "./session";

/** Beyond these, a form that was only looked at gives its memory back, and is read again when it is next shown. */
const FORMS_IN_MEMORY = 6;

/** The tabs of a project: which forms are open, which is in front, and how each is being looked at. */
export class OpenForms {
  readonly paths = signal<readonly string[]>([]);
  readonly front = signal<string | undefined>(undefined);
  /** The form in front, or why it cannot be shown. Undefined if there is none, or its file is gone. */
  readonly shown = computed(() => (this.front.value === undefined ? undefined : this.project.formAt(this.front.value)));
  /** By path, because a form that is read again is another object. The one that was shown last comes last. */
  private readonly views = new Map<string, Session | ViewState>();
  private wanted: string | undefined;

  constructor(private readonly project: Project) {}

  /** Opens a form, or brings it to the front. Of several calls in a row, the last decides. */
  async show(path: string): Promise<void> {
    this.wanted = path;
    if (!this.project.openedForm(path)) await this.project.openForm(path);
    if (this.wanted !== path) return;
    batch(() => {
      if (!this.paths.value.includes(path)) this.paths.value = [...this.paths.value, path];
      this.front.value = path;
    });
    const view = this.views.get(path);
    this.views.delete(path);
    if (view) this.views.set(path, view);
    const inMemory = [...this.views].filter(([other, one]) => one instanceof Session && other !== path);
    for (const [other] of inMemory.slice(0, 1 - FORMS_IN_MEMORY)) this.release(other);
  }

  /** The form that was in front before takes the place of one that is closed. */
  async close(...closed: string[]): Promise<void> {
    const staying = (): string[] => this.paths.value.filter((path) => !closed.includes(path));
    const next = [...this.views.keys()].findLast((path) => staying().includes(path)) ?? staying()[0];
    const showing = closed.includes(this.front.value ?? "") && next !== undefined ? this.show(next) : undefined;
    this.paths.value = staying();
    await showing;
    if (closed.includes(this.front.value ?? "")) this.front.value = undefined;
    for (const path of closed) this.release(path);
  }

  /** A form's tab follows it to its new path. */
  follow(from: string, to: string): void {
    const view = this.views.get(from);
    this.views.delete(from);
    if (view) this.views.set(to, view);
    batch(() => {
      this.paths.value = [...new Set(this.paths.value.map((path) => (path === from ? to : path)))];
      if (this.front.value === from) this.front.value = to;
    });
  }

  /** A form that was read again gets the selection and the zoom of the one that it replaces. */
  sessionOf(entry: ProjectForm): Session {
    const path = entry.path.value;
    const old = this.views.get(path);
    if (old instanceof Session && old.tree === entry.tree) return old;
    const session = untracked(() => new Session(entry.tree, old instanceof Session ? old.view : old));
    this.views.set(path, session);
    return session;
  }

  private release(path: string): void {
    const view = this.views.get(path);
    if (this.project.openedForm(path)?.wasEdited) return;
    if (view instanceof Session) this.views.set(path, view.view);
    this.project.releaseForm(path);
  }
}

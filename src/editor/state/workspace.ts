import { batch, computed, effect, signal } from "@preact/signals-core";
import type { Form } from "../../form/form";
import { UNWATCHED } from "../../uifile/progress";
import { Project, readForms, type ProjectForm } from "../../project/project";
import { newRecord, type ProjectFile, type ProjectRecord } from "../../project/record";
import { Autosave } from "../../project/storage/autosave";
import { listProjects, loadProject, newProjectId } from "../../project/storage/projects";
import { recoverUnsaved } from "../../project/storage/unsaved";
import { isUntouchedTemplate, templateFile } from "../../project/templates";
import type { Environment } from "../../widgets/core/tree";
import { notify, report } from "./notices";
import { preferences, setPreferences } from "./preferences";
import { Session } from "./session";

export const FIRST_NAME = "Untitled";

/** The open project, the form that is in front, and the saving of both. */
export class Workspace {
  readonly isFirstVisit = signal(false);
  private readonly opened = signal<Autosave | undefined>(undefined);
  private readonly chosenForm = signal<ProjectForm | undefined>(undefined);
  private readonly sessions = new WeakMap<ProjectForm, Session>();
  /** By path, because a form that is read again is another object. */
  private readonly front = computed(
    () =>
      this.project.forms.value.find(({ path }) => path.value === this.chosenForm.value?.path.value) ??
      this.project.mainForm,
  );

  constructor(readonly environment: Environment) {}

  get autosave(): Autosave {
    return this.opened.value!;
  }

  get project(): Project {
    return this.autosave.project;
  }

  get form(): ProjectForm {
    return this.front.value;
  }

  get session(): Session {
    const { form } = this;
    let session = this.sessions.get(form);
    if (!session) this.sessions.set(form, (session = new Session(form.tree)));
    return session;
  }

  /** Opens what was open last time or, failing that, a new project. */
  async start(): Promise<void> {
    const { lastProject, lastForm } = preferences.peek();
    try {
      await recoverUnsaved(report);
      const id = lastProject ?? (await listProjects()).find(({ isDeleted }) => !isDeleted)?.id;
      this.isFirstVisit.value = !id;
      if (id) await this.open(id);
    } catch (error) {
      report(error);
    }
    if (!this.opened.peek()) await this.createBlank();
    this.chosenForm.value = this.project.forms.peek().find((entry) => entry.path.peek() === lastForm);
    effect(() => setPreferences({ lastProject: this.autosave.id.value, lastForm: this.form.path.value }));
  }

  showForm(entry: ProjectForm): void {
    this.chosenForm.value = entry;
  }

  async open(id: string, progress = UNWATCHED): Promise<void> {
    const stored = await loadProject(id);
    if (!stored) return;
    const project = new Project(stored.record, this.environment, await readForms(stored.record.forms, progress));
    await this.leave();
    this.switchTo(project, id, stored.stamp);
  }

  async create(record: ProjectRecord, alreadyRead?: ReadonlyMap<ProjectFile, Form>): Promise<void> {
    const project = new Project(record, this.environment, alreadyRead);
    await this.leave();
    this.switchTo(project, newProjectId(), undefined);
  }

  createBlank(): Promise<void> {
    return this.create(newRecord(FIRST_NAME, [templateFile("dialog")]));
  }

  /** A first dialog that nobody has touched gives way to the form, instead of staying beside it. */
  addForm(fileName: string, form: Form, replacesUntouched: boolean): void {
    const { project } = this;
    const [only, ...others] = project.forms.value;
    const placeholder = replacesUntouched && others.length === 0 && isUntouchedTemplate(only!) ? only : undefined;
    batch(() => {
      const entry = project.addForm(fileName, form);
      if (placeholder) {
        project.removeForm(placeholder);
        if (placeholder.fileName.toLowerCase() === fileName.toLowerCase()) project.renameForm(entry, fileName);
      }
      this.showForm(entry);
    });
  }

  /** Work that storage has refused exists only in this tab, so the project must stay open. */
  private async leave(): Promise<void> {
    const autosave = this.opened.peek();
    await autosave?.flush();
    if (autosave?.holdsUnstoredWork) {
      throw new Error(
        `"${autosave.project.name}" could not be saved in this browser. Export it before you open another project.`,
      );
    }
  }

  private switchTo(project: Project, id: string, stamp: string | undefined): void {
    this.opened.peek()?.stop();
    const onConflict = (): void =>
      notify({
        kind: "error",
        text: `Another tab changed this project too. Both are kept: this tab's is now "${project.name}".`,
      });
    // An open dialog or a drag holds on to a form, which must not be swapped under it.
    const isBusy = (): boolean =>
      !!document.querySelector("dialog[open], .inline-editor") || this.form.form.history.isInGesture;
    batch(() => {
      this.opened.value = new Autosave(project, id, stamp, { onConflict, isBusy });
      this.chosenForm.value = undefined;
    });
  }
}

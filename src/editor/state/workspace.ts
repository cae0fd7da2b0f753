import { batch, computed, effect, signal, untracked } from "@preact/signals-core";
import type { Form } from "../../form/form";
import { ADDRESS_KEYS } from "../../project/files/protocol";
import { FORMS_FOLDER, type Project } from "../../project/project";
import { ProjectForm } from "../../project/project-form";
import { newRecord, type ProjectRecord } from "../../project/record";
import type { Autosave } from "../../project/storage/autosave";
import { OpenProject, type Opening } from "../../project/storage/open-project";
import { loadState } from "../../project/storage/project-store";
import { listProjects, newProjectId } from "../../project/storage/projects";
import { recoverUnsaved } from "../../project/storage/unsaved";
import { isUntouchedTemplate, templateFile } from "../../project/templates";
import { fileNameOf, folderOf } from "../../uifile/paths";
import { readForm } from "../../uifile/ui-file";
import type { Environment } from "../../widgets/core/tree";
import { notify, report } from "./notices";
import { OpenForms } from "./open-forms";
import { preferences, setPreferences } from "./preferences";
import { Session } from "./session";

export const FIRST_NAME = "Untitled";

/** How many forms are tried for one that can be shown, when a project is opened. */
const FIRST_TRIES = 5;
/** All forms are read for their classes and faults once the editor has been left alone for so long. */
const INDEX_PAUSE_MILLISECONDS = 500;

/** Where a project is kept. */
export type Home = Pick<Opening, "id" | "state" | "isNew" | "folder">;

/** Stores what closed tabs have left. It never rejects. */
export async function recoverWork(): Promise<void> {
  try {
    for (const path of await recoverUnsaved(report))
      notify({
        kind: "error",
        text: `Two tabs changed one file. Both are kept: the closed tab's is "${fileNameOf(path)}".`,
      });
  } catch (error) {
    report(error);
  }
}

/** The open project, its open forms, and the one that is in front. */
export class Workspace {
  readonly isFirstVisit = signal(false);
  /** Rises when a project is opened that has more forms than it shows. */
  readonly callsForFormList = signal(0);
  private readonly opened = signal<{ current: OpenProject; forms: OpenForms } | undefined>(undefined);
  private readonly shownForm = computed(() => {
    const shown = this.forms.shown.value;
    return shown instanceof ProjectForm ? shown : undefined;
  });
  private blank: { form: ProjectForm; session: Session } | undefined;

  /** `isHeldOnTo` says whether a dialog, a drag or typing is using the form in front. */
  constructor(
    readonly environment: Environment,
    private readonly isHeldOnTo: () => boolean,
  ) {}

  get current(): OpenProject {
    return this.opened.value!.current;
  }

  get forms(): OpenForms {
    return this.opened.value!.forms;
  }

  get autosave(): Autosave {
    return this.current.autosave;
  }

  get project(): Project {
    return this.current.project;
  }

  /** Undefined while no form is open, or the one in front cannot be read. */
  get formIfAny(): ProjectForm | undefined {
    return this.shownForm.value;
  }

  /** With no form to show, an empty one of no project. The panels and commands that edit a form are off then. */
  get form(): ProjectForm {
    return this.formIfAny ?? this.standIn.form;
  }

  get session(): Session {
    const form = this.formIfAny;
    return form ? this.forms.sessionOf(form) : this.standIn.session;
  }

  /** Where a new form goes: beside the one in front. */
  get currentFolder(): string {
    const near = this.forms.front.value ?? this.project.mainForm;
    return near === undefined ? (this.current.folder ? "" : FORMS_FOLDER) : folderOf(near);
  }

  /** Opens the folder that the address names, or what was open last time or, failing that, a new project. */
  async start(): Promise<void> {
    const address = new URLSearchParams(location.search);
    const servedId = address.get(ADDRESS_KEYS.folder);
    const homes = servedId ? import("../folders/homes") : undefined;
    await recoverWork();
    try {
      if (servedId) {
        const home = await (await homes!).servedHome(servedId, address.get(ADDRESS_KEYS.secret) ?? undefined);
        await this.switchTo(home, address.get(ADDRESS_KEYS.form) ?? undefined);
        forgetInAddress(ADDRESS_KEYS.form);
      } else {
        const id = preferences.peek().lastProject ?? (await listProjects()).find(({ isDeleted }) => !isDeleted)?.id;
        this.isFirstVisit.value = !id;
        if (id) await this.open(id);
      }
    } catch (error) {
      report(error);
    }
    if (!this.opened.peek()) await this.createBlank();
    effect(() => {
      const { paths, front } = this.forms;
      setPreferences({ lastProject: this.current.id, lastForm: front.value, openForms: paths.value });
    });
    effect(() => {
      const { index } = this.project;
      if (!index.isBehind) return undefined;
      const timer = setTimeout(() => void index.update().catch(report), INDEX_PAUSE_MILLISECONDS);
      return () => clearTimeout(timer);
    });
  }

  async open(id: string): Promise<void> {
    const state = await loadState(id);
    if (!state) return;
    const folder = state.link && (await import("../folders/homes")).folderOf(id, state.link);
    await this.switchTo({ id, state, isNew: false, folder });
  }

  create(record: ProjectRecord): Promise<void> {
    return this.switchTo({ id: newProjectId(), state: { record }, isNew: true });
  }

  createBlank(): Promise<void> {
    return this.create(newRecord(FIRST_NAME, [templateFile("dialog")]));
  }

  /**
   * Adds a form and shows it. `opened` is given for a file of the user's: what was read from `bytes`. A first dialog that
   * nobody has touched gives way to such a form.
   */
  async addForm(folder: string, fileName: string, bytes: Uint8Array, opened?: Form): Promise<void> {
    const { project, forms, formIfAny: only } = this;
    const givesWay =
      opened && !this.current.folder && project.formPaths.value.length === 1 && only && isUntouchedTemplate(only);
    await batch(() => {
      if (givesWay) project.copy.put(only.path.value, undefined);
      const path = project.addForm(folder, fileName, bytes, opened);
      if (givesWay) forms.follow(only.path.value, path);
      return forms.show(path);
    });
  }

  async switchTo(home: Home, firstForm?: string): Promise<void> {
    await this.checkLeaving();
    let forms: OpenForms | undefined = undefined;
    const hooks = {
      isBusy: (path: string) => path === forms?.front.peek() && this.isHeldOnTo(),
      onConflict(path: string, aside: string | undefined) {
        if (aside) forms?.follow(path, aside);
        const outcome = aside ? `Both are kept: this tab's is now "${fileNameOf(aside)}".` : "So it is not deleted.";
        notify({ kind: "error", text: `Another tab changed ${fileNameOf(path)} too. ${outcome}` });
      },
    };
    const current = await OpenProject.start({ ...home, environment: this.environment, hooks });
    forms = new OpenForms(current.project);
    const before = this.opened.peek()?.current;
    try {
      await showFirstForms(current, forms, firstForm);
      // The project that is left was open to edits all this while.
      await this.checkLeaving();
    } catch (error) {
      current.autosave.stop();
      throw error;
    }
    before?.autosave.stop();
    if (before) forgetInAddress(...Object.values(ADDRESS_KEYS));
    const isReturn = preferences.peek().lastProject === home.id && preferences.peek().openForms;
    batch(() => {
      this.opened.value = { current, forms };
      if (!isReturn && (home.folder || current.project.formPaths.value.length > forms.paths.value.length))
        this.callsForFormList.value++;
    });
  }

  /** Work that storage has refused exists only in this tab, so the project must stay open. */
  private async checkLeaving(): Promise<void> {
    const autosave = this.opened.peek()?.current.autosave;
    await autosave?.flush();
    if (autosave?.holdsUnstoredWork) {
      throw new Error(
        `"${autosave.project.name}" could not be saved in this browser. Export it before you open another project.`,
      );
    }
  }

  private get standIn(): { form: ProjectForm; session: Session } {
    return (this.blank ??= untracked(() => {
      const { path, bytes } = templateFile("widget");
      const nothing = (): undefined => undefined;
      const surroundings = { environment: this.environment, findImage: nothing, pictureAt: nothing };
      const form = new ProjectForm(path, readForm(bytes, path), bytes, surroundings);
      return { form, session: new Session(form.tree) };
    }));
  }
}

function forgetInAddress(...keys: string[]): void {
  const address = new URL(location.href);
  for (const key of keys) address.searchParams.delete(key);
  if (address.href !== location.href) history.replaceState(null, "", address);
}

/** The tabs of the last visit, if that was to this project, or else a form with unsaved work, or the main form. */
async function showFirstForms(current: OpenProject, forms: OpenForms, asked: string | undefined): Promise<void> {
  const { project, folder } = current;
  const { lastProject, lastForm, openForms } = preferences.peek();
  const all = project.formPaths.value;
  const mayExist = (path: string | undefined): path is string =>
    !!path && (all.includes(path) || !!folder?.fault.value);
  const earlier = lastProject === current.id ? [lastForm, ...(openForms ?? [])].filter(mayExist) : [];
  forms.paths.value = (openForms ?? []).filter((path) => earlier.includes(path));
  const first = asked ?? earlier[0];
  if (first !== undefined) return forms.show(first);
  const candidates = [...all.filter((path) => current.isUnsaved(path)), project.mainForm, ...all].filter(mayExist);
  for (const path of candidates.slice(0, FIRST_TRIES))
    if ((await project.openForm(path)) instanceof ProjectForm) return forms.show(path);
  if (candidates[0]) await forms.show(candidates[0]);
}

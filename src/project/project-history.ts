import { batch, signal } from "@preact/signals-core";
import type { Form } from "../form/form";
import { nextMoment, type History } from "../form/history";
import { readForm, writeForm } from "../uifile/ui-file";
import { sameBytes } from "./files/files";
import type { WorkingCopy } from "./working-copy";

interface Host {
  readonly copy: WorkingCopy;
  openedForm(path: string): { readonly form: Form } | undefined;
}

interface FileStep {
  readonly path: string;
  readonly before: Uint8Array | undefined;
  readonly after: Uint8Array | undefined;
}

type Side = "before" | "after";

interface ProjectStep {
  readonly label: string;
  readonly files: readonly FileStep[];
  /** The moments between which it was made. The steps that it left in open forms lie between them. */
  readonly start: number;
  readonly end: number;
}

/** A change to several files. All must be in memory. */
export interface ProjectChange {
  /** New contents by path, or undefined to remove a file. */
  readonly files?: ReadonlyMap<string, Uint8Array | undefined>;
  readonly forms?: { readonly paths: readonly string[]; readonly edit: (form: Form, path: string) => void };
}

/** What Undo or Redo would do. */
export interface Reversal {
  readonly label: string;
  /** Files of the step that have changed since. `run` leaves them as they are. */
  readonly changedSince?: readonly string[];
  run(): void;
}

const UNDO_LIMIT = 100;

/**
 * Undo for changes that reach beyond one form: resources, and classes that many forms declare. Such a step keeps each
 * file's bytes from before and after. It is undone only in the files that are as it left them, so it never takes a later
 * edit with it. Undo picks the later of the project's last step and the current form's.
 */
export class ProjectHistory {
  private readonly done = signal<readonly ProjectStep[]>([]);
  private readonly undone = signal<readonly ProjectStep[]>([]);

  constructor(private readonly host: Host) {}

  /** Makes the whole change as one step or, if any of it fails, none of it. Returns the paths that it changed. */
  change(label: string, { files = new Map<string, undefined>(), forms }: ProjectChange): string[] {
    const { copy } = this.host;
    const start = nextMoment();
    const paths = [...files.keys(), ...(forms?.paths ?? [])];
    const before = paths.map((path) => copy.bytesOf(path));
    const contents = new Map(files);
    const opened = new Map<string, Form>();
    for (const path of forms?.paths ?? []) {
      const form = this.host.openedForm(path)?.form;
      if (form) opened.set(path, form);
      else {
        const closed = readForm(copy.bytesOf(path)!, path);
        closed.edit(label, () => forms!.edit(closed, path));
        if (closed.history.undoLabel) contents.set(path, writeForm(closed));
      }
    }
    batch(() => {
      const [first] = opened.values();
      first?.edit(label, () => opened.forEach((form, path) => form.edit(label, () => forms!.edit(form, path))));
      for (const [path, bytes] of contents) if (!sameBytes(bytes, copy.bytesOf(path))) copy.putBytes(path, bytes);
    });
    const steps = paths
      .map((path, at) => ({ path, before: before[at], after: copy.bytesOf(path) }))
      .filter((step) => !sameBytes(step.before, step.after));
    if (steps.length > 0) {
      this.done.value = [...this.done.value.slice(1 - UNDO_LIMIT), { label, files: steps, start, end: nextMoment() }];
      this.undone.value = [];
    }
    return steps.map(({ path }) => path);
  }

  /** `current` is the history of the form that is in front, and `path` is that form's. */
  nextUndo(current: History, path: string | undefined): Reversal | undefined {
    const step = this.done.value.at(-1);
    const own = current.undoLabel === undefined ? undefined : { label: current.undoLabel, run: () => current.undo() };
    return step && step.end > (current.undoMoment ?? 0) ? this.reversalOf(step, "before", path, own) : own;
  }

  nextRedo(current: History, path: string | undefined): Reversal | undefined {
    const step = this.undone.value.at(-1);
    const own = current.redoLabel === undefined ? undefined : { label: current.redoLabel, run: () => current.redo() };
    const isNext = step && step.start < (current.redoMoment ?? Infinity) && step.end > (current.undoMoment ?? 0);
    return isNext ? this.reversalOf(step, "after", path, own) : own;
  }

  /** A step that cannot be taken back whole does not stand in the way of a form that it never touched. */
  private reversalOf(
    step: ProjectStep,
    to: Side,
    path: string | undefined,
    own: Reversal | undefined,
  ): Reversal | undefined {
    const isIntact = (file: FileStep): boolean =>
      sameBytes(this.host.copy.bytesOf(file.path), to === "before" ? file.after : file.before);
    const changedSince = step.files.filter((file) => !isIntact(file)).map((file) => file.path);
    const isOthers = changedSince.length > 0 && !step.files.some((file) => file.path === path);
    if (changedSince.length === step.files.length || (own && isOthers)) return own;
    return {
      label: step.label,
      changedSince,
      run: () => this.turn({ ...step, files: step.files.filter(isIntact) }, to),
    };
  }

  private turn(step: ProjectStep, side: Side): void {
    const isUndo = side === "before";
    batch(() => {
      for (const file of step.files) {
        const history = this.host.openedForm(file.path)?.form.history;
        const moment = (isUndo ? history?.undoMoment : history?.redoMoment) ?? 0;
        const bytes = file[side];
        if (moment > step.start && moment < step.end) history![isUndo ? "undo" : "redo"]();
        else this.host.copy.putBytes(file.path, bytes);
      }
      const from = isUndo ? this.done : this.undone;
      const to = isUndo ? this.undone : this.done;
      from.value = from.value.slice(0, -1);
      to.value = [...to.value, step];
    });
  }
}

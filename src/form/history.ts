import { batch, signal } from "@preact/signals-core";
import { applyAll, isRecording, record, revertAll, type Step } from "./steps";

interface Entry {
  readonly label: string;
  readonly steps: readonly Step[];
  readonly mergeKey?: unknown;
}

/** An edit that follows the pointer. Each update starts again from the form as it was before the gesture. */
export interface Gesture {
  update(change: () => void): void;
  /** Adds to what the gesture has done so far. */
  extend(change: () => void): void;
  commit(): void;
  cancel(): void;
}

const UNDO_LIMIT = 500;

export class History {
  /** Rises with every finished edit, undo and redo. */
  readonly revision = signal(0);
  private readonly done = signal<readonly Entry[]>([]);
  private readonly undone = signal<readonly Entry[]>([]);
  private gesture: Gesture | undefined;

  get isInGesture(): boolean {
    return !!this.gesture;
  }

  get undoLabel(): string | undefined {
    return this.done.value.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.undone.value.at(-1)?.label;
  }

  /**
   * Makes `change` one undo step, or part of the edit that is already open.
   * Edits in a row with the same `mergeKey` share a step, as the keystrokes in one field do.
   */
  edit<T>(label: string, change: () => T, mergeKey?: unknown): T {
    if (isRecording()) return record(change).result;
    return batch(() => {
      this.gesture?.cancel();
      const { result, steps } = record(change);
      this.push({ label, steps, mergeKey });
      return result;
    });
  }

  begin(label: string): Gesture {
    this.gesture?.cancel();
    let steps: Step[] = [];
    const ending = (finish: () => void) => (): void => {
      if (this.gesture !== gesture) return;
      this.gesture = undefined;
      finish();
    };
    const gesture: Gesture = {
      update: (change) =>
        batch(() => {
          if (this.gesture !== gesture) return;
          revertAll(steps.splice(0));
          steps = record(change).steps;
        }),
      extend: (change) => void (this.gesture === gesture && steps.push(...record(change).steps)),
      commit: ending(() => this.push({ label, steps })),
      cancel: ending(() => revertAll(steps)),
    };
    return (this.gesture = gesture);
  }

  undo(): void {
    this.transfer(this.done, this.undone, revertAll);
  }

  redo(): void {
    this.transfer(this.undone, this.done, applyAll);
  }

  private transfer(from: History["done"], to: History["done"], run: (steps: readonly Step[]) => void): void {
    batch(() => {
      this.gesture?.cancel();
      const entry = from.peek().at(-1);
      if (!entry) return;
      run(entry.steps);
      from.value = from.peek().slice(0, -1);
      to.value = [...to.peek(), { ...entry, mergeKey: undefined }];
      this.revision.value++;
    });
  }

  private push(entry: Entry): void {
    if (entry.steps.length === 0) return;
    const done = this.done.peek();
    const last = done.at(-1);
    const merges = entry.mergeKey !== undefined && last?.mergeKey === entry.mergeKey && !this.undone.peek().length;
    batch(() => {
      this.done.value = merges
        ? done.with(-1, { ...last, steps: [...last.steps, ...entry.steps] })
        : [...done.slice(1 - UNDO_LIMIT), entry];
      this.undone.value = [];
      this.revision.value++;
    });
  }
}

import { batch, signal, untracked } from "@preact/signals-core";
import { applyAll, distribute, isRecording, record, revertAll, type Step, type StepOwner } from "./steps";

interface Entry {
  readonly label: string;
  readonly steps: readonly Step[];
  readonly mergeKey?: unknown;
  readonly moment: number;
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

let moments = 0;

/** A number greater than all before it. It puts the steps of different histories in order. */
export function nextMoment(): number {
  return ++moments;
}

export class History implements StepOwner {
  /** Rises with every finished edit, undo and redo. */
  readonly revision = signal(0);
  private readonly done = signal<readonly Entry[]>([]);
  private readonly undone = signal<readonly Entry[]>([]);
  private gesture: Gesture | undefined;
  private gestureSteps: Step[] = [];

  get isInGesture(): boolean {
    return !!this.gesture;
  }

  get undoLabel(): string | undefined {
    return this.done.value.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.undone.value.at(-1)?.label;
  }

  /** When the step that would be undone was made. */
  get undoMoment(): number | undefined {
    return this.done.value.at(-1)?.moment;
  }

  get redoMoment(): number | undefined {
    return this.undone.value.at(-1)?.moment;
  }

  /**
   * Makes `change` one undo step, or part of the edit that is already open. An edit that changes several forms is a
   * step in each of them.
   * Edits in a row with the same `mergeKey` share a step, as the keystrokes in one field do.
   */
  edit<T>(label: string, change: () => T, mergeKey?: unknown): T {
    if (isRecording(this)) return record(this, change).result;
    return batch(() => {
      this.gesture?.cancel();
      const { result, steps } = record(this, change);
      if (!isRecording()) distribute(label, steps, mergeKey);
      return result;
    });
  }

  begin(label: string): Gesture {
    this.gesture?.cancel();
    const steps: Step[] = (this.gestureSteps = []);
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
          for (const step of record(this, change).steps) steps.push(step);
        }),
      extend: (change) => void (this.gesture === gesture && steps.push(...record(this, change).steps)),
      commit: ending(() => distribute(label, steps.splice(0))),
      cancel: ending(() => revertAll(steps.splice(0))),
    };
    return (this.gesture = gesture);
  }

  /** Reads the form as its finished edits have left it, without what a gesture is trying out. */
  withoutGesture<T>(read: () => T): T {
    if (this.gestureSteps.length === 0) return read();
    return untracked(() =>
      batch(() => {
        revertAll(this.gestureSteps);
        try {
          return read();
        } finally {
          applyAll(this.gestureSteps);
        }
      }),
    );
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

  take(label: string, steps: readonly Step[], mergeKey?: unknown): void {
    const entry = { label, steps, mergeKey, moment: nextMoment() };
    const done = this.done.peek();
    const last = done.at(-1);
    const merges = entry.mergeKey !== undefined && last?.mergeKey === entry.mergeKey && !this.undone.peek().length;
    batch(() => {
      this.done.value = merges
        ? done.with(-1, { ...last, moment: entry.moment, steps: [...last.steps, ...entry.steps] })
        : [...done.slice(1 - UNDO_LIMIT), entry];
      this.undone.value = [];
      this.revision.value++;
    });
  }
}

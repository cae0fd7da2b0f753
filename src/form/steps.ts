import { batch, untracked } from "@preact/signals-core";

/** What keeps a form's steps: its history. */
export interface StepOwner {
  /** Makes finished steps one undo step. */
  take(label: string, steps: readonly Step[], mergeKey?: unknown): void;
}

export interface Step {
  /** That of the form that it changed. */
  readonly owner: StepOwner;
  apply(): void;
  revert(): void;
}

interface Transaction {
  readonly owner: StepOwner;
  readonly outer: Transaction | undefined;
  readonly steps: Step[];
}

let open: Transaction | undefined;

/** Whether an edit is open: any, or one of this owner's. */
export function isRecording(owner?: StepOwner): boolean {
  for (let transaction = open; transaction; transaction = transaction.outer)
    if (!owner || transaction.owner === owner) return true;
  return false;
}

/** `owner` is undefined for an element that is in no form, whose step belongs to the innermost edit, if any. */
export function perform(apply: () => void, revert: () => void, owner: StepOwner | undefined): void {
  if (owner && !open) throw new Error("A form can only be changed inside an edit.");
  apply();
  open?.steps.push({ owner: owner ?? open.owner, apply, revert });
}

/** Runs `change` and returns the steps that it took, in whichever forms. If it throws, they are all taken back. */
export function record<T>(owner: StepOwner, change: () => T): { result: T; steps: Step[] } {
  const outer = open;
  const steps: Step[] = [];
  open = { owner, outer, steps };
  return batch(() => {
    try {
      const result = untracked(change);
      for (const step of steps) outer?.steps.push(step);
      return { result, steps };
    } catch (error) {
      revertAll(steps);
      throw error;
    } finally {
      open = outer;
    }
  });
}

/** Hands each step of a finished edit to the form that it changed. */
export function distribute(label: string, steps: readonly Step[], mergeKey?: unknown): void {
  batch(() => {
    for (const owner of new Set(steps.map((step) => step.owner))) {
      const own = steps.filter((step) => step.owner === owner);
      owner.take(label, own, mergeKey);
    }
  });
}

/** For building elements that are in no form yet: an open transaction must not count that as an edit. */
export function unrecorded<T>(build: () => T): T {
  const outer = open;
  open = undefined;
  try {
    return untracked(build);
  } finally {
    open = outer;
  }
}

export function applyAll(steps: readonly Step[]): void {
  batch(() => steps.forEach((step) => step.apply()));
}

export function revertAll(steps: readonly Step[]): void {
  batch(() => steps.toReversed().forEach((step) => step.revert()));
}

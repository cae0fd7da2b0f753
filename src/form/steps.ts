import { batch, untracked } from "@preact/signals-core";

export interface Step {
  apply(): void;
  revert(): void;
}

let recording: Step[] | undefined;

export function isRecording(): boolean {
  return recording !== undefined;
}

export function perform(step: Step, mustRecord: boolean): void {
  if (mustRecord && !recording) throw new Error("A form can only be changed inside an edit.");
  step.apply();
  recording?.push(step);
}

/** Runs `change` and returns the steps that it took. If it throws, they are taken back. */
export function record<T>(change: () => T): { result: T; steps: Step[] } {
  const outer = recording;
  const steps: Step[] = (recording = []);
  return batch(() => {
    try {
      const result = untracked(change);
      for (const step of steps) outer?.push(step);
      return { result, steps };
    } catch (error) {
      revertAll(steps);
      throw error;
    } finally {
      recording = outer;
    }
  });
}

/** For building elements that are in no form yet: an open transaction must not count that as an edit. */
export function unrecorded<T>(build: () => T): T {
  const outer = recording;
  recording = undefined;
  try {
    return untracked(build);
  } finally {
    recording = outer;
  }
}

export function applyAll(steps: readonly Step[]): void {
  batch(() => steps.forEach((step) => step.apply()));
}

export function revertAll(steps: readonly Step[]): void {
  batch(() => steps.toReversed().forEach((step) => step.revert()));
}

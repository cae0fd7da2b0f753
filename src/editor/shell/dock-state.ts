import { signal } from "@preact/signals-core";

/** Rises when the panels are to be put back. */
export const dockGeneration = signal(0);
/** Asks the dock to bring a panel to the front of its group. */
export const wantedPanel = signal<{ id: string } | undefined>(undefined);

export const showsCode = signal(false);

export function resetPanels(): void {
  dockGeneration.value++;
}

import { signal } from "@preact/signals-core";
import { wantedPanel } from "../../shell/dock-state";

/** The property whose editor is to take the focus. The panel clears it. */
export const wantedProperty = signal<string | undefined>(undefined);

export function focusProperty(name: string): void {
  wantedPanel.value = { id: "properties" };
  wantedProperty.value = name;
}

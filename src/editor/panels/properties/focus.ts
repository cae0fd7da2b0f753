import { signal } from "@preact/signals-core";
import { showPanel } from "../../shell/dock-state";

/** The property whose editor is to take the focus. The panel clears it. */
export const wantedProperty = signal<string | undefined>(undefined);

export function focusProperty(name: string): void {
  showPanel("properties");
  wantedProperty.value = name;
}

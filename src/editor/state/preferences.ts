import { signal } from "@preact/signals-core";
import {
  DEFAULT_PREFERENCES,
  loadPreferences,
  storePreferences,
  type Preferences,
} from "../../project/storage/preferences";

export const preferences = signal(DEFAULT_PREFERENCES);

export async function restorePreferences(): Promise<void> {
  preferences.value = await loadPreferences().catch(() => DEFAULT_PREFERENCES);
}

export function setPreferences(changes: Partial<Preferences>): void {
  preferences.value = { ...preferences.peek(), ...changes };
  // The workspace reports it when storage is unavailable; preferences then last as long as the tab.
  storePreferences(changes).catch(() => undefined);
}

import { get, update } from "idb-keyval";
import { currentFormat, FORMAT_VERSION, type Loose } from "../record";
import { database } from "./database";

export interface Preferences {
  readonly theme: "system" | "light" | "dark";
  readonly lastProject?: string;
  readonly lastForm?: string;
}

export const DEFAULT_PREFERENCES: Preferences = { theme: "system" };
const KEY = "preferences";

export async function loadPreferences(): Promise<Preferences> {
  const data = await get<unknown>(KEY, database());
  if (data === undefined) return DEFAULT_PREFERENCES;
  const stored = currentFormat(data, "The preferences");
  const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  return {
    theme: stored.theme === "light" || stored.theme === "dark" ? stored.theme : "system",
    lastProject: text(stored.lastProject),
    lastForm: text(stored.lastForm),
  };
}

/** Merges with what is stored, so that tabs keep each other's changes. Those of a newer QtArch are left alone. */
export function storePreferences(changes: Partial<Preferences>): Promise<void> {
  const merge = (old: Loose | undefined): Loose =>
    old && Number(old.format) > FORMAT_VERSION ? old : { ...old, ...changes, format: FORMAT_VERSION };
  return update<Loose>(KEY, merge, database());
}

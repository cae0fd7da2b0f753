import { get, update } from "idb-keyval";
import { currentFormat, FORMAT_VERSION } from "../record";
import type { Loose } from "../settings";
import { database } from "./database";

/** A module by its address, or a local one with the text of its files. */
export type ModuleSetting = (
  { readonly url: string } | { readonly fileName: string; readonly files: Readonly<Record<string, string>> }
) & {
  readonly isApplication?: boolean;
};

export interface Preferences {
  readonly modules: readonly ModuleSetting[];
  readonly theme: "system" | "light" | "dark";
  /** The arrangement of the panels, as the dock writes it. */
  readonly panels?: string;
  readonly hiddenToolbars?: readonly string[];
  readonly largeIcons?: boolean;
  readonly toolbarText?: boolean;
  readonly lastProject?: string;
  readonly lastForm?: string;
  /** The paths of that project's tabs. */
  readonly openForms?: readonly string[];
  /** Whether the user has been told that the browser may clear what it stores. */
  readonly wasToldOfClearing?: boolean;
}

export const DEFAULT_PREFERENCES: Preferences = { theme: "system", modules: [] };
const KEY = "preferences";

export async function loadPreferences(): Promise<Preferences> {
  const data = await get<unknown>(KEY, database());
  return data === undefined ? DEFAULT_PREFERENCES : readPreferences(data);
}

export function readPreferences(data: unknown): Preferences {
  const stored = currentFormat(data, "The preferences");
  const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  const isModule = (entry: Loose | undefined): boolean =>
    !!text(entry?.url) || (!!text(entry?.fileName) && !!entry?.files);
  return {
    modules: Array.isArray(stored.modules) ? (stored.modules.filter(isModule) as ModuleSetting[]) : [],
    theme: stored.theme === "light" || stored.theme === "dark" ? stored.theme : "system",
    panels: text(stored.panels),
    hiddenToolbars: Array.isArray(stored.hiddenToolbars) ? stored.hiddenToolbars.map(String) : undefined,
    largeIcons: stored.largeIcons === true,
    toolbarText: stored.toolbarText === true,
    lastProject: text(stored.lastProject),
    lastForm: text(stored.lastForm),
    openForms: Array.isArray(stored.openForms) ? stored.openForms.map(String) : undefined,
    wasToldOfClearing: stored.wasToldOfClearing === true,
  };
}

/** Merges with what is stored, so that tabs keep each other's changes. Those of a newer QtArch are left alone. */
export async function storePreferences(changes: Partial<Preferences>): Promise<void> {
  const merge = (old: Loose | undefined): Loose =>
    old && Number(old.format) > FORMAT_VERSION ? old : { ...old, ...changes, format: FORMAT_VERSION };
  return update<Loose>(KEY, merge, database());
}

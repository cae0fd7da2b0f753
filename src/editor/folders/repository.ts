/** The qtarch.json of the open folder. Where there is one, it decides the settings that it can hold. */
import { effect, signal, untracked } from "@preact/signals-core";
import { SETTINGS_FILE } from "../../project/files/kinds";
import type { ModuleReference } from "../../project/record";
import { readSettings, type ProjectSettings } from "../../project/settings";
import type { OpenProject } from "../../project/storage/open-project";
import { messageOf } from "../../uifile/input-error";
import { workspace } from "../state/app";

export interface Repository {
  /** From the file's folder down to the open one. Empty where they are the same. */
  readonly way: string;
  readonly settings?: SharedSettings;
  readonly modules: readonly ModuleReference[];
  /** Why the file cannot be read. */
  readonly fault?: string;
}

type SharedSettings = Pick<ProjectSettings, "target" | "output" | "pythonImports" | "disabledRules">;

export const repository = signal<Repository | undefined>(undefined);

export function sharedOf({ target, output, pythonImports, disabledRules }: ProjectSettings): SharedSettings {
  return { target, output, pythonImports, disabledRules: disabledRules.toSorted() };
}

async function read(current: OpenProject, bytes: Uint8Array, way: string): Promise<Repository> {
  const { readRepositorySettings } = await import("../../project/repository-settings");
  try {
    const { settings, modules } = readRepositorySettings(
      bytes,
      "../".repeat(way.split("/").length - 1) + SETTINGS_FILE,
    );
    // An export's manifest also has a name, a main form and a look, which are a start and no more.
    if (current.isNew && !way) current.project.configure(settings);
    const { target } = current.project.settings.value;
    return { way, modules, settings: sharedOf(readSettings({ target, ...settings }, "")) };
  } catch (error) {
    return { way, modules: [], fault: messageOf(error) };
  }
}

export function followRepository(): void {
  effect(() => {
    const { current, project } = workspace;
    const own = current.folder && project.copy.want(SETTINGS_FILE);
    const found = own ? { bytes: own, way: "" } : current.folder?.outerSettings?.value;
    let isLatest = true;
    repository.value = undefined;
    const take = (result: Repository): void => {
      if (!isLatest) return;
      if (result.settings) project.configure(result.settings);
      repository.value = result;
    };
    if (found) void untracked(() => read(current, found.bytes, found.way)).then(take);
    return () => void (isLatest = false);
  });
}

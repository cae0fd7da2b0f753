import type { ProjectFile } from "../project/record";
import { snapshot } from "../project/snapshot";
import { backUp, restoreBackup } from "../project/storage/backup";
import { readPreferences } from "../project/storage/preferences";
import { addressOf } from "./modules/sources";
import { addTrusted } from "./modules/trust";
import { download } from "./download";
import { workspace } from "./state/app";
import { notify } from "./state/notices";
import { preferences, setPreferences } from "./state/preferences";

export async function downloadBackup(name: string, projectId?: string): Promise<void> {
  const { id, autosave, project, folder, unsavedPaths } = workspace.current;
  await autosave.flush();
  const isRefused = autosave.state.value.kind === "failed" && (projectId ?? id) === id;
  // Of a folder, the browser holds the unsaved files alone.
  const open = isRefused ? { id, record: await snapshot(project, folder ? unsavedPaths : "all") } : undefined;
  download(`${name}.zip`, await backUp(open, projectId));
}

/** A backup's modules are code, so each is asked about as a new one is. */
export async function openBackup(files: readonly ProjectFile[], source: string): Promise<void> {
  await workspace.autosave.flush();
  const { count, preferences: stored } = await restoreBackup(files, source);
  const text = count
    ? `${count === 1 ? "One project is" : `${count} projects are`} restored: see File > Switch Project.`
    : "This browser has all of the backup's projects already.";
  notify({ kind: "info", text, stays: true });
  if (!stored) return;
  const { modules, theme, hiddenToolbars, largeIcons, toolbarText } = readPreferences(stored);
  setPreferences({ theme, hiddenToolbars, largeIcons, toolbarText });
  const present = preferences.value.modules.map(addressOf);
  for (const setting of modules) if (!present.includes(addressOf(setting))) await addTrusted(setting);
}

/** Keeping a folder's settings and its qtarch.json alike. */
import { effect } from "@preact/signals-core";
import { SETTINGS_FILE } from "../../project/files/kinds";
import { workspace } from "../state/app";
import { dismiss, notify, type Notice } from "../state/notices";
import { repository, sharedOf, type Repository } from "./repository";

/** Writes the open folder's settings to its qtarch.json, with the loaded modules that its forms use. */
export async function shareSettings(): Promise<void> {
  const { current, project } = workspace;
  const { writeRepositorySettings } = await import("../../project/repository-settings");
  await Promise.all([current.folder!.connect(), project.index.update(), project.copy.load([SETTINGS_FILE])]);
  const named = repository.value?.modules ?? [];
  const used = project.environment.registry.modules.flatMap(({ name, url, classes }) => {
    const isUsed = classes.some((one) => project.index.classes.value.has(one.name));
    return url && isUsed && !named.some((other) => other.url === url) ? { name, url, classes: [] } : [];
  });
  const bytes = writeRepositorySettings(project.copy.bytesOf(SETTINGS_FILE), project.settings.value, [
    ...named,
    ...used,
  ]);
  project.copy.putBytes(SETTINGS_FILE, bytes);
  await (await import("./saving")).saveFolder([SETTINGS_FILE]);
}

function noticeOf({ settings, fault, way }: Repository): Notice | undefined {
  if (fault) return { kind: "error", text: fault };
  if (JSON.stringify(settings) === JSON.stringify(sharedOf(workspace.project.settings.value))) return undefined;
  const text = `These settings differ from ${SETTINGS_FILE}, which decides again after a reload.`;
  return {
    kind: "info",
    text,
    stays: true,
    action: way ? undefined : { label: `Save to ${SETTINGS_FILE}`, run: shareSettings },
  };
}

/** Says so while the file cannot be read, or the settings here are not the file's. */
export function tellOfUnsharedSettings(): void {
  effect(() => {
    const notice = repository.value && noticeOf(repository.value);
    if (notice) notify(notice);
    return () => notice && dismiss(notice);
  });
}

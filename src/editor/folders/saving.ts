/** Ctrl+S in a folder. */
import { isFormPath, SETTINGS_FILE } from "../../project/files/kinds";
import { ProjectForm } from "../../project/project-form";
import type { ProjectFile } from "../../project/record";
import type { OpenProject } from "../../project/storage/open-project";
import type { Conflict, Resolution } from "../../project/storage/save-drafts";
import { keepVersion } from "../../project/storage/versions";
import { messageOf } from "../../uifile/input-error";
import { readForm } from "../../uifile/ui-file";
import { withProgress } from "../dialogs/progress";
import { choose } from "../dialogs/questions";
import { workspace } from "../state/app";
import { dismiss, notify, type Notice } from "../state/notices";
import { repository } from "./repository";

const MOST_NAMED = 3;

/** What the last save could not do. The next one takes it off the screen. */
const failures: Notice[] = [];

export function dismissFailures(): void {
  failures.splice(0).forEach(dismiss);
}

function fail(text: string): void {
  failures.push({ kind: "error", text });
  notify(failures.at(-1)!);
}

function listOf(paths: readonly string[]): string {
  return paths.length > MOST_NAMED ? `${paths.length} files` : paths.join(", ");
}

function unreadableNote({ draft, present }: Conflict): string {
  try {
    if (present && isFormPath(draft.path)) readForm(present, draft.path);
    return "";
  } catch (error) {
    return ` The file on disk cannot be opened (${messageOf(error)}).`;
  }
}

async function askAbout(conflict: Conflict): Promise<Resolution> {
  const { draft, present, movedTo } = conflict;
  const happened = !present
    ? "was deleted from the folder after you began to edit it"
    : movedTo
      ? `was changed on disk after you renamed it to ${movedTo}, which lacks that change`
      : draft.base
        ? `was changed on disk after you ${draft.bytes ? "began to edit" : "deleted"} it`
        : "is new here, but the folder has a file of that name";
  const question =
    `${draft.path} ${happened}.${unreadableNote(conflict)} ` +
    "Whichever you give up is kept under File > Earlier Versions.";
  const answer = await choose("Changed on Disk", question, {
    discard: present ? "Use Disk Version" : "Discard Mine",
    overwrite: movedTo ? "Rename Mine" : !draft.bytes ? "Delete" : present ? "Overwrite" : "Save Again",
  });
  return answer ?? "skip";
}

/** The forms that were saved or are open, and those with code already whose resources were saved. */
async function formsForCode({ project, folder }: OpenProject, saved: readonly string[]): Promise<string[]> {
  const wanted = new Set([...saved, ...workspace.forms.paths.value]);
  if (saved.some((path) => !isFormPath(path))) {
    const { codePathOf } = await import("../../project/generated-code");
    await project.index.update();
    for (const [formPath, { images }] of project.index.rows.value) {
      if (images.length === 0) continue;
      const source = { formPath, settings: project.settings.value, topPrefix: repository.value?.way };
      if (await folder!.read(codePathOf(source)).catch(() => undefined)) wanted.add(formPath);
    }
  }
  return project.formPaths.value.filter((path) => wanted.has(path));
}

/** Code is only made of what is on disk, so a form that is still unsaved gets none. Resolves to what was written. */
async function writeCode(current: OpenProject, saved: readonly string[]): Promise<string[]> {
  const { project, folder, id } = current;
  if (repository.value?.fault) throw new Error(`No code was written. ${repository.value.fault}`);
  const { saveGeneratedCode } = await import("../../project/generated-code");
  const paths = (await formsForCode(current, saved)).filter((path) => !current.isUnsaved(path));
  const written: string[] = [];
  const warnings = new Set<string>();
  const shared = {
    settings: project.settings.value,
    files: folder!,
    topPrefix: repository.value?.way,
    keep: (file: ProjectFile) => keepVersion(id, file),
    sources: new Map<string, string>(),
  };
  await withProgress("Writing Code", async (progress) => {
    for (const [index, formPath] of paths.entries()) {
      await progress(index, paths.length);
      const wasOpen = project.openedForm(formPath);
      const entry = await project.openForm(formPath);
      if (!(entry instanceof ProjectForm)) continue;
      try {
        const result = await saveGeneratedCode({
          ...shared,
          formPath,
          tree: entry.tree,
          resources: project.resources.value,
        });
        written.push(...result.written);
        if (result.written.length) for (const warning of result.warnings) warnings.add(`${entry.fileName}: ${warning}`);
      } catch (error) {
        fail(`No code was written for ${entry.fileName}. ${messageOf(error)}`);
      }
      if (!wasOpen) project.releaseForm(formPath);
    }
  });
  const more = warnings.size > MOST_NAMED ? `; and ${warnings.size - MOST_NAMED} more` : "";
  if (warnings.size)
    notify({ kind: "info", text: `${[...warnings].slice(0, MOST_NAMED).join("; ")}${more}.`, stays: true });
  return written;
}

/** Saves all unsaved files, or the given ones. The folder must have been asked to connect. */
export async function saveFolder(only?: readonly string[]): Promise<void> {
  const { current } = workspace;
  const fault = current.folder!.fault.value;
  dismissFailures();
  if (fault) return fail(`Nothing was saved. ${fault}`);
  const unsaved = current.drafts!.unsaved;
  await current.autosave.flush();
  const origins = new Map(
    [...unsaved.value].flatMap(([path, { movedFrom }]) => (movedFrom ? [[path, movedFrom]] : [])),
  );
  const { saved, discarded, faults } = await current.save(askAbout, (path) => !only || only.includes(path));
  faults.forEach(({ message }) => fail(`Not saved. ${message}`));
  for (const path of discarded) workspace.forms.follow(path, origins.get(path) ?? path);
  await current.project.copy.load(discarded.flatMap((path) => origins.get(path) ?? []));
  const paths = saved.map(({ path }) => path);
  const writesCode = current.writesCode && only?.[0] !== SETTINGS_FILE;
  const code = writesCode ? await writeCode(current, paths).catch((error) => void fail(messageOf(error))) : [];
  const written = saved.filter(({ bytes }) => bytes).map(({ path }) => path);
  const deleted = paths.filter((path) => !written.includes(path) && ![...origins.values()].includes(path));
  const sentences = [
    written.length > 0 && `Saved ${listOf(written)}.`,
    deleted.length > 0 && `Deleted ${listOf(deleted)}.`,
    !!code?.length && `Generated ${listOf(code)}.`,
  ].filter(Boolean);
  const wasIdle = current.unsavedPaths.length + discarded.length + faults.length === 0;
  if (sentences.length || wasIdle) notify({ kind: "info", text: sentences.join(" ") || "There is nothing to save." });
}

/** Saving, closing and discarding, for a folder and for a project in the browser alike. */
import { fileNameOf } from "../../uifile/paths";
import { choose } from "../dialogs/questions";
import { workspace } from "../state/app";
import { notify } from "../state/notices";
import { commitTyping } from "../typing";

/** Saves everything or, in a folder, the given files. */
export async function save(only?: readonly string[]): Promise<void> {
  const { folder, autosave } = workspace.current;
  commitTyping();
  if (folder) {
    await folder.connect();
    return (await import("../folders/saving")).saveFolder(only);
  }
  await autosave.flush();
  if (autosave.state.value.kind !== "failed")
    notify({ kind: "info", text: "Saved in this browser. For a file, use Download .ui or Export Project." });
}

/** A tab follows a renamed form back to its old name, and closes with a form that was new. */
export async function discardChanges(path: string): Promise<void> {
  const { current, forms } = workspace;
  commitTyping();
  const original = await current.discard(path);
  await current.project.copy.load(forms.paths.value.includes(path) ? [original] : []);
  forms.follow(path, original);
  if (!current.project.copy.infoOf(original)) await forms.close(original);
  (await import("../folders/saving")).dismissFailures();
}

/** Asks first about those with unsaved changes. One that is still unsaved after that stays open. */
export async function closeForms(paths: readonly string[]): Promise<void> {
  const { current, forms } = workspace;
  commitTyping();
  if (paths.some((path) => current.isUnsaved(path))) await current.autosave.flush();
  const unsaved = paths.filter((path) => current.isUnsaved(path));
  if (unsaved.length > 0) {
    const subject = unsaved.length === 1 ? `${fileNameOf(unsaved[0]!)} has` : `${unsaved.length} forms have`;
    const question = `${subject} unsaved changes. If you discard them, File > Earlier Versions keeps a copy.`;
    const answer = await choose("Unsaved Changes", question, { discard: "Discard", save: "Save" }, false);
    if (!answer) return;
    if (answer === "save") await save(unsaved);
    else for (const path of unsaved) await current.discard(path);
  }
  await forms.close(...paths.filter((path) => !current.isUnsaved(path)));
}

import { IMAGE_EXTENSIONS, pictureOf } from "../project/pictures";
import { partOf, type Progress } from "../uifile/progress";
import { readForms } from "../project/project";
import { listImage } from "../project/resource-editing";
import { InputError } from "../uifile/input-error";
import { hasExtension } from "../uifile/paths";
import { readQrc } from "../uifile/qrc-file";
import { readForm } from "../uifile/ui-file";
import { withProgress } from "./dialogs/progress";
import { workspace } from "./state/app";
import { attempt, notify, report } from "./state/notices";

export const FILE_INPUT_ID = "open-file";

export function chooseFiles(): void {
  document.getElementById(FILE_INPUT_ID)!.click();
}

function addResource(name: string, bytes: Uint8Array): void {
  if (hasExtension(name, "qrc")) readQrc(bytes, name);
  else if (!pictureOf(bytes))
    throw new InputError(name, "this is not an image that QtArch can read, or it is cut short");
  const path = workspace.project.addFile(name, bytes);
  if (!hasExtension(name, "qrc")) listImage(workspace.project, path);
  notify({ kind: "info", text: "Images and .qrc files are kept with the project. View > Resources shows them." });
}

async function openFile(file: File, progress: Progress): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isZip = hasExtension(file.name, "zip") || (bytes[0] === 0x50 && bytes[1] === 0x4b);
  if (hasExtension(file.name, "qrc", ...IMAGE_EXTENSIONS)) return addResource(file.name, bytes);
  if (!isZip) return workspace.addForm(file.name, readForm(bytes, file.name), true);
  const unpacked = await (await import("../project/archive")).unpack(bytes, file.name, partOf(progress, 0, 2));
  // A backup may ask questions, which must not wait behind the progress dialog.
  if ((await import("../project/storage/backup")).isBackup(unpacked))
    return attempt(async () => (await import("./backups")).openBackup(unpacked, file.name));
  const record = (await import("../project/zip")).readUnpacked(unpacked, file.name);
  await workspace.create(record, await readForms(record.forms, partOf(progress, 1, 2)));
}

/** A form joins the open project, and a zip becomes a project of its own. A bad file is reported and changes nothing. */
export async function openFiles(files: readonly File[]): Promise<void> {
  // Images come last, when it is known which of them a form or a .qrc file names already.
  const isImage = ({ name }: File): number => Number(hasExtension(name, ...IMAGE_EXTENSIONS));
  await withProgress("Opening", async (progress) => {
    for (const [index, file] of files.toSorted((a, b) => isImage(a) - isImage(b)).entries()) {
      const within = partOf(progress, index, files.length);
      await within(0);
      await openFile(file, within).catch(async (error) => {
        // After a cancel this throws, and nothing is reported.
        await within(0);
        report(error);
      });
    }
  });
}

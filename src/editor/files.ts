import { IMAGE_EXTENSIONS } from "../project/pictures";
import { hasExtension } from "../uifile/paths";
import { partOf, type Progress } from "../uifile/progress";
import { readForm } from "../uifile/ui-file";
import { withProgress } from "./dialogs/progress";
import { workspace } from "./state/app";
import { attempt, report } from "./state/notices";

export const FILE_INPUT_ID = "open-file";
/** For a file input's `accept`. */
export const RESOURCE_TYPES = ["image/*", ".qrc", ...IMAGE_EXTENSIONS.map((extension) => `.${extension}`)].join();

export function chooseFiles(): void {
  document.getElementById(FILE_INPUT_ID)!.click();
}

async function openFile(file: File, progress: Progress): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isZip = hasExtension(file.name, "zip") || (bytes[0] === 0x50 && bytes[1] === 0x4b);
  if (!isZip) return workspace.addForm(workspace.currentFolder, file.name, bytes, readForm(bytes, file.name));
  const unpacked = await (await import("../project/archive")).unpack(bytes, file.name, progress);
  // A backup may ask questions, which must not wait behind the progress dialog.
  if ((await import("../project/storage/backup")).isBackup(unpacked))
    return attempt(async () => (await import("./backups")).openBackup(unpacked, file.name));
  await workspace.create((await import("../project/zip")).readUnpacked(unpacked, file.name));
}

/** A form joins the open project, and a zip becomes a project of its own. A bad file is reported and changes nothing. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const resources = files.filter(({ name }) => hasExtension(name, "qrc", ...IMAGE_EXTENSIONS));
  const forFolder = files.filter(({ name }) => workspace.current.folder && hasExtension(name, "ui"));
  const others = files.filter((file) => !resources.includes(file) && !forFolder.includes(file));
  for (const file of forFolder) await (await import("./add-files")).openInFolder(file).catch(report);
  const isFinished = await withProgress("Opening", async (progress) => {
    for (const [index, file] of others.entries()) {
      const within = partOf(progress, index, others.length);
      await within(0);
      await openFile(file, within).catch(async (error) => {
        // After a cancel this throws, and nothing is reported.
        await within(0);
        report(error);
      });
    }
    return true;
  });
  // Images come last, when it is known which of them a form names already.
  if (isFinished && resources.length > 0) await (await import("./add-files")).addResourceFiles(resources).catch(report);
}

import { sameBytes } from "../project/files/files";
import { IMAGE_EXTENSIONS, pictureOf } from "../project/pictures";
import type { ProjectFile } from "../project/record";
import { InputError } from "../uifile/input-error";
import { fileNameOf, folderOf, hasExtension, safeFileName } from "../uifile/paths";
import { partOf, type Progress } from "../uifile/progress";
import { readQrc } from "../uifile/qrc-file";
import { readForm } from "../uifile/ui-file";
import { withProgress } from "./dialogs/progress";
import { choose } from "./dialogs/questions";
import { workspace } from "./state/app";
import { attempt, notify, report } from "./state/notices";

export const FILE_INPUT_ID = "open-file";
/** For a file input's `accept`. */
export const RESOURCE_TYPES = ["image/*", ".qrc", ...IMAGE_EXTENSIONS.map((extension) => `.${extension}`)].join();

export function chooseFiles(): void {
  document.getElementById(FILE_INPUT_ID)!.click();
}

/** Throws an InputError for an image or a .qrc file that cannot be read. */
export async function readResource(file: File): Promise<Uint8Array> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (hasExtension(file.name, "qrc")) readQrc(bytes, file.name);
  else if (!pictureOf(bytes))
    throw new InputError(file.name, "this is not an image that QtArch can read, or it is cut short");
  return bytes;
}

/** Where a file goes. If another has that name the user decides, and undefined means that it is not added. */
async function pathFor(wanted: string, bytes: Uint8Array, added: readonly ProjectFile[]): Promise<string | undefined> {
  const { project, current } = workspace;
  const taken = added.map(({ path }) => path);
  const holder = project.holderOf(wanted);
  if (!holder || taken.includes(holder)) return project.freePath(wanted, taken);
  await project.copy.load([holder]);
  if (sameBytes(project.copy.bytesOf(holder), bytes)) return holder;
  const question = `The project already has a different ${holder}. If you replace it, Undo brings it back.`;
  const answer = await choose(`Add ${fileNameOf(wanted)}`, question, { both: "Keep Both", replace: "Replace" });
  if (answer !== "replace") return answer && project.freePath(wanted, taken);
  await current.keepCurrent(holder);
  return holder;
}

/** A .qrc file goes beside the form in front, and an image beside the .qrc file that will list it. */
async function addResourceFiles(files: readonly File[]): Promise<void> {
  const { addResources, qrcFor } = await import("../project/resource-editing");
  const { project, currentFolder } = workspace;
  const isQrc = ({ name }: File): boolean => hasExtension(name, "qrc");
  let qrc = qrcFor(project, workspace.formIfAny);
  const added: ProjectFile[] = [];
  for (const file of [...files.filter(isQrc), ...files.filter((one) => !isQrc(one))]) {
    try {
      const bytes = await readResource(file);
      const name = safeFileName(file.name, "file");
      const path = await pathFor((isQrc(file) ? currentFolder : folderOf(qrc)) + name, bytes, added);
      if (path) added.push({ path, bytes });
      if (path && isQrc(file)) qrc = path;
    } catch (error) {
      report(error);
    }
  }
  if (added.length === 0) return;
  await addResources(project, added, qrc);
  const what = added.length === 1 ? added[0]!.path : `${added.length} files`;
  notify({ kind: "info", text: `Added ${what}. View > Resources shows the project's images.` });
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
  const others = files.filter((file) => !resources.includes(file));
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
  if (isFinished && resources.length > 0) await addResourceFiles(resources).catch(report);
}

/** Files from the user's computer that join a project which has files of its own. None replaces one unasked. */
import { sameBytes } from "../project/files/files";
import { pictureOf } from "../project/pictures";
import type { ProjectFile } from "../project/record";
import { addResources, qrcFor } from "../project/resource-editing";
import { InputError } from "../uifile/input-error";
import { fileNameOf, folderOf, hasExtension, safeFileName } from "../uifile/paths";
import { readQrc } from "../uifile/qrc-file";
import { readForm } from "../uifile/ui-file";
import { choose } from "./dialogs/questions";
import { workspace } from "./state/app";
import { notify, report } from "./state/notices";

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

/** The project's file that has this name and these bytes, here or on disk: the user has picked one of its own. */
async function ownFile(name: string, bytes: Uint8Array): Promise<string | undefined> {
  const { project, folder } = workspace.current;
  for (const path of project.copy.paths.value.filter((one) => fileNameOf(one) === name)) {
    const versions = [project.copy.read(path), folder?.read(path) ?? Promise.resolve(undefined)];
    for (const version of await Promise.allSettled(versions))
      if (version.status === "fulfilled" && sameBytes(version.value, bytes)) return path;
  }
  return undefined;
}

/** A prefix of a .qrc file, and the folder that its images are in. */
export interface ResourcePlace {
  readonly qrc: string;
  readonly prefix: string;
  readonly folder: string;
}

/** With no `place`, a .qrc file goes beside the form in front, and an image beside the .qrc file that will list it. */
export async function addResourceFiles(files: readonly File[], place?: ResourcePlace): Promise<void> {
  const { project, currentFolder } = workspace;
  await project.index.update();
  const isQrc = ({ name }: File): boolean => hasExtension(name, "qrc");
  let qrc = place?.qrc ?? qrcFor(project, workspace.formIfAny);
  const added: ProjectFile[] = [];
  for (const file of [...files.filter(isQrc), ...files.filter((one) => !isQrc(one))]) {
    try {
      const bytes = await readResource(file);
      const name = safeFileName(file.name, "file");
      const own = await ownFile(name, bytes);
      const folder = isQrc(file) ? currentFolder : (place?.folder ?? folderOf(qrc));
      const path = own ?? (await pathFor(folder + name, bytes, added));
      if (!path) continue;
      await (own ? project.copy.load([own]) : workspace.current.folder?.admit(path));
      added.push({ path, bytes: (own && project.copy.bytesOf(own)) || bytes });
      if (isQrc(file) && !place) qrc = path;
    } catch (error) {
      report(error);
    }
  }
  if (added.length === 0) return;
  const changed = await addResources(project, added, qrc, place?.prefix);
  const what = added.length === 1 ? added[0]!.path : `${added.length} files`;
  const listing = changed.includes(qrc) && !added.some(({ path }) => path === qrc) ? ` to ${qrc}` : "";
  const text = changed.length ? `Added ${what}${listing}.` : `The project has ${what} already.`;
  notify({ kind: "info", text: `${text} View > Resources shows its images.` });
}

/** A browser does not say where a picked file is. So one that is not the folder's own can only be copied into it. */
export async function openInFolder(file: File): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const own = await ownFile(file.name, bytes);
  if (own) return workspace.forms.show(own);
  const form = readForm(bytes, file.name);
  const { currentFolder, project, current } = workspace;
  const path = project.freePath(currentFolder + safeFileName(file.name, "form.ui"));
  await current.folder!.admit(path);
  const question = `${file.name} is not one of the forms of ${project.name}. Add a copy as ${path}? The original stays as it is.`;
  if (await choose("Open", question, { copy: "Add a Copy" }, false))
    await workspace.addForm(currentFolder, file.name, bytes, form);
}

/** The ways in to a folder: the address that `qtarch edit` prints, the browser's picker, and an upload. */
import { isFormPath } from "../../project/files/kinds";
import { walkFolder } from "../../project/files/walk";
import { newRecord, withFiles, type ProjectFile, type ProjectRecord } from "../../project/record";
import type { Folder } from "../../project/storage/folder";
import { HandleFolder } from "../../project/storage/handle-folder";
import { loadState, type FolderLink } from "../../project/storage/project-store";
import { listProjects, newProjectId, setDeleted } from "../../project/storage/projects";
import { ServedFolder } from "../../project/storage/served-folder";
import { InputError } from "../../uifile/input-error";
import { fileNameOf, folderOf as folderOfPath } from "../../uifile/paths";
import type { Progress } from "../../uifile/progress";
import type { Home } from "../state/workspace";

const NO_DRAFTS: FolderLink = { known: {}, writesCode: false };

export function folderOf(id: string, { handle }: FolderLink): Folder {
  return handle ? new HandleFolder(handle) : new ServedFolder(location.origin, id);
}

/** With no storage the folder can still be edited and saved. */
export async function servedHome(id: string, secret: string | undefined): Promise<Home> {
  const folder = new ServedFolder(location.origin, id, secret);
  const [stored] = await Promise.all([loadState(id).catch(() => undefined), folder.list().catch(() => undefined)]);
  const record = stored?.record ?? newRecord(folder.name ?? "Folder", []);
  return { id, state: { record, link: stored?.link ?? NO_DRAFTS }, isNew: !stored, folder };
}

/** A folder that was open before gets its project back, with its unsaved work and earlier versions. */
export async function handleHome(handle: FileSystemDirectoryHandle): Promise<Home> {
  const folder = new HandleFolder(handle);
  for (const { id, link, isDeleted } of await listProjects().catch(() => [])) {
    const state = (await link?.handle?.isSameEntry(handle)) && (await loadState(id).catch(() => undefined));
    if (!state) continue;
    if (isDeleted) await setDeleted(id, false);
    return { id, state, isNew: false, folder };
  }
  const state = { record: newRecord(handle.name, []), link: { ...NO_DRAFTS, handle } };
  return { id: newProjectId(), state, isNew: true, folder };
}

/** A copy of the project files among those of an uploaded folder. */
export async function uploadedRecord(given: readonly File[], progress: Progress): Promise<ProjectRecord> {
  const name = given[0]?.webkitRelativePath.split("/")[0] ?? "Folder";
  const byPath = new Map(given.map((file) => [file.webkitRelativePath.slice(name.length + 1), file]));
  const folders = new Map<string, Map<string, boolean>>();
  for (const path of byPath.keys()) {
    for (let at = path; at; at = folderOfPath(at).slice(0, -1)) {
      const entries = folders.get(folderOfPath(at)) ?? new Map<string, boolean>();
      folders.set(folderOfPath(at), entries.set(fileNameOf(at), at !== path));
    }
  }
  const read = async (path: string): Promise<Uint8Array> => new Uint8Array(await byPath.get(path)!.arrayBuffer());
  const entries = (folder: string): Promise<{ name: string; isFolder: boolean }[]> =>
    Promise.resolve([...(folders.get(folder) ?? [])].map(([name, isFolder]) => ({ name, isFolder })));
  const { paths } = await walkFolder({ entries, read });
  if (!paths.some(isFormPath)) throw new InputError(name, "the folder holds no form");
  const files: ProjectFile[] = [];
  for (const path of paths) {
    await progress(files.length, paths.length);
    files.push({ path, bytes: await read(path) });
  }
  return withFiles(newRecord(name, []), files);
}

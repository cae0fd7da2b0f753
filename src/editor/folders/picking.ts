/** The commands that ask the user for a folder. */
import { filesOf } from "../../project/record";
import { snapshot } from "../../project/snapshot";
import { InputError } from "../../uifile/input-error";
import { withProgress } from "../dialogs/progress";
import { workspace } from "../state/app";
import { attempt, notify } from "../state/notices";
import { handleHome, uploadedRecord } from "./homes";

type Picker = { showDirectoryPicker?: (options: { mode: string }) => Promise<FileSystemDirectoryHandle> };

/** Undefined if the user cancels. */
async function pickFolder(): Promise<FileSystemDirectoryHandle | undefined> {
  try {
    return await (window as Picker).showDirectoryPicker!({ mode: "readwrite" });
  } catch (error) {
    if ((error as Error).name !== "AbortError") throw error;
    return undefined;
  }
}

function uploadFolder(): void {
  const input = Object.assign(document.createElement("input"), { type: "file", webkitdirectory: true });
  const open = async (): Promise<void> => {
    const record = await withProgress("Opening", (progress) => uploadedRecord([...input.files!], progress));
    if (!record) return;
    await workspace.create(record);
    const text = "This browser cannot write to folders, so these are copies. To save in place, run qtarch edit.";
    notify({ kind: "info", text, stays: true });
  };
  input.onchange = () => attempt(open);
  input.click();
}

export async function openFolder(): Promise<void> {
  if (!(window as Picker).showDirectoryPicker) return uploadFolder();
  const handle = await pickFolder();
  if (!handle) return;
  const home = await handleHome(handle);
  if (home.id === workspace.current.id) return workspace.current.folder!.connect();
  const listing = home.folder!.list();
  const isListed = await withProgress(`Opening ${handle.name}`, async (progress) => {
    const pause = (): Promise<false> => new Promise((resolve) => setTimeout(resolve, 50, false));
    while (!(await Promise.race([listing, pause()]))) await progress(0);
    return true;
  });
  if (isListed) await workspace.switchTo(home);
}

/** Copies the open project into a folder, and goes on there. It replaces nothing, and the browser keeps its own copy. */
export async function saveToNewFolder(): Promise<void> {
  const handle = await pickFolder();
  if (!handle) return;
  const home = await handleHome(handle);
  const record = await snapshot(workspace.project);
  const changes = [...filesOf(record).values()].map((file) => ({ ...file, expected: undefined }));
  for (const { path } of changes) {
    if (await home.folder!.read(path))
      throw new InputError(
        `${handle.name}/${path}`,
        "it exists already, so nothing was written. Choose another folder.",
      );
  }
  const refused = await home.folder!.write(changes);
  if (refused.length) throw new InputError(`${handle.name}/${refused[0]}`, "it exists already, and was left as it is");
  const settings = { ...record, name: handle.name, forms: [], files: [] };
  await workspace.switchTo(home.isNew ? { ...home, state: { ...home.state, record: settings } } : home);
  notify({ kind: "info", text: `The project is in the folder ${handle.name} now. Ctrl+S saves to it.` });
}

import { batch, signal } from "@preact/signals-core";
import { folderPath } from "../../project/project";
import { fileNameOf, folderOf } from "../../uifile/paths";
import { workspace } from "../state/app";
import { FolderField, folderText } from "./folder-field";
import { Dialog, showDialog } from "./host";
import { LabelledText } from "./questions";

async function rename(from: string, name: string, folder: string): Promise<void> {
  const { current, project, forms } = workspace;
  await current.folder?.admit(project.renamedPath(from, name, folder));
  const editing = folder === folderOf(from) ? undefined : await import("../../project/resource-editing");
  batch(() => {
    const path = project.renameForm(from, name, folder);
    const entry = project.openedForm(path);
    forms.follow(from, path);
    if (entry) editing?.followMove(project, entry, from);
  });
}

export function showRenameForm(path: string): Promise<void> {
  const name = signal(fileNameOf(path));
  const first = folderText(folderOf(path));
  const folder = signal(first);
  return showDialog((close) => {
    const run = async (): Promise<void> => {
      await rename(path, name.value, folder.value === first ? folderOf(path) : folderPath(folder.value));
      close();
    };
    return (
      <Dialog title="Rename Form" onClose={close} action={{ label: "Rename", run }}>
        <LabelledText label="File name" text={name} isFirst />
        <FolderField text={folder} />
      </Dialog>
    );
  });
}

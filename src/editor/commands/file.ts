import { Download, FolderKanban, FolderOpen, PackageOpen, SquarePlus } from "lucide";
import { listProjects, setDeleted } from "../../project/storage/projects";
import { showProjectSettings } from "../dialogs/project-settings";
import { ask } from "../dialogs/questions";
import { showExport } from "../dialogs/export";
import { showNew } from "../dialogs/new";
import { confirmDeletion, showProjects } from "../dialogs/projects";
import { download } from "../download";
import { chooseFiles } from "../files";
import { linkedFolder, openFolder, saveToFolder } from "../folders";
import { showVersions } from "../dialogs/versions";
import { workspace } from "../state/app";
import { notify } from "../state/notices";
import type { Command } from "./registry";

async function deleteOpenProject(): Promise<void> {
  const { project, autosave } = workspace;
  if (!(await confirmDeletion(project.name))) return;
  const id = autosave.id.value;
  const next = (await listProjects()).find((summary) => summary.id !== id && !summary.isDeleted);
  await (next ? workspace.open(next.id) : workspace.createBlank());
  await setDeleted(id, true);
}

export const FILE_COMMANDS: Record<string, Command> = {
  "file.newProject": {
    label: "New Project…",
    tip: "Start a project from a template, an example or a file.",
    icon: SquarePlus,
    keys: ["Alt+Shift+N"],
    run: () => showNew("project"),
  },
  "file.open": {
    label: "Open…",
    tip: "Add .ui files or images to this project, or open a project's zip or a backup.",
    icon: FolderOpen,
    keys: ["Ctrl+O"],
    scope: "everywhere",
    run: chooseFiles,
  },
  "file.openFolder": {
    label: "Open Folder…",
    tip: "Edit the forms of a folder in place, with their images.",
    run: openFolder,
  },
  "file.writesCode": {
    label: "Save Generated Code Too",
    tip: "When saving to a folder, write each form's ui_ file beside it.",
    isEnabled: () => !!linkedFolder.value,
    isChecked: () => !!linkedFolder.value?.writesCode,
    run() {
      const folder = linkedFolder.value!;
      folder.writesCode = !folder.writesCode;
      return folder.store(workspace.autosave.id.value);
    },
  },
  "file.versions": {
    label: "Earlier Versions…",
    tip: "Restore a form as it was, or one that was deleted.",
    run: showVersions,
  },
  "file.backUp": {
    label: "Back Up Everything",
    tip: "Download every project, its earlier versions and the preferences as one zip. Open it to restore them.",
    run: async () => (await import("../backups")).downloadBackup("QtArch backup"),
  },
  "file.projects": {
    label: "Switch Project…",
    tip: "Open another project that is stored in this browser.",
    icon: FolderKanban,
    run: showProjects,
  },
  "file.settings": {
    label: "Project Settings…",
    tip: "Choose the target, the first form, and the application's style, font, palette and direction.",
    run: showProjectSettings,
  },
  "file.convert": {
    label: "Convert for Qt 5 or 6…",
    tip: "Download a copy of the form for the uic and the Designer of another Qt.",
    run: async () => (await import("../dialogs/convert")).showConvert(),
  },
  "file.renameProject": {
    label: "Rename Project…",
    tip: "Change the name of the project and of its exported program.",
    run: () =>
      ask("Rename Project", "Project name", workspace.project.name, "Rename", (name) =>
        workspace.project.configure({ name }),
      ),
  },
  "file.duplicateProject": {
    label: "Duplicate Project",
    tip: "Make a copy of this project and open it.",
    run: () => workspace.create({ ...workspace.project.toRecord(), name: `${workspace.project.name} copy` }),
  },
  "file.deleteProject": {
    label: "Delete Project…",
    tip: "Put this project among the deleted ones, from where it can be restored.",
    run: deleteOpenProject,
  },
  "file.save": {
    label: "Save",
    tip: "Write a folder's forms back to it. In the browser, projects save themselves.",
    keys: ["Ctrl+S"],
    scope: "everywhere",
    async run() {
      await workspace.autosave.flush();
      if (linkedFolder.value) return saveToFolder(linkedFolder.value);
      if (workspace.autosave.state.value.kind === "failed") return;
      notify({ kind: "info", text: "Saved in this browser. For a file, use Download .ui or Export Project." });
    },
  },
  "file.download": {
    label: "Download .ui",
    tip: "Download the form that is in front.",
    icon: Download,
    keys: ["Ctrl+Shift+S"],
    scope: "everywhere",
    run: () => download(workspace.form.fileName, workspace.form.bytes),
  },
  "file.export": {
    label: "Export Project…",
    tip: "Download a zip of C++ or Python source that builds as it is.",
    icon: PackageOpen,
    keys: ["Ctrl+E"],
    scope: "everywhere",
    run: showExport,
  },
};

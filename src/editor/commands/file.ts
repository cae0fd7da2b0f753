import { Download, FolderKanban, FolderOpen, PackageOpen, SquarePlus } from "lucide";
import { listProjects, setDeleted } from "../../project/storage/projects";
import { fileNameOf } from "../../uifile/paths";
import { ask } from "../dialogs/questions";
import { showExport } from "../dialogs/export";
import { showNew } from "../dialogs/new";
import { download } from "../download";
import { chooseFiles } from "../files";
import { workspace } from "../state/app";
import type { Command } from "./registry";
import { save } from "./saving";

async function deleteOpenProject(): Promise<void> {
  const { project, id, folder } = workspace.current;
  const { confirmDeletion } = await import("../dialogs/projects");
  if (!(await confirmDeletion(project.name, !!folder))) return;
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
    run: async () => (await import("../folders/picking")).openFolder(),
  },
  "file.writesCode": {
    label: "Save Generated Code Too",
    tip: "When saving to a folder, also write the code of the saved and open forms.",
    isEnabled: () => !!workspace.current.folder,
    isChecked: () => workspace.current.writesCode,
    run: () => workspace.current.setWritesCode(!workspace.current.writesCode),
  },
  "file.saveToFolder": {
    label: "Save to Folder…",
    tip: "Copy this project from the browser to a folder, and go on working there.",
    isEnabled: () => "showDirectoryPicker" in window && !workspace.current.folder,
    run: async () => (await import("../folders/picking")).saveToNewFolder(),
  },
  "file.unsaved": {
    label: "Unsaved Changes…",
    tip: "List the files that are not saved to the folder yet.",
    isEnabled: () => !!workspace.current.folder,
    run: async () => (await import("../dialogs/unsaved")).showUnsaved(),
  },
  "file.versions": {
    label: "Earlier Versions…",
    tip: "Restore a file as it was, or one that was deleted or overwritten.",
    run: async () => (await import("../dialogs/versions")).showVersions(),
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
    run: async () => (await import("../dialogs/projects")).showProjects(),
  },
  "file.settings": {
    label: "Project Settings…",
    tip: "Choose the target, the first form, and the application's style, font, palette and direction.",
    run: async () => (await import("../dialogs/project-settings")).showProjectSettings(),
  },
  "file.convert": {
    label: "Convert for Qt 5 or 6…",
    tip: "Download a copy of the form for the uic and the Designer of another Qt.",
    needsForm: true,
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
    tip: "Make a copy of this project in the browser, and open it.",
    async run() {
      const { project, folder } = workspace.current;
      const { snapshot } = await import("../../project/snapshot");
      await workspace.create({
        ...(await snapshot(project, folder ? "resources" : "all")),
        name: `${project.name} copy`,
      });
    },
  },
  "file.deleteProject": {
    label: "Delete Project…",
    tip: "Put this project among the deleted ones, from where it can be restored.",
    run: deleteOpenProject,
  },
  "file.save": {
    label: "Save",
    tip: "Save all changed files to the folder. In the browser, projects save themselves.",
    keys: ["Ctrl+S"],
    scope: "everywhere",
    run: () => save(),
  },
  "file.download": {
    label: "Download .ui",
    tip: "Download the form that is in front.",
    icon: Download,
    keys: ["Ctrl+Shift+S"],
    scope: "everywhere",
    isEnabled: () => !!workspace.project.copy.holding(workspace.forms.front.value ?? ""),
    run() {
      const path = workspace.forms.front.value!;
      const bytes = workspace.project.copy.bytesOf(path);
      if (bytes) download(fileNameOf(path), bytes);
    },
  },
  "file.export": {
    label: "Export Project…",
    tip: "Download a zip of C++ or Python source that builds as it is.",
    icon: PackageOpen,
    keys: ["Ctrl+E"],
    scope: "everywhere",
    isEnabled: () => workspace.project.formPaths.value.length > 0,
    run: showExport,
  },
};

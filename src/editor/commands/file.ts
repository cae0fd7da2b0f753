import { Download, FolderKanban, FolderOpen, PackageOpen, SquarePlus } from "lucide-preact";
import { deleteProject, listProjects } from "../../project/storage/projects";
import { showProjectSettings } from "../dialogs/project-settings";
import { ask } from "../dialogs/questions";
import { showExport } from "../dialogs/export";
import { showNew } from "../dialogs/new";
import { confirmDeletion, showProjects } from "../dialogs/projects";
import { chooseFiles, download } from "../files";
import { workspace } from "../state/app";
import { notify } from "../state/notices";
import type { Command } from "./registry";

async function deleteOpenProject(): Promise<void> {
  const { project, autosave } = workspace;
  if (!(await confirmDeletion(project.name))) return;
  const id = autosave.id.value;
  const next = (await listProjects()).find((summary) => summary.id !== id);
  await (next ? workspace.open(next.id) : workspace.createBlank());
  await deleteProject(id);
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
    tip: "Add .ui files or images to this project, or open a project's zip.",
    icon: FolderOpen,
    keys: ["Ctrl+O"],
    scope: "everywhere",
    run: chooseFiles,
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
    tip: "Download a copy of the form that an older uic or Designer reads rightly.",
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
    tip: "Remove this project from the browser.",
    run: deleteOpenProject,
  },
  "file.save": {
    label: "Save",
    tip: "Projects save themselves in this browser; this does it at once.",
    keys: ["Ctrl+S"],
    scope: "everywhere",
    async run() {
      await workspace.autosave.flush();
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

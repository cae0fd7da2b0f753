import { FilePlus2, Play } from "lucide";
import { lastName } from "../../form/codecs";
import { freeName } from "../../form/names";
import { copyOfForm } from "../../project/templates";
import { showNew } from "../dialogs/new";
import { ask, confirm } from "../dialogs/questions";
import { workspace } from "../state/app";
import type { Command } from "./registry";

export const FORM_COMMANDS: Record<string, Command> = {
  "form.new": {
    label: "New Form…",
    tip: "Add a dialog, a widget or a main window to this project.",
    icon: FilePlus2,
    keys: ["Alt+N"],
    run: () => showNew("form"),
  },
  "form.preview": {
    label: "Preview",
    tip: "Try the form as the built program will show it. The form itself does not change.",
    icon: Play,
    keys: ["Ctrl+R"],
    scope: "everywhere",
    run: async () => (await import("../preview/preview")).showPreview(workspace.form.tree),
  },
  "form.rename": {
    label: "Rename Form…",
    tip: "Change the name of this form's file.",
    run: () =>
      ask("Rename Form", "File name", workspace.form.fileName, "Rename", (name) =>
        workspace.project.renameForm(workspace.form, name),
      ),
  },
  "form.duplicate": {
    label: "Duplicate Form",
    tip: "Add a copy of this form to the project.",
    run() {
      const { form, project } = workspace;
      const isTaken = (name: string): boolean =>
        !!form.form.find(name) || project.forms.value.some((other) => other.form.className === name);
      const wanted = lastName(form.tree.root.name).replace(/\W/g, "_") || "Form";
      workspace.addForm(form.fileName, copyOfForm(form.bytes, freeName(wanted, isTaken)), false);
    },
  },
  "form.delete": {
    label: "Delete Form…",
    tip: "Remove this form from the project.",
    isEnabled: () => workspace.project.forms.value.length > 1,
    async run() {
      const { form, project } = workspace;
      if (
        await confirm(
          "Delete Form",
          `${form.fileName} will be removed from the project. File > Earlier Versions can bring it back.`,
          "Delete",
        )
      )
        project.removeForm(form);
    },
  },
  "form.main": {
    label: "Main Form",
    tip: "Make this the form that the exported program shows.",
    isChecked: () => workspace.project.mainForm === workspace.form,
    run: () => workspace.project.configure({ mainForm: workspace.form.path.value }),
  },
};

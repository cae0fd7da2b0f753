import { FilePlus2, Play } from "lucide";
import { lastName } from "../../form/codecs";
import { freeName } from "../../form/names";
import { copyOfForm } from "../../project/templates";
import { fileNameOf, folderOf } from "../../uifile/paths";
import { showNew } from "../dialogs/new";
import { confirm } from "../dialogs/questions";
import { showRenameForm } from "../dialogs/rename-form";
import { workspace } from "../state/app";
import { notify } from "../state/notices";
import type { Command } from "./registry";
import { closeForms, discardChanges } from "./saving";

const front = (): string => workspace.forms.front.value ?? "";
const hasTab = (): boolean => front() !== "";
/** A form that cannot be read can still be renamed or deleted. */
const hasFile = (): boolean => !!workspace.project.copy.infoOf(front());

async function deleteForm(): Promise<void> {
  const { current, project, forms } = workspace;
  const path = front();
  const outcome = current.folder ? "deleted from the folder when you save" : "removed from the project";
  const question = `${fileNameOf(path)} will be ${outcome}. File > Earlier Versions can bring it back.`;
  if (!(await confirm("Delete Form", question, "Delete"))) return;
  // With the browser's storage full, deleting is a way to make room.
  await current.keepCurrent(path).catch(() => undefined);
  const next = project.formPaths.value.find((other) => other !== path);
  if (forms.paths.value.length === 1 && next && !current.folder) await forms.show(next);
  await forms.close(path);
  project.copy.put(path, undefined);
}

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
    needsForm: true,
    keys: ["Ctrl+R"],
    scope: "everywhere",
    run: async () => (await import("../preview/preview")).showPreview(workspace.form.tree),
  },
  "form.rename": {
    label: "Rename Form…",
    tip: "Change the name of this form's file or, in a folder, move it.",
    isEnabled: hasFile,
    run: () => showRenameForm(front()),
  },
  "form.duplicate": {
    label: "Duplicate Form",
    tip: "Add a copy of this form to the project.",
    needsForm: true,
    async run() {
      const { form, project } = workspace;
      await project.index.update();
      const isTaken = (name: string): boolean =>
        !!form.form.find(name) || [...project.index.rows.value.values()].some(({ className }) => className === name);
      const wanted = lastName(form.tree.root.name).replace(/\W/g, "_") || "Form";
      await workspace.addForm(
        folderOf(form.path.value),
        form.fileName,
        copyOfForm(form.bytes, freeName(wanted, isTaken)),
      );
    },
  },
  "form.delete": {
    label: "Delete Form…",
    tip: "Remove this form from the project.",
    isEnabled: () => hasFile() && (!!workspace.current.folder || workspace.project.formPaths.value.length > 1),
    run: deleteForm,
  },
  "form.main": {
    label: "Main Form",
    tip: "Make this the form that the exported program shows.",
    needsForm: true,
    isChecked: () => workspace.project.mainForm === front(),
    run: () => workspace.project.configure({ mainForm: front() }),
  },
  "form.revert": {
    label: "Discard Changes",
    tip: "Go back to the form as it is on disk. Earlier Versions keeps what you discard.",
    isEnabled: () => workspace.current.isUnsaved(front()),
    async run() {
      await discardChanges(front());
      notify({ kind: "info", text: "The changes are discarded. File > Earlier Versions has a copy." });
    },
  },
  "form.close": {
    label: "Close Form",
    tip: "Close this form's tab. The form stays in the project.",
    keys: ["Alt+W"],
    scope: "everywhere",
    isEnabled: hasTab,
    run: () => closeForms([front()]),
  },
  "form.closeOthers": {
    label: "Close Other Forms",
    tip: "Close every tab but this one.",
    isEnabled: () => workspace.forms.paths.value.length > 1,
    run: () => closeForms(workspace.forms.paths.value.filter((path) => path !== front())),
  },
  "form.copyPath": {
    label: "Copy Path",
    tip: "Copy this form's path in the project.",
    isEnabled: hasTab,
    run: () => navigator.clipboard.writeText(front()),
  },
  "form.promotedClasses": {
    label: "Promoted Classes…",
    tip: "List the project's own widget classes, and change a header in every form.",
    run: async () => (await import("../dialogs/promoted-classes")).showPromotedClasses(),
  },
};

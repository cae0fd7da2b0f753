import { FilePlus2, Play } from "lucide-preact";
import { freeName } from "../../form/names";
import { copyOfForm } from "../../project/templates";
import { DlgWidget } from "../../widgets/core/widget";
import { showNew } from "../dialogs/new";
import { ask, confirm } from "../dialogs/questions";
import { workspace } from "../state/app";
import type { Command } from "./registry";

/** The selected container of pages, or the nearest one around the selection. */
export function pagedContainer(): DlgWidget | undefined {
  const { current } = workspace.session;
  let widget = current instanceof DlgWidget ? current : current.parentWidget;
  while (widget && !widget.addPage) widget = widget.parentWidget;
  return widget;
}

function turnPage(label: string, keys: string, step: number): Command {
  return {
    label,
    tip: "Look at another page. The page that the form starts on stays as it is.",
    keys: [keys],
    scope: "form",
    isEnabled: () => (pagedContainer()?.pages.length ?? 0) > 1,
    run() {
      const container = pagedContainer()!;
      const { pages } = container;
      container.override("currentIndex", (pages.indexOf(container.currentPage!) + step + pages.length) % pages.length);
      workspace.session.select([container]);
    },
  };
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
      const wanted = form.tree.root.name.split("::").at(-1)!.replace(/\W/g, "_") || "Form";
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
          `${form.fileName} will be removed from the project. This cannot be undone.`,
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
  "form.addPage": {
    label: "Add Page",
    tip: "Add a page to the selected tab widget, stack, tool box or wizard.",
    isEnabled: () => !!pagedContainer(),
    run: () => workspace.session.show(workspace.session.edit("Add Page", () => pagedContainer()!.addPage!())),
  },
  "form.previousPage": turnPage("Previous Page", "PageUp", -1),
  "form.nextPage": turnPage("Next Page", "PageDown", 1),
};

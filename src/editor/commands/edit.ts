import { Blocks, Redo2, Settings, SlidersHorizontal, TextCursor, Trash2, Undo2 } from "lucide";
import type { Reversal } from "../../project/project-history";
import { objectsWithin, formRect } from "../../widgets/core/form-geometry";
import type { DlgObject } from "../../widgets/core/object";
import { DlgWidget } from "../../widgets/core/widget";
import { itemKindOf } from "../../widgets/qt/families";
import { confirm } from "../dialogs/questions";
import { remove } from "../edits/place";
import { parentObject, receiverIn } from "../edits/structure";
import { focusProperty } from "../panels/properties/focus";
import { workspace } from "../state/app";
import { describe } from "../state/session";
import { command, run, type Command } from "./registry";

const showPreferences = async (): Promise<void> => (await import("../dialogs/preferences")).showPreferences();
const nextUndo = (): Reversal | undefined =>
  workspace.project.history.nextUndo(workspace.form.form.history, workspace.forms.front.value);
const nextRedo = (): Reversal | undefined =>
  workspace.project.history.nextRedo(workspace.form.form.history, workspace.forms.front.value);

/** Asks first where a step of several files can only be taken in some of them. */
async function reverse(verb: string, reversal: Reversal): Promise<void> {
  const { label, changedSince = [] } = reversal;
  if (changedSince.length > 0) {
    const question =
      `"${label}" is a step in several files, and these have changed since: ${changedSince.join(", ")}. ` +
      `They would stay as they are. To ${verb.toLowerCase()} it in all files, undo those changes first.`;
    if (!(await confirm(`${verb} in Some Files`, question, `${verb} in the Others`))) return;
  }
  reversal.run();
}

/** Not the form itself, nor the one child that a scroll area, a dock or a main window keeps its contents in. */
function deletable(): DlgObject[] {
  return workspace.session.selection.filter((object) => {
    const parent = object.parentWidget;
    return object !== object.tree.root && (!parent || parent.type.paged || parent.innerContainer !== object);
  });
}

export function deleteObjects(objects: readonly DlgObject[], verb: string): void {
  const { session } = workspace;
  const parent = objects[0]!.parentWidget;
  session.edit(`${verb} ${describe(objects)}`, () => remove(objects));
  session.select(parent ? [parent] : []);
}

export const EDIT_COMMANDS: Record<string, Command> = {
  "edit.undo": {
    label: () => `Undo ${nextUndo()?.label ?? ""}`.trim(),
    tip: "Take back the last change to this form, or to the project's resources and classes.",
    icon: Undo2,
    keys: ["Ctrl+Z"],
    needsForm: false,
    isEnabled: () => !!nextUndo(),
    run: () => reverse("Undo", nextUndo()!),
  },
  "edit.redo": {
    label: () => `Redo ${nextRedo()?.label ?? ""}`.trim(),
    tip: "Make the change that was undone again.",
    icon: Redo2,
    keys: ["Ctrl+Shift+Z", "Ctrl+Y"],
    needsForm: false,
    isEnabled: () => !!nextRedo(),
    run: () => reverse("Redo", nextRedo()!),
  },
  "edit.delete": {
    label: "Delete",
    tip: "Remove what is selected, with its connections, buddies and tab stops.",
    icon: Trash2,
    keys: ["Delete", "Backspace"],
    scope: "form",
    isEnabled: () => deletable().length > 0,
    run: () => deleteObjects(deletable(), "Delete"),
  },
  "edit.text": {
    label: "Edit Text",
    tip: "Change the selected widget's text where it stands, or its items.",
    icon: TextCursor,
    keys: ["F2"],
    scope: "everywhere",
    run() {
      const { session } = workspace;
      const { current } = session;
      if (itemKindOf(current)) run(command("widget.items"));
      else if (session.hasInlineText) session.isEditingText.value = true;
      else
        focusProperty(
          current === session.tree.root
            ? "windowTitle"
            : (["text", "title"].find((name) => current.spec(name)) ?? "objectName"),
        );
    },
  },
  "edit.rename": {
    label: "Change Object Name",
    tip: "Change the name that code knows the selected object by.",
    keys: ["Shift+F2"],
    scope: "everywhere",
    run: () => focusProperty("objectName"),
  },
  "edit.properties": {
    label: "Properties…",
    tip: "Edit the selected widget in a dialog, with a page for each of its classes.",
    icon: SlidersHorizontal,
    keys: ["Alt+Enter"],
    scope: "everywhere",
    isEnabled: () => workspace.session.current instanceof DlgWidget,
    run: async () => (await import("../dialogs/properties")).showProperties(workspace.session.current as DlgWidget),
  },
  "edit.preferences": {
    label: "Preferences…",
    tip: "Modules, and the editor's colours.",
    icon: Settings,
    keys: ["Ctrl+,"],
    needsForm: false,
    run: showPreferences,
  },
  "module.manage": {
    label: "Manage Modules…",
    tip: "Add widgets from a URL or a file.",
    icon: Blocks,
    needsForm: false,
    run: showPreferences,
  },
  "edit.selectAll": {
    label: "Select All",
    tip: "Select everything in the current container.",
    keys: ["Ctrl+A"],
    scope: "form",
    run() {
      const { session } = workspace;
      const { current } = session;
      const container = (current instanceof DlgWidget && receiverIn(current)) || current.parentWidget;
      if (container) session.select(objectsWithin(container, formRect(container)));
    },
  },
  "edit.selectParent": {
    label: "Select Parent",
    tip: "Select the layout or the widget that holds the selected one.",
    keys: ["Escape"],
    scope: "form",
    isEnabled: () => !!parentObject(workspace.session.current),
    run: () => workspace.session.select([parentObject(workspace.session.current)!]),
  },
};

import { Cable, Link2, ListOrdered, MousePointer2, type IconNode } from "lucide";
import { showConnect, showOwnMembers } from "../dialogs/connect";
import { connectableObjects, takesOwnMembers } from "../edits/connections";
import { assignBuddies, tabInReadingOrder } from "../../widgets/core/focus-edits";
import { workspace } from "../state/app";
import { notify } from "../state/notices";
import type { Mode } from "../state/session";
import type { Command } from "./registry";

function mode(value: Mode, label: string, tip: string, keys: string, icon: IconNode): Command {
  return {
    ...{ label, tip, icon, keys: [keys], scope: "everywhere" },
    isChecked: () => workspace.session.mode.value === value,
    run: () => workspace.session.enter(value),
  };
}

export const WIRING_COMMANDS: Record<string, Command> = {
  "mode.widgets": mode("widgets", "Edit Widgets", "Select, move and resize widgets.", "F3", MousePointer2),
  "mode.connections": mode("connections", "Edit Connections", "Drag from a signal's widget to a slot's.", "F4", Cable),
  "mode.buddies": mode("buddies", "Edit Buddies", "Drag from a label to the input that it names.", "Shift+F4", Link2),
  "mode.tabOrder": mode(
    "tabOrder",
    "Edit Tab Order",
    "Click the widgets in the order in which Tab visits them.",
    "Shift+F3",
    ListOrdered,
  ),
  "form.connect": {
    label: "Connect…",
    tip: "Connect a signal of the selected object to a slot. With two selected, the first sends.",
    run() {
      const { selection, tree } = workspace.session;
      const [sender, receiver] = selection.filter((object) => connectableObjects(tree).includes(object));
      return showConnect(sender ?? tree.root, receiver ?? tree.root);
    },
  },
  "form.ownMembers": {
    label: "Own Signals and Slots…",
    tip: "Declare the signals and slots that your class adds to the form, or to the selected promoted widget.",
    run() {
      const { current, tree } = workspace.session;
      return showOwnMembers(takesOwnMembers(current) ? current : tree.root);
    },
  },
  "form.assignBuddies": {
    label: "Assign Buddies",
    tip: "Give each label that has no buddy the input that follows it.",
    run() {
      const count = workspace.session.edit("Assign Buddies", () => assignBuddies(workspace.form.tree));
      if (count === 0) notify({ kind: "info", text: "No label without a buddy has an input after it." });
    },
  },
  "form.readingOrder": {
    label: "Tab in Reading Order",
    tip: "Set the tab order to the order in which the form is read.",
    run: () => workspace.session.edit("Tab in Reading Order", () => tabInReadingOrder(workspace.form.tree)),
  },
};

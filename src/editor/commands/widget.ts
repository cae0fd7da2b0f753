/** Commands for one kind of widget or another. */
import { DlgWidget } from "../../widgets/core/widget";
import { itemKindOf } from "../../widgets/qt/families";
import { DlgDockWidget } from "../../widgets/qt/windows/dock-widget";
import { DlgMenuBar } from "../../widgets/qt/windows/menu-bar";
import { DlgStatusBar } from "../../widgets/qt/windows/status-bar";
import { DlgToolBar } from "../../widgets/qt/windows/tool-bar";
import { focusTypeHere } from "../canvas/menus/entry";
import { showDynamicProperty, showPromote } from "../dialogs/promote";
import { demote } from "../edits/change-class";
import { addNew } from "../edits/place";
import { workspace } from "../state/app";
import { reportLosses } from "./object-menus";
import type { Command } from "./registry";

const current = (): DlgWidget => workspace.session.current as DlgWidget;
const partOf = (Type: typeof DlgWidget): DlgWidget | undefined =>
  workspace.form.tree.root.directChildren.find((child) => child instanceof Type);
const isMainWindow = (): boolean => workspace.form.tree.root.adopts(new DlgToolBar());

function addPart(label: string, Type: typeof DlgWidget, name?: string): DlgWidget {
  const { session } = workspace;
  const fresh = new Type();
  if (name) fresh.set("objectName", name);
  const part = session.edit(label, () => addNew(session.tree, fresh, { kind: "sequence", parent: session.tree.root }));
  session.select([part]);
  return part as DlgWidget;
}

function part(label: string, Type: typeof DlgWidget, isMissing = (): boolean => true, name?: string): Command {
  return {
    label,
    tip: "Add a part to a main window. Toolbars and docks can be dragged to any edge.",
    isEnabled: () => isMainWindow() && isMissing(),
    run: () => addPart(label, Type, name),
  };
}

export const WIDGET_COMMANDS: Record<string, Command> = {
  "window.menu": {
    label: "Add Menu",
    tip: "Type a new menu into the main window's menu bar.",
    isEnabled: () => isMainWindow() || !!partOf(DlgMenuBar),
    run() {
      workspace.session.enter("widgets");
      focusTypeHere(partOf(DlgMenuBar) ?? addPart("Add Menu Bar", DlgMenuBar, "menubar"));
    },
  },
  "window.toolBar": part("Add Toolbar", DlgToolBar),
  "window.dock": part("Add Dock Widget", DlgDockWidget),
  "window.statusBar": part("Add Status Bar", DlgStatusBar, () => !partOf(DlgStatusBar), "statusbar"),
  "window.central": part(
    "Add Central Widget",
    DlgWidget,
    () => !workspace.form.tree.root.innerContainer,
    "centralwidget",
  ),
  "widget.items": {
    label: "Edit Items…",
    tip: "Change the items and headers of a combo box, a list, a tree or a table.",
    isEnabled: () => !!itemKindOf(current()),
    run: async () => (await import("../dialogs/items/items")).showItems(current()),
  },
  "widget.styleSheet": {
    label: "Edit Style Sheet…",
    tip: "Change the selected widget's style sheet, and see it drawn as you type.",
    isEnabled: () => current() instanceof DlgWidget,
    async run() {
      const object = current();
      const { editStyleSheet } = await import("../dialogs/style-sheet");
      return editStyleSheet({
        object,
        name: "styleSheet",
        value: object.getText("styleSheet"),
        onChange: (text) => object.set("styleSheet", text),
      });
    },
  },
  "widget.dynamicProperty": {
    label: "Add Dynamic Property…",
    tip: "Give the selected objects a property that their class does not declare.",
    isEnabled: () => current().element.tag !== "spacer",
    run: () => showDynamicProperty(workspace.session.selection.filter(({ element }) => element.tag !== "spacer")),
  },
  "widget.promote": {
    label: "Promote…",
    tip: "Have the code make a class of your own in this widget's place.",
    isEnabled: () => current() instanceof DlgWidget && current().codeClass === current().className,
    run: () => showPromote(current()),
  },
  "widget.demote": {
    label: () => `Demote to ${current().type.className}`,
    tip: "Make a promoted widget one of its base class again.",
    isEnabled: () => current() instanceof DlgWidget && current().isStandIn,
    run: () => reportLosses(workspace.session.edit(`Demote ${current().name}`, () => demote(current()))),
  },
};

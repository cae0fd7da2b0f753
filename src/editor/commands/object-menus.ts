/** Submenus whose entries depend on the form and on what is selected. */
import { declaredClasses } from "../../project/form-index";
import { declareAll, lineageOf } from "../../project/project-classes";
import { DlgAction } from "../../widgets/core/action";
import { usualHeader } from "../../widgets/core/custom-classes";
import type { DlgObject } from "../../widgets/core/object";
import { DlgWidget } from "../../widgets/core/widget";
import { similarClasses } from "../../widgets/qt/families";
import { DlgMenu } from "../../widgets/qt/windows/menu";
import { DlgToolBar } from "../../widgets/qt/windows/tool-bar";
import { morph, promote } from "../edits/change-class";
import { actionGroups, buttonGroups, setActionGroup, setButtonGroup } from "../edits/groups";
import { addEntry } from "../edits/menus";
import { workspace } from "../state/app";
import { notify } from "../state/notices";
import { describe } from "../state/session";
import type { Command, MenuEntry, Submenu } from "./registry";

export function reportLosses(losses: readonly string[]): void {
  if (losses.length)
    notify({ kind: "info", text: `The new class has no place for ${losses.join(", ")}. Undo brings it back.` });
}

const submenu = (label: string, entries: readonly Command[]): Submenu[] =>
  entries.length ? [{ label, entries: () => entries }] : [];

function morphMenu(): Submenu[] {
  const { session } = workspace;
  const { current } = session;
  // A page, or a window's centre, has to stay what its container takes.
  const isFixed = !(current instanceof DlgWidget) || (current.parentWidget?.type.hostsChildren ?? true);
  return submenu(
    "Morph Into",
    (isFixed ? [] : similarClasses(current)).map((label) => ({
      label,
      tip: "Change the widget's class, and keep the settings and connections that the new one has too.",
      run: () =>
        reportLosses(session.edit(`Morph ${current.name} into ${label}`, () => morph(current as DlgWidget, label))),
    })),
  );
}

/** The project's classes that have the selected widgets' class as their base. */
function promoteMenu(): Submenu[] {
  const { session, project } = workspace;
  const { selection, tree } = session;
  const widgets = selection.filter((object) => object instanceof DlgWidget);
  const base = widgets[0]?.type.className;
  const isPromotable = (widget: DlgWidget): boolean =>
    widget.type.className === base && widget.codeClass === widget.className;
  if (widgets.length < selection.length || !widgets.every(isPromotable)) return [];
  // The form's own declaration of a class counts before the project's.
  const classes = new Map([
    ...project.index.classes.value,
    ...declaredClasses(tree.form).map((own) => [own.name, own] as const),
  ]);
  const fitting = [...classes.keys()].filter(
    (name) => !tree.environment.registry.find(name) && lineageOf(name, classes)[0]!.base === base,
  );
  const promoteAll = (name: string): void => {
    declareAll(tree.form, lineageOf(name, classes));
    const { header, globalHeader } = tree.form.customClasses.get(name)!;
    for (const widget of widgets)
      promote(widget, { name, header: header || usualHeader(name), globalHeader: !!globalHeader });
  };
  return submenu(
    "Promote to",
    fitting.map((label) => ({
      label,
      tip: `Have the code make a ${label} in this widget's place.`,
      isChecked: () => widgets.every(({ className }) => className === label),
      run: () => session.edit(`Promote ${describe(widgets)}`, () => promoteAll(label)),
    })),
  );
}

function groupMenu(
  label: string,
  members: DlgObject[],
  groups: DlgObject[],
  isIn: (group: DlgObject) => boolean,
  assign: typeof setButtonGroup,
): Submenu[] {
  const choice = (text: string, group: Parameters<typeof assign>[1], isChecked?: () => boolean): Command => ({
    label: text,
    tip: "Of the members of a group, one is checked at a time.",
    isChecked,
    run: () => workspace.session.edit(`Change Group of ${describe(members)}`, () => assign(members, group)),
  });
  const choices = [
    choice("New Group", "new"),
    ...groups.map((group) => choice(group.name, group, () => isIn(group))),
    choice("None", undefined, () => !groups.some(isIn)),
  ];
  return submenu(label, members.length ? choices : []);
}

export function actionMenu(): MenuEntry[] {
  const { session } = workspace;
  const { tree, current } = session;
  const actions = session.selection.filter((object) => object instanceof DlgAction);
  if (actions.length === 0) return [];
  const owners = tree.widgets.filter((widget) => widget instanceof DlgMenu || widget instanceof DlgToolBar);
  const isCheckable = (): boolean => actions.every((action) => action.getBool("checkable"));
  return [
    {
      label: "Checkable",
      tip: "Let the action be switched on and off.",
      isChecked: isCheckable,
      run() {
        const wanted = !isCheckable();
        session.edit("Change checkable", () => actions.forEach((action) => action.set("checkable", wanted)));
      },
    },
    ...groupMenu(
      "Exclusive Group",
      actions,
      actionGroups(tree),
      (group) => current.element.parent === group.element,
      setActionGroup,
    ),
    ...submenu(
      "Add To",
      owners.map((owner) => ({
        label: owner.name,
        tip: "List the action at the end of this menu or toolbar.",
        run: () =>
          session.edit(`Add ${describe(actions)} to ${owner.name}`, () =>
            actions.forEach((action) => addEntry(owner, action)),
          ),
      })),
    ),
    "form.connect",
  ];
}

/** All that is offered for the selection alone. */
export function selectionMenus(): MenuEntry[] {
  if (!workspace.formIfAny) return [];
  const { selection, current, tree } = workspace.session;
  const buttons = selection.filter((object) => object.spec("buttonGroup"));
  return [
    ...morphMenu(),
    ...promoteMenu(),
    ...groupMenu(
      "Button Group",
      buttons,
      buttonGroups(tree),
      (group) => current.get("buttonGroup") === group.name,
      setButtonGroup,
    ),
    ...actionMenu().filter((entry) => typeof entry !== "string"),
  ];
}

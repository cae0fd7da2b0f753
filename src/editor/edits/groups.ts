/** Button groups and action groups. These run inside an edit. */
import { Element } from "../../form/element";
import { dropReferencesTo, makeNamesUnique } from "../../form/names";
import { addChild, ensureChild, removeEntry } from "../../form/schema";
import type { DlgObject } from "../../widgets/core/object";
import type { WidgetTree } from "../../widgets/core/tree";

export function buttonGroups(tree: WidgetTree): DlgObject[] {
  return tree.form.entries("buttongroups", "buttongroup").map((element) => tree.objectOf(element));
}

export function actionGroups(tree: WidgetTree): DlgObject[] {
  return tree.form.rootElement.findAll("actiongroup").map((element) => tree.objectOf(element));
}

function newGroup({ form, tree }: DlgObject, tag: string, name: string, parent: Element): DlgObject {
  const element = new Element(tag, { name });
  makeNamesUnique(form, [element]);
  return tree.objectOf(addChild(parent, element));
}

/** A group that loses its last member goes too. */
export function setButtonGroup(buttons: readonly DlgObject[], group: DlgObject | "new" | undefined): void {
  const { form, tree } = buttons[0]!;
  const left = buttons.map((button) => button.getText("buttonGroup"));
  if (group === "new")
    group = newGroup(buttons[0]!, "buttongroup", "buttonGroup", ensureChild(form.ui, "buttongroups"));
  for (const button of buttons) {
    if (group) button.set("buttonGroup", group.name, { notr: true });
    else button.reset("buttonGroup");
  }
  const used = new Set(tree.widgets.map((widget) => widget.stored("buttonGroup")?.value));
  const emptied = buttonGroups(tree).filter(({ name }) => left.includes(name) && !used.has(name));
  for (const { element } of emptied) removeEntry(element);
  dropReferencesTo(
    form,
    emptied.map(({ element }) => element),
  );
}

/** A group's actions are checkable, or it would exclude nothing. */
export function setActionGroup(actions: readonly DlgObject[], group: DlgObject | "new" | undefined): void {
  const { form } = actions[0]!;
  const left = actions.map(({ element }) => element.parent!);
  if (group === "new") group = newGroup(actions[0]!, "actiongroup", "actionGroup", form.rootElement);
  for (const action of actions) {
    const parent = group?.element ?? form.rootElement;
    if (action.element.parent !== parent) addChild(parent, action.element);
    if (group) action.set("checkable", true);
  }
  const emptied = left.filter((parent) => parent.tag === "actiongroup" && parent.findAll("action").length === 0);
  for (const element of emptied) element.remove();
  dropReferencesTo(form, emptied);
}

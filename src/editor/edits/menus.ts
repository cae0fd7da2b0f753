/** What menus, menu bars and toolbars list. An entry is an `<addaction>` element. These run inside an edit. */
import { toIdentifier } from "../../codegen/identifiers";
import { Element } from "../../form/element";
import { capitalized, EditError, freeName } from "../../form/names";
import { addChild } from "../../form/schema";
import { withoutMnemonic } from "../../style/text/plain";
import { SEPARATOR } from "../../widgets/core/action";
import type { DlgObject } from "../../widgets/core/object";
import type { WidgetTree } from "../../widgets/core/tree";
import type { DlgWidget } from "../../widgets/core/widget";
import { DlgMenu } from "../../widgets/qt/windows/menu";
import { DlgMenuBar } from "../../widgets/qt/windows/menu-bar";
import { remove } from "./place";

export function actionsOf(tree: WidgetTree): DlgObject[] {
  return tree.form.rootElement.findAll("action").map((element) => tree.objectOf(element));
}

export function objectOfEntry(tree: WidgetTree, entry: Element): DlgObject | undefined {
  return entry.attributes.name === SEPARATOR ? undefined : tree.find(entry.attributes.name ?? "");
}

export function captionOf(object: DlgObject): "title" | "text" {
  return object instanceof DlgMenu ? "title" : "text";
}

/** `actionSaveAs` for "Save &As…". */
function nameFor(tree: WidgetTree, prefix: string, text: string): string {
  const words = toIdentifier(withoutMnemonic(text), "").split("_").slice(0, 6);
  const name = prefix + words.map(capitalized).join("");
  return freeName(name, (candidate) => !!tree.form.find(candidate));
}

/** A shortcut may follow the text, as in `&Open… Ctrl+O`. */
export function addAction(tree: WidgetTree, typed: string): DlgObject {
  const [, text = typed, shortcut] = /^(.+?)\s+((?:(?:Ctrl|Alt|Shift|Meta)\+)+\S+|F\d\d?)$/.exec(typed) ?? [];
  const element = addChild(tree.form.rootElement, new Element("action", { name: nameFor(tree, "action", text) }));
  const action = tree.objectOf(element);
  action.set("text", text);
  if (shortcut) action.set("shortcut", shortcut);
  return action;
}

function place(owner: DlgWidget, entry: Element, before: Element | undefined): Element {
  if (before) owner.element.insert(entry, before);
  else addChild(owner.element, entry);
  return entry;
}

export function addEntry(owner: DlgWidget, object: DlgObject | undefined, before?: Element): Element {
  const listed = object && owner.element.child("addaction", object.name);
  // Qt lists an action once in a widget, so adding it again moves it.
  return place(owner, listed ?? new Element("addaction", { name: object?.name ?? SEPARATOR }), before);
}

/** In a bar the text makes a menu. In a menu `-` makes a separator, and a `>` at the end a submenu. */
export function addTyped(owner: DlgWidget, typed: string): DlgObject | undefined {
  const { tree } = owner;
  let made: DlgObject | undefined;
  if (owner instanceof DlgMenuBar || /.>$/.test(typed)) {
    const title = typed.replace(/\s*>$/, "");
    const { element } = new DlgMenu();
    element.setAttributes({ name: nameFor(tree, "menu", title) });
    made = tree.objectOf(addChild(owner.element, element));
    made.set("title", title);
  } else if (typed !== "-") made = addAction(tree, typed);
  addEntry(owner, made);
  return made;
}

export function moveEntry(entry: Element, owner: DlgWidget, before: Element | undefined): void {
  const object = objectOfEntry(owner.tree, entry);
  const siblings = owner.element.childrenOf("addaction");
  if (entry.parent === owner.element && [entry, siblings[siblings.indexOf(entry) + 1]].includes(before)) return;
  if (object?.element.contains(owner.element)) throw new EditError("A menu cannot go inside itself.");
  if (entry.parent === owner.element) return void place(owner, entry, before);
  if (object instanceof DlgMenu && object.element.parent === entry.parent) addChild(owner.element, object.element);
  entry.remove();
  addEntry(owner, object, before);
}

/** An action stays in the form, for other menus and toolbars. A submenu goes with its entry. */
export function removeEntryOf(tree: WidgetTree, entry: Element): void {
  const object = objectOfEntry(tree, entry);
  if (object instanceof DlgMenu && object.element.parent === entry.parent) remove([object]);
  else entry.remove();
}

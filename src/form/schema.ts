import { Element } from "./element";

/** The order in which Designer writes the children of each element. Tags that are not listed may come anywhere. */
const ORDER = new Map(
  Object.entries({
    ui: `author comment exportmacro class widget layoutdefault layoutfunction pixmapfunction customwidgets tabstops
      includes resources connections designerdata slots buttongroups`,
    widget: "class property attribute row column item layout widget action actiongroup addaction zorder",
    layout: "property attribute item",
    item: "property item",
    actiongroup: "action actiongroup property attribute",
    customwidget: "class extends header sizehint addpagemethod container pixmap slots propertyspecifications",
    slots: "signal slot",
    font: `family pointsize weight italic bold underline strikeout antialiasing stylestrategy kerning hintingpreference
      fontweight`,
    iconset: "normaloff normalon disabledoff disabledon activeoff activeon selectedoff selectedon",
  }).map(([tag, order]) => [tag, order.split(/\s+/)]),
);

/** The elements whose `name` is an object name. */
export const NAMED_TAGS = ["widget", "layout", "spacer", "action", "actiongroup", "buttongroup"];

/** Adds `child` after the others of its kind, where Designer would write it. */
export function addChild(parent: Element, child: Element): Element {
  const order = ORDER.get(parent.tag) ?? [];
  const rank = order.indexOf(child.tag);
  child.remove();
  const lastOfKind = parent.children.findLastIndex((sibling) => sibling.tag === child.tag);
  const next =
    lastOfKind >= 0
      ? parent.children[lastOfKind + 1]
      : parent.children.find((sibling) => rank >= 0 && order.indexOf(sibling.tag) > rank);
  parent.insert(child, next);
  return child;
}

export function ensureChild(parent: Element, tag: string): Element {
  return parent.child(tag) ?? addChild(parent, new Element(tag));
}

/** Removes an entry of a list section such as `<tabstops>`, and the section with its last entry. */
export function removeEntry(entry: Element): void {
  const section = entry.parent;
  entry.remove();
  // Designer writes these two even when they are empty.
  if (section?.children.length === 0 && section.tag !== "connections" && section.tag !== "resources") section.remove();
}

/** The widgets that a widget holds, directly or through its layouts. */
export function widgetElementsIn(element: Element, found: Element[] = []): Element[] {
  for (const child of element.children) {
    if (child.tag === "widget") found.push(child);
    else if (child.tag === "layout" || child.tag === "item") widgetElementsIn(child, found);
  }
  return found;
}

/** The element of the object that this one is, or lies in. */
export function owningObject(element: Element | undefined): Element | undefined {
  return !element || NAMED_TAGS.includes(element.tag) ? element : owningObject(element.parent);
}

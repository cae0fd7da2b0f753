/** Buddies and the tab order. These run inside an edit. */
import { textElement } from "../../form/element";
import { addChild, ensureChild, removeEntry } from "../../form/schema";
import { focusChain, readingOrder, takesTabFocus } from "./tab-order";
import type { DlgObject } from "./object";
import type { WidgetTree } from "./tree";
import { DlgWidget } from "./widget";

export function tabStops(tree: WidgetTree): DlgWidget[] {
  return focusChain(tree).filter((widget) => widget.name && takesTabFocus(widget));
}

/** Entries that are already in order keep their lines. */
export function setTabOrder(tree: WidgetTree, order: readonly DlgWidget[]): void {
  const { form } = tree;
  const old = form.entries("tabstops", "tabstop");
  // Qt moves a tab widget together with all that is in it, so one that came after its contents would undo their order.
  const withHolders = (widget: DlgWidget | undefined): DlgWidget[] =>
    widget ? [...withHolders(widget.parentWidget), widget] : [];
  const names = [...new Set(order.flatMap(withHolders))]
    .filter((widget) => order.includes(widget))
    .map(({ name }) => name);
  names.forEach((name, index) => {
    const section = ensureChild(form.ui, "tabstops");
    const there = section.childrenOf("tabstop")[index];
    const entry = old.find(({ text }) => text.trim() === name) ?? textElement("tabstop", name);
    if (there) section.insert(entry, there);
    else addChild(section, entry);
  });
  form.entries("tabstops", "tabstop").slice(names.length).forEach(removeEntry);
}

export function tabInReadingOrder(tree: WidgetTree): void {
  setTabOrder(
    tree,
    readingOrder(tree.root).filter((widget) => widget.name && takesTabFocus(widget)),
  );
}

export function takesBuddy(object: DlgObject): boolean {
  return !!object.spec("buddy");
}

export function canBeBuddy(object: DlgObject): boolean {
  if (!(object instanceof DlgWidget) || object.isWindow || takesBuddy(object)) return false;
  // A promoted widget may set its own focus policy.
  return object.isStandIn || object.getText("focusPolicy") !== "NoFocus";
}

/** For each label that has no buddy, the input that is read next. */
export function suggestedBuddies(tree: WidgetTree): Map<DlgWidget, DlgWidget> {
  const order = readingOrder(tree.root);
  const taken = new Set(order.map((widget) => widget.stored("buddy")?.value));
  const pairs = order.flatMap((label, index) => {
    const next = order[index + 1];
    // A button or a group box has a caption of its own.
    const needsLabel = next && canBeBuddy(next) && !next.spec("checkable") && !next.type.paged && !taken.has(next.name);
    const isNeighbour = next?.parentWidget === label.parentWidget;
    return takesBuddy(label) && !label.getText("buddy") && label.getText("text") && needsLabel && isNeighbour
      ? [[label, next] as const]
      : [];
  });
  return new Map(pairs);
}

/** Returns how many labels got one. */
export function assignBuddies(tree: WidgetTree): number {
  const pairs = suggestedBuddies(tree);
  for (const [label, buddy] of pairs) label.set("buddy", buddy.name);
  return pairs.size;
}

/** Whether it is a label with a mnemonic and no buddy. A mnemonic is not an entity, a query in an address, or a name such as R&D. */
export function lacksBuddy(label: DlgWidget): boolean {
  const text = takesBuddy(label) && !label.getText("buddy") ? label.getText("text") : "";
  return !/<\w|:\/\//.test(text) && /(?<!&|\b[A-Z]+)&(?!\w+;)[\p{L}\d]|\b[A-Z]&[a-z]/u.test(text);
}

/** A label shows a mnemonic's & until it has a buddy, so one that is given a mnemonic gets the input beside it too. */
export function setTextAndBuddy(widget: DlgWidget, property: string, text: string): void {
  const lackedOne = lacksBuddy(widget);
  widget.set(property, text);
  const buddy = !lackedOne && lacksBuddy(widget) && suggestedBuddies(widget.tree).get(widget);
  if (buddy) widget.set("buddy", buddy.name);
}

/** A new input becomes the buddy of the label before it, if that has a mnemonic and is still waiting for one. */
export function becomeBuddy(input: DlgWidget): void {
  const waiting = input.parentWidget?.childWidgets.filter(lacksBuddy) ?? [];
  const suggested = waiting.length ? suggestedBuddies(input.tree) : undefined;
  waiting.find((label) => suggested!.get(label) === input)?.set("buddy", input.name);
}

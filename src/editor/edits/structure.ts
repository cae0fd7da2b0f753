/** How an object is held by its parent. */
import type { DlgObject } from "../../widgets/core/object";
import { DlgWidget } from "../../widgets/core/widget";
import { DlgLayout, type Placeable } from "../../widgets/layouts/layout";
import { DlgSpacer } from "../../widgets/layouts/spacer";

export function isPlaceable(object: DlgObject): object is Placeable {
  return object instanceof DlgWidget || object instanceof DlgLayout || object instanceof DlgSpacer;
}

export function layoutHolding(object: DlgObject): DlgLayout | undefined {
  const item = object.element.parent;
  return item?.tag === "item" && item.parent ? (object.tree.objectOf(item.parent) as DlgLayout) : undefined;
}

/** Its `geometry` says where it is. */
export function isFree(object: DlgObject): boolean {
  const parent = object.parentWidget;
  if (!parent || !isPlaceable(object) || object instanceof DlgLayout || layoutHolding(object)) return false;
  return !parent.type.hostsChildren && !parent.sequenceAxis;
}

/** False for the form, for a widget's own layout, and for what a container needs in place, such as its pages. */
export function isMovable(object: DlgObject): boolean {
  return (
    isFree(object) || !!layoutHolding(object) || (object instanceof DlgWidget && !!object.parentWidget?.sequenceAxis)
  );
}

/** Without those that are inside another of them. */
export function outermost<T extends DlgObject>(objects: readonly T[]): T[] {
  return objects.filter(
    (object) => !objects.some((other) => other !== object && other.element.contains(object.element)),
  );
}

/** The widget that takes what is put "in" this one: itself, its current page, its contents; undefined if none does. */
export function receiverIn(widget: DlgWidget): DlgWidget | undefined {
  const inner = widget.innerContainer;
  if (inner) return receiverIn(inner);
  return widget.isContainer || widget.sequenceAxis ? widget : undefined;
}

/** The parent that the object tree shows: a layout, or else a widget. */
export function parentObject(object: DlgObject): DlgObject | undefined {
  return layoutHolding(object) ?? object.parentWidget;
}

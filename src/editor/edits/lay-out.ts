/** Making and breaking layouts. These run inside an edit. */
import { dropReferencesTo, EditError } from "../../form/names";
import { addChild } from "../../form/schema";
import { boundingRect, largest, sliceOf, startOn, type Rect } from "../../layout/geometry";
import { heldSpacer, localRect } from "../../widgets/core/form-geometry";
import type { DlgObject } from "../../widgets/core/object";
import { DlgWidget } from "../../widgets/core/widget";
import { DlgBoxLayout } from "../../widgets/layouts/box";
import type { LayoutClass } from "../../widgets/layouts/classes";
import { DlgGridLayout } from "../../widgets/layouts/grid";
import { DlgLayout } from "../../widgets/layouts/layout";
import { DlgSpacer } from "../../widgets/layouts/spacer";
import { alignRows, rowsOf } from "./align-rows";
import { addBoxItem, addCellItem } from "./cells";
import { formCells, gridCells } from "./infer-cells";
import { detach, holdLayout, newLayout, placeFreely, takeSlotOf } from "./place";
import { isFree, layoutHolding, parentObject, receiverIn } from "./structure";

/** The settings that every kind of layout has, and that survive a change of kind. */
const SHARED_SETTINGS = /^(spacing|margin|(left|top|right|bottom)Margin|sizeConstraint)$/;

const FREE_SPACER_LENGTH = 40;

/** What the layout commands act on when one thing, or nothing, is selected. */
export function layoutSubject(object: DlgObject): DlgWidget | DlgLayout | undefined {
  if (object instanceof DlgLayout) return object;
  const receiver = object instanceof DlgWidget ? receiverIn(object) : undefined;
  if (receiver) return receiver.sequenceAxis ? undefined : (receiver.layout ?? receiver);
  const parent = parentObject(object);
  return parent && (layoutHolding(object) || isFree(object)) ? layoutSubject(parent) : undefined;
}

/** Moves the objects into an empty layout, in the order or the cells that their rectangles suggest. */
function fill(
  layout: DlgLayout,
  objects: readonly DlgObject[],
  rects: readonly Rect[],
  holders: readonly boolean[],
): void {
  const elements = objects.map((object, index) => {
    const held = holders[index] && (heldSpacer(object)?.element ?? object.element.child("layout"));
    detach(object);
    object.properties.remove("geometry");
    return held || object.element;
  });
  if (layout instanceof DlgBoxLayout) {
    const middle = (index: number): number => startOn(layout.axis, rects[index]!) + rects[index]![layout.axis] / 2;
    for (const index of [...elements.keys()].sort((a, b) => middle(a) - middle(b)))
      addBoxItem(layout, elements[index]!, undefined);
  } else {
    const cells = layout instanceof DlgGridLayout ? gridCells(rects) : formCells(rects);
    elements.forEach((element, index) => addCellItem(layout, element, cells[index]!));
  }
  dropReferencesTo(
    layout.form,
    objects.filter((_, index) => holders[index]).map((object) => object.element),
  );
}

/** A widget that does nothing but hold a layout is dissolved when that layout joins another. */
function isBareHolder(object: DlgObject): boolean {
  if (!(object instanceof DlgWidget) || !object.isLayoutHolder || !object.layout || !isFree(object)) return false;
  return object.element.children.every((child) => child.tag === "layout" || child.attributes.name === "geometry");
}

export function areSiblings(objects: readonly DlgObject[]): boolean {
  return objects.every(
    (object) => parentObject(object) === parentObject(objects[0]!) && (isFree(object) || layoutHolding(object)),
  );
}

/** Lays out several siblings, or the contents of one container, and returns the layout. */
export function layOut(selection: readonly DlgObject[], Type: LayoutClass): DlgLayout {
  const rows = Type.prototype instanceof DlgBoxLayout ? undefined : rowsOf(selection);
  if (rows) return alignRows(rows, Type);
  const first = selection[0]!;
  const subject = selection.length === 1 ? layoutSubject(first) : undefined;
  if (!subject && (selection.length === 1 || !areSiblings(selection))) {
    throw new EditError("Select one container, or several widgets that lie side by side in one container.");
  }
  if (subject instanceof DlgLayout && subject.type === Type) return subject;

  const objects =
    subject instanceof DlgLayout
      ? subject.slots.map((slot) => slot.object)
      : subject
        ? [...subject.placements.keys()]
        : selection;
  const [rects, holders] = [objects.map(localRect), objects.map(isBareHolder)];
  const element = newLayout(Type, first);
  const layout = first.tree.objectOf(element) as DlgLayout;
  let holder: DlgWidget | undefined;
  if (subject instanceof DlgLayout) {
    for (const setting of subject.properties.elements)
      if (SHARED_SETTINGS.test(setting.attributes.name ?? "")) element.insert(setting);
    // A name that the user chose is one that their code may use.
    if (!/^(horizontal|vertical|grid|form)Layout(_\d+)?$/.test(subject.name) && subject.name)
      element.setAttributes({ name: subject.name });
    subject.element.replaceWith(element);
  } else if (subject) addChild(subject.element, element);
  else if (layoutHolding(first)) takeSlotOf(selection, element);
  else holder = holdLayout(first.parentWidget!, element);

  fill(layout, objects, rects, holders);
  holder?.set("geometry", { ...boundingRect(rects), ...largest(boundingRect(rects), layout.arrangement.min) });
  return layout;
}

/** A spacer gives up the room that it was keeping empty, or it would lie unseen under whatever is put there. */
function freedRect(object: DlgObject): Rect {
  const rect = localRect(object);
  if (!(object instanceof DlgSpacer)) return rect;
  const axis = object.isVertical ? "height" : "width";
  const length = Math.min(rect[axis], FREE_SPACER_LENGTH);
  return sliceOf(rect, axis, startOn(axis, rect) + rect[axis] - length, length);
}

/** Frees what a layout holds where it stands. The items of a nested layout join the layout around it. */
export function breakLayout(layout: DlgLayout): DlgObject[] {
  const objects = layout.slots.map((slot) => slot.object);
  const outer = layout.parentLayout;
  if (outer && !(outer instanceof DlgBoxLayout)) return breakLayout(outer);
  if (outer) {
    for (const object of objects) addBoxItem(outer, object.element, layout.element.parent);
    detach(layout);
    return objects;
  }
  const owner = layout.parentWidget!;
  const dissolves = isBareHolder(owner);
  const [parent, shift] = dissolves ? [owner.parentWidget!, owner.geometry] : [owner, { x: 0, y: 0 }];
  const rects = objects.map(freedRect);
  objects.forEach((object, index) => {
    const rect = rects[index]!;
    placeFreely(parent, object.element, { ...rect, x: rect.x + shift.x, y: rect.y + shift.y });
  });
  const gone = dissolves ? owner.element : layout.element;
  gone.remove();
  dropReferencesTo(parent.form, [gone]);
  return objects.map((object) => (object instanceof DlgWidget ? object : object.parentWidget!));
}

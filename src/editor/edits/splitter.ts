/** Putting widgets into a splitter, and taking it away. These run inside an edit. */
import { Element } from "../../form/element";
import { EditError, makeNamesUnique } from "../../form/names";
import { addChild } from "../../form/schema";
import { boundingRect, startOn, translate, type Axis } from "../../layout/geometry";
import { localRect } from "../../widgets/core/form-geometry";
import type { DlgObject } from "../../widgets/core/object";
import { DlgWidget } from "../../widgets/core/widget";
import { DlgLayout } from "../../widgets/layouts/layout";
import { DlgSplitter } from "../../widgets/qt/containers/splitter";
import { destinationAfter } from "./destination";
import { areSiblings, layoutSubject } from "./lay-out";
import { detach, holdLayout, placeFreely, putAll, remove, takeSlotOf } from "./place";
import { isFree, layoutHolding } from "./structure";

export function layOutInSplitter(selection: readonly DlgObject[], axis: Axis): DlgWidget {
  const subject = selection.length === 1 ? layoutSubject(selection[0]!) : undefined;
  const contents =
    subject instanceof DlgLayout ? subject.slots.map(({ object }) => object) : subject?.placements.keys();
  const objects = [...(contents ?? selection)].sort(
    (a, b) => startOn(axis, localRect(a)) - startOn(axis, localRect(b)),
  );
  const [first] = objects;
  if (!first || objects.length < 2 || !areSiblings(objects))
    throw new EditError("Select two or more widgets that lie side by side in one container.");
  if (!objects.every((object) => object instanceof DlgWidget || object instanceof DlgLayout))
    throw new EditError("A splitter cannot hold a spacer.");

  const frame = boundingRect(objects.map(localRect));
  const { element } = new DlgSplitter();
  makeNamesUnique(first.form, [element]);
  if (layoutHolding(first)) takeSlotOf(objects, element);
  else placeFreely(first.parentWidget!, element, frame);
  const splitter = first.tree.widgetOf(element);
  splitter.set("orientation", axis === "width" ? "Horizontal" : "Vertical");
  for (const object of objects) {
    detach(object);
    object.properties.remove("geometry");
    element.insert(object.element);
  }
  // Only now are all the names in the form again, which those of the new holders must differ from.
  for (const object of objects) {
    if (object instanceof DlgLayout) holdLayout(splitter, object.element);
    else addChild(element, object.element);
  }
  return splitter;
}

export function breakSplitter(splitter: DlgWidget): DlgObject[] {
  const panes = splitter.directChildren;
  const elements: Element[] = panes.map(({ element }) => element);
  const rects = panes.map((pane) => translate(pane.geometry, splitter.geometry));
  if (isFree(splitter))
    elements.forEach((element, index) => placeFreely(splitter.parentWidget!, element, rects[index]!));
  else putAll(splitter.tree, elements, destinationAfter(splitter, panes)!);
  remove([splitter]);
  return panes;
}

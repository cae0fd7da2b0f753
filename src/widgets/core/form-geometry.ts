/** Where things are in a form, in the coordinates of its root widget. */
import type { ReadonlySignal } from "@preact/signals-core";
import { contains, inset, intersection, intersects, NO_RECT, translate, uniformMargins } from "../../layout/geometry";
import type { Point, Rect } from "../../layout/geometry";
import type { DlgObject } from "./object";
import { stable } from "./stable";
import { DlgWidget } from "./widget";
import { DlgLayout } from "../layouts/layout";

/** What has no size in Qt is given this much on the canvas, so that it can be seen and hit. */
const LEAST_EXTENT = 10;

/** Back to front: the order of the file, and then those that `<zorder>` raises. */
export function stackedChildren(widget: DlgWidget): DlgWidget[] {
  const raised = widget.element.childrenOf("zorder").map((entry) => entry.text.trim());
  const children = widget.childWidgets.filter((child) => !child.isWindow);
  return raised.length ? children.sort((a, b) => raised.lastIndexOf(a.name) - raised.lastIndexOf(b.name)) : children;
}

export function shownChildren(widget: DlgWidget): DlgWidget[] {
  return stackedChildren(widget).filter((child) => !child.isHidden && widget.showsChild(child));
}

export function originOf(widget: DlgWidget | undefined): Point {
  return widget?.parentWidget ? formRect(widget) : NO_RECT;
}

export function localRect(object: DlgObject): Rect {
  return object instanceof DlgWidget ? object.geometry : (object.parentWidget?.placements.get(object) ?? NO_RECT);
}

export function formRect(object: DlgObject): Rect {
  return translate(localRect(object), originOf(object.parentWidget));
}

export function graspableRect(object: DlgObject): Rect {
  const rect = formRect(object);
  const [x, y] = [rect.width, rect.height].map((extent) => Math.min(0, (extent - LEAST_EXTENT) >> 1)) as [
    number,
    number,
  ];
  return inset(rect, { left: x, right: x, top: y, bottom: y });
}

/** Whether the canvas draws it: not on a page at the back, in a hidden widget or in a menu. */
export function isOnCanvas(object: DlgObject): boolean {
  const parent = object.parentWidget;
  if (!parent) return object instanceof DlgWidget;
  const isShown = object instanceof DlgWidget ? shownChildren(parent).includes(object) : parent.placements.has(object);
  return isShown && isOnCanvas(parent);
}

/** The spacers and the nested layouts in a widget, outermost first. */
export function markersOf(widget: DlgWidget): DlgObject[] {
  return [...widget.placements.keys()].filter((object) => !(object instanceof DlgWidget) && object !== widget.layout);
}

export function widgetAt(widget: DlgWidget, point: Point, skip: readonly DlgObject[] = []): DlgWidget {
  if (!contains(translate(widget.viewport, originOf(widget)), point)) return widget;
  const children = shownChildren(widget).filter((child) => !skip.includes(child));
  const child =
    children.findLast((candidate) => contains(formRect(candidate), point)) ??
    children.findLast((candidate) => contains(graspableRect(candidate), point));
  return child ? widgetAt(child, point, skip) : widget;
}

/** A .ui file has spacers only in layouts, so one that is placed freely lies alone in a layout in a plain widget. */
export function heldSpacer(object: DlgObject): DlgObject | undefined {
  const slots =
    object instanceof DlgWidget && object.isLayoutHolder && object.isSet("geometry") && object.layout?.slots;
  return slots && slots.length === 1 && slots[0]!.object.element.tag === "spacer" ? slots[0]!.object : undefined;
}

/** What a click selects: the innermost widget, or a spacer or a nested layout in it. */
export function objectAt(root: DlgWidget, point: Point): DlgObject {
  const widget = widgetAt(root, point);
  if (heldSpacer(widget)) return widget;
  const hits = markersOf(widget).filter((marker) => contains(graspableRect(marker), point));
  const isBare = (marker: DlgObject): boolean => marker instanceof DlgLayout && marker.slots.length === 0;
  return hits.findLast(isBare) ?? hits.at(-1) ?? widget;
}

export function objectsWithin(container: DlgWidget, area: Rect): DlgObject[] {
  const spacers = markersOf(container).filter((marker) => !(marker instanceof DlgLayout));
  return [...shownChildren(container), ...spacers].filter((object) => intersects(formRect(object), area));
}

export function isNearEdge(rect: Rect, point: Point, distance: number): boolean {
  return !contains(inset(rect, uniformMargins(distance)), point);
}

/** Turns to the pages that hold an object and scrolls it into view, without changing the form. */
export function reveal(object: DlgObject): void {
  let inner = object;
  for (let outer = inner.parentWidget; outer; inner = outer, outer = outer.parentWidget) {
    const page = outer.pages.indexOf(inner as DlgWidget);
    if (page >= 0 && outer.currentPage !== inner) outer.override("currentIndex", page);
    const [rect, view] = [formRect(object), translate(outer.viewport, originOf(outer))];
    const overshoot = (start: number, length: number, viewStart: number, viewLength: number): number =>
      start + length <= viewStart || start >= viewStart + viewLength ? start - viewStart - LEAST_EXTENT : 0;
    const distance = {
      width: overshoot(rect.x, rect.width, view.x, view.width),
      height: overshoot(rect.y, rect.height, view.y, view.height),
    };
    if (distance.width || distance.height) outer.scrollBy(distance);
  }
}

/** Not if one is hidden, or they lie on different pages of one container. */
export function showTogether(one: DlgWidget, other: DlgWidget): boolean {
  const pathTo = (widget: DlgWidget | undefined): DlgWidget[] =>
    widget ? [...pathTo(widget.parentWidget), widget] : [];
  const [a, b] = [pathTo(one), pathTo(other)];
  const fork = a.findIndex((widget, index) => widget !== b[index]);
  return ![...a, ...b].some((widget) => widget.isHidden) && !(fork > 0 && b[fork] && a[fork - 1]!.type.paged);
}

const openings = new WeakMap<DlgWidget, ReadonlySignal<Rect>>();

/** The part of a widget's viewport that the widgets around it let show, in its own coordinates. */
function openingOf(widget: DlgWidget): Rect {
  let opening = openings.get(widget);
  if (!opening) {
    opening = stable(() => {
      if (widget.isWindow) return widget.viewport;
      const { x, y } = widget.geometry;
      return intersection(widget.viewport, translate(openingOf(widget.parentWidget!), { x: -x, y: -y })) ?? NO_RECT;
    });
    openings.set(widget, opening);
  }
  return opening.value;
}

/** False where it is scrolled or clipped wholly out of sight. */
export function isInView(widget: DlgWidget): boolean {
  return widget.isWindow || !!intersection(widget.geometry, openingOf(widget.parentWidget!));
}

/** The part of an object that the scroll areas and other widgets around it let show. */
export function visibleRect(object: DlgObject): Rect | undefined {
  const [parent, rect] = [object.parentWidget, graspableRect(object)];
  return parent ? intersection(rect, translate(openingOf(parent), originOf(parent))) : rect;
}

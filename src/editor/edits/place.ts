/** Putting objects into a form, moving them within it, and taking them out. These run inside an edit. */
import { Element } from "../../form/element";
import { dropReferencesTo, makeNamesUnique } from "../../form/names";
import { addChild, removeEntry } from "../../form/schema";
import { largest, type Point, type Rect, type Size } from "../../layout/geometry";
import { declareClass, dropUnusedDeclarations } from "../../widgets/core/custom-classes";
import { becomeBuddy } from "../../widgets/core/focus-edits";
import { heldSpacer } from "../../widgets/core/form-geometry";
import type { DlgObject } from "../../widgets/core/object";
import type { WidgetTree } from "../../widgets/core/tree";
import { DlgWidget } from "../../widgets/core/widget";
import { DlgHBoxLayout, DlgVBoxLayout } from "../../widgets/layouts/box";
import type { LayoutClass } from "../../widgets/layouts/classes";
import { DlgLayout, itemOf } from "../../widgets/layouts/layout";
import { DlgSpacer } from "../../widgets/layouts/spacer";
import { addBoxItem, addCellItem, isCellFree, openTrack, removeItem, singleCell, trackCount } from "./cells";
import { cellAfter, type Destination } from "./destination";
import { keepingStartPage } from "./pages";
import { isFree, layoutHolding, outermost } from "./structure";

const EMPTY_SIZE: Size = { width: 120, height: 80 };

/** The size that an object takes when it is first placed freely. */
function naturalSize(object: DlgObject): Size {
  if (object instanceof DlgLayout) return largest(EMPTY_SIZE, object.arrangement.hint);
  if (!(object instanceof DlgWidget)) return object.getSize("sizeHint");
  const { hint } = itemOf(object);
  return object.type.initialSize ?? (hint.width > 0 && hint.height > 0 ? hint : EMPTY_SIZE);
}

/** Wraps a layout in the plain widget that lets it stand freely, as Designer does. */
export function holdLayout(parent: DlgWidget, layout: Element): DlgWidget {
  const holder = new Element("widget", { class: "QWidget", name: "layoutWidget" });
  makeNamesUnique(parent.form, [holder]);
  addChild(parent.element, holder).insert(layout);
  return parent.tree.widgetOf(holder);
}

export function placeFreely(parent: DlgWidget, element: Element, rect: Point & Partial<Rect>): void {
  const object = parent.tree.objectOf(element);
  let placed = object;
  if (object instanceof DlgLayout) placed = holdLayout(parent, element);
  else if (element.tag === "spacer") {
    const layout = new Element("layout", { class: "QHBoxLayout", name: "spacerLayout" });
    makeNamesUnique(parent.form, [layout]);
    placed = holdLayout(parent, layout);
    addChild(layout, new Element("item")).insert(element);
    object.properties.remove("geometry");
  } else if (element.parent !== parent.element) addChild(parent.element, element);
  const { x, y, width, height } = { ...naturalSize(object), ...rect };
  placed.set("geometry", { x, y, width, height });
}

export function newLayout(Type: LayoutClass, near: DlgObject): Element {
  const { element } = new Type();
  if (Type.baseName) element.setAttributes({ name: Type.baseName });
  makeNamesUnique(near.form, [element]);
  return element;
}

/** The new layout goes where the earliest of the objects was. */
export function takeSlotOf(objects: readonly DlgObject[], element: Element): void {
  const { object } = layoutHolding(objects[0]!)!.slots.find((slot) => objects.includes(slot.object))!;
  object.element.parent!.setAttributes({ alignment: undefined });
  object.element.replaceWith(element);
}

type Prepared = Exclude<Destination, { kind: "first" | "beside" }>;

/** Makes the layout that a place needs, if any. That takes a name, so what is to go there must get its own afterwards. */
export function prepared(destination: Destination): Prepared {
  if (destination.kind === "first") {
    const { parent } = destination;
    const column = addChild(parent.element, newLayout(DlgVBoxLayout, parent));
    return { kind: "sequence", parent: parent.tree.objectOf(column) as DlgLayout };
  }
  if (destination.kind !== "beside") return destination;
  const { axis, neighbour, isAfter } = destination;
  const element = newLayout(axis === "width" ? DlgHBoxLayout : DlgVBoxLayout, neighbour);
  takeSlotOf([neighbour], element);
  const pair = neighbour.tree.objectOf(element) as DlgLayout;
  addBoxItem(pair, neighbour.element, undefined);
  return { kind: "sequence", parent: pair, before: isAfter ? undefined : neighbour.element.parent };
}

function put(tree: WidgetTree, element: Element, destination: Prepared, rect?: Rect): void {
  const { parent } = destination;
  if (destination.kind === "free") {
    const isEmpty = destination.parent.placements.size === 0;
    if (element.tag === "layout" && isEmpty) addChild(parent.element, element);
    else placeFreely(destination.parent, element, { ...rect, x: destination.point.x, y: destination.point.y });
    return;
  }
  const spacer = parent instanceof DlgLayout && heldSpacer(tree.objectOf(element));
  if (spacer) {
    element.remove();
    dropReferencesTo(tree.form, [element]);
    element = spacer.element;
  }
  if (destination.kind === "cell") {
    const { row, opens, parent: layout } = destination;
    let { column } = destination;
    if (opens) openTrack(layout, opens, opens === "width" ? column : row);
    // A spanning item grows over a track that is opened inside it, and can take the cell that was meant.
    if (!isCellFree(layout, row, column)) column = trackCount(layout, "width");
    addCellItem(layout, element, singleCell(row, column));
  } else if (parent instanceof DlgLayout) addBoxItem(parent, element, destination.before);
  else if (destination.before) parent.element.insert(element, destination.before);
  else addChild(parent.element, element);
  tree.objectOf(element).properties.remove("geometry");
}

/** `rects` keep freely placed elements in formation, and at their sizes. */
export function putAll(
  tree: WidgetTree,
  elements: readonly Element[],
  first: Destination,
  rects: readonly (Rect | undefined)[] = [],
): void {
  let destination = prepared(first);
  elements.forEach((element, index) => {
    const [rect, anchor] = [rects[index], rects[0]];
    if (first.kind === "free") {
      const offset = rect && anchor ? { x: rect.x - anchor.x, y: rect.y - anchor.y } : { x: 0, y: 30 * index };
      destination = { ...first, point: { x: first.point.x + offset.x, y: first.point.y + offset.y } };
    }
    put(tree, element, destination, rect);
    if (destination.kind === "cell") destination = prepared(cellAfter(destination.parent, destination));
  });
}

/** The spacer above a dialog's buttons would keep half of the height from a list or an editor that wants it all. */
function dropNeedlessSpacer(widget: DlgWidget): void {
  const column = widget.parentWidget?.layout;
  if (!(column instanceof DlgVBoxLayout) || !itemOf(widget).expands.height) return;
  const [spacer, last] = column.slots.slice(-2).map(({ object }) => object);
  if (!(spacer instanceof DlgSpacer && last instanceof DlgWidget && last.type.staysLast)) return;
  if (spacer.isSet("sizeType") || !layoutHolding(widget)) return;
  detach(spacer);
}

/** A widget that is placed freely, and is just as wide as its text, grows with a `change` of that. */
export function keepingTextInSight(widget: DlgWidget, change: () => void): void {
  const wasSnug = isFree(widget) && widget.geometry.width === naturalSize(widget).width;
  change();
  const { width } = naturalSize(widget);
  if (wasSnug && width > widget.geometry.width) widget.set("geometry", { ...widget.geometry, width });
}

/** Adds an object that the palette has just made, with a name, its first text and a fitting size. */
export function addNew(tree: WidgetTree, fresh: DlgObject, destination: Destination): DlgObject {
  const { element } = fresh;
  const place = prepared(destination);
  if (!fresh.name && fresh.type.baseName) element.setAttributes({ name: fresh.type.baseName });
  makeNamesUnique(tree.form, [element]);
  // Without the mark, uic takes a plain QWidget for the holder of a layout and gives that layout no margins.
  if (fresh.type === DlgWidget) element.setAttributes({ native: "true" });
  put(tree, element, place);
  const object = tree.objectOf(element);
  if (object instanceof DlgWidget) declareClass(object);
  object.initialize();
  if (object.isSet("geometry")) object.set("geometry", { ...object.getAs("rect", "geometry"), ...naturalSize(object) });
  if (object instanceof DlgWidget) {
    becomeBuddy(object);
    dropNeedlessSpacer(object);
  }
  return object;
}

export function move(objects: readonly DlgObject[], destination: Destination, rects: readonly Rect[]): void {
  const vacated = objects.map((object) => ({ layout: layoutHolding(object), item: object.element.parent! }));
  const staysPut =
    objects.length === 1 &&
    destination.kind === "sequence" &&
    vacated[0]!.layout === destination.parent &&
    [vacated[0]!.item, nextItem(vacated[0]!.item)].includes(destination.before);
  if (staysPut) return;
  putAll(
    objects[0]!.tree,
    objects.map((object) => object.element),
    destination,
    rects,
  );
  objects.forEach((object, index) => {
    const { layout, item } = vacated[index]!;
    if (!layout) return;
    if (layoutHolding(object)) object.element.parent!.setAttributes({ alignment: item.attributes.alignment });
    removeItem(layout, item);
  });
}

function nextItem(item: Element): Element | undefined {
  const items = item.parent!.childrenOf("item");
  return items[items.indexOf(item) + 1];
}

export function detach(object: DlgObject): void {
  const layout = layoutHolding(object);
  if (layout) removeItem(layout, object.element.parent!);
  object.element.remove();
}

export function remove(objects: readonly DlgObject[]): void {
  const removed = outermost(objects);
  for (const object of removed) {
    const parent = object.parentWidget;
    if (object.element.tag === "buttongroup") removeEntry(object.element);
    else if (parent) keepingStartPage(parent, () => detach(object));
  }
  const elements = removed.map((object) => object.element);
  if (removed[0]) for (const drop of [dropReferencesTo, dropUnusedDeclarations]) drop(removed[0].form, elements);
}

/** The places where something can go, and the one that a paste or a click in the palette means. */
import type { Element } from "../../form/element";
import { boundingRect, intersects, translate } from "../../layout/geometry";
import type { Axis, Point, Rect } from "../../layout/geometry";
import type { DlgObject } from "../../widgets/core/object";
import { DlgWidget } from "../../widgets/core/widget";
import { DlgBoxLayout } from "../../widgets/layouts/box";
import { DlgGridLayout } from "../../widgets/layouts/grid";
import { DlgLayout } from "../../widgets/layouts/layout";
import { DlgSpacer } from "../../widgets/layouts/spacer";
import { isCellFree, trackCount } from "./cells";
import { isFree, layoutHolding, receiverIn } from "./structure";

export type Destination =
  | { readonly kind: "free"; readonly parent: DlgWidget; readonly point: Point }
  /** In a box layout, a splitter or a main window; `before` is the item or the widget that will follow. */
  | { readonly kind: "sequence"; readonly parent: DlgWidget | DlgLayout; readonly before?: Element }
  | {
      readonly kind: "cell";
      readonly parent: DlgLayout;
      readonly row: number;
      readonly column: number;
      readonly opens?: Axis;
    }
  /** The first thing in a container, which gets a layout for it. */
  | { readonly kind: "first"; readonly parent: DlgWidget }
  /** Where the layout has no place along this axis: the two share a new layout in the neighbour's place. */
  | {
      readonly kind: "beside";
      readonly parent: DlgLayout;
      readonly axis: Axis;
      readonly neighbour: DlgWidget;
      readonly isAfter: boolean;
    };

export const GRID_STEP = 10;

const USUAL_ROOM = { width: 130, height: 25 };

export function snapped(value: number): number {
  return Math.round(value / GRID_STEP) * GRID_STEP;
}

export function adopter(root: DlgWidget, arrivals: readonly DlgObject[]): Destination | undefined {
  return arrivals.every((arrival) => arrival instanceof DlgWidget && root.adopts(arrival))
    ? { kind: "sequence", parent: root }
    : undefined;
}

export function takes(widget: DlgWidget, arrivals: readonly DlgObject[]): boolean {
  return widget.sequenceAxis ? arrivals.every((arrival) => arrival instanceof DlgWidget) : widget.isContainer;
}

/** A layout leaves a container no room for what is placed freely in it, so that would vanish from sight. */
export function needsLayout(container: DlgWidget, arrivals: readonly DlgObject[]): boolean {
  const isInLayout = (widget: DlgWidget | undefined): boolean =>
    !!widget && !isFree(widget) && (!!layoutHolding(widget) || isInLayout(widget.parentWidget));
  const isOneWidget = arrivals.length === 1 && arrivals[0] instanceof DlgWidget;
  return isOneWidget && container.placements.size === 0 && isInLayout(container);
}

/** Into the selected container or layout, or else after the selected object. */
export function destinationNear(selected: DlgObject, arrivals: readonly DlgObject[]): Destination | undefined {
  const adopted = adopter(selected.tree.root, arrivals);
  if (adopted) return adopted;
  if (selected instanceof DlgLayout) return endOfLayout(selected, arrivals);
  const receiver = selected instanceof DlgWidget && !arrivals.includes(selected) ? receiverIn(selected) : undefined;
  if (receiver && takes(receiver, arrivals))
    return receiver.layout ? endOfLayout(receiver.layout, arrivals) : endOfWidget(receiver, arrivals);
  return destinationAfter(selected, arrivals);
}

export function destinationAfter(object: DlgObject, arrivals: readonly DlgObject[]): Destination | undefined {
  const layout = layoutHolding(object);
  const parent = object.parentWidget;
  if (!layout)
    return parent && (takes(parent, arrivals) ? endOfWidget(parent, arrivals) : destinationAfter(parent, arrivals));
  const index = layout.slots.findIndex((slot) => slot.object === object);
  if (!(layout instanceof DlgBoxLayout)) return cellAfter(layout, layout.slots[index]!.cell);
  if (object instanceof DlgWidget && object.type.staysLast) return endOfLayout(layout, arrivals);
  return { kind: "sequence", parent: layout, before: layout.slots[index + 1]?.element };
}

export function destinationBefore(object: DlgObject, arrivals: readonly DlgObject[]): Destination | undefined {
  const layout = layoutHolding(object);
  const after = destinationAfter(object, arrivals);
  if (after?.kind === "cell" && layout) {
    const { row, column } = layout.slots.find((slot) => slot.object === object)!.cell;
    return { kind: "cell", parent: layout, row, column, opens: "height" };
  }
  const isBeside = after?.kind === "sequence" && after.parent === (layout ?? object.parentWidget);
  return isBeside ? { ...after, before: layout ? object.element.parent : object.element } : after;
}

function endOfLayout(layout: DlgLayout, arrivals: readonly DlgObject[]): Destination {
  const { slots } = layout;
  if (!(layout instanceof DlgBoxLayout)) return cellAfter(layout, slots.at(-1)?.cell ?? { row: 0, column: -1 });
  if (arrivals.every((arrival) => arrival instanceof DlgWidget && arrival.type.staysLast))
    return { kind: "sequence", parent: layout };
  const staysLast = (object: DlgObject): boolean =>
    (object instanceof DlgSpacer && layout.axis === "height") || (object instanceof DlgWidget && object.type.staysLast);
  return {
    kind: "sequence",
    parent: layout,
    before: slots[slots.findLastIndex(({ object }) => !staysLast(object)) + 1]?.element,
  };
}

/** The next free cell of the row, or else the first of a new row below it. */
export function cellAfter(layout: DlgLayout, { row, column }: { row: number; column: number }): Destination {
  const columns = layout instanceof DlgGridLayout ? Math.max(2, trackCount(layout, "width")) : 2;
  for (let next = column + 1; next < columns; next++) {
    if (isCellFree(layout, row, next)) return { kind: "cell", parent: layout, row, column: next };
  }
  return { kind: "cell", parent: layout, row: row + 1, column: 0, opens: "height" };
}

function endOfWidget(parent: DlgWidget, arrivals: readonly DlgObject[]): Destination {
  if (parent.sequenceAxis) return { kind: "sequence", parent };
  if (needsLayout(parent, arrivals)) return { kind: "first", parent };
  const room = parent.contentsRect;
  const taken = boundingRect([{ ...room, height: 0 }, ...parent.placements.values()]);
  const below = snapped(taken.y + taken.height + GRID_STEP);
  const fits = below + 2 * GRID_STEP <= room.y + room.height;
  const step = GRID_STEP * (2 + (parent.placements.size % 8));
  const point = fits ? { x: GRID_STEP, y: below } : (gapIn(parent) ?? translate(room, { x: step, y: step }));
  return { kind: "free", parent, point };
}

/** The first place, in reading order, with room for a line edit or a button. */
function gapIn(parent: DlgWidget): Point | undefined {
  const [room, taken] = [parent.contentsRect, [...parent.placements.values()]];
  // A form may say that it is of any size, and the search must still end soon.
  const [right, bottom] = [Math.min(room.x + room.width, 2000), Math.min(room.y + room.height, 2000)];
  for (let y = snapped(room.y + GRID_STEP); y + USUAL_ROOM.height <= bottom; y += GRID_STEP) {
    for (let x = snapped(room.x + GRID_STEP); x + USUAL_ROOM.width <= right; x += GRID_STEP) {
      const wanted: Rect = { x, y, ...USUAL_ROOM };
      if (!taken.some((rect) => intersects(rect, wanted))) return { x, y };
    }
  }
  return undefined;
}

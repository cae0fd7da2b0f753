/** Moving and stretching an object within its layout. These run inside an edit. */
import type { Axis } from "../../layout/geometry";
import { cellRange, type Cell } from "../../layout/grid";
import type { DlgObject } from "../../widgets/core/object";
import { DlgBoxLayout } from "../../widgets/layouts/box";
import { DlgGridLayout } from "../../widgets/layouts/grid";
import type { DlgLayout } from "../../widgets/layouts/layout";
import { cellAttributes, closeTrack, trackCount } from "./cells";
import { move } from "./place";
import { layoutHolding } from "./structure";

const AXES = ["width", "height"] as const;

/** Its place in a grid or a form layout. */
export function cellHolding(object: DlgObject): Cell | undefined {
  const layout = layoutHolding(object);
  return layout instanceof DlgBoxLayout ? undefined : layout?.slots.find((slot) => slot.object === object)?.cell;
}

export function withRange(cell: Cell, axis: Axis, first: number, end: number): Cell {
  return axis === "width"
    ? { ...cell, column: first, columnSpan: end - first }
    : { ...cell, row: first, rowSpan: end - first };
}

function occupants(layout: DlgLayout, wanted: Cell, except: DlgObject): DlgLayout["slots"] {
  const overlaps = (cell: Cell, axis: Axis): boolean =>
    cellRange(cell, axis)[0] < cellRange(wanted, axis)[1] && cellRange(wanted, axis)[0] < cellRange(cell, axis)[1];
  return layout.slots.filter(({ object, cell }) => object !== except && AXES.every((axis) => overlaps(cell, axis)));
}

function exists(layout: DlgLayout, { row, column, rowSpan, columnSpan }: Cell): boolean {
  const isInside = Math.min(row, column) >= 0 && Math.min(rowSpan, columnSpan) >= 1;
  return isInside && (layout instanceof DlgGridLayout || (rowSpan === 1 && column + columnSpan <= 2));
}

/** False, with nothing changed, if the layout has no such cell or something else is in it. */
export function setCell(object: DlgObject, cell: Cell): boolean {
  const layout = layoutHolding(object)!;
  const isFree = exists(layout, cell) && occupants(layout, cell, object).length === 0;
  if (isFree) object.element.parent!.setAttributes(cellAttributes(cell));
  return isFree;
}

export function growSpan(object: DlgObject, axis: Axis, step: number): void {
  const cell = cellHolding(object)!;
  const [first, end] = cellRange(cell, axis);
  setCell(object, withRange(cell, axis, first, end + step));
}

/** One place on. In a grid it changes places with a neighbour of its own size. */
export function shiftInLayout(object: DlgObject, axis: Axis, step: number): void {
  const layout = layoutHolding(object)!;
  const cell = cellHolding(object);
  if (!cell) {
    const index = layout.slots.findIndex((slot) => slot.object === object) + step;
    const before = layout.slots[step > 0 ? index + 1 : index]?.element;
    if (layout.slots[index]) move([object], { kind: "sequence", parent: layout, before }, []);
    return;
  }
  const [first, end] = cellRange(cell, axis);
  const wanted = withRange(cell, axis, first + step, end + step);
  if (setCell(object, wanted)) return;
  const [other] = exists(layout, wanted) ? occupants(layout, wanted, object) : [];
  if (other?.cell.rowSpan !== cell.rowSpan || other.cell.columnSpan !== cell.columnSpan) return;
  if (occupants(layout, other.cell, other.object).length) return;
  object.element.parent!.setAttributes(cellAttributes(other.cell));
  other.element.setAttributes(cellAttributes(cell));
}

/** Removes the rows and columns in which nothing starts. */
export function simplify(layout: DlgLayout): void {
  for (const axis of layout instanceof DlgGridLayout ? AXES : (["height"] as const)) {
    for (let index = trackCount(layout, axis) - 1; index >= 0; index--) {
      if (!layout.slots.some(({ cell }) => cellRange(cell, axis)[0] === index)) closeTrack(layout, axis, index);
    }
  }
}

/** The bookkeeping of layouts' items: cells, and the lists of stretch factors that go with them. */
import { Element } from "../../form/element";
import { addChild } from "../../form/schema";
import { most, type Axis } from "../../layout/geometry";
import { cellRange, type Cell } from "../../layout/grid";
import { DlgBoxLayout } from "../../widgets/layouts/box";
import { cellOf, type DlgLayout } from "../../widgets/layouts/layout";

const LISTS: Record<Axis, readonly string[]> = {
  width: ["columnstretch", "columnminimumwidth"],
  height: ["rowstretch", "rowminimumheight"],
};

function spliceList(layout: DlgLayout, attribute: string, index: number, removes: boolean): void {
  const list = layout.element.attributes[attribute]?.split(",");
  if (!list || index > list.length) return;
  const changed = removes ? list.toSpliced(index, 1) : list.toSpliced(index, 0, "0");
  layout.element.setAttributes({ [attribute]: changed.join(",") || undefined });
}

export function cellAttributes({ row, column, rowSpan, columnSpan }: Cell): Record<string, string | undefined> {
  const span = (count: number): string | undefined => (count > 1 ? String(count) : undefined);
  return { row: String(row), column: String(column), rowspan: span(rowSpan), colspan: span(columnSpan) };
}

export function singleCell(row: number, column: number): Cell {
  return { row, column, rowSpan: 1, columnSpan: 1 };
}

export function trackCount(layout: DlgLayout, axis: Axis): number {
  return most(layout.slots, ({ cell }) => cellRange(cell, axis)[1]);
}

export function isCellFree(layout: DlgLayout, row: number, column: number): boolean {
  const covers = (cell: Cell, axis: Axis, index: number): boolean => {
    const [first, end] = cellRange(cell, axis);
    return first <= index && index < end;
  };
  return !layout.slots.some(({ cell }) => covers(cell, "height", row) && covers(cell, "width", column));
}

function shiftTracks(layout: DlgLayout, axis: Axis, index: number, step: 1 | -1): void {
  const [start, span] = axis === "width" ? (["column", "columnSpan"] as const) : (["row", "rowSpan"] as const);
  for (const { element, cell } of layout.slots) {
    const [first, end] = cellRange(cell, axis);
    if (end > index)
      element.setAttributes(
        cellAttributes({ ...cell, ...(first >= index ? { [start]: first + step } : { [span]: cell[span] + step }) }),
      );
  }
  for (const attribute of LISTS[axis]) spliceList(layout, attribute, index, step < 0);
}

/** Makes room for a new row or column at `index`. An item that spans that place grows over it. */
export function openTrack(layout: DlgLayout, axis: Axis, index: number): void {
  shiftTracks(layout, axis, index, 1);
}

/** Removes a row or a column in which no item starts. */
export function closeTrack(layout: DlgLayout, axis: Axis, index: number): void {
  shiftTracks(layout, axis, index, -1);
}

export function addBoxItem(layout: DlgLayout, held: Element, before: Element | undefined): void {
  const item = new Element("item");
  if (before) layout.element.insert(item, before);
  else addChild(layout.element, item);
  item.insert(held);
  spliceList(layout, "stretch", layout.element.childrenOf("item").indexOf(item), false);
}

/** Items are kept in reading order, which is also the tab order that Qt gives them. */
export function addCellItem(layout: DlgLayout, held: Element, cell: Cell): void {
  const item = new Element("item");
  item.setAttributes(cellAttributes(cell));
  const next = layout.element.childrenOf("item").find((other) => {
    const { row, column } = cellOf(other);
    return row > cell.row || (row === cell.row && column > cell.column);
  });
  if (next) layout.element.insert(item, next);
  else addChild(layout.element, item);
  item.insert(held);
}

export function removeItem(layout: DlgLayout, item: Element): void {
  if (layout instanceof DlgBoxLayout)
    spliceList(layout, "stretch", layout.element.childrenOf("item").indexOf(item), true);
  item.remove();
}

/** The items of any kind of widget as rows of cells, so that one editor serves them all. */
import type { Element } from "../../../form/element";
import type { Value } from "../../../form/values";
import type { DlgWidget } from "../../../widgets/core/widget";
import { itemKindOf } from "../../../widgets/qt/families";
import { itemsOf, type ItemData } from "../../../widgets/qt/items/item-data";
import { ensureCell, findCell, headersOf, setRole, trackCountOf, type Track } from "../../edits/items";

/** The editor shows no more rows or columns of a table than this. A form can declare thousands that hold nothing. */
const MOST_TRACKS = 200;

export interface SheetCell {
  readonly values: ReadonlyMap<string, Value> | undefined;
  /** Runs inside an edit. */
  set(role: string, value: Value | undefined): void;
}

export interface SheetRow {
  /** Of a combo box, a list or a tree. */
  readonly item?: Element;
  readonly depth: number;
  readonly header?: SheetCell;
  readonly cells: readonly SheetCell[];
}

const upTo = (count: number): number[] => [...Array(Math.min(count, MOST_TRACKS)).keys()];

function headerCells(widget: DlgWidget, track: Track): SheetCell[] {
  const stored = itemsOf(widget, track);
  return upTo(trackCountOf(widget, track)).map((index) => ({
    values: stored[index]?.columns[0]!.values,
    set: (role, value) => setRole(headersOf(widget, track)[index]!, 0, role, value),
  }));
}

export function sheetOf(widget: DlgWidget): { headers: SheetCell[]; rows: SheetRow[] } {
  const kind = itemKindOf(widget);
  const headers = kind === "tree" || kind === "table" ? headerCells(widget, "column") : [];
  const items = itemsOf(widget);
  if (kind === "table") {
    const cellAt = (row: number, column: number): SheetCell => {
      const element = findCell(widget, row, column);
      return {
        values: items.find((item) => item.element === element)?.columns[0]!.values,
        set: (role, value) => setRole(ensureCell(widget, row, column), 0, role, value),
      };
    };
    const rows = headerCells(widget, "row").map((header, row) => ({
      depth: 0,
      header,
      cells: headers.map((_, column) => cellAt(row, column)),
    }));
    return { headers, rows };
  }
  const rowsOf = ({ element, columns, children }: ItemData, depth: number): SheetRow[] => {
    const cells = upTo(headers.length || 1).map((column): SheetCell => ({
      values: columns[column]?.values,
      set: (role, value) => setRole(element, column, role, value),
    }));
    return [{ item: element, depth, cells }, ...children.flatMap((child) => rowsOf(child, depth + 1))];
  };
  return { headers, rows: items.flatMap((item) => rowsOf(item, 0)) };
}

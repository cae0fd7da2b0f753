/** Rows and columns from where widgets were put by hand. */
import { startOn, type Axis, type Rect } from "../../layout/geometry";
import type { Cell } from "../../layout/grid";
import { singleCell } from "./cells";

/** For each rectangle, its first track and how many it covers. */
function tracksOn(axis: Axis, rects: readonly Rect[]): { first: number; span: number }[] {
  const start = (rect: Rect): number => startOn(axis, rect);
  const middle = (rect: Rect): number => start(rect) + rect[axis] / 2;
  // A track ends at the middle of the first of its members to reach one; what starts later begins the next.
  const tracks: { start: number; limit: number }[] = [];
  for (const rect of rects.toSorted((a, b) => start(a) - start(b))) {
    const last = tracks.at(-1);
    if (last && start(rect) <= last.limit) last.limit = Math.min(last.limit, middle(rect));
    else tracks.push({ start: start(rect), limit: middle(rect) });
  }
  return rects.map((rect) => {
    const first = tracks.findLastIndex((track) => track.start <= start(rect));
    const last = tracks.findLastIndex((track) => track.limit <= start(rect) + rect[axis]);
    return { first, span: Math.max(1, last - first + 1) };
  });
}

export function gridCells(rects: readonly Rect[]): Cell[] {
  const [columns, rows] = [tracksOn("width", rects), tracksOn("height", rects)];
  const cells = rects.map((_, index): Cell => {
    const [down, across] = [rows[index]!, columns[index]!];
    return { row: down.first, column: across.first, rowSpan: down.span, columnSpan: across.span };
  });
  const overlap = (a: Cell, b: Cell): boolean =>
    a.row < b.row + b.rowSpan &&
    b.row < a.row + a.rowSpan &&
    a.column < b.column + b.columnSpan &&
    b.column < a.column + a.columnSpan;
  const clashes = (cell: Cell, index: number): boolean =>
    cells.some((other, at) => at !== index && overlap(cell, other));
  cells.forEach((cell, index) => (cells[index] = clashes(cell, index) ? singleCell(cell.row, cell.column) : cell));
  // A widget that lay on top of another gets a row of its own below that one.
  for (let index = cells.length - 1; index >= 0; index--) {
    const { row, column } = cells[index]!;
    if (!clashes(cells[index]!, index)) continue;
    cells.forEach((cell, at) => {
      if (cell.row > row) cells[at] = { ...cell, row: cell.row + 1 };
      else if (cell.row + cell.rowSpan > row + 1) cells[at] = { ...cell, rowSpan: cell.rowSpan + 1 };
    });
    cells[index] = singleCell(row + 1, column);
  }
  return cells;
}

/** Each row's first widget is its label and the second its field. One that is alone in a row spans it. */
export function formCells(rects: readonly Rect[]): Cell[] {
  const grid = gridCells(rects);
  const cells: Cell[] = [];
  let row = 0;
  for (const gridRow of [...new Set(grid.map((cell) => cell.row))].sort((a, b) => a - b)) {
    const members = [...grid.keys()]
      .filter((index) => grid[index]!.row === gridRow)
      .sort((a, b) => grid[a]!.column - grid[b]!.column);
    members.forEach((index, place) => {
      const isAlone = members.length === 1;
      const column = isAlone ? Math.min(1, grid[index]!.column) : Math.min(1, place);
      cells[index] = {
        ...singleCell(row + Math.max(0, place - 1), column),
        columnSpan: isAlone && column === 0 ? 2 : 1,
      };
    });
    row += Math.max(1, members.length - 1);
  }
  return cells;
}

import { most, sum, type Rect } from "../../layout/geometry";
import type { Align } from "../../layout/item";
import { metricsOf } from "../font";
import { breakLines, type Line } from "./lines";
import type { Block, Table } from "./model";

export interface PlacedLine extends Line {
  readonly x: number;
  readonly y: number;
  /** The room that the line is aligned in; infinite where that is the whole text's width. */
  readonly room: number;
  readonly align?: Align;
  readonly marker?: string;
}

export interface Decoration extends Rect {
  readonly kind: "rule" | "cell";
  readonly border?: number;
  readonly background?: string;
}

export interface TextFlow {
  /** Of the widest line, which can pass the width that was offered. */
  readonly width: number;
  readonly height: number;
  readonly lines: readonly PlacedLine[];
  readonly decorations: readonly Decoration[];
}

/** Stacks the blocks, wrapping lines at `width`. Margins between blocks collapse; those at the two ends are dropped. */
export function layOutText(blocks: readonly Block[], width = Infinity): TextFlow {
  const lines: PlacedLine[] = [];
  const decorations: Decoration[] = [];
  let y = 0;
  let widest = 0;
  blocks.forEach((block, index) => {
    const { left, right, top } = block.margins;
    if (index > 0) y += Math.max(top, blocks[index - 1]!.margins.bottom);
    const room = Math.max(0, width - left - right);
    if (block.kind === "paragraph") {
      breakLines(block, room).forEach((line, number) => {
        lines.push({ ...line, x: left, y, room, align: block.align, marker: number ? undefined : block.marker });
        widest = Math.max(widest, left + line.width + right);
        y += line.height;
      });
    } else if (block.kind === "rule") {
      const { lineHeight } = metricsOf(block.font);
      decorations.push({ kind: "rule", x: left, y: y + lineHeight / 2, width: room, height: 1 });
      y += lineHeight;
    } else {
      const table = layOutTable(block, room);
      for (const line of table.lines) lines.push(moved(line, left, y));
      for (const decoration of table.decorations) decorations.push(moved(decoration, left, y));
      widest = Math.max(widest, left + table.width + right);
      y += table.height;
    }
  });
  return { width: widest, height: y, lines, decorations };
}

function moved<T extends { x: number; y: number }>(thing: T, x: number, y: number): T {
  return { ...thing, x: thing.x + x, y: thing.y + y };
}

const columnLimits = new WeakMap<Table, { narrowest: number[]; widest: number[] }>();

/** Remembered, or tables within tables would be measured a number of times that grows as a power of their depth. */
function limitsOf(table: Table): { narrowest: number[]; widest: number[] } {
  let limits = columnLimits.get(table);
  if (!limits) {
    const widthsAt = (width: number): number[] =>
      Array.from({ length: most(table.rows, (row) => row.length) }, (_, column) =>
        most(table.rows, (row) => Math.ceil(layOutText(row[column]?.blocks ?? [], width).width)),
      );
    columnLimits.set(table, (limits = { narrowest: widthsAt(0), widest: widthsAt(Infinity) }));
  }
  return limits;
}

function layOutTable(table: Table, room: number): TextFlow {
  const { border, spacing } = table;
  const inner = table.padding + border;
  const { narrowest, widest } = limitsOf(table);
  const chrome = 2 * border + spacing + widest.length * (spacing + 2 * inner);
  const least = sum(narrowest, (width) => width);
  const share = Math.max(0, Math.min(1, (room - chrome - least) / (sum(widest, (width) => width) - least || 1)));
  const widths = narrowest.map((width, column) => width + share * (widest[column]! - width));

  const lines: PlacedLine[] = [];
  const decorations: Decoration[] = [];
  let y = border + spacing;
  for (const row of table.rows) {
    const flows = row.map((cell, column) => layOutText(cell.blocks, widths[column]));
    const height = most(flows, (flow) => flow.height) + 2 * inner;
    let x = border + spacing;
    flows.forEach((flow, column) => {
      const width = widths[column]! + 2 * inner;
      decorations.push({ kind: "cell", x, y, width, height, border, background: row[column]!.background });
      for (const line of flow.lines) lines.push(moved(line, x + inner, y + inner));
      for (const decoration of flow.decorations) decorations.push(moved(decoration, x + inner, y + inner));
      x += width + spacing;
    });
    y += height + spacing;
  }
  return { width: chrome + sum(widths, (width) => width), height: y + border, lines, decorations };
}

import { LAYOUT_MAX, most, NO_RECT, NO_SIZE, perAxis, type PerAxis, type Rect } from "./geometry";
import type { CellItem } from "./grid";
import { alignedOffset, type Align, type Alignment, type Arrangement, type Item } from "./item";
import { distribute, totalLength, type Track } from "./tracks";

export interface FormOptions {
  readonly spacing: PerAxis<number>;
  /** Which fields may be wider than their hint. */
  readonly growth: "none" | "expanding" | "all";
  /** Which rows put the field below the label. */
  readonly wrap: "none" | "long" | "all";
  readonly labelAlign: Align;
  readonly formAlignment: Alignment;
}

interface Entry {
  readonly index: number;
  readonly item: Item;
  readonly role: "label" | "field" | "spanning";
  readonly maxWidth: number;
}

/** The entries that share a line, each with its offset and the width that it may use. */
type Line = { readonly entry: Entry; readonly wraps: boolean; readonly x: number; readonly width: number }[];

/** A label sits at the top of a tall row: it is never more than this many times its own height. */
const LABEL_HEIGHT_LIMIT = 7 / 4;

export function formLayout(cells: readonly CellItem[], options: FormOptions): Arrangement {
  const { spacing, wrap, formAlignment } = options;
  const rows = groupRows(cells, options.growth);
  const entries = rows.flat();
  const widest = (role: Entry["role"], size: "min" | "hint"): number =>
    most(entries, (entry) =>
      entry.role === role ? entry.item[size].width + (wrap === "all" ? 0 : gapBefore(role)) : 0,
    );

  /** A label that leaves its field too little room does not widen the column. */
  function labelColumn(width: number): number {
    if (wrap === "all") return width;
    return most(rows, (row) => {
      const label = most(row, ({ role, item }) => (role === "label" ? item.hint.width : 0));
      return label + most(row, ({ role, item }) => (role === "field" ? item.min.width : 0)) <= width ? label : 0;
    });
  }

  function breakLines(width: number): Line[] {
    const column = labelColumn(width);
    return rows.flatMap((row) => {
      const tooLong = row.some(({ role, item }) =>
        role === "label" ? item.hint.width > column : column + item.min.width + gapBefore(role) > width,
      );
      const wraps = wrap === "all" || (wrap === "long" && tooLong);
      const line = row.map((entry) => {
        if (entry.role === "label") {
          return { entry, wraps, x: 0, width: row.length > 1 && !wraps ? column : entry.item.hint.width };
        }
        const x = wraps || entry.role === "spanning" ? 0 : column + spacing.width;
        return { entry, wraps, x, width: width - x };
      });
      return wraps ? line.map((part) => [part]) : [line];
    });
  }

  function gapBefore(role: Entry["role"]): number {
    return role === "field" ? spacing.width : 0;
  }

  function lineTracks(lines: readonly Line[], atWidth: boolean): Track[] {
    return lines.map((line, index) => {
      const height = (size: "min" | "hint"): number =>
        most(line, ({ entry: { item, role }, width, wraps }) => {
          if (!atWidth || !item.heightForWidth) return item[size].height;
          // A field with no label beside it never gets less than it asked for before its width was known.
          const floor = role === "field" && line.length === 1 && !wraps ? item[size].height : 0;
          return Math.max(floor, item.heightForWidth(width));
        });
      const stretch = most(line, ({ entry }) => entry.item.stretch.height);
      const min = height("min");
      return {
        min,
        hint: height("hint"),
        max: Math.max(min, Math.min(...line.map(({ entry }) => entry.item.max.height))),
        stretch,
        expands: stretch > 0 || line.some(({ entry }) => entry.item.expands.height),
        empty: false,
        gap: index < lines.length - 1 ? spacing.height : 0,
      };
    });
  }

  function place(rect: Rect): Rect[] {
    const lines = breakLines(rect.width);
    const tracks = lineTracks(lines, true);
    // Empty space takes what is left over, unless a row wants it. A wrapped row needs a stretch factor for that.
    const isWanted = tracks.some((track, index) => track.stretch > 0 || (track.expands && !lines[index]![0]!.wraps));
    const vertical = isWanted ? undefined : (formAlignment.height ?? "start");
    const before = filler(vertical === "center" || vertical === "end");
    const after = vertical === "center" || vertical === "start" ? [filler(true)] : [];
    const spans = distribute([before, ...tracks, ...after], rect.y, rect.height).slice(1);
    const usedWidth = labelColumn(rect.width) + most(entries, (entry) => (entry.role === "label" ? 0 : entry.maxWidth));
    const left = rect.x + alignedOffset(formAlignment.width ?? "start", Math.max(0, rect.width - usedWidth));

    const rects = cells.map(() => NO_RECT);
    lines.forEach((line, number) => {
      const { start: y, length } = spans[number]!;
      for (const { entry, x, width: room } of line) {
        const { item } = entry;
        const isLabel = entry.role === "label";
        const width = Math.min(room, isLabel ? item.hint.width : entry.maxWidth);
        const limit = isLabel && !item.expands.height ? Math.trunc(item.hint.height * LABEL_HEIGHT_LIMIT) : length;
        const shift = isLabel && options.labelAlign === "end" ? room - width : 0;
        const height = isLabel && item.expands.height ? length : Math.min(length, limit, item.max.height);
        rects[entry.index] = { x: left + x + shift, y, width, height };
      }
    });
    return rects;
  }

  const unwrapped = lineTracks(breakLines(LAYOUT_MAX), false);
  const measure = (size: "min" | "hint", stacked: boolean) => {
    const [label, field] = [widest("label", size), widest("field", size)];
    return {
      width: Math.max(stacked ? Math.max(label, field) : label + field, widest("spanning", size)),
      height: totalLength(unwrapped, size),
    };
  };
  return {
    min: measure("min", wrap !== "none"),
    hint: measure("hint", wrap === "all"),
    max: { width: LAYOUT_MAX, height: LAYOUT_MAX },
    expands: perAxis((axis) => entries.some(({ item }) => item.expands[axis])),
    stretch: NO_SIZE,
    empty: entries.every(({ item }) => item.empty),
    heightForWidth:
      wrap === "long" || entries.some(({ item }) => item.heightForWidth)
        ? (width) => totalLength(lineTracks(breakLines(width), true), "hint")
        : undefined,
    place,
  };
}

function filler(grows: boolean): Track {
  return { min: 0, hint: 0, max: LAYOUT_MAX, stretch: Number(grows), expands: grows, empty: true, gap: 0 };
}

function groupRows(cells: readonly CellItem[], growth: FormOptions["growth"]): Entry[][] {
  const rows: Entry[][] = [];
  cells.forEach(({ item, cell }, index) => {
    const role = cell.columnSpan > 1 ? "spanning" : cell.column === 0 ? "label" : "field";
    const grows = role === "spanning" || growth === "all" || (growth === "expanding" && item.expands.width);
    (rows[cell.row] ??= []).push({ index, item, role, maxWidth: grows ? item.max.width : item.hint.width });
  });
  return rows.filter((row) => row.some(({ item }) => !item.hidden));
}

import { LAYOUT_MAX, most, NO_SIZE, perAxis, sum, WIDGET_MAX, type Axis, type PerAxis, type Rect } from "./geometry";
import type { Arrangement, Item } from "./item";
import { distribute, limitByItem, totalLength, type Span, type Track } from "./tracks";

export interface Cell {
  readonly row: number;
  readonly column: number;
  readonly rowSpan: number;
  readonly columnSpan: number;
}

export interface CellItem {
  readonly item: Item;
  readonly cell: Cell;
}

/** Under `width` the settings of the columns, under `height` those of the rows. */
export interface GridOptions {
  readonly spacing: PerAxis<number>;
  readonly stretch?: PerAxis<readonly number[]>;
  readonly minimum?: PerAxis<readonly number[]>;
}

export interface GridArrangement extends Arrangement {
  /** Where the columns and the rows lie, the empty ones too. */
  lines(rect: Rect): PerAxis<Span[]>;
}

/** The first track of a cell and the one after its last. */
export function cellRange(cell: Cell, axis: Axis): [number, number] {
  return axis === "width" ? [cell.column, cell.column + cell.columnSpan] : [cell.row, cell.row + cell.rowSpan];
}

export function gridLayout(entries: readonly CellItem[], options: GridOptions): GridArrangement {
  const tracks = perAxis((axis) => measureTracks(entries, axis, options));
  const dependsOnWidth = entries.some(({ item }) => item.heightForWidth);

  function rowsFor(columns: readonly Span[]): Track[] {
    if (!dependsOnWidth) return tracks.height;
    const rows = tracks.height.map((row, index) => {
      const min = options.minimum?.height[index] ?? 0;
      return { ...row, min, hint: min };
    });
    const spanning: CellItem[] = [];
    for (const { item, cell } of entries) {
      const height = item.heightForWidth?.(covered(columns, cell, "width").length);
      if (cell.rowSpan > 1) {
        const atLeast = (size: "min" | "hint") => ({ width: 0, height: Math.max(item[size].height, height ?? 0) });
        spanning.push({ cell, item: { ...item, min: atLeast("min"), hint: atLeast("hint") } });
      } else {
        const row = rows[cell.row]!;
        row.min = Math.max(row.min, height ?? item.min.height);
        row.hint = Math.max(row.hint, height ?? item.hint.height);
      }
    }
    spreadSpanning(rows, spanning, "height", options);
    return rows;
  }

  function lines(rect: Rect): PerAxis<Span[]> {
    const columns = distribute(tracks.width, rect.x, rect.width);
    return { width: columns, height: distribute(rowsFor(columns), rect.y, rect.height) };
  }

  const measure = (size: "min" | "hint" | "max") =>
    perAxis((axis) => Math.min(totalLength(tracks[axis], size), LAYOUT_MAX));
  return {
    min: measure("min"),
    hint: measure("hint"),
    max: measure("max"),
    expands: perAxis((axis) => tracks[axis].some((track) => track.expands)),
    stretch: NO_SIZE,
    empty: entries.every(({ item }) => item.empty),
    heightForWidth: dependsOnWidth
      ? (width) => totalLength(rowsFor(distribute(tracks.width, 0, width)), "hint")
      : undefined,
    lines,
    place(rect) {
      const spans = lines(rect);
      return entries.map(({ cell }) => {
        const { width: across, height: down } = perAxis((axis) => covered(spans[axis], cell, axis));
        return { x: across.start, y: down.start, width: across.length, height: down.length };
      });
    },
  };
}

function covered(spans: readonly Span[], cell: Cell, axis: Axis): Span {
  const [first, end] = cellRange(cell, axis);
  const { start } = spans[first]!;
  const last = spans[end - 1]!;
  return { start, length: last.start + last.length - start };
}

function measureTracks(entries: readonly CellItem[], axis: Axis, options: GridOptions): Track[] {
  const stretches = options.stretch?.[axis] ?? [];
  const minimums = options.minimum?.[axis] ?? [];
  const count = Math.max(
    1,
    most(entries, ({ cell }) => cellRange(cell, axis)[1]),
    // Only a value other than zero is ever set on the layout, and setting it creates the track.
    ...[stretches, minimums].map((values) => values.findLastIndex(Boolean) + 1),
  );
  const tracks = Array.from({ length: count }, (_, index): Track => {
    const stretch = stretches[index] ?? 0;
    const min = minimums[index] ?? 0;
    return { min, hint: min, max: stretch ? LAYOUT_MAX : min, stretch, expands: false, empty: true, gap: 0 };
  });

  const spanning: CellItem[] = [];
  for (const entry of entries) {
    const { item, cell } = entry;
    const [first, end] = cellRange(cell, axis);
    if (end - first > 1) {
      spanning.push(entry);
      for (const track of tracks.slice(first, end)) {
        if (track.empty && track.max === 0) track.max = WIDGET_MAX;
        track.empty = false;
      }
    } else if (!item.hidden) {
      const track = tracks[first]!;
      if (!stretches[first]) track.stretch = Math.max(track.stretch, item.stretch[axis]);
      track.min = Math.max(track.min, item.min[axis]);
      track.hint = Math.max(track.hint, item.hint[axis]);
      limitByItem(track, item, axis);
    }
  }
  setGaps(tracks, entries, spanning, axis, options);
  spreadSpanning(tracks, spanning, axis, options);
  return tracks;
}

/** Two tracks get a gap between them unless spanning items bridge it over the grid's whole breadth. */
function setGaps(
  tracks: Track[],
  entries: readonly CellItem[],
  spanning: readonly CellItem[],
  axis: Axis,
  options: GridOptions,
): void {
  const across = axis === "width" ? "height" : "width";
  const breadth = most(entries, ({ cell }) => cellRange(cell, across)[1]);
  const solid = [...tracks.keys()].filter((index) => !tracks[index]!.empty);
  for (const index of solid.slice(0, -1)) {
    const bridged = sum(spanning, ({ cell }) => {
      const [first, end] = cellRange(cell, axis);
      return first <= index && index + 1 < end ? (axis === "width" ? cell.rowSpan : cell.columnSpan) : 0;
    });
    if (bridged < breadth) tracks[index]!.gap = options.spacing[axis];
  }
}

/** Raises the tracks under each spanning item until they hold it. */
function spreadSpanning(tracks: Track[], spanning: readonly CellItem[], axis: Axis, options: GridOptions): void {
  for (const { item, cell } of spanning) {
    const [first, end] = cellRange(cell, axis);
    const under = tracks.slice(first, end);
    under.forEach((track, offset) => {
      if (!options.stretch?.[axis][first + offset]) track.stretch = Math.max(track.stretch, item.stretch[axis]);
    });
    const room = (size: "min" | "hint" | "max"): number => totalLength(under, size) - under.at(-1)!.gap;
    const min = item.min[axis];
    const hintFits = room("hint") >= item.hint[axis];

    if (room("max") < min) {
      // The tracks cannot take it all, so each also gets the padding that would have followed it.
      const edges = [
        0,
        ...distribute(under, 0, min)
          .slice(1)
          .map((span) => span.start),
        min + under.at(-1)!.gap,
      ];
      under.forEach((track, offset) => {
        track.min = Math.max(track.min, edges[offset + 1]! - edges[offset]! - track.gap);
        track.max = Math.max(track.max, track.min);
      });
    } else if (room("min") < min) {
      raise(under, "min", min);
    }
    if (!hintFits) raise(under, "hint", item.hint[axis]);
  }
  for (const track of tracks) track.expands ||= track.stretch > 0;
}

function raise(tracks: Track[], size: "min" | "hint", total: number): void {
  distribute(tracks, 0, total).forEach(({ length }, index) => {
    const track = tracks[index]!;
    track[size] = Math.max(track[size], length);
  });
}

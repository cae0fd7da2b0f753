import {
  addMargins,
  crossAxis,
  inset,
  largest,
  LAYOUT_MAX,
  most,
  NO_MARGINS,
  NO_RECT,
  NO_SIZE,
  perAxis,
} from "./geometry";
import {
  sizeAlong,
  sliceOf,
  startOn,
  sum,
  WIDGET_MAX,
  type Axis,
  type Margins,
  type Rect,
  type Size,
} from "./geometry";
import type { Arrangement, Item } from "./item";
import { distribute, type Track } from "./tracks";

type Edge = keyof Margins;

export type Role =
  | { readonly kind: "menuBar" | "statusBar" | "central" }
  | { readonly kind: "toolBar"; readonly edge: Edge; readonly startsLine: boolean }
  | { readonly kind: "dock"; readonly edge: Edge };

type Part = Role & { readonly item: Item };
type Measure = "min" | "hint";

/** Top and bottom come first, because they own the corners. */
const EDGES: readonly Edge[] = ["top", "bottom", "left", "right"];
const DOCK_SEPARATOR = 6;

const axisAlong = (edge: Edge): Axis => (edge === "top" || edge === "bottom" ? "width" : "height");

/** Parts that follow each other along an edge. */
function lineSize(parts: readonly Part[], axis: Axis, measure: Measure, gap = 0): Size {
  const length = sum(parts, ({ item }) => item[measure][axis] + gap) - (parts.length ? gap : 0);
  return sizeAlong(
    axis,
    length,
    most(parts, ({ item }) => item[measure][crossAxis(axis)]),
  );
}

/** From the outside in: the menu bar and the status bar, lines of toolbars, dock areas, and the central widget. */
export function mainWindowLayout(parts: readonly Part[]): Arrangement {
  const only = (kind: Role["kind"]): Part[] => parts.filter((part) => part.kind === kind).slice(-1);
  const [central] = only("central");
  const docksOn = (edge: Edge): Part[] => parts.filter((part) => part.kind === "dock" && part.edge === edge);
  const bands = [
    { edge: "top" as Edge, parts: only("menuBar") },
    { edge: "bottom" as Edge, parts: only("statusBar") },
    ...EDGES.flatMap((edge) => toolBarLines(parts, edge).map((line) => ({ edge, parts: line }))),
  ].filter((band) => band.parts.length);
  const dockSize = (edge: Edge, measure: Measure): Size =>
    lineSize(docksOn(edge), axisAlong(edge), measure, DOCK_SEPARATOR);

  /** The left docks, the central widget and the right docks together. */
  function middleSize(measure: Measure): Size {
    const sizes = [dockSize("left", measure), central?.item[measure] ?? NO_SIZE, dockSize("right", measure)];
    const separators = central ? (["left", "right"] as const).filter((edge) => docksOn(edge).length).length : 0;
    return {
      width: sum(sizes, (size) => size.width) + separators * DOCK_SEPARATOR,
      height: most(sizes, (size) => size.height),
    };
  }

  function totalSize(measure: Measure): Size {
    const around = (inner: Size, edge: Edge, band: Size, gap: number): Size => {
      const axis = axisAlong(edge);
      const margins = { ...NO_MARGINS, [edge]: band[crossAxis(axis)] + gap };
      return largest(addMargins(inner, margins), sizeAlong(axis, band[axis], 0));
    };
    let size = middleSize(measure);
    for (const edge of ["top", "bottom"] as const) {
      if (docksOn(edge).length) size = around(size, edge, dockSize(edge, measure), central ? DOCK_SEPARATOR : 0);
    }
    for (const { edge, parts: line } of bands.toReversed()) {
      const band = lineSize(line, axisAlong(edge), measure);
      size = around(size, edge, line[0]!.kind === "menuBar" ? { ...band, width: 0 } : band, 0);
    }
    return size;
  }

  function areaTracks(before: Edge, after: Edge): Track[] {
    const axis = crossAxis(axisAlong(before));
    const side = (edge: Edge): Track => ({
      min: dockSize(edge, "min")[axis],
      hint: dockSize(edge, "hint")[axis],
      max: Math.max(
        dockSize(edge, "min")[axis],
        Math.min(WIDGET_MAX, ...docksOn(edge).map(({ item }) => item.max[axis])),
      ),
      stretch: 0,
      expands: false,
      empty: docksOn(edge).length === 0,
      gap: 0,
    });
    const inner = (measure: Measure): number =>
      (axis === "height" ? middleSize(measure) : (central?.item[measure] ?? NO_SIZE))[axis];
    const [first, last] = [side(before), side(after)];
    const middle: Track = {
      min: inner("min"),
      hint: inner("hint"),
      max: central && !(first.empty && last.empty) ? Math.max(inner("min"), central.item.max[axis]) : WIDGET_MAX,
      stretch: central?.item.hint[axis] ?? 0,
      expands: !!central,
      empty: !central && (axis === "width" || docksOn("left").length + docksOn("right").length === 0),
      gap: 0,
    };
    return [first, middle, last];
  }

  function place(whole: Rect): Rect[] {
    const rects = new Map<Part, Rect>();
    let rest = whole;
    for (const { edge, parts: line } of bands) {
      const across = crossAxis(axisAlong(edge));
      const thickness = lineSize(line, axisAlong(edge), "hint")[across];
      const start = startOn(across, rest) + (edge === "top" || edge === "left" ? 0 : rest[across] - thickness);
      placeLine(line, sliceOf(rest, across, start, thickness), axisAlong(edge), rects);
      rest = inset(rest, { ...NO_MARGINS, [edge]: thickness });
    }
    for (const [before, after] of [
      ["top", "bottom"],
      ["left", "right"],
    ] as const) {
      const axis = crossAxis(axisAlong(before));
      const [first, middle, last] = distribute(
        areaTracks(before, after),
        startOn(axis, rest),
        rest[axis],
        DOCK_SEPARATOR,
      ).map((span) => sliceOf(rest, axis, span.start, span.length));
      placeDocks(docksOn(before), first!, axisAlong(before), rects);
      placeDocks(docksOn(after), last!, axisAlong(after), rects);
      rest = middle!;
    }
    if (central) rects.set(central, rest);
    return parts.map((part) => rects.get(part) ?? NO_RECT);
  }

  return {
    min: totalSize("min"),
    hint: totalSize("hint"),
    max: perAxis(() => LAYOUT_MAX),
    expands: perAxis(() => true),
    stretch: NO_SIZE,
    empty: false,
    place,
  };
}

function toolBarLines(parts: readonly Part[], edge: Edge): Part[][] {
  const lines: Part[][] = [];
  for (const part of parts) {
    if (part.kind !== "toolBar" || part.edge !== edge) continue;
    if (part.startsLine || lines.length === 0) lines.push([]);
    lines.at(-1)!.push(part);
  }
  return lines;
}

/** Earlier toolbars get their hints first, and the last one takes what is left. */
function placeLine(line: readonly Part[], band: Rect, axis: Axis, rects: Map<Part, Rect>): void {
  let spare = Math.max(0, band[axis] - lineSize(line, axis, "min")[axis]);
  let offset = 0;
  for (const part of line) {
    const { min, hint } = part.item;
    const extra = Math.min(hint[axis] - min[axis], spare);
    const length = part === line.at(-1) ? Math.max(0, band[axis] - offset) : min[axis] + extra;
    rects.set(part, sliceOf(band, axis, startOn(axis, band) + offset, length));
    spare -= extra;
    offset += length;
  }
}

function placeDocks(docks: readonly Part[], area: Rect, axis: Axis, rects: Map<Part, Rect>): void {
  const tracks = docks.map(({ item }, index): Track => {
    const [min, hint, max, expands] = [item.min[axis], item.hint[axis], item.max[axis], item.expands[axis]];
    return {
      min,
      hint,
      max,
      expands,
      stretch: expands ? hint : 0,
      empty: false,
      gap: index < docks.length - 1 ? DOCK_SEPARATOR : 0,
    };
  });
  distribute(tracks, startOn(axis, area), area[axis]).forEach((span, index) => {
    rects.set(docks[index]!, sliceOf(area, axis, span.start, span.length));
  });
}

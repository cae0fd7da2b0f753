/** Where something that is dragged to a point of the form will go. */
import type { Element } from "../../form/element";
import { boundingRect, contains, crossAxis, inset, mirror, sliceOf, startOn, translate } from "../../layout/geometry";
import type { Axis, Point, Rect } from "../../layout/geometry";
import type { Span } from "../../layout/tracks";
import { formRect, graspableRect, heldSpacer, isNearEdge, originOf, widgetAt } from "../../widgets/core/form-geometry";
import type { DlgObject } from "../../widgets/core/object";
import { DlgWidget } from "../../widgets/core/widget";
import { DlgBoxLayout } from "../../widgets/layouts/box";
import { DlgGridLayout } from "../../widgets/layouts/grid";
import { DlgLayout } from "../../widgets/layouts/layout";
import { isCellFree, trackCount } from "./cells";
import { layoutHolding } from "./structure";

import { adopter, needsLayout, takes, type Destination } from "./destination";

/** `mark` shows the place, in the form's coordinates: a line between items, or an empty cell. */
export type Drop = Destination & { readonly mark?: Rect };

/** This close to the edge of something that is itself in a layout, a drop goes beside it instead of into it. */
const EDGE = 4;
/** This close to a side of a widget in a column, a drop makes a row of the two; and likewise in a row. */
const FLANK = 24;

/** `corner` is where the top left corner of the first arrival would be, if it is placed freely. */
export function dropAt(root: DlgWidget, point: Point, corner: Point, arrivals: readonly DlgObject[]): Drop | undefined {
  if (!contains(root.rect, point)) return undefined;
  const adopted = adopter(root, arrivals);
  if (adopted) return adopted;
  let widget: DlgWidget | undefined = widgetAt(root, point, arrivals);
  const staysOutside = (candidate: DlgWidget): boolean =>
    !takes(candidate, arrivals) ||
    arrivals.some(({ element }) => element.contains(candidate.element)) ||
    !!heldSpacer(candidate) ||
    (!!layoutHolding(candidate) && isNearEdge(edgesOf(candidate), point, EDGE));
  while (widget && staysOutside(widget)) widget = widget.parentWidget;
  if (!widget) return undefined;

  if (widget.layout) {
    const layout = innermostLayout(widget.layout, point, arrivals);
    return dropBeside(layout, point, arrivals) ?? dropInLayout(layout, point);
  }
  if (widget.sequenceAxis) {
    const panes = widget.directChildren.map((pane) => ({ element: pane.element, rect: formRect(pane) }));
    return dropInSequence(widget, widget.sequenceAxis, panes, formRect(widget), point);
  }
  if (needsLayout(widget, arrivals))
    return { kind: "first", parent: widget, mark: translate(widget.contentsRect, originOf(widget)) };
  const origin = originOf(widget);
  return { kind: "free", parent: widget, point: { x: corner.x - origin.x, y: corner.y - origin.y } };
}

/** A splitter has no margins, so its two ends belong to it: they are where a first or a last pane is dropped. */
function edgesOf(widget: DlgWidget): Rect {
  const [rect, axis] = [formRect(widget), widget.sequenceAxis];
  return axis ? sliceOf(rect, axis, startOn(axis, rect) - EDGE, rect[axis] + 2 * EDGE) : rect;
}

function innermostLayout(layout: DlgLayout, point: Point, moving: readonly DlgObject[]): DlgLayout {
  for (const { object } of layout.slots) {
    if (!(object instanceof DlgLayout) || moving.includes(object)) continue;
    const rect = graspableRect(object);
    // A nested layout has no margins to drop into, so it also takes the half of the spacing that lies around it.
    const reach = inset(rect, { left: -EDGE, right: -EDGE, top: -2, bottom: -2 });
    if (contains(object.slots.length ? reach : rect, point)) return innermostLayout(object, point, moving);
  }
  return layout;
}

function lineAt(frame: Rect, axis: Axis, position: number): Rect {
  return sliceOf(frame, axis, position, 0);
}

function dropInSequence(
  parent: DlgWidget | DlgLayout,
  axis: Axis,
  items: readonly { element: Element; rect: Rect }[],
  frame: Rect,
  point: Point,
): Drop {
  const flips = axis === "width" && (parent instanceof DlgWidget ? parent : parent.parentWidget!).rightToLeft;
  const flipped = (rect: Rect): Rect => (flips ? mirror(rect, frame) : rect);
  const rects = items.map(({ rect }) => flipped(rect));
  const position = startOn(axis, flipped({ ...point, width: 0, height: 0 }));
  const index = rects.filter((rect) => startOn(axis, rect) + rect[axis] / 2 < position).length;
  const [before, after] = [rects[index - 1], rects[index]];
  const edges = [...(before ? [startOn(axis, before) + before[axis]] : []), ...(after ? [startOn(axis, after)] : [])];
  const mark = edges.length ? flipped(lineAt(frame, axis, (edges[0]! + edges.at(-1)!) / 2)) : frame;
  return { kind: "sequence", parent, before: items[index]?.element, mark };
}

function dropBeside(layout: DlgLayout, point: Point, arrivals: readonly DlgObject[]): Drop | undefined {
  if (layout instanceof DlgGridLayout) return undefined;
  const isBox = layout instanceof DlgBoxLayout;
  const along = isBox ? layout.axis : "height";
  const axis = crossAxis(along);
  const frame = inset(formRect(layout), layout.margins);
  const depthIn = (rect: Rect, on: Axis): number =>
    Math.min(startOn(on, point) - startOn(on, rect), startOn(on, rect) + rect[on] - startOn(on, point));
  const neighbour = layout.slots.find(({ object, cell }) => {
    const rect = formRect(object);
    // The room that a small widget leaves in its row counts as its own. In a form layout only fields take neighbours.
    const isReached = isBox ? contains(frame, point) : cell.column === 1 && contains(rect, point);
    return isReached && depthIn(rect, along) >= Math.min(FLANK, rect[along] / 5);
  })?.object;
  if (!(neighbour instanceof DlgWidget) || arrivals.includes(neighbour)) return undefined;
  const rect = formRect(neighbour);
  if (depthIn(rect, axis) > Math.min(FLANK, rect[axis] / 4)) return undefined;
  // At the edge of a row that is in a column, a drop means another row.
  const outer = layout.parentLayout;
  if (isBox && outer && !(outer instanceof DlgBoxLayout && outer.axis === along) && depthIn(frame, axis) < FLANK / 2)
    return undefined;
  const isFar = startOn(axis, point) > startOn(axis, rect) + rect[axis] / 2;
  const isAfter = isFar !== (axis === "width" && layout.parentWidget!.rightToLeft);
  const mark = lineAt(rect, axis, startOn(axis, rect) + (isFar ? rect[axis] : 0));
  return { kind: "beside", parent: layout, axis, neighbour, isAfter, mark };
}

function dropInLayout(layout: DlgLayout, point: Point): Drop {
  const frame = layout.slots.length ? inset(formRect(layout), layout.margins) : graspableRect(layout);
  if (layout instanceof DlgBoxLayout) {
    const items = layout.slots.map(({ element, object }) => ({ element, rect: formRect(object) }));
    return dropInSequence(layout, layout.axis, items, frame, point);
  }
  if (layout.slots.length === 0) return { kind: "cell", parent: layout, row: 0, column: 0, mark: frame };
  const flipped = (rect: Rect): Rect => (layout.parentWidget!.rightToLeft ? mirror(rect, frame) : rect);
  const drop = dropInCells(layout, flipped({ ...point, width: 0, height: 0 }));
  return { ...drop, mark: flipped(drop.mark!) };
}

function formLines(layout: DlgLayout, frame: Rect, flipped: (rect: Rect) => Rect): Record<Axis, Span[]> {
  const rectsOf = (slots: DlgLayout["slots"]): Rect[] => slots.map(({ object }) => flipped(formRect(object)));
  const height = Array.from({ length: trackCount(layout, "height") }, (_, row): Span => {
    const rects = rectsOf(layout.slots.filter(({ cell }) => cell.row === row));
    return rects.length
      ? { start: boundingRect(rects).y, length: boundingRect(rects).height }
      : { start: 0, length: 0 };
  });
  const labels = rectsOf(layout.slots.filter(({ cell }) => cell.column === 0 && cell.columnSpan === 1));
  const split = labels.length
    ? boundingRect(labels).x + boundingRect(labels).width - frame.x + 3
    : Math.min(60, frame.width / 3);
  return {
    height,
    width: [
      { start: frame.x, length: split },
      { start: frame.x + split, length: frame.width - split },
    ],
  };
}

/** The rows and columns of a grid or a form layout as they run from left to right, and a point in the same terms. */
export function trackLines(layout: DlgLayout): {
  lines: Record<Axis, readonly Span[]>;
  unmirrored: (point: Point) => Point;
} {
  const frame = inset(formRect(layout), layout.margins);
  const flipped = (rect: Rect): Rect => (layout.parentWidget!.rightToLeft ? mirror(rect, frame) : rect);
  return {
    lines: layout instanceof DlgGridLayout ? layout.inner.lines(frame) : formLines(layout, frame, flipped),
    unmirrored: (point) => flipped({ ...point, width: 0, height: 0 }),
  };
}

function dropInCells(layout: DlgLayout, point: Point): Drop {
  const isGrid = layout instanceof DlgGridLayout;
  const { lines } = trackLines(layout);
  const locate = (axis: Axis) => {
    const position = startOn(axis, point);
    const distance = ({ start, length }: Span): number =>
      length ? Math.max(start - position, position - start - length, 0) : Infinity;
    const index = lines[axis].reduce(
      (best, span, at) => (distance(span) < distance(lines[axis][best]!) ? at : best),
      0,
    );
    const { start, length } = lines[axis][index]!;
    const isLate = position > start + length / 2;
    // Negative outside the track.
    const depth = isLate ? start + length - position : position - start;
    return { index, start, length, depth, gap: index + Number(isLate), edge: isLate ? start + length + 2 : start - 2 };
  };
  const [across, down] = [locate("width"), locate("height")];
  const cell = { x: across.start, y: down.start, width: across.length, height: down.length };
  const place = { kind: "cell", parent: layout, row: down.index, column: across.index } as const;
  if (isCellFree(layout, down.index, across.index) && down.depth > 1) return { ...place, mark: cell };
  return isGrid && across.depth < down.depth
    ? { ...place, column: across.gap, opens: "width", mark: lineAt(cell, "width", across.edge) }
    : { ...place, row: down.gap, opens: "height", mark: lineAt(cell, "height", down.edge) };
}

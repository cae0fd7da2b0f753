import {
  crossAxis,
  WIDGET_MAX,
  most,
  NO_RECT,
  NO_SIZE,
  sizeAlong,
  sliceOf,
  startOn,
  sum,
  type Axis,
  type Size,
} from "./geometry";
import type { Arrangement, Item } from "./item";
import { distribute, type Track } from "./tracks";

export interface Pane {
  readonly item: Item;
  /** The widget's own size hint, which a splitter reads whatever the size policy. */
  readonly hint: Size;
  /** Its length, once the user has moved a handle. */
  readonly dragged?: number;
}

/** The size of a widget that nobody has sized. It stands in for a hint that is missing. */
const UNSIZED: Size = { width: 100, height: 30 };

export function splitterLayout(panes: readonly Pane[], axis: Axis, handleWidth: number): Arrangement {
  const shown = panes.filter(({ item }) => !item.hidden);
  const across = crossAxis(axis);
  const handles = handleWidth * Math.max(0, shown.length - 1);
  const tracks = shown.map(({ item, hint, dragged }, index): Track => {
    const min = item.min[axis];
    const factor = item.stretch[axis];
    const natural =
      (hint.width < 0 || hint.height < 0 ? Math.max(UNSIZED[axis], min) : hint[axis]) * Math.max(1, factor);
    const wanted = dragged ?? natural;
    const stretches = factor > 0 || shown.every((pane) => pane.item.stretch[axis] === 0);
    return {
      min,
      hint: stretches ? min : Math.max(wanted, min),
      max: item.max[axis],
      stretch: stretches ? wanted : 0,
      expands: stretches,
      empty: false,
      gap: index < shown.length - 1 ? handleWidth : 0,
    };
  });
  const total = (sizes: Size[], extra: number): Size =>
    sizeAlong(
      axis,
      sum(sizes, (size) => size[axis]) + extra,
      most(sizes, (size) => size[across]),
    );
  const min = total(
    shown.map(({ item }) => item.min),
    handles,
  );
  const thickest = Math.min(WIDGET_MAX, ...shown.map(({ item }) => item.max[across] || WIDGET_MAX));
  return {
    min,
    hint: total(
      shown.map(({ hint }) => hint).filter((hint) => hint.width >= 0 && hint.height >= 0),
      0,
    ),
    max: sizeAlong(
      axis,
      shown.length ? Math.min(WIDGET_MAX, sum(tracks, (track) => track.max) + handles) : WIDGET_MAX,
      Math.max(thickest, min[across]),
    ),
    expands: { width: false, height: false },
    stretch: NO_SIZE,
    empty: shown.length === 0,
    place(rect) {
      const spans = distribute(tracks, startOn(axis, rect), rect[axis]);
      return panes.map((pane) => {
        const span = spans[shown.indexOf(pane)];
        return span ? sliceOf(rect, axis, span.start, span.length) : NO_RECT;
      });
    },
  };
}

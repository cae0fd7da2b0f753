import { clamp, crossAxis, largest, LAYOUT_MAX, most, NO_SIZE, perAxis, sizeAlong } from "./geometry";
import { sliceOf, smallest, startOn, sum, type Axis } from "./geometry";
import type { Arrangement, Item } from "./item";
import { distribute, limitByItem, totalLength, type Track } from "./tracks";

export interface BoxOptions {
  readonly axis: Axis;
  readonly spacing: number;
  /** The layout's own factors, by item. Zero leaves the item's size policy to decide. */
  readonly stretch?: readonly number[];
}

export function boxLayout(items: readonly Item[], { axis, spacing, stretch = [] }: BoxOptions): Arrangement {
  const across = crossAxis(axis);
  const lastSolid = items.findLastIndex((item) => !item.empty);
  const tracks = items.map((item, index): Track => ({
    min: item.min[axis],
    hint: item.hint[axis],
    max: item.max[axis],
    stretch: stretch[index] || item.stretch[axis],
    expands: item.expands[axis] || !!stretch[index],
    empty: item.empty,
    gap: item.empty || index === lastSolid ? 0 : spacing,
  }));

  const thickness = { max: LAYOUT_MAX, expands: false, empty: true };
  for (const item of items) {
    // A box forgets between items that it has seen a solid one, so the last solid item sets its maximum thickness.
    thickness.empty = true;
    if (!item.hidden) limitByItem(thickness, item, across);
  }

  const measure = (size: "min" | "hint") =>
    sizeAlong(
      axis,
      totalLength(tracks, size),
      most(items, (item) => item[size][across]),
    );
  const min = measure("min");
  const max = largest(min, sizeAlong(axis, totalLength(tracks, "max"), thickness.max));
  const heightAt = (item: Item, width: number): number => item.heightForWidth?.(width) ?? item.hint.height;

  function heightForWidth(width: number): number {
    if (axis === "height") return sum(items, (item, index) => heightAt(item, width) + tracks[index]!.gap);
    const columns = distribute(tracks, 0, width);
    return most(items, (item, index) => heightAt(item, columns[index]!.length));
  }

  function tracksAtWidth(width: number): Track[] {
    return tracks.map((track, index) => {
      const item = items[index]!;
      if (axis === "width" || !item.heightForWidth) return track;
      const height = item.heightForWidth(clamp(width, item.min.width, item.max.width));
      return { ...track, min: height, hint: height };
    });
  }

  return {
    min,
    hint: smallest(largest(min, measure("hint")), max),
    max,
    expands: perAxis((on) => (on === axis ? tracks.some((track) => track.expands) : thickness.expands)),
    stretch: NO_SIZE,
    empty: lastSolid < 0,
    heightForWidth: items.some((item) => item.heightForWidth) ? heightForWidth : undefined,
    place: (rect) =>
      distribute(tracksAtWidth(rect.width), startOn(axis, rect), rect[axis]).map((span) =>
        sliceOf(rect, axis, span.start, span.length),
      ),
  };
}

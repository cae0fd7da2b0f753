/** Arranging freely placed objects. These run inside an edit. */
import { textElement } from "../../form/element";
import { addChild } from "../../form/schema";
import { boundingRect, crossAxis, sliceOf, startOn, sum, type Axis, type Rect } from "../../layout/geometry";
import { localRect, stackedChildren } from "../../widgets/core/form-geometry";
import type { DlgObject } from "../../widgets/core/object";
import type { DlgWidget } from "../../widgets/core/widget";

/** Something that is dragged this close to being in line with a neighbour is pulled there. */
const GUIDE_REACH = 3;

function moveTo(object: DlgObject, axis: Axis, start: number): void {
  object.set("geometry", { ...object.getAs("rect", "geometry"), [axis === "width" ? "x" : "y"]: Math.round(start) });
}

/** `share` is 0 for the near edges, 0.5 for the middles and 1 for the far edges. */
export function align(objects: readonly DlgObject[], axis: Axis, share: number): void {
  const frame = boundingRect(objects.map(localRect));
  for (const object of objects)
    moveTo(object, axis, startOn(axis, frame) + (frame[axis] - localRect(object)[axis]) * share);
}

/** Makes the gaps equal, and leaves the outer two where they are. */
export function distribute(objects: readonly DlgObject[], axis: Axis): void {
  const frame = boundingRect(objects.map(localRect));
  const gap = (frame[axis] - sum(objects, (object) => localRect(object)[axis])) / (objects.length - 1);
  let start = startOn(axis, frame);
  for (const object of objects.toSorted((a, b) => startOn(axis, localRect(a)) - startOn(axis, localRect(b)))) {
    moveTo(object, axis, start);
    start += localRect(object)[axis] + gap;
  }
}

/** Through `<zorder>`, because the order of the elements is also the tab order. */
export function restack(widgets: readonly DlgWidget[], to: "front" | "back"): void {
  const parent = widgets[0]!.parentWidget!;
  const before = stackedChildren(parent);
  const [moved, others] = [true, false].map((isMoved) => before.filter((one) => widgets.includes(one) === isMoved));
  const after = to === "front" ? [...others!, ...moved!] : [...moved!, ...others!];
  if (after.every((widget, index) => widget === before[index])) return;
  for (const entry of parent.element.childrenOf("zorder")) entry.remove();
  for (const { name } of after) addChild(parent.element, textElement("zorder", name));
}

/** The shift that puts an edge or the middle of `rect` in line with a neighbour's, and the line that shows it. */
export function nearestGuide(
  rect: Rect,
  neighbours: readonly Rect[],
  axis: Axis,
): { shift: number; line: Rect } | undefined {
  const lineOf = (of: Rect, share: number): number => startOn(axis, of) + Math.floor(of[axis] * share);
  const distance = (other: Rect): number => Math.abs(startOn(crossAxis(axis), other) - startOn(crossAxis(axis), rect));
  return neighbours
    .toSorted((a, b) => distance(a) - distance(b))
    .flatMap((other) =>
      [0, 1, 0.5].map((share) => ({
        shift: lineOf(other, share) - lineOf(rect, share),
        line: sliceOf(boundingRect([rect, other]), axis, lineOf(other, share), 0),
      })),
    )
    .filter(({ shift }) => Math.abs(shift) <= GUIDE_REACH)
    .sort((a, b) => Math.abs(a.shift) - Math.abs(b.shift))[0];
}

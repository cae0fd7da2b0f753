/** Dragging rows of the object tree: onto a container to go into it, or to a row's edge to go beside it. */
import { signal } from "@preact/signals-core";
import { formRect } from "../../widgets/core/form-geometry";
import type { DlgObject } from "../../widgets/core/object";
import { DlgWidget } from "../../widgets/core/widget";
import { DlgLayout } from "../../widgets/layouts/layout";
import { followPointer } from "../canvas/surface";
import { destinationAfter, destinationBefore, destinationNear } from "../edits/destination";
import { movePage } from "../edits/pages";
import { move } from "../edits/place";
import { isMovable, isPlaceable, receiverIn } from "../edits/structure";
import { describe, type Session } from "../state/session";
import { hasLeft } from "../tools/tool";

export interface RowDrop {
  readonly target: DlgObject;
  readonly side: "before" | "into" | "after";
}

export const rowDrop = signal<RowDrop | undefined>(undefined);

/** The edit that a drop makes, if it can be made. */
function editFor(objects: readonly DlgObject[], { target, side }: RowDrop): (() => void) | undefined {
  if (!isPlaceable(target) || objects.some(({ element }) => element.contains(target.element))) return undefined;
  const [page] = objects as DlgWidget[];
  const container = page!.parentWidget;
  if (container?.pages.includes(page!)) {
    const index = container.pages.filter((other) => other !== page).indexOf(target as DlgWidget);
    return index < 0 ? undefined : () => movePage(container, page!, index + Number(side !== "before"));
  }
  if (!objects.every(isMovable)) return undefined;
  const find =
    side === "into" || !isMovable(target) ? destinationNear : side === "before" ? destinationBefore : destinationAfter;
  const destination = find(target, objects);
  const isOutside = destination && !objects.some(({ element }) => element.contains(destination.parent.element));
  return isOutside ? () => move(objects, destination, objects.map(formRect)) : undefined;
}

/** `rowAt` gives the row under the pointer, and how far down in it, from 0 to 1. */
export function dragRows(
  session: Session,
  start: PointerEvent,
  object: DlgObject,
  rowAt: (event: PointerEvent) => [DlgObject, number] | undefined,
): void {
  const objects = session.isSelected(object) && isMovable(object) ? session.movable : [object];
  let edit: (() => void) | undefined;
  function onEvent(event: PointerEvent | undefined): void {
    const [target, depth = 0] = (event && hasLeft(start, event) && rowAt(event)) || [];
    const holds = target instanceof DlgLayout || (target instanceof DlgWidget && !!receiverIn(target));
    const edge = holds ? 0.25 : 0.5;
    const drop: RowDrop | undefined = target && {
      target,
      side: depth < edge ? "before" : depth > 1 - edge ? "after" : "into",
    };
    if (event) edit = drop && editFor(objects, drop);
    rowDrop.value = edit && drop;
  }
  const release = (): void => edit && session.edit(`Move ${describe(objects)}`, edit);
  followPointer(session, onEvent, release);
}

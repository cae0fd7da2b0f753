import { translate, type Point, type Rect } from "../../layout/geometry";
import { originOf } from "../../widgets/core/form-geometry";
import type { DlgObject } from "../../widgets/core/object";
import { dropAt, snapped, type Drop } from "../edits/destination";
import type { Session } from "../state/session";
import type { Pointer, Tool } from "./tool";

/** What dragging a new object and dragging existing ones share. `rectsAt` gives their outlines for a pointer position. */
export function dropping(
  session: Session,
  arrivals: readonly DlgObject[],
  rectsAt: (point: Point) => Rect[],
  finish: (drop: Drop) => void,
): Tool {
  function aim({ point, exact }: Pointer): { drop?: Drop; ghosts: Rect[] } {
    const rects = rectsAt(point);
    const corner = rects[0]!;
    const drop = dropAt(session.tree.root, point, corner, arrivals);
    if (drop?.kind !== "free") return { drop, ghosts: drop ? [] : rects };
    const round = exact ? Math.round : snapped;
    const place = { x: round(drop.point.x), y: round(drop.point.y) };
    const origin = originOf(drop.parent);
    const shift = { x: origin.x + place.x - corner.x, y: origin.y + place.y - corner.y };
    return { drop: { ...drop, point: place }, ghosts: rects.map((rect) => translate(rect, shift)) };
  }
  const clear = (): void => void (session.feedback.value = {});
  return {
    move: (pointer) => void (session.feedback.value = aim(pointer)),
    release(pointer) {
      const { drop } = aim(pointer);
      clear();
      if (drop) finish(drop);
    },
    cancel: clear,
  };
}

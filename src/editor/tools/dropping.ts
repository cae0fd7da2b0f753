import { translate, type Point, type Rect } from "../../layout/geometry";
import { originOf } from "../../widgets/core/form-geometry";
import type { DlgObject } from "../../widgets/core/object";
import { nearestGuide } from "../edits/arrange";
import { snapped } from "../edits/destination";
import { dropAt, type Drop } from "../edits/drop";
import type { Feedback, Session } from "../state/session";
import type { Pointer, Tool } from "./tool";

/** What dragging a new object and dragging existing ones share. `rectsAt` gives their outlines for a pointer position. */
export function dropping(
  session: Session,
  arrivals: readonly DlgObject[],
  rectsAt: (point: Point) => Rect[],
  finish: (drop: Drop) => void,
): Tool {
  function aim({ point, exact }: Pointer): Feedback {
    const rects = rectsAt(point);
    const corner = rects[0]!;
    const drop = dropAt(session.tree.root, point, corner, arrivals);
    if (drop?.kind !== "free") return { drop, ghosts: drop ? [] : rects };
    const origin = originOf(drop.parent);
    const neighbours = [...drop.parent.placements].flatMap(([other, rect]) =>
      exact || arrivals.includes(other) ? [] : rect,
    );
    const [across, down] = (["width", "height"] as const).map((axis) =>
      nearestGuide({ ...corner, ...drop.point }, neighbours, axis),
    );
    const settle = (value: number, guide: typeof across): number =>
      guide ? value + guide.shift : exact ? value : snapped(value);
    const place = { x: settle(drop.point.x, across), y: settle(drop.point.y, down) };
    const guides = [across, down].flatMap((guide) => (guide ? translate(guide.line, origin) : []));
    const shift = { x: origin.x + place.x - corner.x, y: origin.y + place.y - corner.y };
    return { drop: { ...drop, point: place }, guides, ghosts: rects.map((rect) => translate(rect, shift)) };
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

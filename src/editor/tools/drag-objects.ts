import { translate } from "../../layout/geometry";
import { formRect } from "../../widgets/core/form-geometry";
import { move } from "../edits/place";
import { describe, type Session } from "../state/session";
import { dropping } from "./dropping";
import type { Pointer, Tool } from "./tool";

export function dragObjects(session: Session, { point: start }: Pointer): Tool {
  const objects = session.movable;
  const rects = objects.map(formRect);
  return dropping(
    session,
    objects,
    (point) => rects.map((rect) => translate(rect, { x: point.x - start.x, y: point.y - start.y })),
    (drop) => session.edit(`Move ${describe(objects)}`, () => move(objects, drop, rects)),
  );
}

import { objectAt, originOf } from "../../widgets/core/form-geometry";
import type { DlgObject } from "../../widgets/core/object";
import { DlgWidget } from "../../widgets/core/widget";
import { edgeProperty } from "../../widgets/qt/families";
import { isMovable } from "../edits/structure";
import type { Session } from "../state/session";
import { dragObjects } from "./drag-objects";
import { dragToEdge } from "./drag-to-edge";
import { rubberBand } from "./rubber-band";
import { hasLeft, type Pointer, type Tool } from "./tool";

/** A press on the canvas: a click selects, and a drag moves what is selected or draws a rubber band. */
export function press(session: Session, start: Pointer): Tool {
  const hit = objectAt(session.tree.root, start.point);
  turnPage(hit, start);
  const wasSelected = session.isSelected(hit);
  if (start.extends) session.toggle(hit);
  else if (!wasSelected) session.select([hit]);

  let drag: Tool | undefined;
  return {
    move(pointer) {
      if (!drag && hasLeft(start.point, pointer.point)) {
        const moves = isMovable(hit) && session.isSelected(hit);
        const edge = edgeProperty(hit);
        if (moves) drag = dragObjects(session, start);
        else if (edge) drag = dragToEdge(session, hit, edge);
        else drag = rubberBand(session, hit instanceof DlgWidget ? hit : hit.parentWidget!, start);
      }
      drag?.move(pointer);
    },
    release(pointer) {
      if (drag) drag.release(pointer);
      else if (wasSelected && !start.extends) session.select([hit]);
    },
    cancel: () => drag?.cancel(),
  };
}

/** Shows the page whose tab was pressed, if one was. */
export function turnPage(hit: DlgObject, { point }: Pointer): boolean {
  if (!(hit instanceof DlgWidget)) return false;
  const origin = originOf(hit);
  const page = hit.pageAt({ x: point.x - origin.x, y: point.y - origin.y });
  if (page) hit.override("currentIndex", hit.pages.indexOf(page));
  return !!page;
}

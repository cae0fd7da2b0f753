import { boundingRect, NO_SIZE } from "../../layout/geometry";
import { objectsWithin } from "../../widgets/core/form-geometry";
import type { DlgWidget } from "../../widgets/core/widget";
import type { Session } from "../state/session";
import type { Pointer, Tool } from "./tool";

export function rubberBand(session: Session, container: DlgWidget, start: Pointer): Tool {
  const before = session.selection;
  const kept = start.extends ? before.filter((object) => object !== container) : [];
  return {
    move({ point }) {
      const band = boundingRect([start.point, point].map((corner) => ({ ...corner, ...NO_SIZE })));
      const touched = objectsWithin(container, band).filter((object) => !kept.includes(object));
      session.feedback.value = { band };
      session.select(kept.length + touched.length ? [...kept, ...touched] : [container]);
    },
    release: () => void (session.feedback.value = {}),
    cancel() {
      session.feedback.value = {};
      session.select(before);
    },
  };
}

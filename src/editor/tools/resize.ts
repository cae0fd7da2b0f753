import { clamp, NO_SIZE, WIDGET_MAX, type Axis } from "../../layout/geometry";
import { localRect } from "../../widgets/core/form-geometry";
import type { DlgObject } from "../../widgets/core/object";
import { DlgWidget } from "../../widgets/core/widget";
import { snapped } from "../edits/destination";
import { describe, type Session } from "../state/session";
import type { Pointer, Tool } from "./tool";

/** Which side moves on each axis: -1 the near one, 1 the far one, 0 neither. */
export type Handle = Readonly<Record<Axis, number>>;

const LEAST = 4;

export function resize(session: Session, object: DlgObject, handle: Handle, start: Pointer): Tool {
  const from = localRect(object);
  const isForm = object === session.tree.root;
  const { min, max } =
    object instanceof DlgWidget ? object.measures : { min: NO_SIZE, max: { width: WIDGET_MAX, height: WIDGET_MAX } };
  const stored = object.getAs("rect", "geometry");
  const gesture = object.form.history.begin(`Resize ${describe([object])}`);
  return {
    move({ point, exact }) {
      const round = exact ? Math.round : snapped;
      const side = (axis: Axis, near: number, moved: number): [start: number, length: number] => {
        const far = near + from[axis];
        const within = (length: number): number => clamp(length, Math.max(LEAST, min[axis]), max[axis]);
        if (handle[axis] === 0) return [near, from[axis]];
        if (handle[axis] > 0) return [near, within(round(far + moved) - near)];
        const length = within(far - round(near + moved));
        return [far - length, length];
      };
      const [x, width] = side("width", from.x, point.x - start.point.x);
      const [y, height] = side("height", from.y, point.y - start.point.y);
      gesture.update(() => object.set("geometry", isForm ? { ...stored, width, height } : { x, y, width, height }));
    },
    release: () => gesture.commit(),
    cancel: () => gesture.cancel(),
  };
}

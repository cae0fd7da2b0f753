import { startOn, type Axis } from "../../layout/geometry";
import { cellRange } from "../../layout/grid";
import type { DlgObject } from "../../widgets/core/object";
import { trackLines } from "../edits/drop";
import { cellHolding, setCell, withRange } from "../edits/in-layout";
import { layoutHolding } from "../edits/structure";
import { describe } from "../state/session";
import type { Handle } from "./resize";
import type { Tool } from "./tool";

/** Dragging a handle of something in a grid stretches it over the free cells up to the pointer. */
export function span(object: DlgObject, handle: Handle): Tool {
  const axis: Axis = handle.width ? "width" : "height";
  const layout = layoutHolding(object)!;
  const cell = cellHolding(object)!;
  const [first, end] = cellRange(cell, axis);
  const { lines, unmirrored } = trackLines(layout);
  const movesEnd = handle[axis] * (axis === "width" && layout.parentWidget!.rightToLeft ? -1 : 1) > 0;
  const gesture = object.form.history.begin(`Change Span of ${describe([object])}`);
  return {
    move({ point }) {
      const position = startOn(axis, unmirrored(point));
      const track = Math.max(
        0,
        lines[axis].findLastIndex(({ start, length }) => length > 0 && start <= position),
      );
      gesture.update(() => {
        // Where something is in the way, it goes as far as it can.
        if (movesEnd)
          for (let to = Math.max(first, track) + 1; !setCell(object, withRange(cell, axis, first, to)) && to > end;)
            to--;
        else
          for (let to = Math.min(end - 1, track); !setCell(object, withRange(cell, axis, to, end)) && to < first;) to++;
      });
    },
    release: () => gesture.commit(),
    cancel: () => gesture.cancel(),
  };
}

import { sliceOf, type Rect } from "../../layout/geometry";
import type { DlgObject } from "../../widgets/core/object";
import { describe, type Session } from "../state/session";
import type { Pointer, Tool } from "./tool";

const MARK = 24;

/** A toolbar or a dock goes to the edge of the main window that it is dropped nearest to. */
export function dragToEdge(session: Session, object: DlgObject, property: string): Tool {
  return choosingEdge(session, object, property, (area) => {
    if (area !== object.get(property)) session.edit(`Move ${describe([object])}`, () => object.set(property, area));
  });
}

/** `finish` gets the key that `property` has for the edge. */
export function choosingEdge(
  session: Session,
  object: DlgObject,
  property: string,
  finish: (area: string) => void,
): Tool {
  const frame = session.tree.root.rect;
  function aim({ point: { x, y } }: Pointer): { area: string; mark: Rect } {
    const edges = [
      { name: "Left", distance: x, mark: sliceOf(frame, "width", 0, MARK) },
      { name: "Right", distance: frame.width - x, mark: sliceOf(frame, "width", frame.width - MARK, MARK) },
      { name: "Top", distance: y, mark: sliceOf(frame, "height", 0, MARK) },
      { name: "Bottom", distance: frame.height - y, mark: sliceOf(frame, "height", frame.height - MARK, MARK) },
    ];
    const { name, mark } = edges.sort((a, b) => a.distance - b.distance)[0]!;
    return { area: object.spec(property)!.keys!.find((key) => key.startsWith(name))!, mark };
  }
  const clear = (): void => void (session.feedback.value = {});
  return {
    move: (pointer) => void (session.feedback.value = { ghosts: [aim(pointer).mark] }),
    release(pointer) {
      const { area } = aim(pointer);
      clear();
      finish(area);
    },
    cancel: clear,
  };
}

/** The presses of the modes that wire widgets together. */
import { EditError } from "../../form/names";
import { contains } from "../../layout/geometry";
import { formRect, widgetAt } from "../../widgets/core/form-geometry";
import type { DlgWidget } from "../../widgets/core/widget";
import { canBeBuddy, setTabOrder, tabStops, takesBuddy } from "../../widgets/core/focus-edits";
import type { Session } from "../state/session";
import { hasLeft, type Pointer, type Tool } from "./tool";

/** Draws a line from a widget to the pointer. Outside the form, the other end is the form itself. */
export function wire(session: Session, start: Pointer, finish: (from: DlgWidget, to: DlgWidget) => void): Tool {
  const { root } = session.tree;
  const at = ({ point }: Pointer): DlgWidget => (contains(root.rect, point) ? widgetAt(root, point) : root);
  const from = at(start);
  session.select([from]);
  const clear = (): void => void (session.feedback.value = {});
  return {
    move: (pointer) =>
      void (session.feedback.value = { ghosts: [formRect(at(pointer))], wire: [start.point, pointer.point] }),
    release(pointer) {
      clear();
      if (hasLeft(start.point, pointer.point)) finish(from, at(pointer));
    },
    cancel: clear,
  };
}

/** A line that ends on something that takes no focus removes the label's buddy. */
export function pairBuddies(session: Session, from: DlgWidget, to: DlgWidget): void {
  const [label, buddy] = takesBuddy(from) ? [from, to] : [to, from];
  if (!takesBuddy(label)) throw new EditError("Drag from a label to the input that it names.");
  if (canBeBuddy(buddy)) session.edit(`Set Buddy of ${label.name}`, () => label.set("buddy", buddy.name));
  else session.edit(`Remove Buddy of ${label.name}`, () => label.reset("buddy"));
}

/** Makes a widget the next in the tab order or, if `continues`, goes on numbering after it. */
export function numberNext(session: Session, widget: DlgWidget, continues: boolean): void {
  const stops = tabStops(session.tree);
  const at = stops.indexOf(widget);
  if (at < 0) return;
  const wanted = Math.min(session.nextTabStop.value, stops.length);
  const index = wanted - Number(at < wanted);
  if (!continues)
    session.edit("Change Tab Order", () =>
      setTabOrder(session.tree, stops.toSpliced(at, 1).toSpliced(index, 0, widget)),
    );
  session.nextTabStop.value = (tabStops(session.tree).indexOf(widget) + 1) % stops.length;
}

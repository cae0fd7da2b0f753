/** The class names of promoted widgets, which the canvas can only draw as their base classes. */
import type { VNode } from "preact";
import { memo } from "preact/compat";
import { shownChildren, visibleRect } from "../../widgets/core/form-geometry";
import type { DlgWidget } from "../../widgets/core/widget";
import { useStable } from "../../widgets/view/hooks";
import type { Session } from "../state/session";
import { scaled } from "./scaled";

/** About that of a letter in the label, in screen pixels. */
const LETTER_WIDTH = 5;
/** A label would hide the face of a widget that is not this many times as wide. */
const ROOM_FACTOR = 1.6;
/** Where a widget draws nothing, the start of its name is better than none. */
const FEWEST_LETTERS = 8;
const BLANK_CLASSES = ["QWidget", "QFrame", "QOpenGLWidget", "QGraphicsView"];

function standInsOf(widget: DlgWidget): DlgWidget[] {
  return shownChildren(widget).flatMap((child) =>
    child.isStandIn ? [child, ...standInsOf(child)] : standInsOf(child),
  );
}

/** One that is too small for its name has a mark in its corner, and shows the name when it is pointed at or selected. */
const Label = memo(function Label({ widget, session }: { widget: DlgWidget; session: Session }): VNode | null {
  const rect = useStable(() => visibleRect(widget), [widget]);
  const isAsked = useStable(() => session.hovered.value === widget || session.current === widget, [widget, session]);
  if (!rect) return null;
  const zoom = session.zoom.value;
  const isEmpty = BLANK_CLASSES.includes(widget.type.className) && widget.childWidgets.length === 0;
  const letters = (rect.width * zoom) / LETTER_WIDTH;
  const fits = letters > widget.className.length * ROOM_FACTOR;
  const shown = isEmpty ? "is-empty" : "";
  const kind = fits ? shown : isAsked ? "is-above" : isEmpty && letters > FEWEST_LETTERS ? shown : "is-small";
  return <div class={`stand-in ${kind}`} data-class-name={widget.className} style={scaled(rect, zoom)} />;
});

export function StandIns({ session }: { session: Session }): VNode {
  const widgets = useStable(() => standInsOf(session.tree.root), [session]);
  return (
    <>
      {widgets.map((widget) => (
        <Label key={widget} widget={widget} session={session} />
      ))}
    </>
  );
}

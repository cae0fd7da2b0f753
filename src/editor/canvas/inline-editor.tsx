import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { translate } from "../../layout/geometry";
import { cssFont } from "../../style/font";
import { setTextAndBuddy } from "../../widgets/core/focus-edits";
import { originOf } from "../../widgets/core/form-geometry";
import { DlgWidget } from "../../widgets/core/widget";
import { keepingTextInSight } from "../edits/place";
import { attempt } from "../state/notices";
import type { Session } from "../state/session";
import { focusCanvas } from "./surface";

const LEAST_WIDTH = 140;

function TextField({ session, widget }: { session: Session; widget: DlgWidget }): VNode {
  const field = useRef<HTMLTextAreaElement>(null);
  // A click on another tab turns the page before the field hears that it lost the focus.
  const { object, property, rect: local } = useRef(widget.inlineText()!).current;
  const rect = translate(local, originOf(widget));
  const zoom = session.zoom.value;
  const isSettled = useRef(false);

  function finish(element: HTMLTextAreaElement, keeps: boolean): void {
    if (isSettled.current) return;
    isSettled.current = true;
    if (keeps && element.value !== element.defaultValue)
      attempt(() =>
        session.edit(`Change ${property}`, () =>
          keepingTextInSight(object, () => setTextAndBuddy(object, property, element.value)),
        ),
      );
    session.isEditingText.value = false;
  }

  useLayoutEffect(() => {
    const element = field.current!;
    element.defaultValue = object.getText(property);
    element.focus({ preventScroll: true });
    element.select();
    return () => finish(element, true);
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || !(event.key === "Escape" || (event.key === "Enter" && !event.shiftKey))) return;
    event.preventDefault();
    finish(field.current!, event.key === "Enter");
    focusCanvas();
  }

  const stop = (event: Event): void => event.stopPropagation();
  const isTall = rect.height > 3 * widget.fontMetrics.height;
  return (
    <textarea
      ref={field}
      class="inline-editor"
      aria-label={`${property} of ${object.name}`}
      rows={1}
      spellcheck={false}
      style={{
        left: `${rect.x * zoom}px`,
        top: `${(rect.y + rect.height / 2) * zoom}px`,
        minWidth: `${Math.max(LEAST_WIDTH, rect.width * zoom)}px`,
        minHeight: isTall ? `${Math.min(rect.height * zoom, 120)}px` : undefined,
        font: cssFont({ ...widget.font, pixelSize: Math.max(11, widget.font.pixelSize * zoom) }),
      }}
      onKeyDown={onKeyDown}
      onBlur={({ currentTarget }) => finish(currentTarget, true)}
      onPointerDown={stop}
      onDblClick={stop}
      onContextMenu={stop}
    />
  );
}

/** Enter or a click elsewhere keeps the text, Escape drops it, and Shift+Enter starts a new line. */
export function InlineEditor({ session }: { session: Session }): VNode | null {
  const widget = session.isEditingText.value && session.current;
  return widget instanceof DlgWidget && widget.inlineText() ? (
    <TextField key={widget} session={session} widget={widget} />
  ) : null;
}

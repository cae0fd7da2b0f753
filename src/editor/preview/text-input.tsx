import type { CSSProperties, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { mirror, translate } from "../../layout/geometry";
import { cssFont } from "../../style/font";
import { isOnCanvas, originOf } from "../../widgets/core/form-geometry";
import type { DlgWidget } from "../../widgets/core/widget";
import type { TextEntry } from "../../widgets/live/behaviour";
import type { Runtime } from "../../widgets/live/runtime";
import { scaled } from "../canvas/scaled";

function Field({ widget, entry, stage }: { widget: DlgWidget; entry: TextEntry; stage: HTMLElement | null }): VNode {
  const field = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    const element = field.current!;
    widget.override("isBeingTyped", true);
    element.focus({ preventScroll: true });
    // As in Qt, a line that is reached by a key is selected, and one that is clicked is not.
    if (entry.kind !== "multiline" && !widget.liveStates().pressed) element.select();
    return () => {
      widget.override("isBeingTyped", undefined);
      if (document.activeElement === element) stage?.focus({ preventScroll: true });
    };
  }, []);
  const style: CSSProperties = {
    ...scaled(translate(widget.rightToLeft ? mirror(entry.rect, widget.rect) : entry.rect, originOf(widget)), 1),
    font: cssFont(widget.font),
    lineHeight: `${widget.fontMetrics.lineHeight}px`,
    color: widget.styling.cascade?.rule("", widget.states)?.color ?? widget.palette.active.Text,
    textAlign: entry.align,
    direction: widget.rightToLeft ? "rtl" : "ltr",
  };
  const props = {
    ref: field,
    class: "preview-input",
    "aria-label": widget.getText("accessibleName") || widget.name,
    style,
    value: entry.text,
    maxLength: entry.maxLength,
    spellcheck: false,
    autocomplete: "off",
    onInput: () => entry.onInput(field.current!.value),
  };
  return entry.kind === "multiline" ? (
    <textarea {...props} />
  ) : (
    <input {...props} data-hidden={entry.kind === "password" || undefined} />
  );
}

/** A real input over the widget that has the focus, so that typing has the browser's caret, selection and input methods. */
export function TextInput({ run, stage }: { run: Runtime; stage: HTMLElement | null }): VNode | null {
  const widget = run.focus.value?.widget;
  const entry =
    widget?.isEnabled && isOnCanvas(widget) && !run.outcome.value && run.behaviours.of(widget).entry?.(run, widget);
  return entry ? <Field key={widget} widget={widget} entry={entry} stage={stage} /> : null;
}

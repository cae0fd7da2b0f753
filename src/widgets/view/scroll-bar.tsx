import type { VNode } from "preact";
import {
  clamp,
  crossAxis,
  inset,
  NO_MARGINS,
  rectOf,
  sliceOf,
  startOn,
  type Axis,
  type Rect,
} from "../../layout/geometry";
import type { States } from "../../style/sheet/cascade";
import type { DlgWidget } from "../core/widget";
import { useWidget } from "./context";
import { Glyph, type GlyphName } from "./glyph";
import { InnerClass, Part, useRule } from "./part";

export interface ScrollBar {
  readonly rect: Rect;
  readonly axis: Axis;
  /** How far it is scrolled, of `range`, with `page` showing. */
  readonly position: number;
  readonly range: number;
  readonly page: number;
}

const SHORTEST_HANDLE = 26;

const statesOn = (axis: Axis): States => ({ vertical: axis === "height", horizontal: axis === "width" });
/** A scroll area's bars are widgets inside it; a QScrollBar is its own. */
const innerClassIn = (widget: DlgWidget): string | undefined =>
  widget.inherits("QScrollBar") ? undefined : "QScrollBar";

export function scrollBarThickness(widget: DlgWidget, axis: Axis): number {
  const rule = widget.styling.partRule("", statesOn(axis), innerClassIn(widget));
  return rule?.length(crossAxis(axis)) ?? widget.metrics.scrollBarExtent;
}

/** Two buttons and the shortest handle. */
export function scrollBarLength(widget: DlgWidget, axis: Axis): number {
  const handle = widget.styling.partRule("handle", statesOn(axis), innerClassIn(widget));
  return 2 * scrollBarThickness(widget, axis) + (handle?.limit("min")[axis] ?? SHORTEST_HANDLE);
}

/** In the bar's own coordinates. With a style sheet's box, the buttons lie in its margins. */
export function scrollBarParts(
  widget: DlgWidget,
  { rect, axis, position, range, page }: ScrollBar,
): Record<"back" | "handle" | "forward", Rect> & { travel: number } {
  const box = rectOf(rect);
  const rule = widget.styling.partRule("", statesOn(axis), innerClassIn(widget));
  const button = Math.min(box[crossAxis(axis)], Math.floor(box[axis] / 2));
  const buttons = axis === "width" ? { left: button, right: button } : { top: button, bottom: button };
  const groove = inset(box, rule?.takesOverSize ? rule.box : { ...NO_MARGINS, ...buttons });
  const [start, track] = [startOn(axis, groove), groove[axis]];
  const length =
    range > 0 ? Math.min(track, Math.max(SHORTEST_HANDLE, Math.floor((page * track) / (range + page)))) : track;
  const offset = range > 0 ? Math.round(clamp(position / range, 0, 1) * (track - length)) : 0;
  return {
    back: sliceOf(box, axis, 0, start),
    handle: sliceOf(groove, axis, start + offset, length),
    forward: sliceOf(box, axis, start + track, box[axis] - start - track),
    travel: track - length,
  };
}

function LineButton({
  control,
  rect,
  arrow,
  states,
}: {
  control: string;
  rect: Rect;
  arrow: GlyphName;
  states: States;
}): VNode {
  const isSheets = useRule(control, states)?.isDrawn;
  return (
    <Part look="scroll-button" control={control} rect={rect} states={states}>
      {!isSheets && rect.width > 6 && rect.height > 6 && <Glyph name={arrow} rect={rectOf(rect)} />}
    </Part>
  );
}

export function ScrollBarView(bar: ScrollBar): VNode {
  const widget = useWidget();
  const { back, handle, forward } = scrollBarParts(widget, bar);
  const states = statesOn(bar.axis);
  return (
    <InnerClass.Provider value={innerClassIn(widget)}>
      <Part look="scroll-track" control="" rect={bar.rect} states={states}>
        <LineButton control="sub-line" rect={back} arrow={states.vertical ? "up" : "left"} states={states} />
        <LineButton control="add-line" rect={forward} arrow={states.vertical ? "down" : "right"} states={states} />
        <Part look="scroll-button" control="handle" rect={handle} states={states} />
      </Part>
    </InnerClass.Provider>
  );
}

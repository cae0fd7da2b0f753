import type { VNode } from "preact";
import { clamp, crossAxis, rectOf, sliceOf, type Axis, type Rect } from "../../layout/geometry";
import { Glyph } from "./glyph";
import { Part } from "./part";

export interface ScrollBarProps {
  readonly rect: Rect;
  readonly axis: Axis;
  /** How far it is scrolled, of `range`, with `page` showing. */
  readonly position: number;
  readonly range: number;
  readonly page: number;
}

export const SHORTEST_HANDLE = 26;

export function scrollBarParts({
  rect,
  axis,
  position,
  range,
  page,
}: ScrollBarProps): Record<"back" | "handle" | "forward", Rect> & { travel: number } {
  const box = rectOf(rect);
  const button = Math.min(box[crossAxis(axis)], Math.floor(box[axis] / 2));
  const track = box[axis] - 2 * button;
  const length =
    range > 0 ? Math.min(track, Math.max(SHORTEST_HANDLE, Math.floor((page * track) / (range + page)))) : track;
  const offset = range > 0 ? Math.round(clamp(position / range, 0, 1) * (track - length)) : 0;
  return {
    back: sliceOf(box, axis, 0, button),
    handle: sliceOf(box, axis, button + offset, length),
    forward: sliceOf(box, axis, button + track, button),
    travel: track - length,
  };
}

export function ScrollBarView(props: ScrollBarProps): VNode {
  const { back, handle, forward } = scrollBarParts(props);
  const vertical = props.axis === "height";
  const states = { vertical, horizontal: !vertical };
  return (
    <Part look="scroll-track" rect={props.rect} states={states}>
      <Part look="scroll-button" rect={back} states={states}>
        <Glyph name={vertical ? "up" : "left"} rect={rectOf(back)} />
      </Part>
      <Part look="scroll-button" rect={forward} states={states}>
        <Glyph name={vertical ? "down" : "right"} rect={rectOf(forward)} />
      </Part>
      <Part look="scroll-button" rect={handle} states={states} />
    </Part>
  );
}

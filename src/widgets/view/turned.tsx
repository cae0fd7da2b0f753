import type { ComponentChildren, VNode } from "preact";
import { rectOf, type Rect } from "../../layout/geometry";
import { Part } from "./part";

interface TurnedProps {
  readonly rect: Rect;
  /** Clockwise; 0, 1 or -1. */
  readonly quarters: number;
  /** Draws upright, in a box whose sides are swapped if it is turned. */
  readonly children: (box: Rect) => ComponentChildren;
}

export function Turned({ rect, quarters, children }: TurnedProps): VNode {
  const shift = quarters ? (rect.width - rect.height) / 2 : 0;
  const box = quarters ? { x: rect.x + shift, y: rect.y - shift, width: rect.height, height: rect.width } : rect;
  return (
    <Part rect={box} style={{ rotate: quarters ? `${quarters * 90}deg` : undefined }}>
      {children(rectOf(box))}
    </Part>
  );
}

import type { Point } from "../../layout/geometry";

export interface Pointer {
  /** In the form's coordinates. */
  readonly point: Point;
  /** Shift or Ctrl: add to the selection. */
  readonly extends?: boolean;
  /** Alt: do not snap to the grid. */
  readonly exact?: boolean;
}

/** One gesture, from a press to its end. Tools know nothing of the DOM, so tests drive them directly. */
export interface Tool {
  move(pointer: Pointer): void;
  release(pointer: Pointer): void;
  cancel(): void;
}

/** A press becomes a drag after this many pixels. */
const DRAG_DISTANCE = 4;

export function hasLeft(start: Point, now: Point): boolean {
  return Math.hypot(now.x - start.x, now.y - start.y) >= DRAG_DISTANCE;
}

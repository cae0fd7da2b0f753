import type { VNode } from "preact";
import type { Rect } from "../../layout/geometry";
import { centeredIn } from "./icon";
import { rectStyle } from "./sheet-box";

/** Each is drawn in a square of 14, at that size. */
const FILLED = {
  up: "M3 9h8L7 5z",
  down: "M3 5h8L7 9z",
  left: "M9 3v8L5 7z",
  right: "M5 3v8l4-4z",
  smallUp: "M4 8.5h6l-3-3z",
  smallDown: "M4 5.5h6l-3 3z",
  dot: "M7 4.2a2.8 2.8 0 1 0 0 5.6 2.8 2.8 0 0 0 0-5.6z",
};
const STROKED = {
  check: "M3.8 6.6 6 11l4.3-7.8",
  cross: "M4 4l6 6m0-6-6 6",
  plus: "M4 7h6M7 4v6",
  minus: "M4 7h6",
  float: "M3.5 6h4.5v4.5h-4.5zM6 3.5h4.5v4.5",
  more: "M3 4.5 5.5 7 3 9.5m4.5-5L10 7l-2.5 2.5",
  next: "M3.5 7h7m-3-3 3 3-3 3",
  previous: "M10.5 7h-7m3-3-3 3 3 3",
};

const PATHS = { ...FILLED, ...STROKED };

export type GlyphName = keyof typeof PATHS;

/** A small mark, centred in `rect`, in the colour of a palette role. */
export function Glyph({ name, rect, role = "WindowText" }: { name: GlyphName; rect: Rect; role?: string }): VNode {
  return (
    <svg
      class={name in FILLED ? "q q-glyph" : "q q-glyph is-stroked"}
      style={{ ...rectStyle(centeredIn(rect, { width: 14, height: 14 })), color: `var(--${role})` }}
      viewBox="0 0 14 14"
    >
      <path d={PATHS[name]} />
    </svg>
  );
}

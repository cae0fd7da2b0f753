import type { CSSProperties } from "preact";
import type { Rect } from "../../layout/geometry";

export function scaled({ x, y, width, height }: Rect, zoom: number): CSSProperties {
  return { left: `${x * zoom}px`, top: `${y * zoom}px`, width: `${width * zoom}px`, height: `${height * zoom}px` };
}

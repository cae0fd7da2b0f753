import type { ComponentChildren, CSSProperties, VNode } from "preact";
import type { Rect } from "../../layout/geometry";
import { useWidget } from "./context";

export type States = Readonly<Record<string, boolean | undefined>>;

export interface PartProps {
  /** A class of fusion.css, without its `q-`. */
  readonly look?: string;
  /** In the widget, or in the part around it; the whole widget if left out. Mirrored in a right-to-left form. */
  readonly rect?: Rect;
  readonly states?: States;
  readonly style?: CSSProperties;
  readonly children?: ComponentChildren;
}

export function rectStyle({ x, y, width, height }: Rect): CSSProperties {
  return {
    insetInlineStart: `${x}px`,
    top: `${y}px`,
    width: `${Math.max(0, width)}px`,
    height: `${Math.max(0, height)}px`,
  };
}

export function activeStates(states: States = {}): string[] {
  return Object.keys(states).filter((state) => states[state]);
}

/** A rectangle of a widget's picture. */
export function Part({ look, rect, states, style, children }: PartProps): VNode {
  const widget = useWidget();
  return (
    <div
      class={["q", ...(look ? [`q-${look}`] : []), ...activeStates(states).map((state) => `is-${state}`)].join(" ")}
      style={{ ...rectStyle(rect ?? widget.rect), ...style }}
    >
      {children}
    </div>
  );
}

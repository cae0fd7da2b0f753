import type { VNode } from "preact";
import { rectOf, type Rect } from "../../layout/geometry";
import { Glyph } from "./glyph";
import { Part } from "./part";

interface IndicatorProps {
  readonly rect: Rect;
  readonly checked: boolean;
  readonly partial?: boolean;
  readonly round?: boolean;
}

/** The box of a check box, a group box or an item, or the circle of a radio button. */
export function Indicator({ rect, checked, partial, round }: IndicatorProps): VNode {
  return (
    <Part look="indicator" rect={rect} states={{ round, checked, indeterminate: partial, unchecked: !checked }}>
      {checked && <Glyph name={round ? "dot" : "check"} rect={rectOf(rect)} role="Text" />}
    </Part>
  );
}

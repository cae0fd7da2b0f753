import type { VNode } from "preact";
import { memo } from "preact/compat";
import { rectOf, type Rect, type Size } from "../../layout/geometry";
import { sameData } from "../core/stable";
import type { DlgWidget } from "../core/widget";
import { useWidget } from "./context";
import { Glyph } from "./glyph";
import { Part, useRule } from "./part";

interface IndicatorProps {
  readonly rect: Rect;
  readonly checked: boolean;
  readonly partial?: boolean;
  readonly round?: boolean;
  /** An item's box does not light up with the focus or the pointer in its view. */
  readonly isItem?: boolean;
}

export function indicatorSize(widget: DlgWidget): Size {
  const side = widget.metrics.indicatorSize;
  const rule = widget.styling.partRule("indicator");
  const image = widget.tree.picture(rule?.image);
  // Its border counts only once the sheet gives it a size.
  const isSized = rule && (image || rule.others.has("width") || rule.others.has("height"));
  return isSized ? rule.around(image ?? { width: side, height: side }) : { width: side, height: side };
}

/** The box of a check box, a group box or an item, or the circle of a radio button. */
export const Indicator = memo(function Indicator({ rect, checked, partial, round, isItem }: IndicatorProps): VNode {
  const widget = useWidget();
  const states = {
    ...(!isItem && widget.liveStates()),
    round,
    checked,
    indeterminate: partial,
    unchecked: !checked && !partial,
  };
  const isSheets = useRule("indicator", states)?.isDrawn;
  return (
    <Part look="indicator" control="indicator" rect={rect} states={states}>
      {checked && !isSheets && <Glyph name={round ? "dot" : "check"} rect={rectOf(rect)} role="Text" />}
    </Part>
  );
}, sameData);

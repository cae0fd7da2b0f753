import { tabInReadingOrder, tabStops } from "../widgets/core/focus-edits";
import { formRect, showTogether } from "../widgets/core/form-geometry";
import type { DlgWidget } from "../widgets/core/widget";
import type { Rule } from "./rule";

/** By rows and by columns are both fair ways to read, so only a step that is forward in neither is wrong. */
function goesBack(from: DlgWidget, to: DlgWidget): boolean {
  const [a, b] = [formRect(from), formRect(to)];
  const [isLeft, isRight] = [b.x + b.width <= a.x, b.x >= a.x + a.width];
  const [isBefore, isAfter] = to.rightToLeft ? [isRight, isLeft] : [isLeft, isRight];
  const [isAbove, isBelow] = [b.y + b.height <= a.y, b.y >= a.y + a.height];
  return showTogether(from, to) && ((isAbove && !isAfter) || (isBefore && !isBelow));
}

export const tabOrder: Rule = {
  id: "tab-order",
  summary: "A tab order that jumps back against the order in which the form is read",
  find({ tree }) {
    const stops = tabStops(tree).filter(
      (widget) => !widget.isContainer && widget.childWidgets.length === 0 && !widget.isHidden,
    );
    const index = stops.findIndex((widget, at) => at > 0 && goesBack(stops[at - 1]!, widget));
    if (index < 0) return [];
    const message = `Tab goes back from ${stops[index - 1]!.name} to ${stops[index]!.name}`;
    return [
      { at: stops[index]!.element, message, fix: { label: "Use reading order", apply: () => tabInReadingOrder(tree) } },
    ];
  },
};

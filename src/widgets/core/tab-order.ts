import type { Rect } from "../../layout/geometry";
import type { WidgetTree } from "./tree";
import type { DlgWidget } from "./widget";

export function takesTabFocus(widget: DlgWidget): boolean {
  return !widget.isWindow && /Tab|Strong|Wheel/.test(widget.getText("focusPolicy"));
}

/** Every widget, in the order in which they are made, changed by each `setTabOrder` of the form. */
export function focusChain(tree: WidgetTree): DlgWidget[] {
  const chain = tree.widgets;
  const stops = tree.form.tabStops.flatMap((name) => chain.find((widget) => widget.name === name) ?? []);
  stops.slice(1).forEach((widget, index) => {
    chain.splice(chain.indexOf(widget), 1);
    chain.splice(chain.indexOf(stops[index]!) + 1, 0, widget);
  });
  const start = Math.max(0, chain.indexOf(stops[0]!));
  return [...chain.slice(start), ...chain.slice(0, start)];
}

/** The widget and all in it, row by row, with each container read to its end before the next. */
export function readingOrder(widget: DlgWidget): DlgWidget[] {
  if (widget.type.paged) return [widget, ...widget.pages.flatMap(readingOrder)];
  const bottom = ({ y, height }: Rect): number => y + height;
  const rows: DlgWidget[][] = [];
  for (const child of widget.childWidgets.filter((one) => !one.isWindow).sort((a, b) => a.geometry.y - b.geometry.y)) {
    const row = rows.at(-1);
    if (row?.every((other) => child.geometry.y < bottom(other.geometry))) row.push(child);
    else rows.push([child]);
  }
  const direction = widget.rightToLeft ? -1 : 1;
  const across = (row: DlgWidget[]): DlgWidget[] => row.sort((a, b) => direction * (a.geometry.x - b.geometry.x));
  return [widget, ...rows.flatMap(across).flatMap(readingOrder)];
}

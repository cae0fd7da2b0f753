/** Ways for a view to follow the form that spare it being drawn again. */
import { effect } from "@preact/signals-core";
import type { RefCallback } from "preact";
import { useMemo } from "preact/hooks";
import type { Rect } from "../../layout/geometry";
import { stable } from "../core/stable";
import type { DlgWidget } from "../core/widget";

/** The view is drawn again when the result differs, and not whenever something that it was computed from does. */
export function useStable<T>(compute: () => T, inputs: readonly unknown[]): T {
  return useMemo(() => stable(compute), inputs).value;
}

/** Keeps an element at the widget's geometry. One edit can move every widget of a page, and change nothing else. */
export function usePlacement(widget: DlgWidget): RefCallback<HTMLElement> {
  return useMemo(() => (box) => (box ? follow(box.style, widget) : undefined), [widget]);
}

function follow(style: CSSStyleDeclaration, widget: DlgWidget): () => void {
  let last: Rect | undefined;
  return effect(() => {
    const rect = widget.geometry;
    if (rect.x !== last?.x) style.left = `${rect.x}px`;
    if (rect.y !== last?.y) style.top = `${rect.y}px`;
    if (rect.width !== last?.width) style.width = `${rect.width}px`;
    if (rect.height !== last?.height) style.height = `${rect.height}px`;
    last = rect;
  });
}

import { QT_CLASSES } from "../catalogue/catalogue";
import type { DlgWidget } from "./widget";

export function faultMessage(widget: DlgWidget, what: string, error: unknown): string {
  return `${widget.name} (${widget.className}): its ${what} failed: ${error instanceof Error ? error.message : String(error)}`;
}

/** Runs code that a module may have supplied. If it throws, the fault is named, and the rest of the form goes on. */
export function contained<T>(widget: DlgWidget, what: string, run: () => T, otherwise: () => T): T {
  try {
    return run();
  } catch (error) {
    widget.tree.reportFault(faultMessage(widget, what, error));
    return otherwise();
  }
}

export function wholePixels(value: unknown): number {
  if (typeof value !== "number" || !Number.isFinite(value))
    throw new TypeError(`${String(value)} is not a number of pixels`);
  return Math.round(value);
}

/** The methods of the nearest class of Qt's that a widget derives from. */
export function qtPrototypeOf(widget: DlgWidget): DlgWidget {
  let prototype = Object.getPrototypeOf(widget) as DlgWidget;
  const isQts = ({ type }: DlgWidget): boolean => Object.hasOwn(type, "className") && QT_CLASSES.has(type.className);
  while (!isQts(prototype)) prototype = Object.getPrototypeOf(prototype) as DlgWidget;
  return prototype;
}

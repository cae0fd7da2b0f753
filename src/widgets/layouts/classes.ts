import { DlgHBoxLayout, DlgVBoxLayout } from "./box";
import { DlgFormLayout } from "./form";
import { DlgGridLayout } from "./grid";

export const LAYOUT_CLASSES = [DlgVBoxLayout, DlgHBoxLayout, DlgGridLayout, DlgFormLayout];
export type LayoutClass = (typeof LAYOUT_CLASSES)[number];

/** A vertical box stands in for a layout class that is not known. */
export function layoutClassOf(className: string): LayoutClass {
  return LAYOUT_CLASSES.find((type) => type.className === className) ?? DlgVBoxLayout;
}

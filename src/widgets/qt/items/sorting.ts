import type { Value } from "../../../form/values";
import type { CodeWriter } from "../../code/writer";
import type { DlgWidget } from "../../core/widget";

/** Sees to the properties that depend on the items' texts. False if the property is still to be written. */
export function emitAfterItems(code: CodeWriter, view: DlgWidget, name: string, value: Value): boolean {
  if (name === "currentRow") code.afterTranslation(() => code.setProperty(view, name, value));
  // Texts are set by position, so a widget that sorted meanwhile would give them to the wrong items.
  if (name === "sortingEnabled" && value.value && view.element.child("item")) code.suspendSorting(view);
  return name === "currentRow";
}

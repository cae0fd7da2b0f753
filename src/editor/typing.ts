/** Text that has been typed into a field, and is not in the form until the field is left. */
import { focusCanvas } from "./canvas/surface";

const FIELDS = ".inline-editor, [data-uncommitted]";

export function isTyping(): boolean {
  return !!document.activeElement?.matches(FIELDS);
}

/** Puts it into the form, for a save or a page that is about to go. */
export function commitTyping(): void {
  if (isTyping()) focusCanvas();
}

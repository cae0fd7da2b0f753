import type { ComponentChildren, VNode } from "preact";
import type { Gesture } from "../../form/history";
import type { DlgObject } from "../../widgets/core/object";
import { Dialog, showDialog } from "./host";

/** A dialog beside the form, whose changes show on the canvas at once. OK makes them one undo step, and Cancel none. */
export async function showLiveDialog(
  object: DlgObject,
  title: string,
  content: (gesture: Gesture) => ComponentChildren,
): Promise<boolean> {
  const gesture = object.form.history.begin(`${title} of ${object.name}`);
  const isAccepted = await showDialog<boolean>((close): VNode => (
    <Dialog
      title={`${title} of ${object.name}`}
      size="side"
      onClose={close}
      action={{ label: "OK", run: () => close(true) }}
    >
      {content(gesture)}
    </Dialog>
  ));
  if (isAccepted) gesture.commit();
  else gesture.cancel();
  return !!isAccepted;
}

export interface EditedText {
  readonly object: DlgObject;
  readonly name: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
}

export async function showTextDialog(
  title: string,
  edited: EditedText,
  content: (change: (text: string) => void) => ComponentChildren,
): Promise<void> {
  const { object, value, onChange } = edited;
  const isAccepted = await showLiveDialog(object, title, (gesture) =>
    content((text) => gesture.update(() => onChange(text))),
  );
  if (isAccepted) return;
  // A property page keeps a draft outside the form, which has to be told of the old text.
  const undoing = object.form.history.begin(title);
  undoing.update(() => onChange(value));
  undoing.cancel();
}

/** Enter starts a new line in a field of several lines, so Ctrl+Enter stands in for OK. */
export function submitOnCtrlEnter(event: KeyboardEvent): void {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey))
    (event.target as Element).closest("form")!.requestSubmit();
}

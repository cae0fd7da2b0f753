import { signal } from "@preact/signals-core";
import { EditError } from "../../form/names";
import { InputError, messageOf } from "../../uifile/input-error";

export interface Notice {
  readonly kind: "error" | "info";
  readonly text: string;
  readonly stays?: boolean;
  readonly action?: { readonly label: string; readonly run: () => unknown };
}

const INFO_MILLISECONDS = 6000;

export const notices = signal<readonly Notice[]>([]);
/** What the status bar says of the command under the pointer. */
export const statusTip = signal("");

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

/** An error, or a notice that offers something, stays until it is dismissed. */
export function notify(notice: Notice): void {
  notices.value = [...notices.peek().filter((other) => other.text !== notice.text), notice];
  if (notice.kind === "info" && !notice.action && !notice.stays) setTimeout(() => dismiss(notice), INFO_MILLISECONDS);
}

export function report(error: unknown): void {
  if (!(error instanceof EditError || error instanceof InputError)) console.error(error);
  notify({ kind: error instanceof EditError ? "info" : "error", text: messageOf(error) });
}

/** Runs something that the user asked for, and tells them if it fails. */
export function attempt(action: () => unknown): void {
  try {
    const result = action();
    if (result instanceof Promise) result.catch(report);
  } catch (error) {
    report(error);
  }
}

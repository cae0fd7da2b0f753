/** The link between the page's pointer events and the tools. */
import { signal } from "@preact/signals-core";
import type { Session } from "../state/session";
import { attempt } from "../state/notices";
import type { Pointer, Tool } from "../tools/tool";

/** The scrolling area, and the element whose corner is the form's origin. */
export const surface: { area?: HTMLElement | null; form?: HTMLElement | null } = {};
export const isTracking = signal(false);

export function focusCanvas(): void {
  // A caret that is left where nothing can be selected makes Chromium search the page for its place in every frame.
  getSelection()?.removeAllRanges();
  surface.area?.focus({ preventScroll: true });
}

export function pointerOf(event: MouseEvent, session: Session): Pointer {
  const { left = 0, top = 0 } = surface.form?.getBoundingClientRect() ?? {};
  const zoom = session.zoom.value;
  return {
    point: { x: Math.floor((event.clientX - left) / zoom), y: Math.floor((event.clientY - top) / zoom) },
    extends: event.shiftKey || event.ctrlKey || event.metaKey,
    exact: event.altKey,
  };
}

/** Feeds a tool until the button comes up. Escape, or losing the pointer, cancels it. */
export function track(session: Session, tool: Tool, onEvent?: (event: PointerEvent | undefined) => void): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const end = (finish: () => void): void => {
    listening.abort();
    isTracking.value = false;
    onEvent?.(undefined);
    attempt(finish);
  };
  const cancel = (): void => end(() => tool.cancel());
  const onMove = (event: PointerEvent): void => {
    isTracking.value = true;
    onEvent?.(event);
    tool.move(pointerOf(event, session));
  };
  const onKey = (event: KeyboardEvent): void => {
    // No command may change the form under a gesture.
    event.preventDefault();
    if (event.key === "Escape") cancel();
  };
  addEventListener("pointermove", onMove, options);
  addEventListener("pointerup", (event) => end(() => tool.release(pointerOf(event, session))), options);
  addEventListener("pointercancel", cancel, options);
  addEventListener("keydown", onKey, options);
}

/** For a drag that goes by the page's coordinates. `onEvent` gets no event at the end, just before `release`. */
export function followPointer(
  session: Session,
  onEvent: (event?: PointerEvent) => void,
  release = (): void => {},
): void {
  track(session, { move() {}, cancel() {}, release }, onEvent);
}

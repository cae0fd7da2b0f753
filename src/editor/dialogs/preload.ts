/**
 * Fetches the dialogs that a first visit does without, once the user is at work. Keys that are typed while a dialog is
 * still loading would go to the form.
 */
export function preloadDialogs(): void {
  const listening = new AbortController();
  const load = (): void => {
    listening.abort();
    const loads = [import("./preferences"), import("./properties"), import("./project-settings"), import("./projects")];
    // One that fails is asked for again, and reported, when it is opened.
    void Promise.allSettled(loads);
  };
  for (const type of ["pointerup", "keyup"]) addEventListener(type, load, { capture: true, signal: listening.signal });
}

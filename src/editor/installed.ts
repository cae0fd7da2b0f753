/** What makes the page an app: working offline, and opening the files that the system hands it. */
import { openFiles } from "./files";
import { attempt, notify } from "./state/notices";

interface Launcher {
  launchQueue?: { setConsumer(consume: (launch: { files: readonly FileSystemFileHandle[] }) => void): void };
}

/** A new version waits until every tab of the old one is closed, so it never interrupts an edit. */
async function workOffline(): Promise<void> {
  const registration = await navigator.serviceWorker.register("./sw.js");
  const announce = (): void => {
    if (registration.waiting && navigator.serviceWorker.controller)
      notify({
        kind: "info",
        text: "A new version of QtArch is ready. It starts once all of its tabs have been closed.",
      });
  };
  announce();
  registration.addEventListener("updatefound", () =>
    registration.installing?.addEventListener("statechange", announce),
  );
}

export function actAsApp(): void {
  (window as Launcher).launchQueue?.setConsumer(({ files }) =>
    attempt(async () => openFiles(await Promise.all(files.map((handle) => handle.getFile())))),
  );
  // Private windows and plain http have no service workers, and the page works without one.
  if (import.meta.env.PROD) workOffline().catch(() => undefined);
}

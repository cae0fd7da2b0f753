import { signal } from "@preact/signals-core";
import type { VNode } from "preact";
import type { Progress } from "../../uifile/progress";
import { Dialog, showDialog } from "./host";

/** Work that ends sooner than this shows no dialog. */
const PATIENCE_MILLISECONDS = 400;
/** The longest that work keeps the page from drawing and from hearing the user. */
const SLICE_MILLISECONDS = 30;

/** Resolves to nothing if the user cancels. */
export async function withProgress<T>(title: string, work: (progress: Progress) => Promise<T>): Promise<T | undefined> {
  const share = signal<number | undefined>(undefined);
  const cancelling = new AbortController();
  let closeDialog: (() => void) | undefined;
  function View(): VNode {
    return (
      <Dialog title={title} closeLabel="Cancel" onClose={() => cancelling.abort()}>
        {share.value === undefined ? (
          <progress key="busy" aria-label={title} />
        ) : (
          <progress aria-label={title} value={share.value} />
        )}
      </Dialog>
    );
  }
  const show = (close: () => void): VNode => {
    closeDialog = close;
    return <View />;
  };
  const timer = setTimeout(() => void showDialog(show), PATIENCE_MILLISECONDS);
  let lastPause = performance.now();
  try {
    return await work(async (done, total) => {
      if (performance.now() - lastPause > SLICE_MILLISECONDS) {
        share.value = total && done / total;
        await new Promise((resolve) => setTimeout(resolve));
        lastPause = performance.now();
      }
      cancelling.signal.throwIfAborted();
    });
  } catch (error) {
    if (error !== cancelling.signal.reason) throw error;
    return undefined;
  } finally {
    clearTimeout(timer);
    closeDialog?.();
  }
}

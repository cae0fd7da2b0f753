import { useSignal } from "@preact/signals";
import type { ReadonlySignal } from "@preact/signals-core";
import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";

/** For a list that makes only the rows in view. */
export function useHeight(element: RefObject<HTMLElement | null>): ReadonlySignal<number> {
  const height = useSignal(0);
  useLayoutEffect(() => {
    const watcher = new ResizeObserver(([entry]) => (height.value = entry!.contentRect.height));
    watcher.observe(element.current!);
    return () => watcher.disconnect();
  }, []);
  return height;
}

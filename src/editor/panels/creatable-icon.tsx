import { useSignal } from "@preact/signals";
import type { VNode } from "preact";

/** A module's pixmap, or something else where it has none or that does not load. */
export function CreatableIcon({ pixmap, otherwise }: { pixmap: string | undefined; otherwise: VNode }): VNode {
  const broken = useSignal<string | undefined>(undefined);
  if (!pixmap || broken.value === pixmap) return otherwise;
  return <img class="pixmap" src={pixmap} alt="" draggable={false} onError={() => (broken.value = pixmap)} />;
}

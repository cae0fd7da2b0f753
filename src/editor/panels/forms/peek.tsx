import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { createPortal } from "preact/compat";
import { useEffect } from "preact/hooks";
import { WidgetTree } from "../../../widgets/core/tree";
import { FormPicture } from "../../form-picture";
import { workspace } from "../../state/app";
import { treeAt } from "./inspection";

const REST_MILLISECONDS = 600;
const ROOM = { width: 340, height: 260 };
/** The card's padding and its caption. */
const FRAME = 60;
const GAP = 8;

/** A larger picture of the form on whose row the pointer rests. */
export function Peek({ path, beside }: { path: string; beside: DOMRect }): VNode | null {
  const tree = useSignal<unknown>(undefined);
  useEffect(() => {
    const show = async (): Promise<unknown> => (tree.value = await treeAt(workspace.project, path));
    const timer = setTimeout(() => void show(), REST_MILLISECONDS);
    return () => clearTimeout(timer);
  }, []);
  if (!(tree.value instanceof WidgetTree)) return null;
  const fitsRight = beside.right + ROOM.width + FRAME < innerWidth;
  const place = {
    top: `${Math.min(beside.top, innerHeight - ROOM.height - FRAME)}px`,
    left: fitsRight ? `${beside.right + GAP}px` : undefined,
    right: fitsRight ? undefined : `${innerWidth - beside.left + GAP}px`,
  };
  return createPortal(
    <div class="form-peek" aria-hidden="true" style={place}>
      <FormPicture tree={tree.value} room={ROOM} />
      <span class="hint">{path}</span>
    </div>,
    document.body,
  );
}

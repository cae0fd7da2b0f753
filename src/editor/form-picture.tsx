import type { VNode } from "preact";
import type { Size } from "../layout/geometry";
import type { WidgetTree } from "../widgets/core/tree";
import { WidgetBox } from "../widgets/view/widget-box";

/** A form as the canvas draws it, made small enough for `room`. */
export function FormPicture({ tree, room }: { tree: WidgetTree; room: Size }): VNode {
  const { width, height } = tree.root.size;
  const scale = Math.min(1, room.width / width, room.height / height);
  return (
    <span
      class="form-picture"
      aria-hidden="true"
      style={{ width: `${width * scale}px`, height: `${height * scale}px` }}
    >
      <span class="form-layer" style={{ scale: String(scale) }}>
        <WidgetBox key={tree.root} widget={tree.root} />
      </span>
    </span>
  );
}

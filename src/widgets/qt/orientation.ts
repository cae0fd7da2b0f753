import type { SizePolicyValue } from "../../form/values";
import type { Axis } from "../../layout/geometry";
import { transposed } from "../core/placement";
import type { DlgWidget } from "../core/widget";

export function axisOf(widget: DlgWidget): Axis {
  return widget.getText("orientation") === "Vertical" ? "height" : "width";
}

/** A default value, allowing for the way that turning a widget turns the size policy of its class with it. */
export function orientedDefault(widget: DlgWidget, name: string, usual: unknown): unknown {
  const isTurned = name === "sizePolicy" && widget.get("orientation") !== widget.spec("orientation")?.default;
  return isTurned ? transposed(usual as SizePolicyValue) : usual;
}

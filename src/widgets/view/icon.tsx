import type { VNode } from "preact";
import type { IconValue } from "../../form/values";
import { smallest, type Rect, type Size } from "../../layout/geometry";
import { alignedOffset } from "../../layout/item";
import { useWidget } from "./context";
import { Part } from "./part";
import { rectStyle } from "./sheet-box";

export function centeredIn(rect: Rect, size: Size): Rect {
  return {
    x: rect.x + alignedOffset("center", rect.width - size.width),
    y: rect.y + alignedOffset("center", rect.height - size.height),
    width: size.width,
    height: size.height,
  };
}

/** An image of the project, or a mark where the project lacks it. Nothing is ever fetched. */
export function Picture({ path, rect, greyed }: { path: string | undefined; rect: Rect; greyed?: boolean }): VNode {
  const picture = useWidget().tree.picture(path);
  if (!picture) return <Part look="missing-image" rect={rect} />;
  return (
    <img class={greyed ? "q is-greyed" : "q"} style={rectStyle(rect)} src={picture.url} alt="" draggable={false} />
  );
}

interface IconProps {
  readonly icon: IconValue | undefined;
  readonly rect: Rect;
  readonly on?: boolean;
  readonly disabled?: boolean;
}

export function Icon({ icon, rect, on, disabled }: IconProps): VNode | null {
  const widget = useWidget();
  if (!icon) return null;
  const isDisabled = disabled || !widget.isEnabled;
  const state = on ? "on" : "off";
  const own = isDisabled ? icon.states[`disabled${state}`] : undefined;
  const path = own ?? icon.states[`normal${state}`] ?? Object.values(icon.states)[0];
  // Qt scales an icon down to fit, and never up.
  const natural = widget.tree.picture(path) ?? rect;
  const scale = Math.min(1, rect.width / natural.width, rect.height / natural.height);
  const size = smallest(rect, { width: natural.width * scale, height: natural.height * scale });
  return <Picture path={path} rect={centeredIn(rect, size)} greyed={isDisabled && !own} />;
}

import { RectangleHorizontal } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import type { IconValue, Value } from "../../../form/values";
import { enlarge, inset, NO_MARGINS, NO_SIZE, rectOf, type Rect, type Size } from "../../../layout/geometry";
import { alignedOffset } from "../../../layout/item";
import type { States } from "../../../style/sheet/cascade";
import type { StyleRule } from "../../../style/sheet/rule";
import { captionSize } from "../../../style/text/plain";
import type { CodeWriter } from "../../code/writer";
import { sizeAround } from "../../core/styling";
import type { DlgWidget } from "../../core/widget";
import { useWidget } from "../../view/context";
import { Icon } from "../../view/icon";
import { Part, useRule } from "../../view/part";
import { Caption } from "../../view/text";
import { DlgAbstractButton } from "./abstract-button";

const ICON_GAP = 4;

export interface ButtonContent {
  readonly text: string;
  readonly icon?: IconValue;
  readonly iconSize?: Size;
}

/** `rule` is the button's own, or that of the buttons inside a button box. */
export function pushButtonHint(
  widget: DlgWidget,
  { text, icon, iconSize = NO_SIZE }: ButtonContent,
  rule: StyleRule | undefined,
): Size {
  const { buttonMargin, buttonMinimumWidth } = widget.metrics;
  // A button with nothing on it keeps room for a few letters.
  const caption = text || !icon ? captionSize(text || "XXXX", { ...widget.font, ...rule?.font }) : NO_SIZE;
  const contents = {
    width: caption.width + (icon ? iconSize.width + ICON_GAP : 0),
    height: Math.max(caption.height, icon ? iconSize.height : 0),
  };
  return sizeAround(rule, contents, (inner) => {
    const { width, height } = enlarge(inner, buttonMargin + 2, buttonMargin + 2);
    // Fusion cannot draw a gradient on a button, so Qt's plain fallback style measures it.
    if (rule?.background?.gradient) return { width: text ? Math.max(width, 75) : width, height: Math.max(height, 23) };
    return {
      width: text ? Math.max(width, buttonMinimumWidth) : width,
      height: icon && iconSize.height > 16 ? height - 2 : height,
    };
  });
}

export function PushButtonView(props: ButtonContent & { rect: Rect; states?: States }): VNode {
  const { text, icon, iconSize = NO_SIZE, rect, states } = props;
  const rule = useRule("", states);
  const widget = useWidget();
  const font = { ...widget.font, ...rule?.font };
  const greyed =
    states?.disabled && widget.isEnabled ? { "--ButtonText": widget.palette.disabled.ButtonText } : undefined;
  const box = inset(rectOf(rect), rule?.box ?? NO_MARGINS);
  const iconRoom = icon ? iconSize.width + (text ? ICON_GAP / 2 : 0) : 0;
  const side = rule?.others.get("text-align") ?? "";
  const spare = box.width - iconRoom - (text ? captionSize(text, font).width : 0);
  const start =
    box.x + alignedOffset(side.includes("left") ? "start" : side.includes("right") ? "end" : "center", spare);
  return (
    <Part look="button" control="" rect={rect} states={states} style={greyed}>
      <Icon
        icon={icon}
        rect={{ ...iconSize, x: start, y: box.y + ((box.height - iconSize.height) >> 1) }}
        on={states?.checked}
      />
      <Caption
        text={text}
        font={font}
        rect={{ ...box, x: start + iconRoom, width: box.x + box.width - start - iconRoom }}
        role="ButtonText"
        mnemonic
      />
    </Part>
  );
}

export class DlgPushButton extends DlgAbstractButton {
  static override className = "QPushButton";
  static override icon = RectangleHorizontal;

  private get face(): ButtonContent {
    return { text: this.getText("text"), icon: this.shownIcon, iconSize: this.getSize("iconSize") };
  }

  override defaultOf(name: string): unknown {
    return name === "autoDefault" ? this.isAttached && this.tree.root.inherits("QDialog") : super.defaultOf(name);
  }

  override sizeHint(): Size {
    return pushButtonHint(this, this.face, this.styling.rule);
  }

  override minimumSizeHint(): Size {
    return this.sizeHint();
  }

  override view(): ComponentChildren {
    return <PushButtonView {...this.face} rect={this.rect} states={this.states} />;
  }

  override emitProperty(code: CodeWriter, name: string, value: Value): void {
    // A button becomes its dialog's default only once it is inside the dialog, and pages join it late.
    if (name === "default") code.afterTranslation(() => super.emitProperty(code, name, value));
    else super.emitProperty(code, name, value);
  }
}

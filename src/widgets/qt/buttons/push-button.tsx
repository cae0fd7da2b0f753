import { RectangleHorizontal } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import type { IconValue, Value } from "../../../form/values";
import { NO_SIZE, rectOf, type Rect, type Size } from "../../../layout/geometry";
import { captionSize } from "../../../style/text/plain";
import type { CodeWriter } from "../../code/writer";
import type { DlgWidget } from "../../core/widget";
import { useWidget } from "../../view/context";
import { Icon } from "../../view/icon";
import { Part, type States } from "../../view/part";
import { Caption, CENTERED } from "../../view/text";
import { DlgAbstractButton } from "./abstract-button";

const ICON_GAP = 4;

export interface ButtonContent {
  readonly text: string;
  readonly icon?: IconValue;
  readonly iconSize?: Size;
}

export function pushButtonHint(widget: DlgWidget, { text, icon, iconSize = NO_SIZE }: ButtonContent): Size {
  const { buttonMargin, buttonMinimumWidth } = widget.metrics;
  // A button with nothing on it keeps room for a few letters.
  const caption = text || !icon ? captionSize(text || "XXXX", widget.font) : NO_SIZE;
  const width = caption.width + (icon ? iconSize.width + ICON_GAP : 0) + buttonMargin + 2;
  const height = Math.max(caption.height, icon ? iconSize.height : 0) + buttonMargin + 2;
  return {
    width: text ? Math.max(width, buttonMinimumWidth) : width,
    height: icon && iconSize.height > 16 ? height - 2 : height,
  };
}

export function PushButtonView(props: ButtonContent & { rect: Rect; states?: States }): VNode {
  const { text, icon, iconSize = NO_SIZE, rect, states } = props;
  const { font } = useWidget();
  const box = rectOf(rect);
  const iconRoom = icon ? iconSize.width + (text ? ICON_GAP / 2 : 0) : 0;
  const start = Math.trunc((box.width - iconRoom - (text ? captionSize(text, font).width : 0)) / 2);
  return (
    <Part look="button" rect={rect} states={states}>
      <Icon icon={icon} rect={{ ...iconSize, x: start, y: (box.height - iconSize.height) >> 1 }} on={states?.checked} />
      <Caption
        text={text}
        rect={icon ? { ...box, x: start + iconRoom, width: box.width - start - iconRoom } : box}
        alignment={icon ? undefined : CENTERED}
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
    return pushButtonHint(this, this.face);
  }

  override minimumSizeHint(): Size {
    return this.sizeHint();
  }

  override view(): ComponentChildren {
    const states = { checked: this.isChecked, flat: this.getBool("flat"), default: this.getBool("default") };
    return <PushButtonView {...this.face} rect={this.rect} states={states} />;
  }

  override emitProperty(code: CodeWriter, name: string, value: Value): void {
    // A button becomes its dialog's default only once it is inside the dialog, and pages join it late.
    if (name === "default") code.afterTranslation(() => super.emitProperty(code, name, value));
    else super.emitProperty(code, name, value);
  }
}

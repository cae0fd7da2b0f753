import { CircleArrowRight } from "lucide";
import type { ComponentChildren } from "preact";
import { rectOf, type Size } from "../../../layout/geometry";
import { metricsOf, pointsToPixels, type Font } from "../../../style/font";
import { layOutText, type TextFlow } from "../../../style/text/flow";
import { plainBlocks } from "../../../style/text/plain";
import { Glyph } from "../../view/glyph";
import { Icon } from "../../view/icon";
import { Part } from "../../view/part";
import { Caption, TextView } from "../../view/text";
import { DlgPushButton } from "./push-button";

const MARGINS = { left: 7, top: 10, right: 4, bottom: 10 };
const NARROWEST_TEXT = 135;
/** The arrow that Qt draws where the form gives no icon. */
const ARROW_SIZE = { width: 16, height: 16 };

export class DlgCommandLinkButton extends DlgPushButton {
  static override className = "QCommandLinkButton";
  static override icon = CircleArrowRight;

  private get descriptionFont(): Font {
    return { ...this.font, pixelSize: pointsToPixels(9) };
  }

  private get titleFont(): Font {
    return { ...this.descriptionFont, bold: true };
  }

  private get markSize(): Size {
    return this.shownIcon ? this.getSize("iconSize") : ARROW_SIZE;
  }

  private get textStart(): number {
    return MARGINS.left + this.markSize.width + 6;
  }

  private get descriptionTop(): number {
    return MARGINS.top + metricsOf(this.titleFont).height;
  }

  private description(width: number): TextFlow | undefined {
    const text = this.getText("description");
    return text
      ? layOutText(plainBlocks(text, this.descriptionFont), width - this.textStart - MARGINS.right)
      : undefined;
  }

  override sizeHint(): Size {
    const textWidth = Math.max(metricsOf(this.titleFont).advance(this.getText("text")), NARROWEST_TEXT);
    const width = Math.max(super.sizeHint().width, this.textStart + textWidth + MARGINS.right);
    return { width, height: Math.max(this.getText("description") ? 60 : 41, this.heightForWidth(width)) };
  }

  override minimumSizeHint(): Size {
    const height = Math.max(this.descriptionTop + MARGINS.bottom, this.markSize.height + MARGINS.top);
    return { width: this.sizeHint().width, height };
  }

  override hasHeightForWidth(): boolean {
    return true;
  }

  override heightForWidth(width: number): number {
    const text = this.descriptionTop + (this.description(width)?.height ?? 0);
    return Math.max(text, MARGINS.top + this.markSize.height) + MARGINS.bottom;
  }

  override view(): ComponentChildren {
    const mark = { ...this.markSize, x: MARGINS.left, y: MARGINS.top };
    const description = this.description(this.size.width);
    const textAt = (y: number) => ({ ...this.rect, x: this.textStart, y });
    const top = { height: "start" } as const;
    return (
      <>
        <Part look="button" control="" states={{ flat: true }} />
        {this.shownIcon ? (
          <Icon icon={this.shownIcon} rect={mark} />
        ) : (
          <Part look="badge" rect={mark}>
            <Glyph name="next" rect={rectOf(mark)} role="BrightText" />
          </Part>
        )}
        <Caption
          text={this.getText("text")}
          rect={textAt(MARGINS.top)}
          font={this.titleFont}
          alignment={top}
          role="ButtonText"
          mnemonic
        />
        {description && (
          <TextView flow={description} rect={textAt(this.descriptionTop)} alignment={top} role="ButtonText" />
        )}
      </>
    );
  }
}

import { Group } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { largest, type Margins, type Rect, type Size } from "../../../layout/geometry";
import { alignedOffset } from "../../../layout/item";
import { captionSize } from "../../../style/text/plain";
import { alignmentOf } from "../../core/appearance";
import { DlgWidget } from "../../core/widget";
import { Indicator } from "../../view/indicator";
import { Part } from "../../view/part";
import { Caption } from "../../view/text";

const MARGIN = 3;

export class DlgGroupBox extends DlgWidget {
  static override className = "QGroupBox";
  static override icon = Group;
  static override textProperty = "title";
  static override initialSize = { width: 160, height: 100 };

  static override get container(): boolean {
    return true;
  }

  override initialize(): void {
    this.set("title", "GroupBox");
  }

  override defaultOf(name: string): unknown {
    return name === "checked" ? this.getBool("checkable") : super.defaultOf(name);
  }

  override get enablesChildren(): boolean {
    return this.isEnabled && (!this.getBool("checkable") || this.getBool("checked"));
  }

  private get titleHeight(): number {
    const indicator = this.getBool("checkable") ? this.metrics.indicatorSize : 0;
    return Math.max(indicator, this.getText("title") ? this.fontMetrics.height : 0);
  }

  private get checkRoom(): number {
    return this.getBool("checkable") ? this.metrics.indicatorSize + 5 : 0;
  }

  private get titleRect(): Rect {
    const width = this.checkRoom + captionSize(this.getText("title"), this.font).width + 2;
    const x = alignedOffset(alignmentOf(this.getFlags("alignment")).width ?? "start", this.size.width - width);
    return { x, y: 1, width, height: this.fontMetrics.height + 2 };
  }

  override inlineText(): { object: DlgWidget; property: string; rect: Rect } {
    return { object: this, property: "title", rect: this.titleRect };
  }

  override get contentsMargins(): Margins {
    return { left: MARGIN, top: this.titleHeight + 2 * MARGIN, right: MARGIN, bottom: MARGIN };
  }

  override minimumSizeHint(): Size {
    const { fontMetrics, metrics } = this;
    const check = this.getBool("checkable") ? metrics.indicatorSize + 6 : 0;
    const width = fontMetrics.advance(this.getText("title")) + fontMetrics.advance(" ") + check;
    const line = Math.max(fontMetrics.height, metrics.indicatorSize);
    const title = {
      width: width + (this.getBool("flat") ? 10 : 26),
      height: (check ? line : fontMetrics.height) + line + MARGIN,
    };
    return largest(title, super.minimumSizeHint());
  }

  override view(): ComponentChildren {
    const { rect, titleRect: title, titleHeight, checkRoom } = this;
    const top = titleHeight ? titleHeight + MARGIN : 0;
    const side = this.metrics.indicatorSize;
    return (
      <>
        <Part
          look="group"
          rect={{ ...rect, y: top, height: rect.height - top }}
          states={{ flat: this.getBool("flat") }}
        />
        {checkRoom > 0 && (
          <Indicator
            rect={{ x: title.x, y: (title.height - side) >> 1, width: side, height: side }}
            checked={this.getBool("checked")}
          />
        )}
        <Caption text={this.getText("title")} rect={{ ...title, x: title.x + checkRoom }} mnemonic />
      </>
    );
  }
}

import { Group } from "lucide";
import type { ComponentChildren } from "preact";
import {
  addMargins,
  inset,
  largest,
  NO_MARGINS,
  rectOf,
  type Margins,
  type Rect,
  type Size,
} from "../../../layout/geometry";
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
  static override container = true;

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

  get titleRect(): Rect {
    const text = {
      width: this.checkRoom + captionSize(this.getText("title"), this.font).width + 2,
      height: this.fontMetrics.height + 2,
    };
    const [own, title] = [this.styling.rule, this.styling.partRule("title")];
    const size = title?.around(text) ?? text;
    const origin = own?.takesOverSize && title?.others.get("subcontrol-origin") !== "margin" ? own.margin : NO_MARGINS;
    const position = title?.others.get("subcontrol-position") ?? "";
    const placed = position.includes("right")
      ? "end"
      : /^(top )?center/.test(position) && !position.includes("left")
        ? "center"
        : undefined;
    const room = inset(this.rect, origin);
    const x =
      room.x +
      alignedOffset(placed ?? alignmentOf(this.getFlags("alignment")).width ?? "start", room.width - size.width);
    return {
      ...size,
      x: x + (title?.length("left") ?? 0),
      y: room.y + (title?.length("top") ?? (own?.takesOverSize ? -1 : 1)),
    };
  }

  override inlineText(): { object: DlgWidget; property: string; rect: Rect } {
    return { object: this, property: "title", rect: this.titleRect };
  }

  override get contentsMargins(): Margins {
    return this.styling.frame() ?? { left: MARGIN, top: this.titleHeight + 2 * MARGIN, right: MARGIN, bottom: MARGIN };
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
    const frame = this.styling.frame();
    return largest(
      frame ? addMargins({ width, height: check ? line : fontMetrics.height }, frame) : title,
      super.minimumSizeHint(),
    );
  }

  override view(): ComponentChildren {
    const { rect, titleRect: title, titleHeight, checkRoom } = this;
    const top = titleHeight ? titleHeight + MARGIN : 0;
    const side = this.metrics.indicatorSize;
    const own = this.styling.rule;
    const frame = own?.takesOverSize ? inset(rect, own.margin) : { ...rect, y: top, height: rect.height - top };
    const inner = inset(rectOf(title), this.styling.partRule("title")?.box ?? NO_MARGINS);
    // Qt leaves a gap for the title in a sheet's border.
    const gap = own?.hasOwnBorder && this.getText("title") ? { background: "var(--Window)" } : undefined;
    return (
      <>
        <Part look="group" control="" rect={frame} />
        <Part control="title" rect={title} style={gap}>
          {checkRoom > 0 && (
            <Indicator
              rect={{ x: inner.x, y: inner.y + ((inner.height - side) >> 1) - 1, width: side, height: side }}
              checked={this.getBool("checked")}
            />
          )}
          <Caption text={this.getText("title")} rect={{ ...inner, x: inner.x + checkRoom }} mnemonic />
        </Part>
      </>
    );
  }
}

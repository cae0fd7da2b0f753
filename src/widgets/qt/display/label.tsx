import { computed } from "@preact/signals-core";
import { Type } from "lucide";
import type { ComponentChildren } from "preact";
import type { Value } from "../../../form/values";
import { addMargins, inset, largest, NO_SIZE, uniformMargins, WIDGET_MAX } from "../../../layout/geometry";
import type { Margins, Size } from "../../../layout/geometry";
import { alignedOffset, type Alignment } from "../../../layout/item";
import { layOutText } from "../../../style/text/flow";
import { markdownAsHtml } from "../../../style/text/markdown";
import { looksLikeRichText } from "../../../style/text/markup";
import type { Block } from "../../../style/text/model";
import { plainBlocks, textSize, withoutMnemonic } from "../../../style/text/plain";
import { richBlocks } from "../../../style/text/rich";
import type { CodeWriter } from "../../code/writer";
import { alignmentOf } from "../../core/appearance";
import type { PropertyDeclarations } from "../../core/class-info";
import { ownLimit } from "../../core/placement";
import type { Picture as Pixmap } from "../../core/tree";
import { DlgWidget } from "../../core/widget";
import { Picture } from "../../view/icon";
import { TextView } from "../../view/text";
import { DlgFrame } from "../frame";

/** A label that wraps first tries lines of about this many letters. */
const FIRST_LINE_LENGTH = 80;

export class DlgLabel extends DlgFrame {
  static override className = "QLabel";
  static override icon = Type;
  static override category = "Display";
  static override textProperty = "text";
  static override properties: PropertyDeclarations = { buddy: { type: "cstring", namesWidget: true } };

  private readonly blocks = computed((): Block[] => {
    const text = this.getText("text");
    const html = this.getText("textFormat") === "MarkdownText" ? markdownAsHtml(text) : text;
    if (this.isRich) return richBlocks(html, this.font, (source) => this.tree.picture(source));
    return plainBlocks(text, this.font, !!this.buddy);
  });

  get buddy(): DlgWidget | undefined {
    const name = this.getText("buddy").trim();
    const object = name ? this.tree.find(name) : undefined;
    return object instanceof DlgWidget ? object : undefined;
  }

  private get isRich(): boolean {
    const format = this.getText("textFormat");
    return (
      format === "RichText" ||
      format === "MarkdownText" ||
      (format === "AutoText" && looksLikeRichText(this.getText("text")))
    );
  }

  /** Rich or selectable text is laid out as a document, which chooses its width in another way. */
  private get isDocument(): boolean {
    const selectable = this.getFlags("textInteractionFlags").some(
      (flag) => /Selectable|ByKeyboard|Interaction$/.test(flag) && flag !== "NoTextInteraction",
    );
    return this.isRich || selectable || this.getText("focusPolicy") !== "NoFocus";
  }

  private get pixmap(): Pixmap | undefined {
    return this.getText("text") ? undefined : this.tree.picture(this.getAs("pixmap", "pixmap").path);
  }

  private get alignment(): Alignment {
    const { width = "start", height } = alignmentOf(this.getFlags("alignment"));
    return { width, height };
  }

  /** The margin, and the indent on the sides that the text is aligned to. */
  private textMargins(forHint: boolean): Margins {
    const margin = this.getNumber("margin");
    let indent = this.getNumber("indent");
    // A negative indent means half an x when there is a frame; the size hint allows for a whole one.
    if (indent < 0 && this.frameWidth) {
      const x = this.fontMetrics.advance("x");
      indent = forHint ? x - 2 * margin : Math.floor(x / 2) - margin;
    }
    const side = (indented: boolean): number => margin + (indented && this.getText("text") ? Math.max(0, indent) : 0);
    const { width, height } = this.alignment;
    const [left, right] = [side(width === "start"), side(width === "end")];
    return { left, right, top: side(height === "start"), bottom: side(height === "end") };
  }

  override initialize(): void {
    this.set("text", this.type === DlgLabel ? "TextLabel" : this.className);
  }

  private textSize(width: number): Size {
    // An underlined letter is drawn as a run of its own, but is kerned with its neighbours when it is measured.
    const [text, wrapAt] = [this.getText("text"), this.getBool("wordWrap") ? width : Infinity];
    if (!this.isRich) return textSize(this.buddy ? withoutMnemonic(text) : text, this.font, wrapAt);
    const flow = layOutText(this.blocks.value, wrapAt);
    return { width: Math.ceil(flow.width), height: flow.height };
  }

  /** The size of wrapped text when nothing gives it a width: Qt looks for a pleasing shape. */
  private naturalTextSize(extraWidth: number): Size {
    const { averageWidth, height: line } = this.fontMetrics;
    if (this.isDocument) {
      const widest = this.fontMetrics.advance("x") * FIRST_LINE_LENGTH;
      const sized = (width: number): Size => largest(this.textSize(width), { width, height: 0 });
      const first = sized(widest);
      let width = Math.floor(Math.sqrt((5 * first.height * first.width) / 3));
      const second = sized(Math.min(width, widest));
      if (width * 3 < 5 * second.height) width = Math.floor(Math.sqrt(2 * second.height * second.width));
      return this.textSize(Math.min(width, widest));
    }
    const widest = Math.min(averageWidth * FIRST_LINE_LENGTH, this.getSize("maximumSize").width) - extraWidth;
    const [half, quarter] = [Math.trunc(widest / 2), Math.trunc(widest / 4)];
    let size = this.textSize(widest);
    if (size.height < 4 * line && size.width > half) size = this.textSize(half);
    if (size.height < 2 * line && size.width > quarter) size = this.textSize(quarter);
    return size;
  }

  private sizeForWidth(offered: number | undefined): Size {
    const minimum = ownLimit(this, "minimum");
    const width = minimum.width > 0 ? Math.max(offered ?? 0, minimum.width) : offered;
    const extra = addMargins(addMargins(NO_SIZE, this.textMargins(true)), this.contentsMargins);
    let inner: Size | undefined = this.pixmap;
    if (!this.getText("text")) inner ??= { width: this.fontMetrics.averageWidth, height: this.fontMetrics.height };
    else if (width === undefined && this.getBool("wordWrap")) inner = this.naturalTextSize(extra.width);
    else inner = this.textSize(Math.max(0, (width ?? 0) - extra.width));
    return largest({ width: inner.width + extra.width, height: inner.height + extra.height }, minimum);
  }

  override sizeHint(): Size {
    return this.sizeForWidth(undefined);
  }

  override minimumSizeHint(): Size {
    const hint = this.sizeForWidth(undefined);
    if (!this.getBool("wordWrap")) return hint;
    return { width: this.sizeForWidth(0).width, height: Math.min(hint.height, this.sizeForWidth(WIDGET_MAX).height) };
  }

  override hasHeightForWidth(): boolean {
    return this.getBool("wordWrap") && !!this.getText("text");
  }

  override heightForWidth(width: number): number {
    return this.sizeForWidth(Math.max(0, width)).height;
  }

  override view(): ComponentChildren {
    const { pixmap } = this;
    const { width = "start", height = "start" } = this.alignment;
    const rect = inset(this.contentsRect, pixmap ? uniformMargins(this.getNumber("margin")) : this.textMargins(false));
    const fitted = pixmap && {
      x: rect.x + alignedOffset(width, rect.width - pixmap.width),
      y: rect.y + alignedOffset(height, rect.height - pixmap.height),
      width: pixmap.width,
      height: pixmap.height,
    };
    const flow = layOutText(this.blocks.value, this.getBool("wordWrap") ? rect.width : Infinity);
    return (
      <>
        {super.view()}
        {fitted ? (
          <Picture
            path={this.getAs("pixmap", "pixmap").path}
            rect={this.getBool("scaledContents") ? rect : fitted}
            greyed={!this.isEnabled}
          />
        ) : (
          <TextView flow={flow} rect={rect} alignment={{ width, height }} />
        )}
      </>
    );
  }

  override emitProperty(code: CodeWriter, name: string, value: Value): void {
    const { buddy } = this;
    if (name !== "buddy") super.emitProperty(code, name, value);
    else if (buddy) code.afterWidgets(() => code.call(this, "setBuddy", code.ref(buddy)));
    else if (this.getText("buddy")) code.warn(this, `its buddy, ${this.getText("buddy")}, is not a widget of the form`);
  }
}

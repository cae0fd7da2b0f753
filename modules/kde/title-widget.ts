import { Caption, DlgWidget, h, textSize, type Font, type PropertyDeclarations, type Size, type View } from "qtarch";
import { WIDGETS_ADDONS } from "./common";

const GAP = 6;

export class DlgTitleWidget extends DlgWidget {
  static override className = "KTitleWidget";
  static override header = "<KTitleWidget>";
  static override cmake = WIDGETS_ADDONS;
  static override textProperty = "text";
  static override properties: PropertyDeclarations = {
    text: { type: "string" },
    comment: { type: "string" },
    autoHideTimeout: { type: "int" },
  };
  static drawing = '<path d="M2 4.5h12" stroke="#3daee9" stroke-width="2.6"/><path d="M1.5 9h10M1.5 12h7"/>';

  private get titleFont(): Font {
    return { ...this.font, pixelSize: Math.round(this.font.pixelSize * 1.35) };
  }

  private get commentRoom(): number {
    return this.getText("comment") ? textSize(this.getText("comment"), this.font).height + GAP : 0;
  }

  override initialize(): void {
    this.set("text", "Title");
  }

  override sizeHint(): Size {
    const title = textSize(this.getText("text"), this.titleFont);
    return {
      width: Math.max(title.width, textSize(this.getText("comment"), this.font).width),
      height: title.height + this.commentRoom,
    };
  }

  override minimumSizeHint(): Size {
    return this.sizeHint();
  }

  override view(): View {
    const { rect, commentRoom } = this;
    const comment = { ...rect, y: rect.height - commentRoom + GAP, height: commentRoom - GAP };
    return [
      h(Caption, {
        text: this.getText("text"),
        rect: { ...rect, height: rect.height - commentRoom },
        font: this.titleFont,
      }),
      h(Caption, { text: this.getText("comment"), rect: comment }),
    ];
  }
}

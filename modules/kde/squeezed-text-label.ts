import { Caption, DlgLabel, h, textSize, type PropertyDeclarations, type Size, type View } from "qtarch";
import { sizePolicy, WIDGETS_ADDONS } from "./common";

export class DlgSqueezedTextLabel extends DlgLabel {
  static override className = "KSqueezedTextLabel";
  static override header = "<KSqueezedTextLabel>";
  static override cmake = WIDGETS_ADDONS;
  static override properties: PropertyDeclarations = {
    textElideMode: { type: "enum", enum: "Qt::TextElideMode", default: "ElideMiddle" },
  };
  static drawing =
    '<path d="M1.5 4.5v7M14.5 4.5v7M3 8h1.5M11.5 8H13"/><path d="M6.5 8h0M8 8h0M9.5 8h0" stroke="#3daee9" stroke-width="1.4"/>';

  override defaultOf(name: string): unknown {
    return name === "sizePolicy" ? sizePolicy("Expanding", "Fixed") : super.defaultOf(name);
  }

  override minimumSizeHint(): Size {
    return { ...super.minimumSizeHint(), width: -1 };
  }

  override view(): View {
    const letters = [...this.getText("text")];
    const fits = (text: string): boolean => textSize(text, this.font).width <= this.rect.width;
    const leading = { ElideLeft: 0, ElideMiddle: 0.5, ElideRight: 1 }[this.getText("textElideMode")];
    if (leading === undefined || fits(letters.join(""))) return super.view();
    const keeping = (count: number): string => {
      const head = Math.ceil(count * leading);
      return [...letters.slice(0, head), "…", ...letters.slice(letters.length - (count - head))].join("");
    };
    let count = Math.min(letters.length - 1, this.rect.width);
    while (count > 0 && !fits(keeping(count))) count--;
    return h(Caption, { text: keeping(count), rect: this.rect });
  }
}

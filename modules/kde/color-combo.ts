import { cssColor, DlgComboBox, h, Part, type Color, type PropertyDeclarations, type Size, type View } from "qtarch";
import { inside, WIDGETS_ADDONS } from "./common";

export class DlgColorCombo extends DlgComboBox {
  static override className = "KColorCombo";
  static override header = "<KColorCombo>";
  static override cmake = WIDGETS_ADDONS;
  static override signals = ["activated(QColor)", "highlighted(QColor)"];
  static override properties: PropertyDeclarations = {
    color: { type: "color", default: { red: 255, green: 255, blue: 255, alpha: 255 } },
  };
  static drawing =
    '<rect x="1" y="4" width="14" height="8" rx="1.5"/><path d="M3 6h5.5v4H3z" fill="#f0a030" stroke="none"/><path d="m10.5 7.5 1.2 1.2 1.3-1.2"/>';

  /** It is as wide as its first entry, "Custom...". */
  override sizeHint(): Size {
    return { ...super.sizeHint(), width: Math.round(4.75 * this.font.pixelSize) + 30 };
  }

  override minimumSizeHint(): Size {
    return this.sizeHint();
  }

  override view(): View {
    const swatch = inside({ ...this.rect, width: this.rect.width - 18 }, 4);
    return [
      super.view(),
      h(Part, { rect: swatch, style: { background: cssColor(this.get("color") as Color), borderRadius: "2px" } }),
    ];
  }
}

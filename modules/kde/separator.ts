import { DlgFrame, type PropertyDeclarations } from "qtarch";
import { sizePolicy, WIDGETS_ADDONS } from "./common";

export class DlgSeparator extends DlgFrame {
  static override className = "KSeparator";
  static override header = "<KSeparator>";
  static override cmake = WIDGETS_ADDONS;
  static override initialSize = { width: 120, height: 3 };
  static override properties: PropertyDeclarations = {
    orientation: { type: "enum", enum: "Qt::Orientation", default: "Horizontal" },
  };
  static drawing = '<path d="M4 4h8M4 12h8"/><path d="M1 8h14" stroke="#3daee9" stroke-width="1.6"/>';

  override defaultOf(name: string): unknown {
    if (!["frameShape", "frameShadow", "sizePolicy"].includes(name)) return super.defaultOf(name);
    const isVertical = this.getText("orientation") === "Vertical";
    if (name === "sizePolicy") return isVertical ? sizePolicy("Fixed", "Minimum") : sizePolicy("Minimum", "Fixed");
    return name === "frameShadow" ? "Sunken" : isVertical ? "VLine" : "HLine";
  }
}

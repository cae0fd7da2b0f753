import { cssColor, DlgPushButton, h, Part, type Color, type PropertyDeclarations, type Size, type View } from "qtarch";
import { inside, WIDGETS_ADDONS } from "./common";

export class DlgColorButton extends DlgPushButton {
  static override className = "KColorButton";
  static override header = "<KColorButton>";
  static override cmake = WIDGETS_ADDONS;
  static override textProperty = undefined;
  static override signals = ["changed(QColor)"];
  static override properties: PropertyDeclarations = {
    color: { type: "color" },
    defaultColor: { type: "color" },
    alphaChannelEnabled: { type: "bool" },
  };
  static drawing =
    '<rect x="1" y="4" width="14" height="8" rx="1.5"/><path d="M3.5 6.5h9v3h-9z" fill="#e2574c" stroke="none"/>';

  override initialize(): void {
    this.set("color", { red: 61, green: 174, blue: 233, alpha: 255 });
  }

  override sizeHint(): Size {
    return { width: 48, height: 23 };
  }

  override minimumSizeHint(): Size {
    return { width: 11, height: 11 };
  }

  override view(): View {
    const background = this.isEnabled ? cssColor(this.get("color") as Color) : "var(--Window)";
    return [
      h(Part, { look: "button" }),
      h(Part, { look: "outline", rect: inside(this.rect, 4), style: { background } }),
    ];
  }
}

import { Caption, DlgLabel, h, type PropertyDeclarations, type View } from "qtarch";
import { WIDGETS_ADDONS } from "./common";

export class DlgUrlLabel extends DlgLabel {
  static override className = "KUrlLabel";
  static override header = "<KUrlLabel>";
  static override cmake = WIDGETS_ADDONS;
  static override signals = [
    "enteredUrl()",
    "leftUrl()",
    "leftClickedUrl()",
    "rightClickedUrl()",
    "middleClickedUrl()",
  ];
  static override slots = ["setUrl(QString)", "setTipText(QString)"];
  static override properties: PropertyDeclarations = {
    url: { type: "string" },
    tipText: { type: "string" },
    glowEnabled: { type: "bool", default: true },
    floatEnabled: { type: "bool" },
    useTips: { type: "bool" },
    useCursor: { type: "bool" },
  };
  static drawing = '<path d="m4.5 10.5 3.5-8 3.5 8M6 8h4M2.5 13.5h11" stroke="#3d8fd1"/>';

  override view(): View {
    const keys = String(this.get("alignment"));
    const width = /Right|Trailing/.test(keys) ? "end" : /Align(H)?Center/.test(keys) ? "center" : "start";
    const font = { ...this.font, underline: true };
    return h(Caption, {
      text: this.getText("text"),
      rect: this.rect,
      font,
      role: "Link",
      alignment: { width },
      wrap: this.getBool("wordWrap"),
    });
  }
}

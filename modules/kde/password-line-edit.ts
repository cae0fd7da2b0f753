import { Caption, DlgWidget, h, Part, textSize, type PropertyDeclarations, type Size, type View } from "qtarch";
import { inside, mark, WIDGETS_ADDONS } from "./common";

const EYE = "M1.5 8C4 3.5 12 3.5 14.5 8 12 12.5 4 12.5 1.5 8zM8 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4z";

export class DlgPasswordLineEdit extends DlgWidget {
  static override className = "KPasswordLineEdit";
  static override header = "<KPasswordLineEdit>";
  static override cmake = WIDGETS_ADDONS;
  static override signals = ["passwordChanged(QString)"];
  static override properties: PropertyDeclarations = {
    password: { type: "string" },
    clearButtonEnabled: { type: "bool" },
    echoMode: { type: "enum", enum: "QLineEdit::EchoMode", default: "Password" },
  };
  static drawing =
    '<rect x="1" y="4" width="14" height="8" rx="1.5"/><path d="M4.5 8h0M7.5 8h0M10.5 8h0" stroke="#3daee9" stroke-width="2.2"/>';

  override defaultOf(name: string): unknown {
    return name === "focusPolicy" ? "StrongFocus" : super.defaultOf(name);
  }

  override sizeHint(): Size {
    return { width: Math.round(this.font.pixelSize * 0.592) * 17 + 6, height: textSize("x", this.font).height + 8 };
  }

  override minimumSizeHint(): Size {
    return { ...this.sizeHint(), width: 28 };
  }

  override view(): View {
    const { height } = this.sizeHint();
    const field = { ...this.rect, y: (this.rect.height - height) >> 1, height };
    const [password, mode] = [this.getText("password"), this.getText("echoMode")];
    const text = mode === "Normal" ? password : mode === "NoEcho" ? "" : "●".repeat(password.length);
    return [
      h(Part, { look: "field", rect: field }),
      h(Caption, { text, rect: inside(field, 3, 0), role: "Text" }),
      mark({ ...field, x: field.width - 24, width: 24 }, EYE, { stroke: "var(--PlaceholderText)" }),
    ];
  }
}

import { Caption, DlgFrame, h, Part, PropertyPage, textSize } from "qtarch";
import type { DlgWidget, PropertyDeclarations, Size, View } from "qtarch";
import { choice, inside, mark, plus, WIDGETS_ADDONS } from "./common";

const COLORS: Record<string, string> = {
  Positive: "#27ae60",
  Information: "#3daee9",
  Warning: "#f67400",
  Error: "#da4453",
};
const MARGIN = 11;
const CLOSE_BUTTON = { width: 30, height: 23 };

class MessagePage extends PropertyPage {
  static override title = "Message";
  private text: string;
  private type: string;
  private isClosable: boolean;

  constructor(message: DlgWidget) {
    super(message);
    [this.text, this.type] = [message.getText("text"), message.getText("messageType")];
    this.isClosable = message.getBool("closeButtonVisible");
  }

  view(): View {
    const onInput = (event: Event): void => void (this.text = (event.target as HTMLTextAreaElement).value);
    const onChange = (): void => void (this.isClosable = !this.isClosable);
    return [
      choice("Kind", Object.keys(COLORS), this.type, (key) => (this.type = key)),
      h("label", null, "Text", h("textarea", { rows: 3, value: this.text, onInput })),
      h("label", null, h("input", { type: "checkbox", checked: this.isClosable, onChange }), "Can be closed"),
    ];
  }

  Apply(message: DlgWidget): void {
    message.set("text", this.text);
    message.set("messageType", this.type);
    message.set("closeButtonVisible", this.isClosable);
  }
}

export class DlgMessageWidget extends DlgFrame {
  static override className = "KMessageWidget";
  static override header = "<KMessageWidget>";
  static override cmake = WIDGETS_ADDONS;
  static override textProperty = "text";
  static override propertyPages = [MessagePage];
  static override signals = [
    "linkActivated(QString)",
    "linkHovered(QString)",
    "hideAnimationFinished()",
    "showAnimationFinished()",
  ];
  static override slots = ["setText(QString)", "animatedShow()", "animatedHide()"];
  static override properties: PropertyDeclarations = {
    text: { type: "string" },
    wordWrap: { type: "bool" },
    closeButtonVisible: { type: "bool", default: true },
    messageType: {
      type: "enum",
      enum: "KMessageWidget::MessageType",
      keys: Object.keys(COLORS),
      default: "Information",
    },
    icon: { type: "icon" },
  };
  static drawing =
    '<rect x="1" y="3.5" width="14" height="9" rx="2" stroke="#f67400" fill="#f6740030"/><path d="M4 8h5"/>';

  private get closeRoom(): Size {
    return this.getBool("closeButtonVisible") ? CLOSE_BUTTON : { width: 0, height: 0 };
  }

  private sizeAround(text: Size): Size {
    return plus(
      { ...text, height: Math.max(text.height, this.closeRoom.height) },
      this.closeRoom.width + 2 * MARGIN,
      2 * MARGIN,
    );
  }

  override initialize(): void {
    this.set("text", "Message");
  }

  override sizeHint(): Size {
    return this.sizeAround(
      textSize(this.getText("text"), this.font, this.getBool("wordWrap") ? 20 * this.font.pixelSize : undefined),
    );
  }

  override minimumSizeHint(): Size {
    const { width, height } = textSize(this.getText("text"), this.font);
    return this.sizeAround({
      height,
      width: this.getBool("wordWrap") ? textSize(this.getText("text"), this.font, 0).width : width,
    });
  }

  override hasHeightForWidth(): boolean {
    return this.getBool("wordWrap");
  }

  override heightForWidth(width: number): number {
    return this.sizeAround(textSize(this.getText("text"), this.font, width - this.closeRoom.width - 2 * MARGIN)).height;
  }

  override view(): View {
    const color = COLORS[this.getText("messageType")] ?? COLORS.Information;
    const inner = inside(this.rect, MARGIN);
    const text = { ...inner, width: inner.width - this.closeRoom.width };
    return [
      h(Part, { style: { border: `2px solid ${color}`, borderRadius: "4px", background: `${color}33` } }),
      h(Caption, { text: this.getText("text"), rect: text, wrap: this.getBool("wordWrap") }),
      this.closeRoom.width > 0 &&
        mark({ ...inner, x: inner.x + inner.width - 24, width: 24 }, "M4 4l8 8m0-8-8 8", { strokeWidth: "1.4" }),
    ];
  }
}

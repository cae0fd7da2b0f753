import { Caption, DlgWidget, h, textSize, type Margins, type PropertyDeclarations, type Size, type View } from "qtarch";
import { mark, sizePolicy, WIDGETS_ADDONS } from "./common";

const ARROW_WIDTH = 14;

export class DlgCollapsibleGroupBox extends DlgWidget {
  static override className = "KCollapsibleGroupBox";
  static override header = "<KCollapsibleGroupBox>";
  static override cmake = WIDGETS_ADDONS;
  static override container = true;
  static override textProperty = "title";
  static override initialSize = { width: 160, height: 100 };
  static override signals = ["titleChanged()", "expandedChanged()"];
  static override slots = ["toggle()", "expand()", "collapse()"];
  static override properties: PropertyDeclarations = { title: { type: "string" }, expanded: { type: "bool" } };
  static drawing =
    '<path d="m1.5 2.5 2 2.5 2-2.5z" fill="#3daee9" stroke="#3daee9"/><path d="M8 3.5h6"/><rect x="3.5" y="7.5" width="11" height="6.5" rx="1"/>';

  private get headerSize(): Size {
    const { width, height } = textSize(this.getText("title"), this.font);
    return { width: width + ARROW_WIDTH + 5, height: height + 2 };
  }

  override initialize(): void {
    this.set("title", "Details");
    this.set("expanded", true);
  }

  override defaultOf(name: string): unknown {
    return name === "sizePolicy" ? sizePolicy("MinimumExpanding", "Fixed") : super.defaultOf(name);
  }

  override get contentsMargins(): Margins {
    return { left: ARROW_WIDTH, top: this.headerSize.height, right: 0, bottom: 0 };
  }

  override sizeHint(): Size {
    const { width, height } = super.sizeHint();
    const header = this.headerSize.height;
    // With nothing in it yet, it keeps room to drop something on.
    const contents = this.childWidgets.length ? height : 2 * header;
    return { width: Math.max(0, width), height: header + (this.getBool("expanded") ? Math.max(0, contents) : 0) };
  }

  override minimumSizeHint(): Size {
    return { ...this.headerSize, width: Math.max(this.headerSize.width, super.minimumSizeHint().width) };
  }

  override view(): View {
    const header = { ...this.rect, height: this.headerSize.height };
    const arrow = this.getBool("expanded") ? "M4.5 6h7L8 10z" : "M6 4.5v7L10 8z";
    return [
      mark({ ...header, width: ARROW_WIDTH }, arrow, { fill: "var(--WindowText)", stroke: "none", opacity: "0.7" }),
      h(Caption, { text: this.getText("title"), rect: { ...header, x: ARROW_WIDTH + 5 } }),
    ];
  }
}

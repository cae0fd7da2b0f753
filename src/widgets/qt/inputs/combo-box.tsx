import { SquareChevronDown } from "lucide-preact";
import type { ComponentChildren } from "preact";
import type { IconValue } from "../../../form/values";
import { most, rectOf, type Size } from "../../../layout/geometry";
import { literal, stringOf } from "../../code/statements";
import type { CodeWriter } from "../../code/writer";
import { whenFirstMeasured } from "../../core/placement";
import { DlgWidget } from "../../core/widget";
import { Glyph } from "../../view/glyph";
import { Icon } from "../../view/icon";
import { Part } from "../../view/part";
import { itemsOf } from "../items/item-data";
import { FieldText } from "./field";

const ARROW_WIDTH = 19;
const ICON_GAP = 4;

export class DlgComboBox extends DlgWidget {
  static override className = "QComboBox";
  static override icon = SquareChevronDown;
  static override category = "Inputs";

  protected get entries(): { text: string; icon?: IconValue }[] {
    return itemsOf(this).map((item) => item.columns[0]!);
  }

  override defaultOf(name: string): unknown {
    if (name !== "currentIndex") return super.defaultOf(name);
    const named = this.entries.findIndex(({ text }) => text === this.getText("currentText"));
    return this.entries.length === 0 || (named < 0 && this.getText("placeholderText")) ? -1 : Math.max(0, named);
  }

  private sizeFor(least: boolean): Size {
    const { fontMetrics, entries } = this;
    const letters = this.getNumber("minimumContentsLength");
    const policy = this.getText("sizeAdjustPolicy");
    const hasIcon = policy.endsWith("WithIcon") || entries.some(({ icon }) => icon);
    const icon = this.getSize("iconSize");
    const widthOf = (entry: (typeof entries)[number]): number =>
      fontMetrics.inkWidth(entry.text) + (entry.icon ? icon.width + ICON_GAP : 0);
    const fitsEntries = policy.startsWith("AdjustToContents") && (!least || letters === 0);
    const width = Math.max(
      !fitsEntries ? -1 : entries.length ? most(entries, widthOf) : 7 * fontMetrics.advance("x"),
      letters > 0 ? letters * fontMetrics.advance("X") + (hasIcon ? icon.width + ICON_GAP : 0) : -1,
      fontMetrics.inkWidth(this.getText("placeholderText")) || -1,
    );
    const height = Math.max(fontMetrics.lineHeight, 14, hasIcon ? icon.height : 0) + 2;
    const frame = this.getBool("frame") ? 2 : 0;
    return { width: width + frame + 28, height: height + frame + 4 };
  }

  override sizeHint(): Size {
    return this.sizeFor(false);
  }

  override minimumSizeHint(): Size {
    return whenFirstMeasured(this).sizeFor(true);
  }

  override view(): ComponentChildren {
    const { rect } = this;
    const editable = this.getBool("editable");
    const entry = this.entries[this.getNumber("currentIndex")];
    const iconSize = this.getSize("iconSize");
    const start = entry?.icon ? iconSize.width + ICON_GAP + 1 : 1;
    const arrow = { x: rect.width - ARROW_WIDTH, y: 1, width: ARROW_WIDTH - 1, height: rect.height - 2 };
    const bare = !this.getBool("frame");
    return (
      <>
        <Part look={editable ? "field" : "button"} states={{ frameless: bare, flat: bare }} />
        <Icon icon={entry?.icon} rect={{ ...iconSize, x: 4, y: (rect.height - iconSize.height) >> 1 }} />
        <FieldText
          rect={{ ...rect, x: start, width: arrow.x - start + 2 }}
          text={(editable && this.getText("currentText")) || (entry?.text ?? "")}
          placeholder={this.getText("placeholderText")}
        />
        <Part look={editable ? "field-button" : undefined} rect={arrow}>
          <Glyph name="down" rect={rectOf(arrow)} role="ButtonText" />
        </Part>
      </>
    );
  }

  override emitContents(code: CodeWriter): void {
    itemsOf(this).forEach(({ columns: [column] }, index) => {
      const [text, icon] = ["text", "icon"].map((name) => column!.values.get(name));
      const caption = text ? code.value(text) : stringOf("");
      const isFixed = caption.kind !== "translated";
      code.call(this, "addItem", ...(icon && column!.icon ? [code.value(icon)] : []), isFixed ? caption : stringOf(""));
      if (!isFixed) code.call(this, "setItemText", literal(index), caption);
    });
  }
}

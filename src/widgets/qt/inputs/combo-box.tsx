import { SquareChevronDown } from "lucide";
import type { ComponentChildren } from "preact";
import type { IconValue } from "../../../form/values";
import { enlarge, most, rectOf, type Size } from "../../../layout/geometry";
import { literal, stringOf } from "../../code/statements";
import type { CodeWriter } from "../../code/writer";
import { whenFirstMeasured } from "../../core/placement";
import { sizeAround } from "../../core/styling";
import { DlgWidget } from "../../core/widget";
import { Glyph } from "../../view/glyph";
import { Icon } from "../../view/icon";
import { Part } from "../../view/part";
import { itemsOf } from "../items/item-data";
import { fieldRect, FieldText } from "./field";

const ICON_GAP = 4;

export class DlgComboBox extends DlgWidget {
  static override className = "QComboBox";
  static override icon = SquareChevronDown;
  static override category = "Inputs";

  get entries(): { text: string; icon?: IconValue }[] {
    return itemsOf(this).map((item) => item.columns[0]!);
  }

  override defaultOf(name: string): unknown {
    if (name !== "currentIndex") return super.defaultOf(name);
    const named = this.entries.findIndex(({ text }) => text === this.getText("currentText"));
    return this.entries.length === 0 || (named < 0 && this.getText("placeholderText")) ? -1 : Math.max(0, named);
  }

  get arrowWidth(): number {
    const rule = this.styling.partRule("drop-down");
    return (rule?.around({ width: 16, height: 0 }).width ?? 16) + 2;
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
    const dropDown = { width: this.arrowWidth, height: 0 };
    return sizeAround(this.styling.rule, { width, height }, (size) => enlarge(size, frame + 28, frame + 4), dropDown);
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
    const arrow = { x: rect.width - this.arrowWidth - 1, y: 1, width: this.arrowWidth, height: rect.height - 2 };
    const inner = fieldRect(this);
    const arrowRule = this.styling.partRule("down-arrow");
    const bare = !this.getBool("frame");
    return (
      <>
        <Part look={editable ? "field" : "button"} control="" states={{ frameless: bare, flat: bare }} />
        <Icon icon={entry?.icon} rect={{ ...iconSize, x: inner.x + 3, y: (rect.height - iconSize.height) >> 1 }} />
        <FieldText
          rect={{ ...inner, x: inner.x + start, width: arrow.x - inner.x - start }}
          text={editable && this.has("currentText") ? this.getText("currentText") : (entry?.text ?? "")}
          placeholder={this.getText("placeholderText")}
        />
        <Part look={editable ? "field-button" : undefined} control="drop-down" rect={arrow}>
          {arrowRule?.image ? (
            <Part control="down-arrow" rect={rectOf(arrow)} />
          ) : (
            !this.styling.partRule("drop-down")?.isDrawn && <Glyph name="down" rect={rectOf(arrow)} role="ButtonText" />
          )}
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

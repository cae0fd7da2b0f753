import type { ComponentChildren } from "preact";
import { addMargins, enlarge, inset, most, NO_MARGINS, rectOf, type Size } from "../../../layout/geometry";
import { alignmentOf } from "../../core/appearance";
import { whenFirstMeasured } from "../../core/placement";
import { DlgWidget } from "../../core/widget";
import { Glyph } from "../../view/glyph";
import { Part } from "../../view/part";
import { fieldRect, FieldText } from "./field";

const BUTTON_WIDTH = 16;

export abstract class DlgAbstractSpinBox extends DlgWidget {
  static override className = "QAbstractSpinBox";
  static override category = "Inputs";

  abstract get shownText(): string;

  /** The texts that it must have room for: `least` asks for those of the minimum size hint. */
  protected abstract widestTexts(least: boolean): string[];

  protected get hasDropDown(): boolean {
    return false;
  }

  get buttonWidth(): number {
    return this.getText("buttonSymbols") === "NoButtons" ? 0 : BUTTON_WIDTH;
  }

  private sizeFor(least: boolean): Size {
    const texts = [...this.widestTexts(least), this.getText("specialValueText")];
    const frame = this.getBool("frame") ? 6 : 0;
    const cursor = 2;
    const rule = this.styling.rule;
    const text = {
      width: most(texts, (one) => this.fontMetrics.advance(one)) + cursor,
      // Under any style sheet, the line edit inside it is a pixel lower.
      height: Math.max(this.fontMetrics.height, least ? 0 : 14) + (this.styling.cascade ? 2 : 3),
    };
    const border = rule?.hasOwnBorder ? 0 : frame;
    return addMargins(
      enlarge(rule?.adjusted(text) ?? text, this.buttonWidth + border, border),
      rule?.box ?? NO_MARGINS,
    );
  }

  override sizeHint(): Size {
    return this.sizeFor(false);
  }

  override minimumSizeHint(): Size {
    return whenFirstMeasured(this).sizeFor(true);
  }

  override view(): ComponentChildren {
    const { rect, buttonWidth } = this;
    const buttons = { x: rect.width - buttonWidth, y: 1, width: buttonWidth - 1, height: rect.height - 2 };
    const half = { ...rectOf(buttons), x: -1, height: buttons.height / 2 };
    const [up, down] =
      this.getText("buttonSymbols") === "PlusMinus"
        ? (["plus", "minus"] as const)
        : (["smallUp", "smallDown"] as const);
    return (
      <>
        <Part look="field" control="" states={{ frameless: !this.getBool("frame") }} />
        <FieldText
          rect={inset(fieldRect(this), { ...NO_MARGINS, left: 1, right: buttonWidth - 2 })}
          text={this.shownText}
          alignment={alignmentOf(this.getFlags("alignment"))}
        />
        {buttonWidth > 0 && (
          <Part look={this.styling.rule?.hasOwnBorder ? undefined : "field-button"} rect={buttons}>
            {this.hasDropDown ? (
              <Glyph name="down" rect={rectOf(buttons)} />
            ) : (
              [<Glyph name={up} rect={{ ...half, y: 1 }} />, <Glyph name={down} rect={{ ...half, y: half.height }} />]
            )}
          </Part>
        )}
      </>
    );
  }
}

import type { ComponentChildren } from "preact";
import { most, rectOf, type Size } from "../../../layout/geometry";
import { alignmentOf } from "../../core/appearance";
import { whenFirstMeasured } from "../../core/placement";
import { DlgWidget } from "../../core/widget";
import { Glyph } from "../../view/glyph";
import { Part } from "../../view/part";
import { fieldSize, FieldText } from "./field";

const BUTTON_WIDTH = 16;

export abstract class DlgAbstractSpinBox extends DlgWidget {
  static override className = "QAbstractSpinBox";
  static override category = "Inputs";

  protected abstract get shownText(): string;

  /** The texts that it must have room for: `least` asks for those of the minimum size hint. */
  protected abstract widestTexts(least: boolean): string[];

  protected get hasDropDown(): boolean {
    return false;
  }

  private get buttonWidth(): number {
    return this.getText("buttonSymbols") === "NoButtons" ? 0 : BUTTON_WIDTH;
  }

  private sizeFor(least: boolean): Size {
    const texts = [...this.widestTexts(least), this.getText("specialValueText")];
    const frame = this.getBool("frame") ? 6 : 0;
    const cursor = 2;
    return {
      width: most(texts, (text) => this.fontMetrics.advance(text)) + cursor + this.buttonWidth + frame,
      height: fieldSize(this, 0, false, least ? 0 : undefined).height + frame - 3,
    };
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
        <Part look="field" states={{ frameless: !this.getBool("frame") }} />
        <FieldText
          rect={{ ...rect, x: 1, width: rect.width - buttonWidth }}
          text={this.shownText}
          alignment={alignmentOf(this.getFlags("alignment"))}
        />
        {buttonWidth > 0 && (
          <Part look="field-button" rect={buttons}>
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

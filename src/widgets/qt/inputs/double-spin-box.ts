import { DecimalsArrowRight } from "lucide";
import { clamp } from "../../../layout/geometry";
import { DlgAbstractSpinBox } from "./abstract-spin-box";
import { shownNumber, widestNumbers, withSeparators } from "./number-text";

export class DlgDoubleSpinBox extends DlgAbstractSpinBox {
  static override className = "QDoubleSpinBox";
  static override icon = DecimalsArrowRight;

  private readonly spell = (value: number): string => {
    const digits = clamp(this.getNumber("decimals"), 0, 20);
    const format = { useGrouping: false, minimumFractionDigits: digits, maximumFractionDigits: digits };
    // toFixed turns to exponents from here on.
    return withSeparators(this, Math.abs(value) < 1e21 ? value.toFixed(digits) : value.toLocaleString("en-US", format));
  };

  get shownText(): string {
    return shownNumber(this, this.spell);
  }

  protected widestTexts(least: boolean): string[] {
    return widestNumbers(this, this.spell, least);
  }
}

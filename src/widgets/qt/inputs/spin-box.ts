import { ChevronsUpDown } from "lucide";
import { clamp } from "../../../layout/geometry";
import { DlgAbstractSpinBox } from "./abstract-spin-box";
import { shownNumber, widestNumbers, withSeparators } from "./number-text";

export class DlgSpinBox extends DlgAbstractSpinBox {
  static override className = "QSpinBox";
  static override icon = ChevronsUpDown;

  private readonly spell = (value: number): string =>
    withSeparators(this, Math.trunc(value).toString(clamp(this.getNumber("displayIntegerBase"), 2, 36)));

  get shownText(): string {
    return shownNumber(this, this.spell);
  }

  protected widestTexts(least: boolean): string[] {
    return widestNumbers(this, this.spell, least);
  }
}

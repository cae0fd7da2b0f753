import { CaseSensitive } from "lucide";
import type { Size } from "../../../layout/geometry";
import { BUNDLED_FAMILY } from "../../../style/font";
import { DlgComboBox } from "./combo-box";

export class DlgFontComboBox extends DlgComboBox {
  static override className = "QFontComboBox";
  static override icon = CaseSensitive;

  override get entries(): { text: string }[] {
    return [{ text: this.getAs("font", "currentFont").family ?? BUNDLED_FAMILY }];
  }

  override sizeHint(): Size {
    return { ...super.sizeHint(), width: 14 * this.fontMetrics.advance("m") };
  }
}

import { clamp } from "../../../layout/geometry";
import { DlgWidget } from "../../core/widget";
import { orientedDefault } from "../orientation";
import { rangeOf } from "./number-text";

export class DlgAbstractSlider extends DlgWidget {
  static override className = "QAbstractSlider";
  static override category = "Inputs";

  override defaultOf(name: string): unknown {
    return name === "value" ? this.getNumber("sliderPosition") : orientedDefault(this, name, super.defaultOf(name));
  }

  /** How far along its range the handle is shown, from 0 to 1. */
  protected get share(): number {
    const [minimum, maximum] = rangeOf(this);
    const share = clamp((this.getNumber("value") - minimum) / (maximum - minimum || 1), 0, 1);
    return this.getBool("invertedAppearance") ? 1 - share : share;
  }

  /** The shares at which ticks are drawn; none where they would be too dense to tell apart. */
  protected tickShares(interval: number, length: number): number[] {
    const [minimum, maximum] = rangeOf(this);
    const steps = (maximum - minimum) / interval;
    return steps > 0 && steps < length / 2 ? Array.from({ length: Math.floor(steps) + 1 }, (_, at) => at / steps) : [];
  }
}

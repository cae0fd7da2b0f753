import { BatteryMedium } from "lucide";
import type { ComponentChildren } from "preact";
import { clamp, inset, NO_MARGINS, sizeAlong, sliceOf, startOn, type Size } from "../../../layout/geometry";
import { DlgWidget } from "../../core/widget";
import { Part } from "../../view/part";
import { Caption, CENTERED } from "../../view/text";
import { axisOf, orientedDefault } from "../orientation";
import { Turned } from "../../view/turned";

export class DlgProgressBar extends DlgWidget {
  static override className = "QProgressBar";
  static override icon = BatteryMedium;
  static override category = "Display";

  override initialize(): void {
    this.set("value", 24);
  }

  override defaultOf(name: string): unknown {
    return orientedDefault(this, name, super.defaultOf(name));
  }

  private get hintedLength(): number {
    return 63 + 4 * this.fontMetrics.advance("0");
  }

  override sizeHint(): Size {
    const size = sizeAlong(axisOf(this), this.hintedLength, this.fontMetrics.height + 8);
    return this.styling.rule?.around(size) ?? size;
  }

  override minimumSizeHint(): Size {
    return sizeAlong(axisOf(this), this.sizeHint()[axisOf(this)], this.fontMetrics.height + 2);
  }

  override view(): ComponentChildren {
    const rect = inset(this.rect, this.styling.frame(0) ?? NO_MARGINS);
    const axis = axisOf(this);
    const [minimum, maximum, value] = [this.getNumber("minimum"), this.getNumber("maximum"), this.getNumber("value")];
    const isBusy = minimum === 0 && maximum === 0;
    const hasValue = !isBusy && value >= minimum && value <= maximum;
    const share = isBusy ? 1 : hasValue ? clamp((value - minimum) / (maximum - minimum || 1), 0, 1) : 0;
    const length = Math.round(share * rect[axis]);
    const fromEnd = (axis === "height") !== this.getBool("invertedAppearance");
    const chunk = sliceOf(rect, axis, startOn(axis, rect) + (fromEnd ? rect[axis] - length : 0), length);
    const numbers: Record<string, number> = { "%p": Math.floor(share * 100), "%v": value, "%m": maximum - minimum };
    const text =
      hasValue && this.getBool("textVisible")
        ? this.getText("format").replace(/%[pvm]/g, (key) => `${numbers[key]}`)
        : "";
    const label = (role: string) => (
      <Turned rect={rect} quarters={axis === "height" ? -1 : 0}>
        {(box) => <Caption text={text} rect={box} alignment={CENTERED} role={role} />}
      </Turned>
    );
    return (
      <>
        <Part look="field" control="" />
        {label("Text")}
        {length > 0 && (
          <Part look="chunk" control="chunk" rect={chunk} style={{ overflow: "clip" }}>
            <Part rect={{ ...this.rect, x: -chunk.x, y: -chunk.y }}>
              {label(this.styling.partRule("chunk") ? "Text" : "HighlightedText")}
            </Part>
          </Part>
        )}
      </>
    );
  }
}

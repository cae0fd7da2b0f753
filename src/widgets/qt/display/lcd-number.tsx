import { Binary } from "lucide";
import type { ComponentChildren } from "preact";
import { clamp, type Size } from "../../../layout/geometry";
import { rectStyle } from "../../view/sheet-box";
import { DlgFrame } from "../frame";

/** In a cell of 10 by 20: top, upper right, lower right, bottom, lower left, upper left, middle. */
const SEGMENTS = ["M2 1h6", "M9 2v7", "M9 11v7", "M2 19h6", "M1 11v7", "M1 2v7", "M2 10h6"];
const LIT: Record<string, string> = {
  ...{ 0: "012345", 1: "12", 2: "01346", 3: "01236", 4: "1256", 5: "02356", 6: "023456", 7: "012", 8: "0123456" },
  ...{ 9: "012356", a: "012456", b: "23456", c: "0345", d: "12346", e: "03456", f: "0456", "-": "6" },
};
const BASES: Record<string, number> = { Hex: 16, Oct: 8, Bin: 2 };
const CELL_PITCH = 13;

export class DlgLCDNumber extends DlgFrame {
  static override className = "QLCDNumber";
  static override icon = Binary;
  static override category = "Display";

  private get digitCount(): number {
    return clamp(this.getNumber("digitCount"), 0, 99);
  }

  override sizeHint(): Size {
    return { width: 10 + 9 * (this.digitCount + Number(!this.getBool("smallDecimalPoint"))), height: 23 };
  }

  override view(): ComponentChildren {
    const value = this.has("value") ? this.getNumber("value") : this.getNumber("intValue");
    const base = BASES[this.getText("mode")];
    const text = base ? Math.round(value).toString(base) : String(value);
    const digits = [...text.slice(0, this.digitCount).padStart(this.digitCount)];
    const pathOf = (digit: string): string =>
      digit === "." ? "M4 19h2" : [...(LIT[digit] ?? "")].map((segment) => SEGMENTS[Number(segment)]).join("");
    return (
      <>
        {super.view()}
        <svg class="q" style={rectStyle(this.contentsRect)} viewBox={`-3 -2 ${digits.length * CELL_PITCH + 3} 24`}>
          {digits.map((digit, place) => (
            <path
              d={pathOf(digit)}
              transform={`translate(${place * CELL_PITCH})`}
              stroke={this.getText("segmentStyle") === "Outline" ? "var(--Dark)" : "var(--WindowText)"}
              stroke-width={1.8}
            />
          ))}
        </svg>
      </>
    );
  }
}

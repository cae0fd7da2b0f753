import { DlgFrame, type PropertyDeclarations, type Size, type View } from "qtarch";
import { mark, WIDGETS_ADDONS } from "./common";

const STAR = "m8 1.5 2 4.3 4.6.6-3.4 3.2.9 4.7L8 12l-4.1 2.3.9-4.7-3.4-3.2L6 5.8z";
const STAR_SIZE = 16;

export class DlgRatingWidget extends DlgFrame {
  static override className = "KRatingWidget";
  static override header = "<KRatingWidget>";
  static override cmake = WIDGETS_ADDONS;
  // KF5 has each of these for an unsigned rating too, so code must say which it means.
  static override signals = ["ratingChanged(int)", "ratingChanged(uint)"];
  static override slots = ["setRating(int)", "setRating(uint)"];
  static override properties: PropertyDeclarations = {
    rating: { type: "int" },
    maxRating: { type: "int", default: 10 },
    halfStepsEnabled: { type: "bool", default: true },
    spacing: { type: "int" },
    alignment: { type: "flags", enum: "Qt::AlignmentFlag", default: ["AlignCenter"] },
  };
  static drawing = `<path d="${STAR}" fill="#f5b400" stroke="#c98f00"/>`;

  private get stepsAStar(): number {
    return this.getBool("halfStepsEnabled") ? 2 : 1;
  }

  private get starCount(): number {
    return Math.max(0, Math.min(100, Math.floor(this.getNumber("maxRating") / this.stepsAStar)));
  }

  override sizeHint(): Size {
    const gaps = this.getNumber("spacing") * Math.max(0, this.starCount - 1);
    return { width: this.starCount * STAR_SIZE + gaps, height: STAR_SIZE };
  }

  override view(): View {
    const keys = String(this.get("alignment"));
    const spare = this.rect.width - this.sizeHint().width;
    const start = /Right|Trailing/.test(keys) ? spare : /Align(H)?Center/.test(keys) ? spare / 2 : 0;
    const stars = Array.from({ length: this.starCount }, (_, index) => {
      const cell = { ...this.rect, x: start + index * (STAR_SIZE + this.getNumber("spacing")), width: STAR_SIZE };
      const lit = Math.max(0, Math.min(1, this.getNumber("rating") / this.stepsAStar - index));
      return [
        mark(cell, STAR, { stroke: "var(--Mid)" }),
        mark(cell, STAR, { fill: "#f5b400", stroke: "#c98f00", clipPath: `inset(0 ${100 - 100 * lit}% 0 0)` }),
      ];
    });
    return [super.view(), stars];
  }
}

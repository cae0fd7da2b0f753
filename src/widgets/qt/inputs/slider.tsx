import { SlidersHorizontal } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { crossAxis, sizeAlong, sliceOf, type Size } from "../../../layout/geometry";
import { Part } from "../../view/part";
import { axisOf } from "../orientation";
import { DlgAbstractSlider } from "./abstract-slider";

const TICK_ROOM = 5;
const GROOVE = 5;

export class DlgSlider extends DlgAbstractSlider {
  static override className = "QSlider";
  static override icon = SlidersHorizontal;

  private get ticks(): { before: boolean; after: boolean } {
    const position = this.getText("tickPosition");
    return { before: /Above|Left|Both/.test(position), after: /Below|Right|Both/.test(position) };
  }

  private get thickness(): number {
    return this.metrics.sliderThickness + TICK_ROOM * (Number(this.ticks.before) + Number(this.ticks.after));
  }

  override initialize(): void {
    this.set("orientation", "Horizontal");
  }

  override sizeHint(): Size {
    return sizeAlong(axisOf(this), 84, this.thickness);
  }

  override minimumSizeHint(): Size {
    return sizeAlong(axisOf(this), this.metrics.sliderThickness, this.thickness);
  }

  override view(): ComponentChildren {
    const { rect, ticks } = this;
    const axis = axisOf(this);
    const across = crossAxis(axis);
    const side = this.metrics.sliderThickness;
    const top = ((rect[across] - this.thickness) >> 1) + (ticks.before ? TICK_ROOM : 0);
    const box = (start: number, length: number, offset: number, thickness: number) =>
      sliceOf(sliceOf(rect, axis, start, length), across, top + offset, thickness);
    // A vertical slider has its minimum at the bottom.
    const at = (share: number): number => Math.round((axis === "height" ? 1 - share : share) * (rect[axis] - side));
    const middle = at(this.share) + (side >> 1);
    const fillsEnd = (axis === "height") !== this.getBool("invertedAppearance");
    const grooveTop = (side - GROOVE) >> 1;
    const shares = this.tickShares(this.getNumber("tickInterval") || this.getNumber("pageStep"), rect[axis]);
    const offsets = [...(ticks.before ? [-TICK_ROOM] : []), ...(ticks.after ? [side + 2] : [])];
    const states = { vertical: axis === "height", horizontal: axis === "width" };
    return (
      <>
        <Part look="groove" rect={box(1, rect[axis] - 2, grooveTop, GROOVE)} states={states} />
        <Part
          look="chunk"
          rect={box(fillsEnd ? middle : 1, fillsEnd ? rect[axis] - 1 - middle : middle, grooveTop, GROOVE)}
          states={states}
        />
        {offsets.map((offset) =>
          shares.map((share) => <Part look="tick" rect={box(at(share) + (side >> 1), 1, offset, 3)} />),
        )}
        <Part look="button" rect={box(at(this.share), side, 0, side)} states={states} />
      </>
    );
  }
}

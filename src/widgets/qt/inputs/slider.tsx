import { SlidersHorizontal } from "lucide";
import type { ComponentChildren } from "preact";
import { addMargins, crossAxis, NO_SIZE, perAxis, sizeAlong, sliceOf, type Size } from "../../../layout/geometry";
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
    const size = sizeAlong(axisOf(this), 84, this.thickness);
    return this.styling.rule?.around(size) ?? size;
  }

  override minimumSizeHint(): Size {
    return { ...this.sizeHint(), [axisOf(this)]: this.metrics.sliderThickness };
  }

  override view(): ComponentChildren {
    const { rect, ticks } = this;
    const axis = axisOf(this);
    const across = crossAxis(axis);
    const side = this.metrics.sliderThickness;
    const [groove, handle] = ["groove", "handle"].map((control) => this.styling.partRule(control));
    const grooveSize = groove?.around(sizeAlong(axis, 0, groove.isDrawn ? rect[across] : GROOVE))[across] ?? GROOVE;
    // A sheet's handle is as thick as the groove's inside. Its negative margins make it stand out.
    const inside = grooveSize - (groove ? addMargins(NO_SIZE, groove.box)[across] : 0);
    const knob = handle?.isDrawn
      ? sizeAlong(axis, handle.around(perAxis(() => side))[axis], inside)
      : perAxis(() => side);
    const top = ((rect[across] - this.thickness) >> 1) + (ticks.before ? TICK_ROOM : 0);
    const box = (start: number, length: number, offset: number, thickness: number) =>
      sliceOf(sliceOf(rect, axis, start, length), across, top + offset, thickness);
    // A vertical slider has its minimum at the bottom.
    const at = (share: number): number =>
      Math.round((axis === "height" ? 1 - share : share) * (rect[axis] - knob[axis]));
    const middle = at(this.share) + (knob[axis] >> 1);
    const fillsEnd = (axis === "height") !== this.getBool("invertedAppearance");
    const grooveTop = (side - grooveSize) >> 1;
    const shares = this.tickShares(this.getNumber("tickInterval") || this.getNumber("pageStep"), rect[axis]);
    const offsets = [...(ticks.before ? [-TICK_ROOM] : []), ...(ticks.after ? [side + 2] : [])];
    const states = { vertical: axis === "height", horizontal: axis === "width" };
    return (
      <>
        <Part look="groove" control="groove" rect={box(1, rect[axis] - 2, grooveTop, grooveSize)} states={states} />
        <Part
          look={groove?.isDrawn ? undefined : "chunk"}
          control={fillsEnd ? "add-page" : "sub-page"}
          rect={box(fillsEnd ? middle : 1, fillsEnd ? rect[axis] - 1 - middle : middle, grooveTop, grooveSize)}
          states={states}
        />
        {offsets.map((offset) =>
          shares.map((share) => <Part look="tick" rect={box(at(share) + (side >> 1), 1, offset, 3)} />),
        )}
        <Part
          look="button"
          control="handle"
          rect={box(at(this.share), knob[axis], (side - knob[across]) >> 1, knob[across])}
          states={{ ...states, ...this.liveStates() }}
        />
      </>
    );
  }
}

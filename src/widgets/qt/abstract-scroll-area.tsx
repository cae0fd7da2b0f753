import type { ComponentChildren } from "preact";
import { addMargins, NO_SIZE, perAxis, type Axis, type PerAxis, type Rect, type Size } from "../../layout/geometry";
import { stable } from "../core/stable";
import { Part } from "../view/part";
import { ScrollBarView } from "../view/scroll-bar";
import { DlgFrame } from "./frame";
import { scrollBarLength } from "./inputs/scroll-bar";

const POLICY = { width: "horizontalScrollBarPolicy", height: "verticalScrollBarPolicy" };

export class DlgAbstractScrollArea extends DlgFrame {
  static override className = "QAbstractScrollArea";

  /** Under `width`, whether the horizontal bar shows. One bar takes room, which can call for the other. */
  private readonly bars = stable((): PerAxis<boolean> => {
    let shown = perAxis((axis) => this.isBarAlwaysOn(axis));
    for (let round = 0; round < 2; round++) {
      const viewport = this.viewportWith(shown);
      const needed = this.scrolledSize(viewport);
      const before = shown;
      shown = perAxis(
        (axis) => before[axis] || (this.get(POLICY[axis]) === "ScrollBarAsNeeded" && needed[axis] > viewport[axis]),
      );
    }
    return shown;
  });

  protected isBarAlwaysOn(axis: Axis): boolean {
    return this.get(POLICY[axis]) === "ScrollBarAlwaysOn";
  }

  /** The size of what scrolls, in a viewport of this size. */
  protected scrolledSize(_viewport: Size): Size {
    return NO_SIZE;
  }

  /** The size that would show all of its contents, for `sizeAdjustPolicy`. */
  protected contentsHint(): Size {
    return { width: 6 * Math.max(10, this.fontMetrics.height), height: 4 * Math.max(10, this.fontMetrics.height) };
  }

  private viewportWith(bars: PerAxis<boolean>): Rect {
    const { x, y, width, height } = this.contentsRect;
    const extent = this.metrics.scrollBarExtent;
    const taken = { width: bars.height ? extent : 0, height: bars.width ? extent : 0 };
    return {
      x: x + (this.rightToLeft ? taken.width : 0),
      y,
      width: width - taken.width,
      height: height - taken.height,
    };
  }

  override get viewport(): Rect {
    return this.viewportWith(this.bars.value);
  }

  /** `inner` with the frame, and the bars that always show. */
  protected withChrome(inner: Size): Size {
    const bar = (axis: Axis): number => (this.isBarAlwaysOn(axis) ? this.metrics.scrollBarExtent : 0);
    return addMargins(
      { width: inner.width + bar("height"), height: inner.height + bar("width") },
      this.contentsMargins,
    );
  }

  override sizeHint(): Size {
    const adjusts = this.getText("sizeAdjustPolicy") !== "AdjustIgnored";
    return adjusts ? this.withChrome(this.contentsHint()) : { width: 256, height: 192 };
  }

  override minimumSizeHint(): Size {
    const side = scrollBarLength(this.metrics) + this.metrics.scrollBarExtent;
    return addMargins({ width: side, height: side }, this.contentsMargins);
  }

  /** The look of the viewport's background. */
  protected get viewportLook(): string | undefined {
    return "base";
  }

  /** Drawn in the viewport's coordinates. */
  protected viewportView(): ComponentChildren {
    return null;
  }

  override view(): ComponentChildren {
    const extent = this.metrics.scrollBarExtent;
    // Parts are mirrored as they are drawn, so these are left-to-right rectangles.
    const viewport = { ...this.viewport, x: this.contentsRect.x };
    const scrolled = this.scrolledSize(viewport);
    const bar = (axis: Axis, rect: Rect) =>
      this.bars.value[axis] && (
        <ScrollBarView
          rect={rect}
          axis={axis}
          position={0}
          range={scrolled[axis] - viewport[axis]}
          page={viewport[axis]}
        />
      );
    return (
      <>
        <Part look={this.viewportLook} rect={viewport} style={{ overflow: "clip" }}>
          {this.viewportView()}
        </Part>
        {bar("width", { ...viewport, y: viewport.y + viewport.height, height: extent })}
        {bar("height", { ...viewport, x: viewport.x + viewport.width, width: extent })}
        {super.view()}
      </>
    );
  }
}

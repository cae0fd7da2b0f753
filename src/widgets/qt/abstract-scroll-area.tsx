import { signal } from "@preact/signals-core";
import type { ComponentChildren } from "preact";
import type { Value } from "../../form/values";
import {
  addMargins,
  clamp,
  crossAxis,
  enlarge,
  NO_SIZE,
  perAxis,
  sliceOf,
  startOn,
  type Axis,
  type PerAxis,
  type Rect,
  type Size,
} from "../../layout/geometry";
import { callOf } from "../code/statements";
import type { CodeWriter } from "../code/writer";
import { stable } from "../core/stable";
import { Part } from "../view/part";
import { scrollBarLength, scrollBarThickness, ScrollBarView, type ScrollBar } from "../view/scroll-bar";
import { DlgFrame } from "./frame";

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

  private readonly wantedScroll = signal(NO_SIZE);

  /** How far it is scrolled. This is only a way of looking at the form, and is never saved. */
  get scrolled(): Size {
    return this.withinRange(this.wantedScroll.value);
  }

  private withinRange(offset: Size): Size {
    if (offset === NO_SIZE) return offset;
    const { viewport } = this;
    const size = this.scrolledSize(viewport);
    return perAxis((axis) => clamp(Math.round(offset[axis]), 0, size[axis] - viewport[axis]));
  }

  override scrollBy(distance: Size): boolean {
    const from = this.scrolled;
    const to = this.withinRange(perAxis((axis) => from[axis] + distance[axis]));
    this.wantedScroll.value = to;
    return to.width !== from.width || to.height !== from.height;
  }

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

  /** A vertical bar takes width, and a horizontal one height. */
  private barRoom(hasBar: (axis: Axis) => boolean): Size {
    return perAxis((axis) => (hasBar(crossAxis(axis)) ? scrollBarThickness(this, crossAxis(axis)) : 0));
  }

  private viewportWith(bars: PerAxis<boolean>): Rect {
    const { x, y, width, height } = this.contentsRect;
    const taken = this.barRoom((axis) => bars[axis]);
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
  protected withChrome(inner: Size, hasBar = (axis: Axis) => this.isBarAlwaysOn(axis)): Size {
    const { width, height } = this.barRoom(hasBar);
    return addMargins(enlarge(inner, width, height), this.contentsMargins);
  }

  override sizeHint(): Size {
    const adjusts = this.getText("sizeAdjustPolicy") !== "AdjustIgnored";
    // Until the view has been shown, Qt counts every bar that is not switched off.
    const hasBar = (axis: Axis): boolean => this.get(POLICY[axis]) !== "ScrollBarAlwaysOff";
    return adjusts ? this.withChrome(this.contentsHint(), hasBar) : { width: 256, height: 192 };
  }

  override minimumSizeHint(): Size {
    const bars = perAxis((axis) => scrollBarLength(this, axis) + scrollBarThickness(this, crossAxis(axis)));
    return enlarge(bars, 2 * this.frameWidth, 2 * this.frameWidth);
  }

  /** The look of the viewport's background. */
  protected get viewportLook(): string | undefined {
    return "base";
  }

  /** The part of the contents that the viewport reaches: from their origin to its far corner. */
  protected get reach(): Size {
    return perAxis((axis) => this.viewport[axis] + this.scrolled[axis]);
  }

  /** Drawn in the coordinates of what scrolls. */
  protected viewportView(): ComponentChildren {
    return null;
  }

  override emitProperty(code: CodeWriter, name: string, value: Value): void {
    // Designer marks the cursor of a scroll area as dynamic, to say that it is the viewport's.
    const isViewports = name === "cursor" && this.properties.isDynamic(name);
    if (isViewports) code.call(callOf(code.ref(this), "viewport"), "setCursor", code.value(value));
    else super.emitProperty(code, name, value);
  }

  protected override storesAsDynamic(name: string): boolean {
    return name === "cursor" || super.storesAsDynamic(name);
  }

  /** The viewport as in a left-to-right form. Parts are mirrored as they are drawn. */
  get unmirroredViewport(): Rect {
    return { ...this.viewport, x: this.contentsRect.x };
  }

  get scrollBars(): ScrollBar[] {
    const viewport = this.unmirroredViewport;
    const size = this.scrolledSize(viewport);
    return (["width", "height"] as const)
      .filter((axis) => this.bars.value[axis])
      .map((axis) => {
        const across = crossAxis(axis);
        const rect = sliceOf(
          viewport,
          across,
          startOn(across, viewport) + viewport[across],
          scrollBarThickness(this, axis),
        );
        return { rect, axis, position: this.scrolled[axis], range: size[axis] - viewport[axis], page: viewport[axis] };
      });
  }

  override view(): ComponentChildren {
    const viewport = this.unmirroredViewport;
    return (
      <>
        <Part
          look={this.styling.rule?.background ? undefined : this.viewportLook}
          rect={viewport}
          style={{ overflow: "clip" }}
        >
          <Part rect={{ ...viewport, x: -this.scrolled.width, y: -this.scrolled.height }}>{this.viewportView()}</Part>
        </Part>
        {this.scrollBars.map((bar) => (
          <ScrollBarView {...bar} />
        ))}
        {super.view()}
      </>
    );
  }
}

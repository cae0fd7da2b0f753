import { GalleryHorizontal } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { sizeAlong, type Size } from "../../../layout/geometry";
import type { StyleMetrics } from "../../../style/look";
import { ScrollBarView, SHORTEST_HANDLE } from "../../view/scroll-bar";
import { axisOf } from "../orientation";
import { DlgAbstractSlider } from "./abstract-slider";
import { rangeOf } from "./number-text";

/** Two buttons and the shortest handle. */
export function scrollBarLength(metrics: StyleMetrics): number {
  return 2 * metrics.scrollBarExtent + SHORTEST_HANDLE;
}

export class DlgScrollBar extends DlgAbstractSlider {
  static override className = "QScrollBar";
  static override icon = GalleryHorizontal;

  override initialize(): void {
    this.set("orientation", "Horizontal");
  }

  override sizeHint(): Size {
    return sizeAlong(axisOf(this), scrollBarLength(this.metrics), this.metrics.scrollBarExtent);
  }

  override view(): ComponentChildren {
    const [minimum, maximum] = rangeOf(this);
    const range = maximum - minimum;
    return (
      <ScrollBarView
        rect={this.rect}
        axis={axisOf(this)}
        position={this.share * range}
        range={range}
        page={this.getNumber("pageStep")}
      />
    );
  }
}

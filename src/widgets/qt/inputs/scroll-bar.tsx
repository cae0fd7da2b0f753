import { GalleryHorizontal } from "lucide";
import type { ComponentChildren } from "preact";
import { sizeAlong, type Size } from "../../../layout/geometry";
import { scrollBarLength, scrollBarThickness, ScrollBarView, type ScrollBar } from "../../view/scroll-bar";
import { axisOf } from "../orientation";
import { DlgAbstractSlider } from "./abstract-slider";
import { rangeOf } from "./number-text";

export class DlgScrollBar extends DlgAbstractSlider {
  static override className = "QScrollBar";
  static override icon = GalleryHorizontal;

  override initialize(): void {
    this.set("orientation", "Horizontal");
  }

  override sizeHint(): Size {
    const axis = axisOf(this);
    const size = sizeAlong(axis, scrollBarLength(this, axis), scrollBarThickness(this, axis));
    return this.styling.rule?.adjusted(size) ?? size;
  }

  get bar(): ScrollBar {
    const [minimum, maximum] = rangeOf(this);
    const range = maximum - minimum;
    return {
      rect: this.rect,
      axis: axisOf(this),
      position: this.share * range,
      range,
      page: this.getNumber("pageStep"),
    };
  }

  override view(): ComponentChildren {
    return <ScrollBarView {...this.bar} />;
  }
}

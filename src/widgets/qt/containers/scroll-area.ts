import { ScrollText } from "lucide";
import { clamp, NO_SIZE, perAxis, smallest, type Size } from "../../../layout/geometry";
import { alignedOffset, widgetItem } from "../../../layout/item";
import type { CodeWriter } from "../../code/writer";
import { alignmentOf } from "../../core/appearance";
import { freeGeometry, whenFirstMeasured } from "../../core/placement";
import type { DlgWidget, Placements } from "../../core/widget";
import { DlgAbstractScrollArea } from "../abstract-scroll-area";
import { addPlainChild } from "./pages";

/** The size of a widget that follows a viewport as far as its own limits let it. */
export function resizedContents(contents: DlgWidget, viewport: Size): Size {
  const { min, max } = widgetItem(contents.measures);
  const width = clamp(viewport.width, min.width, max.width);
  const height = Math.max(viewport.height, contents.measures.heightForWidth?.(width) ?? 0);
  return { width, height: clamp(height, min.height, max.height) };
}

export function largestScrollHint(area: DlgWidget): Size {
  return { width: 36 * area.fontMetrics.height, height: 24 * area.fontMetrics.height };
}

export class DlgScrollArea extends DlgAbstractScrollArea {
  static override className = "QScrollArea";
  static override icon = ScrollText;
  static override hostsChildren = true;
  static override initialSize = { width: 160, height: 100 };

  override get innerContainer(): DlgWidget | undefined {
    return this.directChildren.at(-1);
  }

  override initialize(): void {
    this.set("widgetResizable", true);
    addPlainChild(this, "scrollAreaWidgetContents");
  }

  protected override get viewportLook(): string {
    return "window";
  }

  protected override scrolledSize(viewport: Size): Size {
    const contents = this.innerContainer;
    if (!contents) return NO_SIZE;
    return this.getBool("widgetResizable") ? resizedContents(contents, viewport) : freeGeometry(contents);
  }

  override sizeHint(): Size {
    const contents = whenFirstMeasured(this).innerContainer;
    const line = this.fontMetrics.height;
    const inner = contents && (this.getBool("widgetResizable") ? contents.measures.hint : freeGeometry(contents));
    return smallest(this.withChrome(inner ?? { width: 12 * line, height: 8 * line }), largestScrollHint(this));
  }

  override measuresEarly(): boolean {
    return true;
  }

  protected override placeChildren(): Placements {
    const { viewport, innerContainer: contents } = this;
    const size = this.scrolledSize(viewport);
    const alignment = alignmentOf(this.getFlags("alignment"));
    const offset = perAxis(
      (axis) =>
        alignedOffset(alignment[axis] ?? "start", Math.max(0, viewport[axis] - size[axis])) - this.scrolled[axis],
    );
    const x = this.rightToLeft ? viewport.width - size.width - offset.width : offset.width;
    const rect = { x: viewport.x + x, y: viewport.y + offset.height, width: size.width, height: size.height };
    return new Map(contents ? [[contents, rect]] : []);
  }

  override emitChild(code: CodeWriter, child: DlgWidget): void {
    code.call(this, "setWidget", code.ref(child));
  }
}

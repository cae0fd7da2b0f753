import { SquareSplitHorizontal } from "lucide";
import type { ComponentChildren } from "preact";
import { crossAxis, largest, mirror, rectOf, sizeAlong, sliceOf, startOn, type Rect } from "../../../layout/geometry";
import type { Arrangement, WidgetMeasures } from "../../../layout/item";
import { splitterLayout } from "../../../layout/splitter";
import type { CodeWriter } from "../../code/writer";
import { withinLimits } from "../../core/placement";
import type { DlgWidget, Placements } from "../../core/widget";
import { itemOf } from "../../layouts/layout";
import { centeredIn } from "../../view/icon";
import { Part } from "../../view/part";
import { DlgFrame } from "../frame";
import { axisOf, orientedDefault } from "../orientation";

export class DlgSplitter extends DlgFrame {
  static override className = "QSplitter";
  static override icon = SquareSplitHorizontal;
  static override initialSize = { width: 200, height: 100 };

  override get sequenceAxis(): "width" | "height" {
    return axisOf(this);
  }

  get panes(): DlgWidget[] {
    return this.directChildren.filter((child) => !child.isWindow);
  }

  override initialize(): void {
    this.set("orientation", "Horizontal");
  }

  override defaultOf(name: string): unknown {
    if (name === "handleWidth" && this.isAttached)
      return this.styling.partRule("handle")?.length(axisOf(this)) ?? this.metrics.splitterWidth;
    return orientedDefault(this, name, super.defaultOf(name));
  }

  protected override arrangeContent(): Arrangement {
    const axis = axisOf(this);
    const dragged = this.get("sizes") as readonly number[] | undefined;
    const panes = this.panes.map((pane, index) => ({
      item: itemOf(pane),
      hint: pane.measures.hint,
      dragged: dragged?.[index],
    }));
    return splitterLayout(panes, axis, this.getNumber("handleWidth"));
  }

  protected override measure(): WidgetMeasures {
    // A splitter sets its own maximum size from its panes, over whatever the form says.
    const measures = super.measure();
    return { ...measures, max: largest(measures.min, this.content!.max) };
  }

  override measuresEarly(): boolean {
    return true;
  }

  protected override placeChildren(): Placements {
    const { contentsRect, panes } = this;
    return new Map(
      this.content!.place(contentsRect).map((cell, index) => {
        const rect = { ...cell, ...withinLimits(cell, panes[index]!.measures) };
        return [panes[index]!, this.rightToLeft ? mirror(rect, contentsRect) : rect];
      }),
    );
  }

  /** The handle before each pane but the first, as in a left-to-right form. */
  get handleRects(): Rect[] {
    const [axis, width] = [axisOf(this), this.getNumber("handleWidth")];
    const cells = this.content!.place(this.contentsRect).slice(1);
    return cells.map((cell) => sliceOf(cell, axis, startOn(axis, cell) - width, width));
  }

  override view(): ComponentChildren {
    const axis = axisOf(this);
    const handle = (rect: Rect) => (
      <Part control="handle" rect={rect}>
        {rect[crossAxis(axis)] > 0 && !this.styling.partRule("handle")?.isDrawn && (
          <Part look="grip" rect={centeredIn(rectOf(rect), sizeAlong(axis, Math.min(3, rect[axis]), 18))} />
        )}
      </Part>
    );
    return [super.view(), this.handleRects.map(handle)];
  }

  override emitChild(code: CodeWriter, child: DlgWidget): void {
    code.call(this, "addWidget", code.ref(child));
  }
}

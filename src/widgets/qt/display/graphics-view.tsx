import { Shapes } from "lucide";
import type { ComponentChildren } from "preact";
import { rectOf } from "../../../layout/geometry";
import { brushColor } from "../../core/appearance";
import { Part } from "../../view/part";
import { DlgAbstractScrollArea } from "../abstract-scroll-area";

export class DlgGraphicsView extends DlgAbstractScrollArea {
  static override className = "QGraphicsView";
  static override icon = Shapes;
  static override category = "Display";

  protected override viewportView(): ComponentChildren {
    const brush = this.getAs("brush", "backgroundBrush");
    return brush.style !== "NoBrush" && <Part rect={rectOf(this.viewport)} style={{ background: brushColor(brush) }} />;
  }
}

import { AppWindowMac } from "lucide";
import type { ComponentChildren } from "preact";
import { addMargins, inset, largest, rectOf, type Rect, type Size } from "../../../layout/geometry";
import type { CodeWriter } from "../../code/writer";
import { brushColor } from "../../core/appearance";
import { LARGEST_AUTOMATIC_WINDOW } from "../../core/placement";
import type { DlgWidget, Placements } from "../../core/widget";
import { itemOf } from "../../layouts/layout";
import { Glyph } from "../../view/glyph";
import { Part } from "../../view/part";
import { Caption, CENTERED } from "../../view/text";
import { DlgAbstractScrollArea } from "../abstract-scroll-area";
import { addPlainChild } from "./pages";

const DECORATION = { left: 4, top: 24, right: 4, bottom: 4 };
const SMALLEST_WINDOW = { width: 130, height: 46 };

export class DlgMdiArea extends DlgAbstractScrollArea {
  static override className = "QMdiArea";
  static override icon = AppWindowMac;
  static override hostsChildren = true;
  static override initialSize = { width: 240, height: 160 };

  override addPage(): DlgWidget {
    const window = addPlainChild(this, "subwindow");
    window.set("windowTitle", "Subwindow");
    return window;
  }

  override sizeHint(): Size {
    return LARGEST_AUTOMATIC_WINDOW;
  }

  override minimumSizeHint(): Size {
    return { width: 196, height: 68 };
  }

  /** Side by side while there is room; a window that does not fit goes to the far corner. */
  private get windowRects(): Rect[] {
    const { viewport } = this;
    let x = 0;
    return this.directChildren.map((child) => {
      const size = largest(addMargins(itemOf(child).hint, DECORATION), SMALLEST_WINDOW);
      const fits = x === 0 || x + size.width <= viewport.width;
      x += size.width;
      const corner = fits
        ? { x: x - size.width, y: 0 }
        : { x: viewport.width - size.width, y: viewport.height - size.height };
      return { ...size, x: viewport.x + Math.max(0, corner.x), y: viewport.y + Math.max(0, corner.y) };
    });
  }

  override measuresEarly(): boolean {
    return true;
  }

  protected override placeChildren(): Placements {
    const rects = this.windowRects;
    return new Map(this.directChildren.map((child, index) => [child, inset(rects[index]!, DECORATION)]));
  }

  override view(): ComponentChildren {
    const background = this.isSet("background") ? brushColor(this.getAs("brush", "background")) : "var(--Dark)";
    return [
      super.view(),
      <Part rect={this.viewport} style={{ background }} />,
      this.windowRects.map((rect, index) => {
        const bar = { ...rectOf(rect), height: DECORATION.top };
        return (
          <Part look="title-bar" rect={rect}>
            <Caption
              text={this.directChildren[index]!.getText("windowTitle")}
              rect={{ ...bar, width: bar.width - 20 }}
              alignment={CENTERED}
              elide
            />
            <Glyph name="cross" rect={{ ...bar, x: bar.width - 24, width: 24 }} />
          </Part>
        );
      }),
    ];
  }

  override emitChild(code: CodeWriter, child: DlgWidget): void {
    code.call(this, "addSubWindow", code.ref(child));
  }
}

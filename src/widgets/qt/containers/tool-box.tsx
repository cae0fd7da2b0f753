import { Rows2 } from "lucide";
import type { ComponentChildren } from "preact";
import type { Value } from "../../../form/values";
import { boxLayout } from "../../../layout/box";
import {
  contains,
  enlarge,
  inset,
  LAYOUT_MAX,
  NO_HINT,
  NO_MARGINS,
  NO_SIZE,
  perAxis,
  smallest,
  WIDGET_MAX,
} from "../../../layout/geometry";
import type { Point, Rect, Size } from "../../../layout/geometry";
import { widgetItem, type Arrangement, type Item, type Policy } from "../../../layout/item";
import { captionSize } from "../../../style/text/plain";
import { callOf } from "../../code/statements";
import type { CodeWriter } from "../../code/writer";
import { iconOf } from "../../core/appearance";
import { whenFirstMeasured } from "../../core/placement";
import type { DlgWidget, Placements } from "../../core/widget";
import { Icon } from "../../view/icon";
import { scrollBarLength } from "../../view/scroll-bar";
import { rectStyle } from "../../view/sheet-box";
import { Caption } from "../../view/text";
import { DlgFrame } from "../frame";
import { addPlainChild, emitCaptionedPage } from "./pages";
import { largestScrollHint, resizedContents } from "./scroll-area";

const ICON = 16;

function plainItem(hint: Size, minHint: Size, width: Policy, height: Policy): Item {
  const max = perAxis(() => WIDGET_MAX);
  return widgetItem({ hint, minHint, min: NO_SIZE, max, policy: { width, height }, stretch: NO_SIZE });
}

export class DlgToolBox extends DlgFrame {
  static override className = "QToolBox";
  static override icon = Rows2;
  static override paged = true;
  static override hostsChildren = true;
  static override initialSize = { width: 160, height: 160 };
  static override properties = { tabSpacing: { type: "int", default: 6 } } as const;
  static override childProperties = {
    itemText: { type: "string", attribute: "label" },
    itemIcon: { type: "icon", attribute: "icon" },
    itemToolTip: { type: "string", attribute: "toolTip" },
  } as const;

  /** A header for each page and, below that of the open one, a scroll area with no frame. */
  private column(open: DlgWidget | undefined): Arrangement {
    const side = scrollBarLength(this, "width") + this.metrics.scrollBarExtent;
    const items = this.pages.flatMap((page) => {
      const icon = iconOf(page, "itemIcon") ? ICON + 2 : 0;
      const hint = enlarge(captionSize(page.getText("itemText"), this.font), 8 + icon, 8);
      const header = plainItem(hint, icon ? { width: ICON + 8, height: ICON + 8 } : NO_HINT, "Preferred", "Minimum");
      const areaHint = smallest(whenFirstMeasured(page).measures.hint, largestScrollHint(this));
      return page === open
        ? [header, plainItem(areaHint, { width: side, height: side }, "Expanding", "Expanding")]
        : [header];
    });
    return {
      ...boxLayout(items, { axis: "height", spacing: this.getNumber("tabSpacing") }),
      max: perAxis(() => LAYOUT_MAX),
    };
  }

  private areaOf(page: DlgWidget): Rect {
    return this.column(page).place(this.contentsRect)[this.pages.indexOf(page) + 1]!;
  }

  private get headerRects(): Rect[] {
    const open = this.currentPage;
    return open
      ? this.column(open)
          .place(this.contentsRect)
          .toSpliced(this.pages.indexOf(open) + 1, 1)
      : [];
  }

  override addPage(): DlgWidget {
    const page = addPlainChild(this, "page");
    page.set("itemText", `Page ${this.pages.length}`);
    return page;
  }

  override pageAt(point: Point): DlgWidget | undefined {
    return this.pages[this.headerRects.findIndex((header) => contains(header, point))];
  }

  override inlineText(): { object: DlgWidget; property: string; rect: Rect } | undefined {
    const object = this.currentPage;
    return object && { object, property: "itemText", rect: this.headerRects[this.pages.indexOf(object)]! };
  }

  protected override arrangeContent(): Arrangement {
    return this.column(this.currentPage);
  }

  override measuresEarly(): boolean {
    return true;
  }

  protected override placeChildren(): Placements {
    const extent = this.metrics.scrollBarExtent;
    return new Map(
      this.pages.map((page) => {
        const area = this.areaOf(page);
        const needed = resizedContents(page, area);
        const room = enlarge(area, needed.height > area.height ? -extent : 0, needed.width > area.width ? -extent : 0);
        return [page, { ...area, ...resizedContents(page, room) }];
      }),
    );
  }

  override get viewport(): Rect {
    return this.currentPage ? this.areaOf(this.currentPage) : this.rect;
  }

  override view(): ComponentChildren {
    return [
      this.headerRects.map((rect, index) => {
        const page = this.pages[index]!;
        const icon = iconOf(page, "itemIcon");
        const slope = rect.width - 20 - rect.height;
        return [
          <svg class="q q-stroke" style={rectStyle(rect)}>
            <path d={`M0 .5H${slope}l${rect.height - 2} ${rect.height - 2}H${rect.width}`} />
          </svg>,
          <Icon
            icon={icon}
            rect={{ x: rect.x + 4, y: rect.y + ((rect.height - ICON) >> 1), width: ICON, height: ICON }}
          />,
          <Caption
            text={page.getText("itemText")}
            rect={inset(rect, { ...NO_MARGINS, left: icon ? ICON + 8 : 4 })}
            role="ButtonText"
            mnemonic
          />,
        ];
      }),
      super.view(),
    ];
  }

  override emitProperty(code: CodeWriter, name: string, value: Value): void {
    if (name !== "tabSpacing") super.emitProperty(code, name, value);
    else code.afterTranslation(() => code.call(callOf(code.ref(this), "layout"), "setSpacing", code.value(value)));
  }

  override emitChild(code: CodeWriter, child: DlgWidget): void {
    emitCaptionedPage(code, this, child, "Item");
  }
}

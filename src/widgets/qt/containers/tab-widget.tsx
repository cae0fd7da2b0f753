import { PanelTop } from "lucide";
import type { ComponentChildren } from "preact";
import {
  addMargins,
  contains,
  crossAxis,
  enlarge,
  inset,
  mirror,
  most,
  NO_HINT,
  NO_MARGINS,
  NO_SIZE,
  rectOf,
} from "../../../layout/geometry";
import { sizeAlong, sliceOf, sum, uniformMargins } from "../../../layout/geometry";
import type { Axis, Margins, Point, Rect, Size } from "../../../layout/geometry";
import type { Arrangement } from "../../../layout/item";
import { metricsOf, type Font } from "../../../style/font";
import { captionSize } from "../../../style/text/plain";
import type { CodeWriter } from "../../code/writer";
import { iconOf } from "../../core/appearance";
import { stable } from "../../core/stable";
import { DlgWidget, type Placements } from "../../core/widget";
import { Glyph } from "../../view/glyph";
import { centeredIn, Icon } from "../../view/icon";
import { InnerClass, Part } from "../../view/part";
import { Caption, CENTERED } from "../../view/text";
import { Turned } from "../../view/turned";
import { addPlainChild, emitCaptionedPage, placePages, stackOf } from "./pages";

const SIDES: Record<string, keyof Margins> = { North: "top", South: "bottom", West: "left", East: "right" };
const PADDING = { along: 24, across: 12 };
const CLOSE_BUTTON = 20;
const GAP = 4;
const PANE_FRAME = 2;
const SCROLL_BUTTON = 16;
/** With scroll buttons, a bar asks for at most this length, and can do with the least. */
const BAR_LENGTH = { most: 200, least: { width: 123, height: 121 } };

export class DlgTabWidget extends DlgWidget {
  static override className = "QTabWidget";
  static override icon = PanelTop;
  static override paged = true;
  static override hostsChildren = true;
  static override initialSize = { width: 200, height: 120 };
  static override childProperties = {
    tabText: { type: "string", attribute: "title" },
    tabIcon: { type: "icon", attribute: "icon" },
    tabToolTip: { type: "string", attribute: "toolTip" },
    tabWhatsThis: { type: "string", attribute: "whatsThis" },
  } as const;

  /** Of each tab as if the bar were on top. */
  private readonly tabSizes = stable((): Size[] => {
    if (this.getBool("tabBarAutoHide") && this.pages.length < 2) return [];
    const close = this.getBool("tabsClosable") ? CLOSE_BUTTON : 0;
    const rule = this.styling.partRule("tab", { [this.side]: true }, "QTabBar");
    return this.pages.map((page) => {
      const text = captionSize(page.getText("tabText"), this.tabFont);
      const icon = iconOf(page, "tabIcon") ? this.getSize("iconSize") : NO_SIZE;
      const contents = {
        width: text.width + (icon.width && icon.width + GAP) + (close && close + GAP),
        height: Math.max(metricsOf(this.tabFont).height, icon.height, close),
      };
      const padded = enlarge(contents, PADDING.along, PADDING.across);
      return rule?.takesOverSize ? rule.around(contents) : (rule?.adjusted(padded) ?? padded);
    });
  });

  private get tabFont(): Font {
    return {
      ...this.font,
      ...this.styling.partRule("", {}, "QTabBar")?.font,
      ...this.styling.partRule("tab", {}, "QTabBar")?.font,
    };
  }

  /** A sheet's border or padding for the pane, which then starts where the tabs end. */
  private get paneBox(): Margins | undefined {
    const rule = this.styling.partRule("pane");
    return rule?.takesOverSize ? rule.box : undefined;
  }

  private get side(): keyof Margins {
    return SIDES[this.getText("tabPosition")] ?? "top";
  }

  private get barAxis(): Axis {
    return this.side === "top" || this.side === "bottom" ? "width" : "height";
  }

  private get barThickness(): number {
    return most(this.tabSizes.value, (tab) => tab.height);
  }

  private get barLength(): number {
    return sum(this.tabSizes.value, (tab) => tab.width);
  }

  private get frame(): number {
    return this.getBool("documentMode") ? 0 : PANE_FRAME;
  }

  private get paneRect(): Rect {
    return inset(this.rect, {
      ...NO_MARGINS,
      [this.side]: Math.max(0, this.barThickness - (this.paneBox ? 0 : this.frame)),
    });
  }

  /** Scrolled, where they do not all fit, so that the current one shows. */
  private get tabRects(): Rect[] {
    const { barAxis: axis, barThickness, rect } = this;
    const across = crossAxis(axis);
    const bar = sliceOf(
      rect,
      across,
      this.side === "top" || this.side === "left" ? 0 : rect[across] - barThickness,
      barThickness,
    );
    const upToCurrent = sum(
      this.tabSizes.value.slice(0, this.pages.indexOf(this.currentPage!) + 1),
      (tab) => tab.width,
    );
    let start = this.barLength > rect[axis] ? Math.min(0, rect[axis] - 2 * SCROLL_BUTTON - upToCurrent) : 0;
    return this.tabSizes.value.map(({ width }) => sliceOf(bar, axis, (start += width) - width, width));
  }

  override addPage(): DlgWidget {
    const page = addPlainChild(this, "tab");
    page.set("tabText", `Tab ${this.pages.length}`);
    return page;
  }

  override pageAt(point: Point): DlgWidget | undefined {
    return this.pages[
      this.tabRects.findIndex((tab) => contains(this.rightToLeft ? mirror(tab, this.rect) : tab, point))
    ];
  }

  override inlineText(): { object: DlgWidget; property: string; rect: Rect } | undefined {
    const object = this.currentPage;
    return object && { object, property: "tabText", rect: this.tabRects[this.pages.indexOf(object)] ?? this.rect };
  }

  private around(pages: Size, barLength: number): Size {
    const axis = this.barAxis;
    const size = sizeAlong(axis, Math.max(pages[axis], barLength, 0), pages[crossAxis(axis)] + this.barThickness);
    return addMargins(size, uniformMargins(PANE_FRAME));
  }

  private get stack(): Arrangement {
    return stackOf(this.pages);
  }

  override sizeHint(): Size {
    return this.around(
      this.pages.some((page) => page.measures.hint.width >= 0) ? this.stack.hint : NO_HINT,
      Math.min(this.barLength, this.getBool("usesScrollButtons") ? BAR_LENGTH.most : Infinity),
    );
  }

  override minimumSizeHint(): Size {
    return this.around(
      this.stack.min,
      this.getBool("usesScrollButtons") ? BAR_LENGTH.least[this.barAxis] : this.barLength,
    );
  }

  override hasHeightForWidth(): boolean {
    return !!this.stack.heightForWidth;
  }

  override heightForWidth(width: number): number {
    const inner = width - 2 * PANE_FRAME - (this.barAxis === "height" ? this.barThickness : 0);
    const height = this.stack.heightForWidth?.(inner) ?? 0;
    return this.around({ width: inner, height }, Math.min(this.barLength, BAR_LENGTH.most)).height;
  }

  protected override placeChildren(): Placements {
    const rect = inset(this.paneRect, this.paneBox ?? uniformMargins(this.frame));
    return placePages(this.pages, this.rightToLeft ? mirror(rect, this.rect) : rect);
  }

  override view(): ComponentChildren {
    const { side, barAxis: axis, rect, tabRects } = this;
    const opposite = { top: "bottom", bottom: "top", left: "right", right: "left" }[side];
    const tab = (page: DlgWidget, full: Rect, index: number) => {
      const selected = page === this.currentPage;
      // A tab in the background is lower, and stops at the pane's outline; the current one covers that line.
      const states = {
        [side]: true,
        selected,
        first: index === 0,
        last: index === tabRects.length - 1,
        hover: this.liveStates(index).hover,
        focus: selected && this.liveStates().focus,
      };
      const shape = this.styling.partRule("tab", states, "QTabBar")?.isDrawn
        ? { ...full, [axis]: full[axis] - 1 }
        : inset(full, {
            ...NO_MARGINS,
            [side]: selected ? 0 : 2,
            [opposite]: this.frame && (selected ? 1 : 2),
          });
      return (
        <Part look="tab" control="tab" rect={{ ...shape, [axis]: shape[axis] + 1 }} states={states}>
          <Turned
            rect={{ ...rectOf(shape), x: -1, y: side === "top" ? -1 : 0 }}
            quarters={side === "left" ? -1 : side === "right" ? 1 : 0}
          >
            {(box) => this.tabLabel(page, box, selected)}
          </Turned>
        </Part>
      );
    };
    const scrollButton = (place: number) =>
      sliceOf(tabRects[0]!, axis, rect[axis] - place * SCROLL_BUTTON, SCROLL_BUTTON);
    const arrows = axis === "width" ? (["right", "left"] as const) : (["down", "up"] as const);
    return [
      this.frame > 0 && <Part look="pane" control="pane" rect={this.paneRect} />,
      <InnerClass.Provider value="QTabBar">
        {tabRects.map((full, index) => tab(this.pages[index]!, full, index))}
      </InnerClass.Provider>,
      this.barLength > rect[axis] &&
        arrows.map((name, index) => [
          <Part look="button" rect={scrollButton(index + 1)} />,
          <Glyph name={name} rect={scrollButton(index + 1)} />,
        ]),
    ];
  }

  private tabLabel(page: DlgWidget, box: Rect, selected: boolean): ComponentChildren {
    const icon = iconOf(page, "tabIcon");
    const iconSize = this.getSize("iconSize");
    const closeRoom = this.getBool("tabsClosable") ? CLOSE_BUTTON + GAP : 0;
    const close = centeredIn({ ...box, x: box.width - closeRoom - 6, width: CLOSE_BUTTON }, { width: 14, height: 14 });
    const margins = { ...NO_MARGINS, left: icon ? iconSize.width + GAP : 0, right: closeRoom };
    return [
      <Icon icon={icon} rect={{ ...iconSize, x: PADDING.along / 2, y: (box.height - iconSize.height) >> 1 }} />,
      <Caption
        text={page.getText("tabText")}
        font={this.tabFont}
        rect={inset(box, margins)}
        alignment={CENTERED}
        mnemonic
      />,
      closeRoom > 0 && [
        <Part look="close" rect={close} states={{ selected }} />,
        <Glyph name="cross" rect={close} role="BrightText" />,
      ],
    ];
  }

  override emitChild(code: CodeWriter, child: DlgWidget): void {
    emitCaptionedPage(code, this, child, "Tab");
  }
}

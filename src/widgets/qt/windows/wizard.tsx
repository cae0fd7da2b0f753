import { WandSparkles } from "lucide";
import type { ComponentChildren } from "preact";
import { addMargins, inset, largest, type Margins, type Rect } from "../../../layout/geometry";
import type { Arrangement } from "../../../layout/item";
import { metricsOf, pointsToPixels, type Font } from "../../../style/font";
import { literal } from "../../code/statements";
import type { CodeWriter } from "../../code/writer";
import type { DlgWidget, Placements } from "../../core/widget";
import { itemOf } from "../../layouts/layout";
import { Part } from "../../view/part";
import { Caption } from "../../view/text";
import { buttonRow, buttonRowView, STRETCH, type ButtonRow } from "../buttons/dialog-button-box";
import { addPlainChild, stackOf } from "../containers/pages";
import { DlgDialog } from "./dialog";

/** The ruler above the buttons, with the room on both sides of it. */
const RULER_ROOM = 24;

export class DlgWizard extends DlgDialog {
  static override className = "QWizard";
  static override icon = WandSparkles;
  static override paged = true;
  static override hostsChildren = true;
  static override childProperties = { pageId: { type: "string", attribute: "pageId", hidden: true } } as const;
  static override container = false;

  override addPage(): DlgWidget {
    return addPlainChild(this, "wizardPage", "QWizardPage");
  }

  get captions(): string[] {
    const help = this.getFlags("options").includes("HaveHelpButton") ? ["&Help"] : [];
    return [...help, STRETCH, "< &Back", this.currentPage === this.pages.at(-1) ? "&Finish" : "&Next >", "Cancel"];
  }

  get buttons(): ButtonRow {
    return buttonRow(this, this.captions, "width");
  }

  private get titleFont(): Font {
    return { ...this.font, bold: true, pixelSize: this.font.pixelSize + pointsToPixels(4) };
  }

  /** A page with a subtitle has both titles in a header, and is indented below it. */
  private marginsFor(page: DlgWidget | undefined): Margins {
    const outer = this.metrics.windowMargin;
    const bottom = outer + this.buttons.arrangement.hint.height + RULER_ROOM;
    if (page?.get("subTitle"))
      return { left: outer + 6, right: outer + 6, top: outer + 4 * this.fontMetrics.height, bottom };
    return {
      left: outer,
      right: outer,
      top: outer + (page?.get("title") ? metricsOf(this.titleFont).lineHeight + 6 : 0),
      bottom,
    };
  }

  protected override arrangeContent(): Arrangement {
    const stack = stackOf(this.currentPage ? [this.currentPage] : []);
    const margins = this.marginsFor(this.currentPage);
    const min = addMargins(largest(stack.min, { width: this.buttons.arrangement.min.width, height: 0 }), margins);
    return {
      ...stack,
      min,
      hint: largest(addMargins(stack.hint, margins), { width: 500, height: 360 }),
      heightForWidth: undefined,
    };
  }

  protected override placeChildren(): Placements {
    return new Map(
      this.pages.map((page): [DlgWidget, Rect] => {
        const room = inset(this.rect, this.marginsFor(page));
        const item = itemOf(page);
        const fills = !page.layout || item.expands.height;
        return [
          page,
          fills
            ? room
            : { ...room, height: Math.min(room.height, item.heightForWidth?.(room.width) ?? item.hint.height) },
        ];
      }),
    );
  }

  get buttonArea(): Rect {
    const outer = this.metrics.windowMargin;
    const { height } = this.buttons.arrangement.hint;
    return { x: outer, y: this.size.height - outer - height, width: this.size.width - 2 * outer, height };
  }

  override view(): ComponentChildren {
    const { buttons, captions, currentPage: page } = this;
    const outer = this.metrics.windowMargin;
    const row = this.buttonArea;
    const line = (y: number, font: Font): Rect => ({ ...row, y, height: metricsOf(font).lineHeight });
    const [title = "", subTitle = ""] = ["title", "subTitle"].map((name) => page?.get(name) as string | undefined);
    const titleFont = subTitle ? { ...this.font, bold: true } : this.titleFont;
    return [
      <Caption text={title} rect={line(outer, titleFont)} font={titleFont} />,
      <Caption text={subTitle} rect={{ ...line(outer + this.fontMetrics.height + 1, this.font), x: outer + 15 }} />,
      subTitle && <Part look="separator" rect={{ ...row, y: this.marginsFor(page).top - 8, height: 1 }} />,
      <Part look="separator" rect={{ ...row, y: row.y - RULER_ROOM / 2, height: 1 }} />,
      buttonRowView(
        this,
        captions,
        buttons.rectsIn(row),
        captions.length - 2,
        page === this.pages[0] ? captions.length - 3 : undefined,
      ),
    ];
  }

  override emitChild(code: CodeWriter, child: DlgWidget): void {
    const id = child.getText("pageId");
    if (/^\d+$/.test(id)) return code.call(this, "setPage", literal(Number(id)), code.ref(child));
    if (id) code.warn(child, `its page id, ${id}, is not a number, so the page takes the next free one`);
    code.call(this, "addPage", code.ref(child));
  }
}

import { ListChecks } from "lucide";
import type { ComponentChildren } from "preact";
import type { Value } from "../../../form/values";
import { most, type Rect, type Size } from "../../../layout/geometry";
import { callOf, literal, newObject } from "../../code/statements";
import type { CodeWriter } from "../../code/writer";
import { emitRoles, itemsOf, needsVariable, type ItemColumn } from "./item-data";
import { itemSize, ItemView } from "./item-view";
import { DlgListView } from "./list-view";
import { emitAfterItems } from "./sorting";

export class DlgListWidget extends DlgListView {
  static override className = "QListWidget";
  static override icon = ListChecks;
  static override category = "Item Widgets";

  private get showsIcons(): boolean {
    return this.getText("viewMode") === "IconMode";
  }

  itemRects(viewport: Size): { column: ItemColumn; rect: Rect }[] {
    const { showsIcons } = this;
    const across = this.isSet("flow") ? this.getText("flow") === "LeftToRight" : showsIcons;
    const wraps = across && (this.isSet("isWrapping") ? this.getBool("isWrapping") : showsIcons);
    const [gap, grid] = [this.getNumber("spacing"), this.getSize("gridSize")];
    let [x, y, lineHeight] = [gap, gap, 0];
    return itemsOf(this).map(({ columns: [column] }) => {
      const size = grid.width > 0 && grid.height > 0 ? grid : itemSize(this, column!, showsIcons);
      if (x > gap && (!across || (wraps && x + size.width > viewport.width)))
        [x, y, lineHeight] = [gap, y + lineHeight + 2 * gap, 0];
      const rect = {
        x,
        y,
        width: across || showsIcons ? size.width : Math.max(size.width, viewport.width - 2 * gap),
        height: size.height,
      };
      x += size.width + 2 * gap;
      lineHeight = Math.max(lineHeight, size.height);
      return { column: column!, rect };
    });
  }

  protected override scrolledSize(viewport: Size): Size {
    const rects = this.itemRects(viewport).map(({ rect }) => rect);
    return { width: most(rects, (rect) => rect.x + rect.width), height: most(rects, (rect) => rect.y + rect.height) };
  }

  protected override contentsHint(): Size {
    return this.element.child("item") ? this.scrolledSize({ width: 0, height: 0 }) : super.contentsHint();
  }

  protected override viewportView(): ComponentChildren {
    const { viewport } = this;
    return this.itemRects(viewport).map(({ column, rect }, row) => {
      const states = {
        selected: row === this.getNumber("currentRow"),
        alternate: this.getBool("alternatingRowColors") && row % 2 === 1,
      };
      return (
        rect.y < this.reach.height && (
          <ItemView column={column} rect={rect} states={states} iconAbove={this.showsIcons} />
        )
      );
    });
  }

  override emitContents(code: CodeWriter): void {
    const list = code.ref(this);
    itemsOf(this).forEach((item, row) => {
      const made = code.local(newObject("QListWidgetItem", list), needsVariable(item));
      emitRoles(code, item.columns[0]!, made, callOf(list, "item", literal(row)));
    });
  }

  override emitProperty(code: CodeWriter, name: string, value: Value): void {
    if (!emitAfterItems(code, this, name, value)) super.emitProperty(code, name, value);
  }
}

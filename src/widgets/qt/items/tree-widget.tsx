import { FolderTree } from "lucide";
import type { ComponentChildren } from "preact";
import type { Element } from "../../../form/element";
import type { Value } from "../../../form/values";
import { clamp, most, sum, type Size } from "../../../layout/geometry";
import { callOf, literal, newObject, type Expr } from "../../code/statements";
import type { CodeWriter } from "../../code/writer";
import { Glyph } from "../../view/glyph";
import { headerHeight, sectionEdges, sectionOf } from "./headers";
import { emitRoles, itemsOf, needsVariable, type ItemData } from "./item-data";
import { itemSize, ItemView, SectionView } from "./item-view";
import { emitAfterItems } from "./sorting";
import { DlgTreeView } from "./tree-view";

export class DlgTreeWidget extends DlgTreeView {
  static override className = "QTreeWidget";
  static override icon = FolderTree;
  static override category = "Item Widgets";

  private get headerRoom(): number {
    return this.getBool("headerVisible") && !this.getBool("headerHidden") ? headerHeight(this) : 0;
  }

  edges(room: number): number[] {
    const count = Math.max(this.element.childrenOf("column").length, clamp(this.getNumber("columnCount"), 0, 10_000));
    return sectionEdges(this, "header", count, room);
  }

  /** The items that show. All start folded; a preview can unfold them. */
  get rows(): { item: ItemData; indent: number; y: number; height: number; isOpen: boolean }[] {
    const unfolded = this.get("unfolded") as ReadonlySet<Element> | undefined;
    const step = this.getNumber("indentation");
    let y = this.headerRoom;
    const rowsOf = (items: readonly ItemData[], indent: number): DlgTreeWidget["rows"] =>
      items.flatMap((item) => {
        const height = most(item.columns, (column) => itemSize(this, column).height);
        const row = { item, indent, y: (y += height) - height, height, isOpen: !!unfolded?.has(item.element) };
        return [row, ...(row.isOpen ? rowsOf(item.children, indent + step) : [])];
      });
    return rowsOf(itemsOf(this), this.getBool("rootIsDecorated") ? step : 0);
  }

  protected override scrolledSize(viewport: Size): Size {
    const rows = sum(this.rows, ({ height }) => height);
    return { width: this.edges(viewport.width).at(-1)!, height: this.headerRoom + rows };
  }

  protected override contentsHint(): Size {
    return this.element.child("item") ? this.scrolledSize({ width: 0, height: 0 }) : super.contentsHint();
  }

  protected override viewportView(): ComponentChildren {
    const { viewport, headerRoom } = this;
    const edges = this.edges(viewport.width);
    const sections = itemsOf(this, "column");
    const shown = edges.slice(0, -1).filter((edge) => edge < this.reach.width);
    const cell = (index: number, y: number, height: number, indent = 0) => ({
      x: edges[index]! + indent,
      y,
      width: edges[index + 1]! - edges[index]! - indent,
      height,
    });
    const step = this.getNumber("indentation");
    return [
      headerRoom > 0 &&
        shown.map((_, index) => (
          <SectionView column={sectionOf(sections[index]?.columns[0], index)} rect={cell(index, 0, headerRoom)} />
        )),
      this.rows.map(({ item, indent, y: top, height, isOpen }, row) => {
        const states = {
          selected: item.element === this.get("currentItem"),
          alternate: this.getBool("alternatingRowColors") && row % 2 === 1,
        };
        return (
          top < this.reach.height && [
            item.columns
              .slice(0, shown.length)
              .map((column, index) => (
                <ItemView column={column} rect={cell(index, top, height, index ? 0 : indent)} states={states} />
              )),
            indent > 0 && item.children.length > 0 && (
              <Glyph name={isOpen ? "down" : "right"} rect={{ x: indent - step, y: top, width: step, height }} />
            ),
          ]
        );
      }),
    ];
  }

  override emitContents(code: CodeWriter): void {
    const tree = code.ref(this);
    const header = callOf(tree, "headerItem");
    const sections = itemsOf(this, "column");
    if (sections.length > 1) code.call(this, "setColumnCount", literal(sections.length));
    sections.forEach(({ columns }, number) => emitRoles(code, columns[0]!, header, header, number));

    const emitItem = (item: ItemData, parent: Expr, path: Expr): void => {
      const made = code.local(newObject("QTreeWidgetItem", parent), needsVariable(item));
      item.columns.forEach((column, number) => emitRoles(code, column, made, path, number));
      item.children.forEach((child, row) => emitItem(child, made, callOf(path, "child", literal(row))));
    };
    itemsOf(this).forEach((item, row) => emitItem(item, tree, callOf(tree, "topLevelItem", literal(row))));
  }

  override emitProperty(code: CodeWriter, name: string, value: Value): void {
    if (!emitAfterItems(code, this, name, value)) super.emitProperty(code, name, value);
  }
}

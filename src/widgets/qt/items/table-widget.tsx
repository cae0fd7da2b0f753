import { Table2 } from "lucide";
import type { ComponentChildren } from "preact";
import type { Value } from "../../../form/values";
import { clamp, most, type Size } from "../../../layout/geometry";
import { callOf, literal, newObject, setterOf } from "../../code/statements";
import type { CodeWriter } from "../../code/writer";
import { cellOf } from "../../layouts/layout";
import { Part } from "../../view/part";
import { CENTERED } from "../../view/text";
import { headerHeight, sectionEdges, sectionOf } from "./headers";
import { emitRoles, itemsOf, needsVariable, type ItemData } from "./item-data";
import { itemSize, ItemView, SectionView } from "./item-view";
import { emitAfterItems } from "./sorting";
import { DlgTableView } from "./table-view";

export class DlgTableWidget extends DlgTableView {
  static override className = "QTableWidget";
  static override icon = Table2;
  static override category = "Item Widgets";

  override defaultOf(name: string): unknown {
    const tag = name === "rowCount" ? "row" : name === "columnCount" ? "column" : undefined;
    return tag ? this.element.childrenOf(tag).length : super.defaultOf(name);
  }

  grid(viewport: Size): {
    rows: ItemData[];
    columns: ItemData[];
    left: number;
    top: number;
    xs: number[];
    ys: number[];
  } {
    const [rowCount, columnCount] = ["rowCount", "columnCount"].map((name) =>
      clamp(this.getNumber(name), 0, 10_000),
    ) as [number, number];
    const [rows, columns] = [itemsOf(this, "row"), itemsOf(this, "column")];
    const rowHeads = [
      ...rows.map((row, index) => sectionOf(row.columns[0], index)),
      sectionOf(undefined, rowCount - 1),
    ];
    const left =
      rowCount && this.getBool("verticalHeaderVisible") ? most(rowHeads, (head) => itemSize(this, head).width) : 0;
    const top = columnCount && this.getBool("horizontalHeaderVisible") ? headerHeight(this) : 0;
    return {
      ...{ rows, columns, left, top },
      xs: sectionEdges(this, "horizontalHeader", columnCount, viewport.width - left).map((x) => x + left),
      ys: sectionEdges(this, "verticalHeader", rowCount, viewport.height - top).map((y) => y + top),
    };
  }

  protected override scrolledSize(viewport: Size): Size {
    const { xs, ys } = this.grid(viewport);
    return { width: xs.at(-1)!, height: ys.at(-1)! };
  }

  protected override viewportView(): ComponentChildren {
    const { viewport } = this;
    const { rows, columns, left, top, xs, ys } = this.grid(viewport);
    const across = (index: number) => ({ x: xs[index]!, width: xs[index + 1]! - xs[index]! });
    const down = (index: number) => ({ y: ys[index]!, height: ys[index + 1]! - ys[index]! });
    const visible = (edges: number[], end: number): number[] =>
      [...edges.slice(0, -1).keys()].filter((index) => edges[index]! < end);
    const [shownColumns, shownRows] = [visible(xs, this.reach.width), visible(ys, this.reach.height)];
    const current = this.get("currentCell") as { row: number; column: number } | undefined;
    return [
      left > 0 && <Part look="window" rect={{ x: 0, y: 0, width: left, height: viewport.height }} />,
      top > 0 && <Part look="section" rect={{ x: 0, y: 0, width: viewport.width, height: top }} />,
      this.getBool("alternatingRowColors") &&
        shownRows.map(
          (row) =>
            row % 2 === 1 && (
              <Part
                look="item"
                states={{ alternate: true }}
                rect={{ ...down(row), x: left, width: xs.at(-1)! - left }}
              />
            ),
        ),
      current && <Part look="highlight" rect={{ ...across(current.column), ...down(current.row) }} />,
      itemsOf(this).map((item) => {
        const { row, column } = cellOf(item.element);
        return (
          row in shownRows &&
          column in shownColumns && (
            <ItemView
              column={item.columns[0]!}
              rect={{ ...across(column), ...down(row) }}
              states={{ selected: current?.row === row && current.column === column }}
            />
          )
        );
      }),
      this.getBool("showGrid") &&
        shownRows.map((row) =>
          shownColumns.map((column) => <Part look="cell" rect={{ ...across(column), ...down(row) }} />),
        ),
      top > 0 &&
        shownColumns.map((index) => (
          <SectionView
            column={sectionOf(columns[index]?.columns[0], index)}
            rect={{ ...across(index), y: 0, height: top }}
            alignment={CENTERED}
          />
        )),
      left > 0 &&
        shownRows.map((index) => (
          <SectionView
            column={sectionOf(rows[index]?.columns[0], index)}
            rect={{ ...down(index), x: 0, width: left }}
          />
        )),
    ];
  }

  override emitContents(code: CodeWriter): void {
    const emitItem = (item: ItemData, accessor: string, ...place: number[]): void => {
      if (item.columns[0]!.values.size === 0) return;
      const at = place.map(literal);
      const fresh = newObject("QTableWidgetItem");
      const made = needsVariable(item) ? code.local(fresh) : fresh;
      emitRoles(code, item.columns[0]!, made, callOf(code.ref(this), accessor, ...at));
      code.call(this, setterOf(accessor), ...at, made);
    };
    for (const [tag, count, accessor] of [
      ["column", "setColumnCount", "horizontalHeaderItem"],
      ["row", "setRowCount", "verticalHeaderItem"],
    ] as const) {
      const sections = itemsOf(this, tag);
      const total = Math.max(sections.length, this.getNumber(`${tag}Count`));
      if (total) code.call(this, count, literal(total));
      sections.forEach((section, index) => emitItem(section, accessor, index));
    }
    for (const item of itemsOf(this)) {
      const { row, column } = cellOf(item.element);
      if (row < this.getNumber("rowCount") && column < this.getNumber("columnCount"))
        emitItem(item, "item", row, column);
    }
  }

  override emitProperty(code: CodeWriter, name: string, value: Value): void {
    if (name === "rowCount" || name === "columnCount") return;
    if (!emitAfterItems(code, this, name, value)) super.emitProperty(code, name, value);
  }
}

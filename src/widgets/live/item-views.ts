import type { Element } from "../../form/element";
import { clamp, contains, type Point } from "../../layout/geometry";
import { cellOf } from "../layouts/layout";
import type { DlgAbstractScrollArea } from "../qt/abstract-scroll-area";
import { DlgCalendarWidget } from "../qt/display/calendar-widget";
import { itemsOf, type ItemData } from "../qt/items/item-data";
import { isOnCheckBox } from "../qt/items/item-view";
import { DlgListWidget } from "../qt/items/list-widget";
import { DlgTableWidget } from "../qt/items/table-widget";
import { DlgTreeWidget } from "../qt/items/tree-widget";
import { arrowStep, behaviour, type Drag } from "./behaviour";
import { tick } from "./item-checks";
import { indexAt } from "./parts";
import type { Runtime } from "./runtime";
import { pressScrollBars } from "./sliders";

/** Hands a press in the viewport to `onItems`, in the coordinates of what scrolls. */
function pressView(view: DlgAbstractScrollArea, point: Point, onItems: (point: Point) => void): Drag | void {
  const viewport = view.unmirroredViewport;
  if (!contains(viewport, point)) return pressScrollBars(view, point);
  onItems({ x: point.x - viewport.x + view.scrolled.width, y: point.y - viewport.y + view.scrolled.height });
}

const selects = (view: DlgAbstractScrollArea): boolean => view.get("selectionMode") !== "NoSelection";

function fold(run: Runtime, tree: DlgTreeWidget, item: Element, opens: boolean): void {
  const others = [...((tree.get("unfolded") as Set<Element> | undefined) ?? [])].filter((other) => other !== item);
  tree.override("unfolded", new Set(opens ? [...others, item] : others));
  run.emit(tree, `${opens ? "itemExpanded" : "itemCollapsed"}(QTreeWidgetItem*)`, null);
}

function itemAt(table: DlgTableWidget, row: number, column: number): ItemData | undefined {
  return itemsOf(table).findLast(({ element }) => cellOf(element).row === row && cellOf(element).column === column);
}

function selectDay(run: Runtime, calendar: DlgCalendarWidget, date: Date | undefined): boolean {
  if (date)
    run.change(calendar, "selectedDate", {
      year: date.getUTCFullYear(),
      month: date.getUTCMonth() + 1,
      day: date.getUTCDate(),
    });
  return !!date;
}

export const ITEM_VIEW_BEHAVIOURS = [
  behaviour(DlgListWidget, {
    press: (run, list, start) =>
      pressView(list, start, (point) => {
        const rects = list.itemRects(list.viewport).map(({ rect }) => rect);
        const row = indexAt(rects, point);
        if (row === undefined) return;
        const isTicked = isOnCheckBox(list, point.x - rects[row]!.x) && tick(run, list, itemsOf(list)[row]);
        if (!isTicked && selects(list)) run.change(list, "currentRow", row);
        run.emit(list, "itemClicked(QListWidgetItem*)", itemsOf(list)[row]!.columns[0]!.text);
      }),
    key(run, list, keys) {
      if (keys === "Space") return tick(run, list, itemsOf(list)[list.getNumber("currentRow")]);
      const step = arrowStep(keys);
      if (step) run.change(list, "currentRow", clamp(list.getNumber("currentRow") + step, 0, itemsOf(list).length - 1));
      return !!step;
    },
    changed(run, list, name) {
      if (name !== "currentRow") return;
      run.emit(list, "currentRowChanged(int)", list.get(name));
      run.emit(list, "currentTextChanged(QString)", itemsOf(list)[list.getNumber(name)]?.columns[0]!.text ?? "");
      run.emit(list, "itemSelectionChanged()");
    },
  }),
  behaviour(DlgTreeWidget, {
    press: (run, tree, start) =>
      pressView(tree, start, ({ x, y }) => {
        const row = tree.rows.find((one) => y >= one.y && y < one.y + one.height);
        if (!row) return;
        if (x < row.indent && row.item.children.length) return fold(run, tree, row.item.element, !row.isOpen);
        const edges = tree.edges(tree.viewport.width);
        const column = edges.findLastIndex((edge) => edge <= x);
        const isTicked =
          isOnCheckBox(tree, x - (column ? edges[column]! : row.indent)) && tick(run, tree, row.item, column);
        if (!isTicked && selects(tree)) run.change(tree, "currentItem", row.item.element);
      }),
    key(run, tree, keys) {
      const items = tree.rows.map(({ item }) => item);
      const at = items.findIndex(({ element }) => element === tree.get("currentItem"));
      if (keys === "Space") return tick(run, tree, items[at]);
      const [down, across] = [arrowStep(keys, "Down", "Up"), arrowStep(keys, "Right", "Left")];
      if (down && items[at + down]) run.change(tree, "currentItem", items[at + down]!.element);
      if (across && items[at]?.children.length) fold(run, tree, items[at].element, across > 0);
      return !!(down ?? across);
    },
    changed: (run, tree, name) => name === "currentItem" && run.emit(tree, "itemSelectionChanged()"),
  }),
  behaviour(DlgTableWidget, {
    press: (run, table, start) =>
      pressView(table, start, ({ x, y }) => {
        const { xs, ys } = table.grid(table.viewport);
        const [row, column] = [ys.findIndex((edge) => edge > y) - 1, xs.findIndex((edge) => edge > x) - 1];
        if (row < 0 || column < 0) return;
        const isTicked = isOnCheckBox(table, x - xs[column]!) && tick(run, table, itemAt(table, row, column));
        if (!isTicked && selects(table)) run.change(table, "currentCell", { row, column });
        run.emit(table, "cellClicked(int,int)", row, column);
      }),
    key(run, table, keys) {
      const { row, column } = (table.get("currentCell") as { row: number; column: number } | undefined) ?? {
        row: 0,
        column: 0,
      };
      if (keys === "Space") return tick(run, table, itemAt(table, row, column));
      const next = {
        row: row + (arrowStep(keys, "Down", "Up") ?? 0),
        column: column + (arrowStep(keys, "Right", "Left") ?? 0),
      };
      const isInside =
        next.row >= 0 &&
        next.column >= 0 &&
        next.row < table.getNumber("rowCount") &&
        next.column < table.getNumber("columnCount");
      if (arrowStep(keys) && isInside) run.change(table, "currentCell", next);
      return !!arrowStep(keys);
    },
    changed: (run, table, name) => name === "currentCell" && run.emit(table, "itemSelectionChanged()"),
  }),
  behaviour(DlgCalendarWidget, {
    press(run, calendar, { x, y }) {
      const { days, origin, cell } = calendar.page;
      const { year, month, day } = calendar.getAs("date", "selectedDate");
      const months = y >= calendar.barHeight ? 0 : x < 24 ? -1 : x > calendar.size.width - 24 ? 1 : 0;
      const [column, row] = [Math.floor((x - origin.x) / cell.width), Math.floor((y - origin.y) / cell.height)];
      if (months) selectDay(run, calendar, new Date(Date.UTC(year, month - 1 + months, Math.min(day, 28))));
      else if (column >= 0 && selectDay(run, calendar, days[row * 7 + column]))
        run.emit(calendar, "clicked(QDate)", calendar.get("selectedDate"));
    },
    key(run, calendar, keys) {
      const { year, month, day } = calendar.getAs("date", "selectedDate");
      const days = { Left: -1, Right: 1, Up: -7, Down: 7 }[keys];
      return !!days && selectDay(run, calendar, new Date(Date.UTC(year, month - 1, day + days)));
    },
    changed: (run, calendar, name) => name === "selectedDate" && run.emit(calendar, "selectionChanged()"),
  }),
];

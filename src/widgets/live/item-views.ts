import type { Element } from "../../form/element";
import { clamp, contains, type Point } from "../../layout/geometry";
import type { DlgAbstractScrollArea } from "../qt/abstract-scroll-area";
import { DlgCalendarWidget } from "../qt/display/calendar-widget";
import { itemsOf } from "../qt/items/item-data";
import { DlgListWidget } from "../qt/items/list-widget";
import { DlgTableWidget } from "../qt/items/table-widget";
import { DlgTreeWidget } from "../qt/items/tree-widget";
import { arrowStep, behaviour, type Drag } from "./behaviour";
import { indexAt } from "./buttons";
import type { Runtime } from "./runtime";
import { pressScrollBars } from "./sliders";

/** Hands a press in the viewport to `onItems`, in the coordinates of what scrolls. */
function pressView(view: DlgAbstractScrollArea, point: Point, onItems: (point: Point) => void): Drag | void {
  const viewport = { ...view.viewport, x: view.contentsRect.x };
  if (!contains(viewport, point)) return pressScrollBars(view, point);
  if (view.get("selectionMode") === "NoSelection") return;
  onItems({ x: point.x - viewport.x + view.scrolled.width, y: point.y - viewport.y + view.scrolled.height });
}

function fold(run: Runtime, tree: DlgTreeWidget, item: Element, opens: boolean): void {
  const others = [...((tree.get("unfolded") as Set<Element> | undefined) ?? [])].filter((other) => other !== item);
  tree.override("unfolded", new Set(opens ? [...others, item] : others));
  run.emit(tree, `${opens ? "itemExpanded" : "itemCollapsed"}(QTreeWidgetItem*)`, null);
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
        const row = indexAt(
          list.itemRects(list.viewport).map(({ rect }) => rect),
          point,
        );
        if (row === undefined) return;
        run.change(list, "currentRow", row);
        run.emit(list, "itemClicked(QListWidgetItem*)", itemsOf(list)[row]!.columns[0]!.text);
      }),
    key(run, list, keys) {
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
        if (row && x < row.indent && row.item.children.length) fold(run, tree, row.item.element, !row.isOpen);
        else if (row) run.change(tree, "currentItem", row.item.element);
      }),
    key(run, tree, keys) {
      const items = tree.rows.map(({ item }) => item);
      const at = items.findIndex(({ element }) => element === tree.get("currentItem"));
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
        run.change(table, "currentCell", { row, column });
        run.emit(table, "cellClicked(int,int)", row, column);
      }),
    key(run, table, keys) {
      const { row, column } = (table.get("currentCell") as { row: number; column: number } | undefined) ?? {
        row: 0,
        column: 0,
      };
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

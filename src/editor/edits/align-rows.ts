/** Turning rows that each have a layout of their own into one grid or form, so that their columns line up. */
import type { DlgObject } from "../../widgets/core/object";
import { DlgHBoxLayout, DlgVBoxLayout, type DlgBoxLayout } from "../../widgets/layouts/box";
import type { LayoutClass } from "../../widgets/layouts/classes";
import { DlgGridLayout } from "../../widgets/layouts/grid";
import type { DlgLayout } from "../../widgets/layouts/layout";
import { addCellItem, singleCell } from "./cells";
import { detach, newLayout, remove, takeSlotOf } from "./place";
import { layoutHolding } from "./structure";

/** The rows of one column, from the top, if the selection is two or more of them or lies in them. */
export function rowsOf(selection: readonly DlgObject[]): DlgBoxLayout[] | undefined {
  const chosen = new Set(selection.map((object) => (object instanceof DlgHBoxLayout ? object : layoutHolding(object))));
  const column = [...chosen][0]?.parentLayout;
  const rows = column instanceof DlgVBoxLayout ? column.slots.map(({ object }) => object) : [];
  const found = rows.filter((row): row is DlgHBoxLayout => row instanceof DlgHBoxLayout && chosen.has(row));
  return found.length > 1 && found.length === chosen.size ? found : undefined;
}

/** Runs inside an edit. In a form layout, several widgets after a label keep their row, as its field. */
export function alignRows(rows: readonly DlgBoxLayout[], Type: LayoutClass): DlgLayout {
  const { tree } = rows[0]!;
  const element = newLayout(Type, rows[0]!);
  takeSlotOf(rows, element);
  const layout = tree.objectOf(element) as DlgLayout;
  const emptied = rows.filter((row, index) => {
    const members = row.slots.map(({ object }) => object);
    const isField = !(layout instanceof DlgGridLayout) && members.length > 2;
    (isField ? [members[0]!, row] : members).forEach((member, column) => {
      detach(member);
      addCellItem(layout, member.element, singleCell(index, column));
    });
    return !isField;
  });
  remove(emptied);
  return layout;
}

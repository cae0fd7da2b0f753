import { Grid3x3 } from "lucide";
import { perAxis } from "../../layout/geometry";
import { gridLayout, type GridArrangement } from "../../layout/grid";
import type { Item } from "../../layout/item";
import { literal } from "../code/statements";
import type { CodeWriter } from "../code/writer";
import { alignmentArgument, DlgLayout, kindOf, type Slot } from "./layout";

export class DlgGridLayout extends DlgLayout {
  static override className = "QGridLayout";
  static override icon = Grid3x3;
  static override properties = {
    horizontalSpacing: { type: "int" },
    verticalSpacing: { type: "int" },
    rowStretch: { type: "cstring" },
    columnStretch: { type: "cstring" },
    rowMinimumHeight: { type: "cstring" },
    columnMinimumWidth: { type: "cstring" },
  } as const;
  static override lists = {
    rowStretch: "setRowStretch",
    columnStretch: "setColumnStretch",
    rowMinimumHeight: "setRowMinimumHeight",
    columnMinimumWidth: "setColumnMinimumWidth",
  };

  override get inner(): GridArrangement {
    return super.inner as GridArrangement;
  }

  protected arrange(items: readonly Item[]): GridArrangement {
    return gridLayout(
      this.slots.map(({ cell }, index) => ({ cell, item: items[index]! })),
      {
        spacing: perAxis((axis) => this.spacingOn(axis)),
        stretch: { width: this.numberList("columnStretch"), height: this.numberList("rowStretch") },
        minimum: { width: this.numberList("columnMinimumWidth"), height: this.numberList("rowMinimumHeight") },
      },
    );
  }

  emitSlot(code: CodeWriter, slot: Slot): void {
    const { row, column, rowSpan, columnSpan } = slot.cell;
    const place = [row, column, ...(rowSpan > 1 || columnSpan > 1 ? [rowSpan, columnSpan] : [])].map(literal);
    code.call(this, `add${kindOf(slot)}`, code.ref(slot.object), ...place, ...alignmentArgument(slot));
  }
}

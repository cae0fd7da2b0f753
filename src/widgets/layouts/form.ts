import { LayoutList } from "lucide";
import { formLayout } from "../../layout/form";
import { perAxis } from "../../layout/geometry";
import type { Arrangement, Item } from "../../layout/item";
import { enumOf, literal } from "../code/statements";
import type { CodeWriter } from "../code/writer";
import { alignmentOf } from "../core/appearance";
import { DlgLayout, kindOf, type Slot } from "./layout";

export class DlgFormLayout extends DlgLayout {
  static override className = "QFormLayout";
  static override icon = LayoutList;

  /** uic drops an item's alignment in a form layout. */
  override get slots(): readonly Slot[] {
    return super.slots.map((slot) => (slot.alignment.length ? { ...slot, alignment: [] } : slot));
  }

  protected arrange(items: readonly Item[]): Arrangement {
    const [growth, wrap] = [this.getText("fieldGrowthPolicy"), this.getText("rowWrapPolicy")];
    return formLayout(
      this.slots.map(({ cell }, index) => ({ cell, item: items[index]! })),
      {
        spacing: perAxis((axis) => this.spacingOn(axis)),
        growth: growth === "FieldsStayAtSizeHint" ? "none" : growth === "ExpandingFieldsGrow" ? "expanding" : "all",
        wrap: wrap === "WrapAllRows" ? "all" : wrap === "WrapLongRows" ? "long" : "none",
        labelAlign: alignmentOf(this.getFlags("labelAlignment")).width ?? "start",
        formAlignment: alignmentOf(this.getFlags("formAlignment")),
      },
    );
  }

  emitSlot(code: CodeWriter, slot: Slot): void {
    const { row, column, columnSpan } = slot.cell;
    const role = columnSpan > 1 ? "SpanningRole" : column === 0 ? "LabelRole" : "FieldRole";
    code.call(this, `set${kindOf(slot)}`, literal(row), enumOf("QFormLayout::ItemRole", role), code.ref(slot.object));
  }
}

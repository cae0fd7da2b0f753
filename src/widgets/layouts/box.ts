import { Columns3, Rows3 } from "lucide";
import { boxLayout } from "../../layout/box";
import type { Axis } from "../../layout/geometry";
import type { Arrangement, Item } from "../../layout/item";
import { literal } from "../code/statements";
import type { CodeWriter } from "../code/writer";
import { alignmentArgument, DlgLayout, kindOf, type Slot } from "./layout";

export abstract class DlgBoxLayout extends DlgLayout {
  static override className = "QBoxLayout";
  static override properties = { stretch: { type: "cstring" } } as const;
  static override lists = { stretch: "setStretch" };

  abstract readonly axis: Axis;

  protected arrange(items: readonly Item[]): Arrangement {
    return boxLayout(items, {
      axis: this.axis,
      spacing: this.spacingOn(this.axis),
      stretch: this.numberList("stretch"),
    });
  }

  emitSlot(code: CodeWriter, slot: Slot): void {
    const alignment = alignmentArgument(slot);
    code.call(
      this,
      `add${kindOf(slot)}`,
      code.ref(slot.object),
      ...(alignment.length ? [literal(0), ...alignment] : []),
    );
  }
}

export class DlgHBoxLayout extends DlgBoxLayout {
  static override className = "QHBoxLayout";
  static override icon = Columns3;
  static override baseName = "horizontalLayout";
  readonly axis = "width";
}

export class DlgVBoxLayout extends DlgBoxLayout {
  static override className = "QVBoxLayout";
  static override icon = Rows3;
  static override baseName = "verticalLayout";
  readonly axis = "height";
}

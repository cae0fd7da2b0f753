import { Table } from "lucide";
import type { Value } from "../../../form/values";
import type { Size } from "../../../layout/geometry";
import type { CodeWriter } from "../../code/writer";
import { DlgAbstractItemView } from "./abstract-item-view";
import { emitHeaderSetting, headerProperties } from "./headers";

export class DlgTableView extends DlgAbstractItemView {
  static override className = "QTableView";
  static override icon = Table;
  static override properties = {
    ...headerProperties("horizontalHeader", 100),
    ...headerProperties("verticalHeader", 30),
  };

  protected override contentsHint(): Size {
    return this.scrolledSize({ width: 0, height: 0 });
  }

  override emitProperty(code: CodeWriter, name: string, value: Value): void {
    if (!emitHeaderSetting(code, this, name, value)) super.emitProperty(code, name, value);
  }
}

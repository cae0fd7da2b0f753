import { ListTree } from "lucide";
import type { Value } from "../../../form/values";
import type { CodeWriter } from "../../code/writer";
import { DlgAbstractItemView } from "./abstract-item-view";
import { emitHeaderSetting, headerProperties } from "./headers";

export class DlgTreeView extends DlgAbstractItemView {
  static override className = "QTreeView";
  static override icon = ListTree;
  static override properties = headerProperties("header", 100, true);

  override emitProperty(code: CodeWriter, name: string, value: Value): void {
    if (!emitHeaderSetting(code, this, name, value)) super.emitProperty(code, name, value);
  }
}

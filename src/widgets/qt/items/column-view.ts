import { Columns2 } from "lucide";
import { DlgAbstractItemView } from "./abstract-item-view";

export class DlgColumnView extends DlgAbstractItemView {
  static override className = "QColumnView";
  static override icon = Columns2;
}

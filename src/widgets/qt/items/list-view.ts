import { List } from "lucide";
import { DlgAbstractItemView } from "./abstract-item-view";

export class DlgListView extends DlgAbstractItemView {
  static override className = "QListView";
  static override icon = List;
}

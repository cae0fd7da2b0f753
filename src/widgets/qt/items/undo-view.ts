import { History } from "lucide";
import { DlgListView } from "./list-view";

export class DlgUndoView extends DlgListView {
  static override className = "QUndoView";
  static override icon = History;
}

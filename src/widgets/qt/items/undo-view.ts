import { History } from "lucide-preact";
import { DlgListView } from "./list-view";

export class DlgUndoView extends DlgListView {
  static override className = "QUndoView";
  static override icon = History;
}

import { SquareMenu } from "lucide";
import { DlgWidget } from "../../core/widget";

export class DlgMenu extends DlgWidget {
  static override className = "QMenu";
  static override icon = SquareMenu;
  static override category = "";

  override get isWindow(): boolean {
    return true;
  }
}

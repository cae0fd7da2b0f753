import { AppWindow } from "lucide";
import type { ComponentChildren } from "preact";
import { DlgWidget } from "../../core/widget";
import { sizeGrip } from "./status-bar";

export class DlgDialog extends DlgWidget {
  static override className = "QDialog";
  static override icon = AppWindow;
  static override category = "";
  static override container = true;

  override get isWindow(): boolean {
    return true;
  }

  override view(): ComponentChildren {
    return this.getBool("sizeGripEnabled") && sizeGrip(this.size);
  }
}

import { File } from "lucide";
import { DlgWidget } from "../../core/widget";

export class DlgWizardPage extends DlgWidget {
  static override className = "QWizardPage";
  static override icon = File;
  static override category = "";
  static override container = true;
}

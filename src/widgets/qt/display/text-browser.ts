import { BookOpenText } from "lucide";
import { DlgTextEdit } from "../inputs/text-edit";

export class DlgTextBrowser extends DlgTextEdit {
  static override className = "QTextBrowser";
  static override icon = BookOpenText;
  static override category = "Display";
}

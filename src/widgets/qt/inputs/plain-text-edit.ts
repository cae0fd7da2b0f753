import { Text } from "lucide";
import { DlgTextArea } from "./text-area";

export class DlgPlainTextEdit extends DlgTextArea {
  static override className = "QPlainTextEdit";
  static override icon = Text;
  static override textProperty = "plainText";
}

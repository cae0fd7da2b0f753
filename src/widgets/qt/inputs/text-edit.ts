import { LetterText } from "lucide-preact";
import type { Block } from "../../../style/text/model";
import { richBlocks } from "../../../style/text/rich";
import { DlgTextArea } from "./text-area";

export class DlgTextEdit extends DlgTextArea {
  static override className = "QTextEdit";
  static override icon = LetterText;
  static override textProperty = "plainText";

  protected override document(): Block[] | undefined {
    const html = this.getText("html");
    const blocks =
      html && !this.isSet("plainText") && richBlocks(html, this.font, (source) => this.tree.picture(source));
    return blocks && blocks.some((block) => block.kind !== "paragraph" || block.runs.length)
      ? blocks
      : super.document();
  }
}

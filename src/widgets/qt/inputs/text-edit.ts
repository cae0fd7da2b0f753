import { LetterText } from "lucide";
import { markdownAsHtml } from "../../../style/text/markdown";
import type { Block } from "../../../style/text/model";
import { richBlocks } from "../../../style/text/rich";
import { DlgTextArea } from "./text-area";

export class DlgTextEdit extends DlgTextArea {
  static override className = "QTextEdit";
  static override icon = LetterText;
  static override textProperty = "plainText";

  protected override document(): Block[] | undefined {
    const html =
      this.isSet("markdown") && !this.isSet("html") ? markdownAsHtml(this.getText("markdown")) : this.getText("html");
    const blocks = html && !this.has("plainText") && richBlocks(html, this.font, (source) => this.tree.picture(source));
    return blocks && blocks.some((block) => block.kind !== "paragraph" || block.runs.length)
      ? blocks
      : super.document();
  }
}

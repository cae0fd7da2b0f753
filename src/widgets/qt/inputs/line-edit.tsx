import { TextCursorInput } from "lucide";
import type { ComponentChildren } from "preact";
import { enlarge, type Size } from "../../../layout/geometry";
import { alignmentOf } from "../../core/appearance";
import { DlgWidget } from "../../core/widget";
import { Glyph } from "../../view/glyph";
import { Part } from "../../view/part";
import { fieldRect, FieldText, lineEditHint, lineEditMinimumHint } from "./field";

const CLEAR_BUTTON_WIDTH = 26;

export class DlgLineEdit extends DlgWidget {
  static override className = "QLineEdit";
  static override icon = TextCursorInput;
  static override category = "Inputs";
  static override textProperty = "text";

  get clearRoom(): number {
    return this.getBool("clearButtonEnabled") && this.getText("text") ? CLEAR_BUTTON_WIDTH : 0;
  }

  private get shownText(): string {
    const text = this.getText("text");
    const mode = this.getText("echoMode");
    return mode === "Normal" ? text : mode === "NoEcho" ? "" : "●".repeat(text.length);
  }

  override sizeHint(): Size {
    return enlarge(lineEditHint(this, this.getBool("frame")), this.clearRoom, 0);
  }

  override minimumSizeHint(): Size {
    return enlarge(lineEditMinimumHint(this, this.getBool("frame")), this.clearRoom, 0);
  }

  override view(): ComponentChildren {
    const [rect, clearRoom] = [fieldRect(this), this.clearRoom];
    return (
      <>
        <Part look="field" control="" states={{ frameless: !this.getBool("frame") }} />
        <FieldText
          rect={{ ...rect, width: rect.width - clearRoom }}
          text={this.shownText}
          placeholder={this.getText("placeholderText")}
          alignment={alignmentOf(this.getFlags("alignment"))}
        />
        {clearRoom > 0 && (
          <Glyph name="cross" rect={{ ...rect, x: rect.x + rect.width - clearRoom, width: clearRoom }} role="Dark" />
        )}
      </>
    );
  }
}

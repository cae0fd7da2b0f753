import { Keyboard } from "lucide";
import type { ComponentChildren } from "preact";
import type { Size } from "../../../layout/geometry";
import { DlgWidget } from "../../core/widget";
import { Part } from "../../view/part";
import { fieldRect, FieldText, lineEditHint, lineEditMinimumHint } from "./field";

export class DlgKeySequenceEdit extends DlgWidget {
  static override className = "QKeySequenceEdit";
  static override icon = Keyboard;
  static override category = "Inputs";

  override sizeHint(): Size {
    return lineEditHint(this);
  }

  override minimumSizeHint(): Size {
    return lineEditMinimumHint(this);
  }

  override view(): ComponentChildren {
    return (
      <>
        <Part look="field" control="" />
        <FieldText rect={fieldRect(this)} text={this.getText("keySequence")} placeholder="Press shortcut" />
      </>
    );
  }
}

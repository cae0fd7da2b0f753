import { SquareCheck } from "lucide";
import type { ComponentChildren } from "preact";
import type { Size } from "../../../layout/geometry";
import { DlgAbstractButton } from "./abstract-button";
import { toggleHint, toggleView } from "./toggle";

export class DlgCheckBox extends DlgAbstractButton {
  static override className = "QCheckBox";
  static override icon = SquareCheck;

  override sizeHint(): Size {
    return toggleHint(this);
  }

  override minimumSizeHint(): Size {
    return this.sizeHint();
  }

  override view(): ComponentChildren {
    return toggleView(this, false);
  }
}

import { CircleDot } from "lucide";
import type { ComponentChildren } from "preact";
import type { Size } from "../../../layout/geometry";
import { DlgAbstractButton } from "./abstract-button";
import { toggleHint, toggleView } from "./toggle";

export class DlgRadioButton extends DlgAbstractButton {
  static override className = "QRadioButton";
  static override icon = CircleDot;

  override sizeHint(): Size {
    return toggleHint(this);
  }

  override minimumSizeHint(): Size {
    return this.sizeHint();
  }

  override view(): ComponentChildren {
    return toggleView(this, true);
  }
}

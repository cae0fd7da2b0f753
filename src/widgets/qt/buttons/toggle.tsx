/** What check boxes and radio buttons share: an indicator, then an icon, then a caption. */
import type { VNode } from "preact";
import { enlarge, NO_SIZE, type Size } from "../../../layout/geometry";
import { captionSize } from "../../../style/text/plain";
import { Icon } from "../../view/icon";
import { Indicator } from "../../view/indicator";
import { Caption } from "../../view/text";
import type { DlgAbstractButton } from "./abstract-button";

const LABEL_GAP = 6;
const ICON_GAP = 4;

function iconRoom(button: DlgAbstractButton): Size {
  return button.shownIcon ? enlarge(button.getSize("iconSize"), ICON_GAP, 0) : NO_SIZE;
}

export function toggleHint(button: DlgAbstractButton): Size {
  const text = button.getText("text");
  const { indicatorSize } = button.metrics;
  // Qt measures the caption as if it were disabled and etched, which adds a pixel each way.
  const caption = text ? enlarge(captionSize(text, button.font), 1, 1) : NO_SIZE;
  const icon = iconRoom(button);
  const label = caption.width + icon.width;
  return {
    width: indicatorSize + (label ? label + LABEL_GAP + 4 : 0),
    height: Math.max(Math.max(caption.height, icon.height) + 4, indicatorSize) + 1,
  };
}

export function toggleView(button: DlgAbstractButton, round: boolean): VNode {
  const { rect } = button;
  const side = button.metrics.indicatorSize;
  const iconSize = button.getSize("iconSize");
  const textStart = side + LABEL_GAP + iconRoom(button).width;
  return (
    <>
      <Indicator
        rect={{ x: 0, y: (rect.height - side) >> 1, width: side, height: side }}
        checked={button.isChecked}
        round={round}
      />
      <Icon
        icon={button.shownIcon}
        rect={{ ...iconSize, x: side + LABEL_GAP, y: (rect.height - iconSize.height) >> 1 }}
      />
      <Caption text={button.getText("text")} rect={{ ...rect, x: textStart, width: rect.width - textStart }} mnemonic />
    </>
  );
}

/** What check boxes and radio buttons share: an indicator, then an icon, then a caption. */
import type { VNode } from "preact";
import { addMargins, enlarge, inset, NO_MARGINS, NO_SIZE, type Rect, type Size } from "../../../layout/geometry";
import { captionSize } from "../../../style/text/plain";
import { Icon } from "../../view/icon";
import { Indicator, indicatorSize } from "../../view/indicator";
import { Caption } from "../../view/text";
import type { DlgAbstractButton } from "./abstract-button";

const LABEL_GAP = 6;
const ICON_GAP = 4;

function iconRoom(button: DlgAbstractButton): Size {
  return button.shownIcon ? enlarge(button.getSize("iconSize"), ICON_GAP, 0) : NO_SIZE;
}

function labelGap(button: DlgAbstractButton): number {
  return button.styling.rule?.length("spacing") ?? LABEL_GAP;
}

export function toggleHint(button: DlgAbstractButton): Size {
  const text = button.getText("text");
  const indicator = indicatorSize(button);
  const rule = button.styling.rule;
  // Qt measures the caption as if it were disabled and etched, which adds a pixel each way.
  const caption = text ? enlarge(captionSize(text, button.font), 1, 1) : NO_SIZE;
  const icon = iconRoom(button);
  const contents = { width: caption.width + icon.width, height: Math.max(caption.height, icon.height) };
  const label = rule?.adjusted(contents) ?? contents;
  if (rule?.hasBox || rule?.hasBorder || button.styling.partRule("indicator")) {
    const size = {
      width: label.width + indicator.width + labelGap(button),
      height: Math.max(label.height, indicator.height),
    };
    return addMargins(size, rule?.box ?? NO_MARGINS);
  }
  return {
    width: indicator.width + (label.width ? label.width + LABEL_GAP + 4 : 0),
    height: Math.max(label.height + 4, indicator.height) + 1,
  };
}

export function toggleView(button: DlgAbstractButton, round: boolean): VNode {
  const rect = inset(button.rect, button.styling.rule?.box ?? NO_MARGINS);
  const [indicator, iconSize] = [indicatorSize(button), button.getSize("iconSize")];
  const at = (offset: number, size: Size): Rect => ({
    ...size,
    x: rect.x + offset,
    y: rect.y + ((rect.height - size.height) >> 1),
  });
  const labelStart = indicator.width + labelGap(button);
  const partial = !!button.get("partial");
  return (
    <>
      <Indicator rect={at(0, indicator)} checked={button.isChecked && !partial} partial={partial} round={round} />
      <Icon icon={button.shownIcon} rect={at(labelStart, iconSize)} />
      <Caption
        text={button.getText("text")}
        rect={inset(rect, { ...NO_MARGINS, left: labelStart + iconRoom(button).width })}
        mnemonic
      />
    </>
  );
}

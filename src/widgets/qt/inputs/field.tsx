/** What the one-line text fields share. */
import type { VNode } from "preact";
import { enlarge, inset, uniformMargins, type Rect, type Size } from "../../../layout/geometry";
import type { Alignment } from "../../../layout/item";
import { sizeAround } from "../../core/styling";
import type { DlgWidget } from "../../core/widget";
import { useWidget } from "../../view/context";
import { Caption } from "../../view/text";

const TEXT_MARGIN = 2;

/** The size of a field whose text takes this width. */
function fieldSize(widget: DlgWidget, textWidth: number, framed: boolean, leastText = 14): Size {
  const contents = { width: textWidth + 2 * TEXT_MARGIN, height: Math.max(widget.fontMetrics.height, leastText) + 2 };
  const frame = framed ? 2 : 0;
  return sizeAround(widget.styling.rule, contents, (size) => enlarge(size, frame, frame + 4));
}

/** Where the text of a field goes, inside a style sheet's box if there is one. */
export function fieldRect(widget: DlgWidget): Rect {
  return inset(widget.rect, widget.styling.frame() ?? uniformMargins(1));
}

export function lineEditHint(widget: DlgWidget, framed = true): Size {
  return fieldSize(widget, 17 * widget.fontMetrics.advance("x"), framed);
}

export function lineEditMinimumHint(widget: DlgWidget, framed = true): Size {
  return fieldSize(widget, widget.fontMetrics.maxWidth, framed, 0);
}

interface FieldTextProps {
  readonly rect: Rect;
  readonly text: string;
  readonly placeholder?: string;
  readonly alignment?: Alignment;
}

export function FieldText({ rect, text, placeholder = "", alignment }: FieldTextProps): VNode | null {
  // In a preview, the field that has the focus shows its text in a real input, which has a caret.
  if (useWidget().get("isBeingTyped") && text) return null;
  return (
    <Caption
      text={(text || placeholder).replaceAll("\n", " ")}
      rect={inset(rect, { left: TEXT_MARGIN, right: TEXT_MARGIN, top: 0, bottom: 0 })}
      alignment={alignment}
      role={text ? "Text" : "PlaceholderText"}
      elide={!text}
    />
  );
}

/** What the one-line text fields share. */
import type { VNode } from "preact";
import { inset, type Rect, type Size } from "../../../layout/geometry";
import type { Alignment } from "../../../layout/item";
import type { DlgWidget } from "../../core/widget";
import { Caption } from "../../view/text";

const TEXT_MARGIN = 2;

/** The size of a field whose text takes this width. */
export function fieldSize(widget: DlgWidget, textWidth: number, framed: boolean, leastText = 14): Size {
  const frame = framed ? 2 : 0;
  return {
    width: textWidth + 2 * TEXT_MARGIN + frame,
    height: Math.max(widget.fontMetrics.height, leastText) + 6 + frame,
  };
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

export function FieldText({ rect, text, placeholder = "", alignment }: FieldTextProps): VNode {
  return (
    <Caption
      text={(text || placeholder).replaceAll("\n", " ")}
      rect={inset(rect, { left: TEXT_MARGIN + 1, right: TEXT_MARGIN + 1, top: 1, bottom: 1 })}
      alignment={alignment}
      role={text ? "Text" : "PlaceholderText"}
      elide={!text}
    />
  );
}

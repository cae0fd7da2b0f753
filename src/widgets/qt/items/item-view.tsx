import type { VNode } from "preact";
import type { BrushValue, FontValue } from "../../../form/values";
import { inset, NO_MARGINS, NO_SIZE, rectOf, type Rect, type Size } from "../../../layout/geometry";
import type { Alignment } from "../../../layout/item";
import type { Font } from "../../../style/font";
import type { States } from "../../../style/sheet/cascade";
import { textSize } from "../../../style/text/plain";
import { alignmentOf, brushColor, resolveFont } from "../../core/appearance";
import type { DlgWidget } from "../../core/widget";
import { useWidget } from "../../view/context";
import { Icon } from "../../view/icon";
import { Indicator } from "../../view/indicator";
import { InnerClass, Part, useRule } from "../../view/part";
import { Caption } from "../../view/text";
import type { ItemColumn } from "./item-data";

const MARGIN = 3;
const SMALL_ICON = { width: 16, height: 16 };

function fontOf(view: DlgWidget, { values }: ItemColumn): Font {
  return resolveFont(view.font, values.get("font")?.value as FontValue | undefined);
}

function iconSizeOf(view: DlgWidget, { icon }: ItemColumn, above: boolean): Size {
  const chosen = view.getSize("iconSize");
  return !icon ? NO_SIZE : chosen.width >= 0 ? chosen : above ? { width: 32, height: 32 } : SMALL_ICON;
}

function checkRoom(view: DlgWidget, { values }: ItemColumn): number {
  return values.has("checkState") ? view.metrics.indicatorSize + 2 * MARGIN : 0;
}

/** `x` is from the start of the item. */
export function isOnCheckBox(view: DlgWidget, x: number): boolean {
  const start = MARGIN + (view.styling.partRule("item")?.box.left ?? 0);
  return x >= start && x < start + view.metrics.indicatorSize;
}

export function itemSize(view: DlgWidget, column: ItemColumn, iconAbove = false): Size {
  const text = textSize(column.text, fontOf(view, column));
  const icon = iconSizeOf(view, column, iconAbove);
  const [textWidth, iconWidth] = [text.width + 2 * MARGIN, icon.width && icon.width + 2 * MARGIN];
  const size = {
    width: checkRoom(view, column) + (iconAbove ? Math.max(textWidth, iconWidth) : textWidth + iconWidth),
    height: iconAbove ? text.height + icon.height + MARGIN : Math.max(text.height, icon.height),
  };
  return view.styling.partRule("item")?.around(size) ?? size;
}

interface ItemViewProps {
  readonly column: ItemColumn;
  readonly rect: Rect;
  readonly look?: string;
  readonly states?: States;
  readonly alignment?: Alignment;
  readonly iconAbove?: boolean;
}

/** An item or a header section: its check box, icon and text. */
export function ItemView({ column, rect, look = "item", states, alignment, iconAbove = false }: ItemViewProps): VNode {
  const view = useWidget();
  const { values } = column;
  const control = look === "item" ? "item" : "section";
  const box = inset(rectOf(rect), useRule(control, states)?.box ?? NO_MARGINS);
  const side = view.metrics.indicatorSize;
  const check = values.get("checkState")?.value;
  const icon = iconSizeOf(view, column, iconAbove);
  const iconStart = box.x + checkRoom(view, column) + MARGIN;
  const textStart = iconStart + (column.icon && !iconAbove ? icon.width + 2 * MARGIN : 0);
  const color = (role: string): string | undefined =>
    values.has(role) ? brushColor(values.get(role)!.value as BrushValue) : undefined;
  const ownAlignment = values.get("textAlignment")?.value as string[] | undefined;
  return (
    <Part
      look={look}
      control={control}
      rect={rect}
      states={states}
      style={{ background: color("background"), "--Text": color("foreground") }}
    >
      {check && (
        <Indicator
          rect={{ x: box.x + MARGIN, y: (rect.height - side) >> 1, width: side, height: side }}
          checked={check === "Checked"}
          partial={check === "PartiallyChecked"}
          isItem
        />
      )}
      <Icon
        icon={column.icon}
        rect={
          iconAbove
            ? { ...icon, x: (box.width - icon.width) >> 1, y: 1 }
            : { ...icon, x: iconStart, y: (rect.height - icon.height) >> 1 }
        }
      />
      <Caption
        text={column.text}
        font={fontOf(view, column)}
        rect={{ ...box, x: textStart, width: box.x + box.width - textStart - MARGIN }}
        alignment={
          ownAlignment ? alignmentOf(ownAlignment) : iconAbove ? { width: "center", height: "end" } : alignment
        }
        role={states?.selected ? "HighlightedText" : "Text"}
        elide={!column.text.includes("\n")}
      />
    </Part>
  );
}

export function SectionView(props: Omit<ItemViewProps, "look">): VNode {
  return (
    <InnerClass.Provider value="QHeaderView">
      <ItemView {...props} look="section" />
    </InnerClass.Provider>
  );
}

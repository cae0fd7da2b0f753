/** The `<item>`, `<row>` and `<column>` elements of the widgets that hold items. */
import { readValue, valueElementOf } from "../../../form/codecs";
import type { Element } from "../../../form/element";
import { isNullIcon, type IconValue, type Value } from "../../../form/values";
import { isTranslated, literal, setterOf, type Expr } from "../../code/statements";
import type { CodeWriter } from "../../code/writer";
import type { PropertyDeclaration } from "../../core/class-info";
import { coerce } from "../../core/coercion";
import type { DlgWidget } from "../../core/widget";

export interface ItemColumn {
  readonly values: ReadonlyMap<string, Value>;
  readonly text: string;
  readonly icon?: IconValue;
}

export interface ItemData {
  readonly element: Element;
  /** Only a tree's items have more than one. */
  readonly columns: readonly ItemColumn[];
  readonly children: readonly ItemData[];
}

/** The check states that a preview has given to items, by column. */
export type Ticks = ReadonlyMap<Element, Readonly<Record<number, string>>>;

export const ITEM_ROLES = new Map<string, PropertyDeclaration>(
  Object.entries({
    ...Object.fromEntries(["text", "toolTip", "statusTip", "whatsThis"].map((name) => [name, { type: "string" }])),
    icon: { type: "icon" },
    font: { type: "font" },
    background: { type: "brush" },
    foreground: { type: "brush" },
    textAlignment: { type: "flags", enum: "Qt::AlignmentFlag" },
    checkState: { type: "enum", enum: "Qt::CheckState" },
    flags: { type: "flags", enum: "Qt::ItemFlag" },
  }),
);

export function itemsOf(widget: DlgWidget, tag = "item", parent = widget.element): ItemData[] {
  const ticks = widget.get("ticks") as Ticks | undefined;
  return parent.childrenOf(tag).map((element) => {
    const columns = [new Map<string, Value>()];
    for (const property of element.childrenOf("property")) {
      const name = property.attributes.name ?? "";
      const [role, stored] = [ITEM_ROLES.get(name), readValue(valueElementOf(property))];
      const value = role && stored && coerce(stored, role);
      // Each further text starts the next column.
      if (name === "text" && columns.at(-1)!.has("text")) columns.push(new Map());
      if (value) columns.at(-1)!.set(name, value);
    }
    for (const [column, value] of Object.entries(ticks?.get(element) ?? {}))
      columns[Number(column)]?.set("checkState", { type: "enum", value });
    return {
      element,
      columns: columns.map((values) => columnOf(widget, values)),
      children: itemsOf(widget, "item", element),
    };
  });
}

function columnOf({ tree }: DlgWidget, values: ReadonlyMap<string, Value>): ItemColumn {
  const text = values.get("text");
  const icon = values.get("icon")?.value as IconValue | undefined;
  return {
    values,
    text: text?.type === "string" ? tree.textOf(text) : "",
    icon: isNullIcon(icon) ? undefined : icon,
  };
}

/**
 * Sets the roles of an item that already exists. `retranslateUi` has no locals of `setupUi`, so it finds the item
 * through `path`. A tree's items take the number of the column first.
 */
export function emitRoles(code: CodeWriter, column: ItemColumn, item: Expr, path: Expr, number?: number): void {
  for (const [name, value] of column.values) {
    if (name === "icon" && !column.icon) continue;
    const argument = code.value(value, ITEM_ROLES.get(name));
    const place = number === undefined || name === "flags" ? [] : [literal(number)];
    code.call(isTranslated(argument) ? path : item, setterOf(name), ...place, argument);
  }
}

export function needsVariable(item: ItemData): boolean {
  const isPlain = (value: Value): boolean => value.type === "string" && !value.translation?.notr && value.value !== "";
  return item.children.length > 0 || item.columns.some(({ values }) => ![...values.values()].every(isPlain));
}

import { computed } from "@preact/signals-core";
import { flagKeys } from "../../form/codecs";
import type { Element } from "../../form/element";
import type { Value } from "../../form/values";
import { mirror, type Axis, type Margins, type Rect } from "../../layout/geometry";
import type { Cell } from "../../layout/grid";
import { fitWidget, hiddenItem, widgetItem, withMargins } from "../../layout/item";
import type { Alignment, Arrangement, Item } from "../../layout/item";
import { enumOf, literal, type Expr } from "../code/statements";
import type { CodeWriter } from "../code/writer";
import { alignmentOf } from "../core/appearance";
import type { PropertyDeclarations } from "../core/class-info";
import { DlgObject } from "../core/object";
import { stable } from "../core/stable";
import { DlgWidget, type Placements } from "../core/widget";
import type { DlgSpacer } from "./spacer";

export type Placeable = DlgWidget | DlgLayout | DlgSpacer;

/** One `<item>` of a layout. */
export interface Slot {
  readonly element: Element;
  readonly object: Placeable;
  readonly cell: Cell;
  readonly alignment: readonly string[];
}

const SIDES = ["left", "top", "right", "bottom"] as const;
const MARGIN_NAMES = SIDES.map((side) => `${side}Margin`);

export function itemOf(widget: DlgWidget, alignment?: Alignment): Item {
  return widget.isHidden ? hiddenItem(widget.measures.stretch) : widgetItem(widget.measures, alignment);
}

export function cellOf({ attributes }: Element): Cell {
  const count = (name: string, least: number): number => Math.max(least, parseInt(attributes[name] ?? "") || 0);
  return {
    row: count("row", 0),
    column: count("column", 0),
    rowSpan: count("rowspan", 1),
    columnSpan: count("colspan", 1),
  };
}

export abstract class DlgLayout extends DlgObject {
  static override className = "QLayout";
  static override tag = "layout";
  static override category = "Layouts";
  static override properties: PropertyDeclarations = {
    ...Object.fromEntries(MARGIN_NAMES.map((name) => [name, { type: "int" }])),
    margin: { type: "int", hidden: true },
  };
  /** Properties that are lists of numbers in an attribute of the `<layout>`, with the function that sets one entry. */
  static lists: Readonly<Record<string, string>> = {};

  private readonly memo = {
    slots: stable(() =>
      this.element.childrenOf("item").flatMap((element): Slot[] => {
        const [held] = element.childrenOf("widget", "layout", "spacer");
        const alignment = flagKeys(element.attributes.alignment ?? "");
        return held
          ? [{ element, object: this.tree.objectOf(held) as Placeable, cell: cellOf(element), alignment }]
          : [];
      }),
    ),
    inner: computed(() => this.arrange(this.slots.map(slotItem))),
    arrangement: computed(() => withMargins(this.inner, this.margins)),
  };

  override get type(): typeof DlgLayout {
    return this.constructor as typeof DlgLayout;
  }

  get slots(): readonly Slot[] {
    return this.memo.slots.value;
  }

  get parentLayout(): DlgLayout | undefined {
    const item = this.element.parent;
    return item?.tag === "item" && item.parent ? (this.tree.objectOf(item.parent) as DlgLayout) : undefined;
  }

  /** Without the margins. */
  get inner(): Arrangement {
    return this.memo.inner.value;
  }

  get arrangement(): Arrangement {
    return this.memo.arrangement.value;
  }

  protected abstract arrange(items: readonly Item[]): Arrangement;

  /** Writes the call that puts a slot's object into this layout. */
  abstract emitSlot(code: CodeWriter, slot: Slot): void;

  place(rect: Rect, placements: Placements): void {
    placements.set(this, rect);
    const { rightToLeft } = this.parentWidget!;
    const flip = (part: Rect, frame: Rect): Rect => (rightToLeft ? mirror(part, frame) : part);
    const { left, right } = this.margins;
    // Margins keep their sides in a right-to-left layout; only what lies between them is mirrored.
    const between = { ...rect, x: rect.x + left, width: rect.width - left - right };
    this.arrangement.place(rect).forEach((unflipped, index) => {
      const { object, alignment } = this.slots[index]!;
      const cell = flip(unflipped, between);
      if (object instanceof DlgLayout) object.place(cell, placements);
      else if (!(object instanceof DlgWidget)) placements.set(object, cell);
      else {
        const fitted = fitWidget(object.measures, alignmentOf(alignment), cell);
        placements.set(object, object.rightToLeft && fitted.width < cell.width ? mirror(fitted, cell) : fitted);
      }
    });
  }

  /** The margins that uic's code sets, with -1 for a side that it leaves to the style; undefined if it sets none. */
  private get declaredMargins(): Margins | undefined {
    const number = (name: string): number | undefined => this.stored(name)?.value as number | undefined;
    const sides = MARGIN_NAMES.map(number);
    const isHeld = !this.parentLayout && this.parentWidget!.isLayoutHolder;
    const all = number("margin") ?? (this.parentLayout ? undefined : this.layoutDefault("margin"));
    // One side that is set hides `margin` and `<layoutdefault>` for the other three as well.
    const rest = isHeld ? 0 : sides.some((side) => side !== undefined) ? -1 : all;
    if (rest === undefined) return undefined;
    const [left = rest, top = rest, right = rest, bottom = rest] = sides;
    return { left, top, right, bottom };
  }

  get margins(): Margins {
    const { isWindow, metrics } = this.parentWidget!;
    const styled = this.parentLayout ? 0 : isWindow ? metrics.windowMargin : metrics.childMargin;
    const declared = this.declaredMargins;
    const side = (name: keyof Margins): number => (declared && declared[name] >= 0 ? declared[name] : styled);
    return { left: side("left"), top: side("top"), right: side("right"), bottom: side("bottom") };
  }

  private layoutDefault(name: "margin" | "spacing"): number | undefined {
    const value = parseInt(this.form.ui.child("layoutdefault")?.attributes[name] ?? "");
    return Number.isNaN(value) ? undefined : value;
  }

  protected spacingOn(
    axis: Axis,
    own = this.stored(axis === "width" ? "horizontalSpacing" : "verticalSpacing"),
  ): number {
    const declared = (own ?? this.stored("spacing"))?.value ?? this.layoutDefault("spacing");
    if (typeof declared === "number" && declared >= 0) return declared;
    const outer = this.parentLayout;
    if (!outer) return this.parentWidget!.metrics.layoutSpacing;
    // A grid whose two spacings differ has no one spacing to hand down.
    return outer.spacingOn("width") === outer.spacingOn("height") ? outer.spacingOn("width") : 0;
  }

  override defaultOf(name: string): unknown {
    const side = SIDES[MARGIN_NAMES.indexOf(name)];
    if (side) return this.margins[side];
    if (/^(horizontalS|verticalS|s)pacing$/.test(name)) return this.spacingOn(name[0] === "v" ? "height" : "width");
    return super.defaultOf(name);
  }

  /** Such as the stretch factors, by item, row or column. */
  protected numberList(name: string): number[] {
    return this.getText(name)
      .split(",")
      .slice(0, 10_001)
      .map((entry) => Math.max(0, parseInt(entry) || 0));
  }

  override stored(name: string): Value | undefined {
    if (!Object.hasOwn(this.type.lists, name)) return super.stored(name);
    const value = this.element.attributes[name.toLowerCase()];
    return value === undefined ? undefined : { type: "cstring", value };
  }

  override isSet(name: string): boolean {
    return !!this.stored(name) || super.isSet(name);
  }

  protected override store(name: string, value: Value | undefined): void {
    if (!Object.hasOwn(this.type.lists, name)) return super.store(name, value);
    const list = ((value?.value as string | undefined) ?? "").replace(/\s/g, "");
    if (!/^(\d+(,\d+)*)?$/.test(list)) throw new TypeError(`${name} takes whole numbers with commas, such as 0,1,0`);
    this.element.setAttributes({ [name.toLowerCase()]: list || undefined });
  }

  /** Writes the spacing and the margins, which come before the other properties. */
  emitSettings(code: CodeWriter): void {
    const spacing = (this.stored("spacing")?.value as number | undefined) ?? this.layoutDefault("spacing");
    if (spacing !== undefined) code.call(this, "setSpacing", literal(spacing));
    const margins = this.declaredMargins;
    if (margins) code.call(this, "setContentsMargins", ...SIDES.map((side) => literal(margins[side])));
  }

  override emitProperty(code: CodeWriter, name: string, value: Value): void {
    if (!/^(spacing|margin|(left|top|right|bottom)Margin)$/.test(name)) super.emitProperty(code, name, value);
  }

  /** Writes the stretch factors and minimums, which need the items to be there. */
  emitLists(code: CodeWriter): void {
    for (const [name, setter] of Object.entries(this.type.lists)) {
      if (!this.stored(name)) continue;
      this.numberList(name).forEach((value, index) => {
        if (value) code.call(this, setter, literal(index), literal(value));
      });
    }
  }
}

function slotItem({ object, alignment }: Slot): Item {
  if (object instanceof DlgWidget) return itemOf(object, alignmentOf(alignment));
  return object instanceof DlgLayout ? object.arrangement : object.item;
}

/** `Widget`, `Layout` or `Item`: the word that Qt's `add` and `set` functions take for this object. */
export function kindOf({ object }: Slot): string {
  return object instanceof DlgWidget ? "Widget" : object instanceof DlgLayout ? "Layout" : "Item";
}

export function alignmentArgument(slot: Slot): Expr[] {
  return slot.alignment.length && kindOf(slot) === "Widget" ? [enumOf("Qt::AlignmentFlag", ...slot.alignment)] : [];
}

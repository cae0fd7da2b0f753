/** The items and headers of combo boxes, lists, trees and tables. These run inside an edit. */
import { Element } from "../../form/element";
import { setValueOf } from "../../form/properties";
import { addChild } from "../../form/schema";
import type { Value } from "../../form/values";
import type { DlgWidget } from "../../widgets/core/widget";
import { cellOf } from "../../widgets/layouts/layout";
import { itemKindOf } from "../../widgets/qt/families";

export type Track = "row" | "column";

/** An item's properties, column by column: each `text` after the first starts a column. */
function columnsOf(item: Element): Element[][] {
  const columns: Element[][] = [[]];
  const isText = (property: Element): boolean => property.attributes.name === "text";
  for (const property of item.childrenOf("property")) {
    if (isText(property) && columns.at(-1)!.some(isText)) columns.push([]);
    columns.at(-1)!.push(property);
  }
  return columns;
}

function newProperty(name: string, value: Value): Element {
  const property = new Element("property", { name });
  setValueOf(property, value);
  return property;
}

export function setRole(item: Element, column: number, name: string, value: Value | undefined): void {
  const textless = !columnsOf(item)[0]!.some(({ attributes }) => attributes.name === "text");
  const blank = (): Element => newProperty("text", { type: "string", value: "" });
  if (column > 0 && textless) item.insert(blank(), item.children[0]);
  while (columnsOf(item).length <= column) addChild(item, blank());
  const own = columnsOf(item)[column]!;
  const property = own.find(({ attributes }) => attributes.name === name);
  if (!value) property?.remove();
  else if (property) setValueOf(property, value);
  else if (own.length)
    item.insert(newProperty(name, value), item.children[name === "text" ? own[0]!.index : own.at(-1)!.index + 1]);
  else addChild(item, newProperty(name, value));
}

/** In a combo box, a list or a tree: after another item, or last in `parent`. */
export function addItem(parent: Element, after?: Element): Element {
  const item = new Element("item", {}, [newProperty("text", { type: "string", value: "" })]);
  if (after) parent.insert(item, parent.children[after.index + 1]);
  else addChild(parent, item);
  return item;
}

/** Changes places with the next or the previous element of its kind. */
export function shiftItem(item: Element, step: number): void {
  const parent = item.parent!;
  const siblings = parent.childrenOf(item.tag);
  const other = siblings[siblings.indexOf(item) + step];
  if (other && step < 0) parent.insert(item, other);
  else if (other) parent.insert(other, item);
}

export function trackCountOf(widget: DlgWidget, track: Track): number {
  const least = itemKindOf(widget) === "table" ? 0 : 1;
  const counted = widget.spec(`${track}Count`) ? widget.getNumber(`${track}Count`) : 0;
  return Math.max(least, counted, widget.element.childrenOf(track).length);
}

/** A form may give a count and no headers. To change one of them, each must have its element. */
export function headersOf(widget: DlgWidget, track: Track): Element[] {
  const count = trackCountOf(widget, track);
  while (widget.element.childrenOf(track).length < count) {
    const header = addChild(widget.element, new Element(track));
    // uic takes a tree's columns from their texts.
    const number = String(widget.element.childrenOf(track).length);
    if (itemKindOf(widget) === "tree") setRole(header, 0, "text", { type: "string", value: number });
  }
  return widget.element.childrenOf(track);
}

function syncCount(widget: DlgWidget, track: Track): void {
  if (widget.isSet(`${track}Count`)) widget.set(`${track}Count`, widget.element.childrenOf(track).length);
}

export function addTrack(widget: DlgWidget, track: Track): void {
  const number = headersOf(widget, track).length + 1;
  setRole(addChild(widget.element, new Element(track)), 0, "text", { type: "string", value: String(number) });
  syncCount(widget, track);
}

function renumberCells(widget: DlgWidget, track: Track, renumber: (index: number) => number | undefined): void {
  for (const item of widget.element.childrenOf("item")) {
    const index = renumber(cellOf(item)[track]);
    if (index === undefined) item.remove();
    else item.setAttributes({ [track]: String(index) });
  }
}

export function removeTrack(widget: DlgWidget, track: Track, index: number): void {
  headersOf(widget, track)[index]?.remove();
  syncCount(widget, track);
  if (itemKindOf(widget) === "table")
    return renumberCells(widget, track, (at) => (at === index ? undefined : at - Number(at > index)));
  for (const item of widget.element.findAll("item"))
    for (const property of columnsOf(item)[index] ?? []) if (property.attributes.name !== "flags") property.remove();
}

export function shiftTableRow(widget: DlgWidget, row: number, step: number): void {
  shiftItem(headersOf(widget, "row")[row]!, step);
  renumberCells(widget, "row", (at) => (at === row ? row + step : at === row + step ? row : at));
}

export function findCell(widget: DlgWidget, row: number, column: number): Element | undefined {
  return widget.element.childrenOf("item").find((item) => cellOf(item).row === row && cellOf(item).column === column);
}

export function ensureCell(widget: DlgWidget, row: number, column: number): Element {
  const attributes = { row: String(row), column: String(column) };
  return findCell(widget, row, column) ?? addChild(widget.element, new Element("item", attributes));
}

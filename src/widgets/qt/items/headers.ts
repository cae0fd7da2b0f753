/** The settings of a view's QHeaderView, which a form stores as attributes of the view. */
import type { Value } from "../../../form/values";
import { callOf, setterOf } from "../../code/statements";
import type { CodeWriter } from "../../code/writer";
import type { PropertyDeclarations, PropertySpec } from "../../core/class-info";
import type { DlgWidget } from "../../core/widget";
import type { ItemColumn } from "./item-data";

const SETTINGS = /^(header|horizontalHeader|verticalHeader)([A-Z]\w+)$/;

export function headerProperties(header: string, sectionSize: number, inTree = false): PropertyDeclarations {
  // In the order in which they must be set: the minimum size limits the default size.
  const defaults = {
    ...{ Visible: true, CascadingSectionResizes: false, MinimumSectionSize: 20, HighlightSections: !inTree },
    ...{ DefaultSectionSize: sectionSize, ShowSortIndicator: false, StretchLastSection: inTree },
  };
  return Object.fromEntries(
    Object.entries(defaults).map(([setting, value]) => [
      header + setting,
      { type: typeof value === "number" ? "int" : "bool", default: value, attribute: header + setting },
    ]),
  );
}

/** `horizontalHeader` and `Visible` for the property `horizontalHeaderVisible`. */
export function headerSetting(spec: PropertySpec | undefined): { header: string; setting: string } | undefined {
  const [, header, setting] = (spec?.attribute && SETTINGS.exec(spec.name)) || [];
  return header && setting ? { header, setting } : undefined;
}

/** False for a property that is not a header's. */
export function emitHeaderSetting(code: CodeWriter, view: DlgWidget, name: string, value: Value): boolean {
  const { header, setting } = headerSetting(view.spec(name)) ?? {};
  if (!header || !setting) return false;
  const method = setting === "ShowSortIndicator" ? "setSortIndicatorShown" : setterOf(setting);
  code.call(callOf(code.ref(view), header), method, code.value(value));
  return true;
}

export function headerHeight(view: DlgWidget): number {
  const rule = view.styling.partRule("section", { horizontal: true }, "QHeaderView");
  const size = { width: 0, height: view.fontMetrics.height + 4 };
  return (rule?.around(size) ?? size).height;
}

/** A section that the form gives no text shows its number. */
export function sectionOf(column: ItemColumn | undefined, index: number): ItemColumn {
  return column?.values.has("text") ? column : { values: new Map(), text: String(index + 1) };
}

/** Where each section starts, and last where the final one ends. */
export function sectionEdges(view: DlgWidget, header: string, count: number, room: number): number[] {
  const size = view.getNumber(`${header}DefaultSectionSize`);
  const edges = Array.from({ length: count + 1 }, (_, index) => index * size);
  if (count > 0 && view.getBool(`${header}StretchLastSection`)) edges[count] = Math.max(edges[count]!, room);
  return edges;
}

/** Ticking the check boxes of a list's, a tree's or a table's items. */
import type { DlgWidget } from "../core/widget";
import type { ItemData, Ticks } from "../qt/items/item-data";
import type { Runtime } from "./runtime";

const STATES = ["Unchecked", "PartiallyChecked", "Checked"];

/** False if the item has no box in that column, or the user may not change it. */
export function tick(run: Runtime, view: DlgWidget, item: ItemData | undefined, column = 0): boolean {
  const state = item?.columns[column]?.values.get("checkState")?.value as string | undefined;
  if (!item || !state) return false;
  const flags = item.columns.map(({ values }) => values.get("flags")?.value as string[] | undefined).findLast(Boolean);
  if (flags && !(flags.includes("ItemIsUserCheckable") && flags.includes("ItemIsEnabled"))) return false;
  const cycled = flags?.includes("ItemIsUserTristate") && STATES[(STATES.indexOf(state) + 1) % STATES.length];
  const next = cycled || (state === "Checked" ? "Unchecked" : "Checked");
  const ticks = new Map(view.get("ticks") as Ticks | undefined);
  view.override("ticks", ticks.set(item.element, { ...ticks.get(item.element), [column]: next }));
  const changed = view.info.signals.find((signature) => signature.startsWith("itemChanged("))!;
  run.emit(view, changed, item.columns[column]!.text, column);
  return true;
}

/** What the two spin boxes for numbers share. */
import { clamp } from "../../../layout/geometry";
import type { DlgWidget } from "../../core/widget";

/** Qt sizes a spin box for no more than this many characters of a number. */
const LONGEST_MEASURED = 18;

/** Setting one end of a range past the other takes the other along. */
export function rangeOf(widget: DlgWidget): [minimum: number, maximum: number] {
  const [minimum, maximum] = [widget.getNumber("minimum"), widget.getNumber("maximum")];
  if (minimum <= maximum) return [minimum, maximum];
  return widget.isSet("maximum") ? [maximum, maximum] : [minimum, minimum];
}

export function valueInRange(widget: DlgWidget): number {
  return clamp(widget.getNumber("value"), ...rangeOf(widget));
}

export function withSeparators(widget: DlgWidget, digits: string): string {
  return widget.getBool("showGroupSeparator")
    ? digits.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","))
    : digits;
}

export function shownNumber(widget: DlgWidget, spell: (value: number) => string): string {
  const value = valueInRange(widget);
  const special = value === rangeOf(widget)[0] && widget.getText("specialValueText");
  return special || widget.getText("prefix") + spell(value) + widget.getText("suffix");
}

export function widestNumbers(widget: DlgWidget, spell: (value: number) => string, least: boolean): string[] {
  const around = `${widget.getText("prefix")}${least ? "" : widget.getText("suffix")} `;
  return rangeOf(widget).map((value) => spell(value).slice(0, LONGEST_MEASURED) + around);
}

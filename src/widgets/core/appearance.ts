/** Fonts, palettes, alignments and icons as a form sets them, turned into what views draw with. */
import { isBold, isNullIcon } from "../../form/values";
import type { BrushValue, FontValue, IconValue, PaletteValue } from "../../form/values";
import type { Alignment } from "../../layout/item";
import { cssColor } from "../../style/color";
import { pointsToPixels, type Font } from "../../style/font";
import type { ColorGroup, Palette } from "../../style/palette";
import type { DlgObject } from "./object";

export function resolveFont(inherited: Font, own: FontValue | undefined): Font {
  if (!own) return inherited;
  return {
    family: own.family || inherited.family,
    pixelSize: own.pointsize && own.pointsize > 0 ? pointsToPixels(own.pointsize) : inherited.pixelSize,
    bold: isBold(own) ?? inherited.bold,
    italic: own.italic ?? inherited.italic,
    underline: own.underline ?? inherited.underline,
    strikeOut: own.strikeout ?? inherited.strikeOut,
  };
}

export function brushColor(brush: BrushValue): string | undefined {
  const color = brush.color ?? brush.gradient?.stops[0]?.color;
  return color && cssColor(color);
}

export function paletteChanges(own: PaletteValue | undefined): Palette | undefined {
  const colors = (group: PaletteValue["active"]): ColorGroup =>
    Object.fromEntries(
      Object.entries(group).flatMap(([role, brush]) =>
        /^\w+$/.test(role) && brushColor(brush) ? [[role, brushColor(brush)!]] : [],
      ),
    );
  return own && { active: colors(own.active), disabled: colors(own.disabled) };
}

const UNALIGNED: Alignment = { width: undefined, height: undefined };

/** Qt::Alignment's keys by axis. An axis that no key speaks of is left out. */
export function alignmentOf(keys: readonly string[]): Alignment {
  if (keys.length === 0) return UNALIGNED;
  const has = (...names: string[]): boolean => names.some((name) => keys.includes(`Align${name}`));
  const choose = (end: boolean, start: boolean, center: boolean) =>
    end ? "end" : start ? "start" : center ? "center" : undefined;
  return {
    width: choose(has("Right", "Trailing"), has("Left", "Leading"), has("HCenter", "Center", "Justify")),
    height: choose(has("Bottom"), has("Top"), has("VCenter", "Center", "Baseline")),
  };
}

/** An icon that is named takes its room whether or not its file is found. */
export function iconOf(object: DlgObject, property = "icon"): IconValue | undefined {
  const icon = object.getAs("icon", property);
  return isNullIcon(icon) ? undefined : icon;
}

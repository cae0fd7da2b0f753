import { lookOf, type ApplicationLook } from "../widgets/core/application";

export interface PaletteEntry {
  /** Absent for a colour of every group. */
  readonly group?: "Disabled";
  readonly role: string;
  /** As QColor reads it, with any alpha first. */
  readonly color: string;
}

/** Every role, so that the program has the canvas's colours whatever the system's own are. */
export function paletteEntries(look: ApplicationLook): PaletteEntry[] {
  if (!look.palette) return [];
  const { active, disabled } = lookOf(look).palette;
  const qtColor = (css: string): string => css.replace(/^#(\w{6})(\w\w)$/, "#$2$1");
  return [
    ...Object.entries(active).map(([role, color]) => ({ role, color: qtColor(color) })),
    ...Object.entries(disabled)
      .filter(([role, color]) => color !== active[role])
      .map(([role, color]) => ({ group: "Disabled" as const, role, color: qtColor(color) })),
  ];
}

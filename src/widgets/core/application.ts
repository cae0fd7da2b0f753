import { parseColor } from "../../style/color";
import { FUSION_LOOK, type Look, type StyleMetrics } from "../../style/look";
import { withColors, type ColorGroup } from "../../style/palette";
import { resolveFont } from "./appearance";

export interface CMakeLibrary {
  readonly package: string;
  readonly target: string;
}

export interface ApplicationCode {
  readonly className?: string;
  readonly includes?: readonly string[];
  readonly startUp?: (project: { readonly name: string; readonly slug: string }) => readonly string[];
  readonly translate?: { readonly include: string; readonly name: string; readonly withComment?: string };
}

/** What a module's `GetQApplication` returns; src/modules/qtarch.d.ts describes each part. */
export interface Application {
  readonly palette?: ColorGroup;
  readonly disabledPalette?: ColorGroup;
  readonly font?: { readonly family?: string; readonly pointSize?: number };
  readonly layoutDirection?: "LeftToRight" | "RightToLeft";
  readonly metrics?: Partial<StyleMetrics>;
  readonly cpp?: ApplicationCode & { readonly cmake?: readonly CMakeLibrary[] };
  readonly python?: ApplicationCode & { readonly packages?: readonly string[] };
}

/** What a project's settings say of its application. `style` is a name for QStyleFactory. */
export type ApplicationLook = Pick<Application, "palette" | "disabledPalette" | "font" | "layoutDirection"> & {
  readonly style?: string;
};

function colorsOf(given: ColorGroup = {}): ColorGroup {
  return Object.fromEntries(
    Object.entries(given).map(([role, text]) => {
      const color = /^\w+$/.test(role) && parseColor(String(text));
      if (!color) throw new TypeError(`the palette's ${role}, "${text}", is not a colour`);
      return [role, color];
    }),
  );
}

const looks = new WeakMap<Application, Look>();

/** Throws a TypeError for an application whose settings cannot be drawn with. */
export function lookOf(application: Application | undefined): Look {
  let look = application ? looks.get(application) : FUSION_LOOK;
  if (look) return look;
  const { palette, disabledPalette, font, layoutDirection, metrics = {} } = application!;
  const odd = Object.entries(metrics).find(([, pixels]) => !Number.isInteger(pixels) || pixels < 0);
  if (odd) throw new TypeError(`the metric ${odd[0]} is not a number of pixels`);
  const active = colorsOf(palette);
  // A role that Fusion greys when disabled stays grey, unless the application says otherwise.
  const { active: usual, disabled: greyed } = FUSION_LOOK.palette;
  const unchanged = Object.fromEntries(Object.entries(active).filter(([role]) => usual[role] === greyed[role]));
  look = {
    font: resolveFont(FUSION_LOOK.font, { family: font?.family, pointsize: font?.pointSize }),
    palette: withColors(FUSION_LOOK.palette, { active, disabled: { ...unchanged, ...colorsOf(disabledPalette) } }),
    rightToLeft: layoutDirection === "RightToLeft",
    metrics: { ...FUSION_LOOK.metrics, ...metrics },
  };
  looks.set(application!, look);
  return look;
}

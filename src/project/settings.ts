/** A project's settings. They become code, so whatever is read or set passes through here. */
import { isTargetName, type TargetName } from "../codegen/target-names";
import { isIdentifier } from "../form/names";
import { FUSION_PALETTE, type ColorGroup } from "../style/palette";
import type { Application, ApplicationLook } from "../widgets/core/application";
import { DEFAULT_OUTPUT, outputFault, type OutputSettings } from "./output";

export type Loose = Readonly<Record<string, unknown>>;

export interface ProjectSettings {
  readonly name: string;
  readonly target: TargetName;
  /** The path of the form that the exported program shows. */
  readonly mainForm: string;
  readonly look: ApplicationLook;
  readonly output: OutputSettings;
  /** The module that a custom class is imported from, where it does not follow from the header. */
  readonly pythonImports: Readonly<Record<string, string>>;
  /** The ids of the checks that are switched off. */
  readonly disabledRules: readonly string[];
}

const LARGEST_POINT_SIZE = 200;

export function isPythonModule(name: string): boolean {
  return name.split(".").every(isIdentifier);
}

const textOf = (value: unknown): string | undefined => (typeof value === "string" && value.trim() ? value : undefined);

function textEntries(value: unknown, isValid: (key: string, text: string) => boolean): Record<string, string> {
  const entries = Object.entries(value ?? {}).filter(([key, text]) => typeof text === "string" && isValid(key, text));
  return Object.fromEntries(entries);
}

function readColors(value: unknown): ColorGroup | undefined {
  if (!value) return undefined;
  return textEntries(
    value,
    (role, color) => Object.hasOwn(FUSION_PALETTE.active, role) && /^#[\da-f]{6}$/i.test(color),
  );
}

function readLook({ style, font, palette, disabledPalette, layoutDirection }: Loose): ApplicationLook {
  const { family, pointSize } = (font ?? {}) as Loose;
  const points = Math.min(Math.round(Number(pointSize)), LARGEST_POINT_SIZE);
  const look: ApplicationLook = {
    style: textOf(style),
    font: { family: textOf(family), pointSize: points > 0 ? points : undefined },
    palette: readColors(palette),
    disabledPalette: readColors(disabledPalette),
    layoutDirection: (["LeftToRight", "RightToLeft"] as const).find((known) => known === layoutDirection),
  };
  // What is not set must be absent, because the look is laid over that of a module's application.
  const hasFont = look.font!.family ?? look.font!.pointSize;
  return JSON.parse(JSON.stringify({ ...look, font: hasFont ? look.font : undefined })) as ApplicationLook;
}

export function readSettings(given: object, fallbackName: string): ProjectSettings {
  const { name, target, mainForm, look, output, pythonImports, disabledRules } = given as Loose;
  return {
    name: textOf(name) ?? fallbackName,
    target: isTargetName(target) ? target : "cpp",
    mainForm: textOf(mainForm) ?? "",
    look: readLook((look ?? {}) as Loose),
    output: textEntries(
      output,
      (part, pattern) => Object.hasOwn(DEFAULT_OUTPUT, part) && !outputFault({ [part]: pattern }),
    ),
    pythonImports: textEntries(pythonImports, (_, module) => isPythonModule(module)),
    disabledRules: Array.isArray(disabledRules) ? disabledRules.map(String) : [],
  };
}

/** A module's application with the project's own look over it. With no look, it is the supplied object itself. */
export function applicationWith(supplied: Application | undefined, look: ApplicationLook): Application | undefined {
  if (Object.keys(look).length === 0) return supplied;
  // The module's disabled colours were chosen to go with its own palette.
  const disabledPalette = look.disabledPalette ?? (look.palette ? undefined : supplied?.disabledPalette);
  return { ...supplied, ...look, disabledPalette, font: { ...supplied?.font, ...look.font } };
}

import type { Value, ValueOf, ValueType, ValueTypes } from "../../form/values";
import { enumKeyOf, enumScope } from "../catalogue/catalogue";
import type { PropertyDeclaration } from "./class-info";

const ORIGIN = { x: 0, y: 0 };
const EMPTY = { width: 0, height: 0 };
const BLACK = { red: 0, green: 0, blue: 0, alpha: 255 };
const FIRST_DAY = { year: 2000, month: 1, day: 1 };
const MIDNIGHT = { hour: 0, minute: 0, second: 0 };

/** What a property holds when neither the form nor its class gives it a value. */
export const BLANK_VALUES: ValueTypes = {
  ...{ bool: false, int: 0, double: 0, string: "", cstring: "", keysequence: "", url: "", char: "", stringlist: [] },
  ...{ enum: "", flags: [], cursor: "ArrowCursor", point: ORIGIN, pointf: ORIGIN, size: EMPTY, sizef: EMPTY },
  ...{ rect: { ...ORIGIN, ...EMPTY }, rectf: { ...ORIGIN, ...EMPTY }, color: BLACK, font: {} },
  ...{ pixmap: { path: "" }, icon: { states: {} }, brush: { style: "NoBrush", color: BLACK } },
  ...{ date: FIRST_DAY, time: MIDNIGHT, datetime: { ...FIRST_DAY, ...MIDNIGHT } },
  sizepolicy: { horizontal: "Preferred", vertical: "Preferred", horizontalStretch: 0, verticalStretch: 0 },
  palette: { active: {}, inactive: {}, disabled: {} },
  locale: { language: "English", country: "UnitedStates" },
};

const TEXT_TYPES: readonly ValueType[] = ["string", "cstring", "keysequence", "url"];
const NUMBER_TYPES: readonly ValueType[] = ["int", "double"];

/** A stored value as the type that its property has, where Qt would convert it too. */
export function coerce(stored: Value, spec: PropertyDeclaration): Value | undefined {
  if (stored.type === spec.type) return stored;
  const as = (value: unknown): Value => ({ ...stored, type: spec.type, value }) as Value;
  const bothIn = (types: readonly ValueType[]): boolean => types.includes(stored.type) && types.includes(spec.type);
  if (bothIn(TEXT_TYPES) || bothIn(NUMBER_TYPES)) return as(stored.value);
  if (spec.type === "flags" && stored.type === "enum") return as([stored.value]);
  if (spec.type === "enum" && stored.type === "flags" && stored.value[0]) return as(stored.value[0]);
  if (spec.type === "icon" && stored.type === "pixmap") return as({ states: { normaloff: stored.value.path } });
  if (spec.type === "brush" && stored.type === "color") return as({ style: "SolidPattern", color: stored.value });
  const key = stored.type === "int" && spec.type === "enum" && enumKeyOf(spec.enum ?? "", stored.value);
  return key ? as(key) : undefined;
}

/** Checks plain data from an editor or a module, and says how a form spells it. */
export function toValue(data: unknown, spec: PropertyDeclaration & { name: string }, scopesEnums: boolean): Value {
  const blank = BLANK_VALUES[spec.type];
  const required = typeof blank === "object" && !Array.isArray(blank) ? Object.keys(blank) : [];
  const fits =
    typeof data === typeof blank &&
    data !== null &&
    Array.isArray(data) === Array.isArray(blank) &&
    (typeof data !== "number" || (spec.type === "int" ? Number.isInteger(data) : Number.isFinite(data))) &&
    required.every((field) => field in (data as object));
  if (!fits) throw new TypeError(`${spec.name} takes a value of type ${spec.type}, not ${JSON.stringify(data)}`);
  const stranger = spec.keys?.length ? [data as string].flat().find((key) => !spec.keys!.includes(key)) : undefined;
  if (stranger !== undefined) throw new TypeError(`${spec.name} takes ${spec.keys!.join(", ")}; not "${stranger}"`);

  // Attributes such as toolBarArea are the one place where Designer writes a key with no scope.
  const scope = spec.enum && !spec.attribute ? (scopesEnums ? spec.enum : enumScope(spec.enum)) : undefined;
  return { type: spec.type, value: data, scope } as ValueOf<ValueType> as Value;
}

import type { Point, Rect, Size } from "../layout/geometry";
import type { Policy } from "../layout/item";
import type { Color } from "../style/color";

/** A font as a form sets it: what is left out is inherited. */
export interface FontValue {
  readonly family?: string;
  readonly pointsize?: number;
  /** On Qt 5's scale, where 50 is normal and 75 bold. */
  readonly weight?: number;
  readonly italic?: boolean;
  readonly bold?: boolean;
  readonly underline?: boolean;
  readonly strikeout?: boolean;
  readonly antialiasing?: boolean;
  readonly stylestrategy?: string;
  readonly kerning?: boolean;
  readonly hintingpreference?: string;
  /** A key of QFont::Weight, written since Qt 6.6. */
  readonly fontweight?: string;
}

export interface SizePolicyValue {
  readonly horizontal: Policy;
  readonly vertical: Policy;
  readonly horizontalStretch: number;
  readonly verticalStretch: number;
}

export interface ImageValue {
  /** A file relative to the form, or a resource such as `:/icons/open.png`. */
  readonly path: string;
  /** The .qrc file that holds it. */
  readonly resource?: string;
}

export const ICON_STATES = ["normal", "disabled", "active", "selected"].flatMap((mode) => [`${mode}off`, `${mode}on`]);

export interface IconValue {
  readonly theme?: string;
  readonly resource?: string;
  /** Paths by the names in ICON_STATES. */
  readonly states: Readonly<Record<string, string>>;
}

export interface GradientValue {
  /** `type`, `spread`, `coordinatemode` and the coordinates, as the file has them. */
  readonly settings: Readonly<Record<string, string>>;
  readonly stops: readonly { readonly position: number; readonly color: Color }[];
}

export interface BrushValue {
  /** A key of Qt::BrushStyle. */
  readonly style: string;
  readonly color?: Color;
  readonly gradient?: GradientValue;
  readonly texture?: ImageValue;
}

export const COLOR_GROUPS = ["active", "inactive", "disabled"] as const;
/** In each group, brushes by QPalette role. */
export type PaletteValue = Readonly<Record<(typeof COLOR_GROUPS)[number], Readonly<Record<string, BrushValue>>>>;

export interface DateValue {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export interface TimeValue {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

/** The plain data that each type of property holds. */
export interface ValueTypes {
  bool: boolean;
  int: number;
  double: number;
  string: string;
  cstring: string;
  keysequence: string;
  url: string;
  char: string;
  stringlist: readonly string[];
  /** The key alone: `Horizontal`. */
  enum: string;
  flags: readonly string[];
  cursor: string;
  point: Point;
  pointf: Point;
  size: Size;
  sizef: Size;
  rect: Rect;
  rectf: Rect;
  color: Color;
  font: FontValue;
  sizepolicy: SizePolicyValue;
  pixmap: ImageValue;
  icon: IconValue;
  brush: BrushValue;
  palette: PaletteValue;
  date: DateValue;
  time: TimeValue;
  datetime: DateValue & TimeValue;
  locale: { readonly language: string; readonly country: string };
}

export type ValueType = keyof ValueTypes;

export interface Translation {
  readonly notr?: boolean;
  /** Tells apart equal texts. */
  readonly comment?: string;
  /** For the translator. */
  readonly extracomment?: string;
  readonly id?: string;
}

export interface ValueOf<T extends ValueType> {
  readonly type: T;
  readonly value: ValueTypes[T];
  /** Of an enum or of flags, what precedes the key in the file: `Qt`, or `Qt::Orientation` since Qt 6.7. */
  readonly scope?: string;
  /** Of text. When a value is stored without one, the property keeps what it had. */
  readonly translation?: Translation;
}

export type Value = { [T in ValueType]: ValueOf<T> }[ValueType];

export function isBold(font: FontValue): boolean | undefined {
  if (font.fontweight) return /Bold|Black/.test(font.fontweight);
  return font.bold ?? (font.weight === undefined ? undefined : font.weight > 57);
}

export function isNullIcon(icon: IconValue | undefined): boolean {
  return !icon?.theme && Object.values(icon?.states ?? {}).every((path) => /^[.\s]*$/.test(path));
}

/** `QIcon::ThemeIcon::DocumentOpen` is Qt 6.7's name for `document-open`, which every release understands. */
export function themeIconName(theme: string): string {
  const key = /^QIcon::ThemeIcon::(\w+)$/.exec(theme)?.[1];
  return key ? key.replace(/\B[A-Z]/g, "-$&").toLowerCase() : theme;
}

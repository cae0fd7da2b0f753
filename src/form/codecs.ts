/** Property values to and from the elements that hold them. */
import { POLICIES, type Policy } from "../layout/item";
import type { Color } from "../style/color";
import { COMMENT, Element, textElement, type Attributes } from "./element";
import { COLOR_GROUPS, ICON_STATES } from "./values";
import type { BrushValue, ImageValue, PaletteValue, Translation, Value, ValueOf, ValueType } from "./values";

interface Codec<T extends ValueType> {
  /** The tag that is written, then others that are read as this type too. */
  readonly tags: readonly string[];
  /** The children that the value accounts for. An edit leaves any others alone. */
  readonly fields?: readonly string[];
  read(element: Element): Omit<ValueOf<T>, "type">;
  write(value: ValueOf<T>): Element;
}

/** Qt's numbers for size policies and cursors, which forms older than Qt 4.3 hold instead of names. */
const POLICY_NUMBERS: Record<string, Policy> = {
  ...{ 0: "Fixed", 1: "Minimum", 3: "MinimumExpanding", 4: "Maximum" },
  ...{ 5: "Preferred", 7: "Expanding", 13: "Ignored" },
};
const CURSOR_NUMBERS = `Arrow UpArrow Cross Wait IBeam SizeVer SizeHor SizeBDiag SizeFDiag SizeAll Blank SplitV SplitH
  PointingHand Forbidden WhatsThis Busy OpenHand ClosedHand`.split(/\s+/);
const ROLE_NUMBERS = `WindowText Button Light Midlight Dark Mid Text BrightText ButtonText Base Window Shadow Highlight
  HighlightedText Link LinkVisited AlternateBase`.split(/\s+/);

const FONT_FIELDS = {
  ...{ family: String, pointsize: toNumber, weight: toNumber, italic: toBool, bold: toBool, underline: toBool },
  ...{ strikeout: toBool, antialiasing: toBool, stylestrategy: lastName, kerning: toBool },
  ...{ hintingpreference: lastName, fontweight: lastName },
};

function toNumber(text: string | undefined): number {
  const number = Number(text);
  return Number.isFinite(number) ? number : 0;
}

function toBool(text: string): boolean {
  return text.trim().toLowerCase() === "true";
}

/** `Horizontal` of `Qt::Orientation::Horizontal`. */
export function lastName(qualified: string): string {
  const scopeEnd = qualified.lastIndexOf("::");
  return (scopeEnd < 0 ? qualified : qualified.slice(scopeEnd + 2)).trim();
}

export function flagKeys(text: string): string[] {
  return text ? text.split("|").map(lastName).filter(Boolean) : [];
}

function scopeOf(text: string): string | undefined {
  return /^\s*([^|]+)::/.exec(text)?.[1];
}

export function qualify(scope: string | undefined, keys: readonly string[]): string {
  return keys.map((key) => (scope ? `${scope}::${key}` : key)).join("|");
}

function given(attributes: Record<string, string | undefined>): Attributes {
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value)) as Attributes;
}

function scalar<T extends ValueType>(tags: string[], parse: (text: string) => ValueOf<T>["value"]): Codec<T> {
  return {
    tags,
    read: (element) => ({ value: parse(element.text) }),
    write: ({ value }) => textElement(tags[0]!, value as string | number | boolean),
  };
}

function numbers<T extends ValueType>(tag: string, ...fields: string[]): Codec<T> {
  return {
    tags: [tag],
    fields,
    read: (element) => ({ value: Object.fromEntries(fields.map((f) => [f, toNumber(element.textOf(f))])) as never }),
    write: ({ value }) =>
      new Element(
        tag,
        {},
        fields.map((field) => textElement(field, (value as Record<string, never>)[field]!)),
      ),
  };
}

function readTranslation({ attributes: { notr, comment, extracomment, id } }: Element): Translation {
  return { notr: notr === "true" || notr === "yes", comment, extracomment, id };
}

function translationAttributes({ notr, comment, extracomment, id }: Translation = {}): Attributes {
  return given({ notr: notr ? "true" : undefined, comment, extracomment, id });
}

const rgb = numbers<"color">("color", "red", "green", "blue");

function readColor(element: Element): Color {
  return { ...rgb.read(element).value, alpha: toNumber(element.attributes.alpha ?? "255") };
}

function writeColor(value: Color, alwaysAlpha = false): Element {
  const { children } = rgb.write({ type: "color", value });
  return new Element("color", alwaysAlpha || value.alpha < 255 ? { alpha: String(value.alpha) } : {}, children);
}

function readImage(element: Element): ImageValue {
  return { path: element.text.trim(), resource: element.attributes.resource };
}

function writeImage({ path, resource }: ImageValue): Element {
  return textElement("pixmap", path, given({ resource }));
}

function readBrush(element: Element): BrushValue {
  const [color, gradient, texture] = ["color", "gradient", "texture"].map((tag) => element.child(tag));
  const image = texture?.child("pixmap");
  const stops = gradient?.childrenOf("gradientstop").map((stop) => ({
    position: toNumber(stop.attributes.position),
    color: readColor(stop.child("color") ?? stop),
  }));
  return {
    style: lastName(element.attributes.brushstyle ?? "SolidPattern"),
    color: color && readColor(color),
    gradient: gradient && stops && { settings: gradient.attributes, stops },
    texture: image && readImage(image),
  };
}

function writeBrush({ style, color, gradient, texture }: BrushValue): Element {
  const stops = gradient?.stops.map(
    (stop) => new Element("gradientstop", { position: String(stop.position) }, [writeColor(stop.color, true)]),
  );
  const content =
    (gradient && new Element("gradient", gradient.settings, stops)) ??
    (texture && new Element("texture", {}, [writeImage(texture)])) ??
    (color && writeColor(color, true));
  return new Element("brush", { brushstyle: style }, content ? [content] : []);
}

function readColorGroup(group: Element | undefined): Record<string, BrushValue> {
  const byPosition = (group?.childrenOf("color") ?? []).slice(0, ROLE_NUMBERS.length);
  return Object.fromEntries([
    ...byPosition.map((color, index) => [ROLE_NUMBERS[index], { style: "SolidPattern", color: readColor(color) }]),
    ...(group?.childrenOf("colorrole") ?? []).map((role) => [
      lastName(role.attributes.role ?? ""),
      readBrush(role.child("brush") ?? role),
    ]),
  ]) as Record<string, BrushValue>;
}

function readPolicy(element: Element, field: string): Policy {
  const name = lastName(element.attributes[field] ?? "");
  return POLICIES.find((policy) => policy === name) ?? POLICY_NUMBERS[toNumber(element.textOf(field))] ?? "Fixed";
}

const text = <T extends "string" | "keysequence">(): Codec<T> => ({
  tags: ["string"],
  read: (element) => ({ value: element.text, translation: readTranslation(element) }),
  write: ({ value, translation }) => textElement("string", value, translationAttributes(translation)),
});

const CODECS: { [T in ValueType]: Codec<T> } = {
  bool: scalar(["bool"], toBool),
  int: scalar(["number", "UInt", "uint", "longLong", "longlong", "uLongLong", "ulonglong"], toNumber),
  double: {
    ...scalar(["double", "float"], toNumber),
    write: ({ value }) => textElement("double", Number(value.toFixed(15)) === value ? value.toFixed(15) : value),
  },
  keysequence: text(),
  string: text(),
  cstring: scalar(["cstring"], String),
  url: {
    tags: ["url"],
    fields: ["string"],
    read: (element) => ({ value: element.textOf("string") ?? "" }),
    write: ({ value }) => new Element("url", {}, [textElement("string", value)]),
  },
  char: {
    tags: ["char"],
    fields: ["unicode"],
    read: (element) => ({ value: String.fromCharCode(toNumber(element.textOf("unicode"))) }),
    write: ({ value }) => new Element("char", {}, [textElement("unicode", value.charCodeAt(0) || 0)]),
  },
  stringlist: {
    tags: ["stringlist"],
    read: (list) => ({ value: list.childrenOf("string").map((e) => e.text), translation: readTranslation(list) }),
    write: ({ value, translation }) =>
      new Element(
        "stringlist",
        translationAttributes(translation),
        value.map((item) => textElement("string", item)),
      ),
  },
  enum: {
    tags: ["enum"],
    read: (element) => ({ value: lastName(element.text), scope: scopeOf(element.text) }),
    write: ({ value, scope }) => textElement("enum", qualify(scope, [value])),
  },
  flags: {
    tags: ["set"],
    read: (element) => ({ value: flagKeys(element.text), scope: scopeOf(element.text) }),
    write: ({ value, scope }) => textElement("set", qualify(scope, value)),
  },
  cursor: scalar(["cursorShape", "cursor"], (shape) =>
    /^\s*\d+\s*$/.test(shape) ? `${CURSOR_NUMBERS[Number(shape)] ?? "Arrow"}Cursor` : lastName(shape),
  ),
  point: numbers("point", "x", "y"),
  pointf: numbers("pointf", "x", "y"),
  size: numbers("size", "width", "height"),
  sizef: numbers("sizef", "width", "height"),
  rect: numbers("rect", "x", "y", "width", "height"),
  rectf: numbers("rectf", "x", "y", "width", "height"),
  date: numbers("date", "year", "month", "day"),
  time: numbers("time", "hour", "minute", "second"),
  datetime: numbers("datetime", "hour", "minute", "second", "year", "month", "day"),
  color: { ...rgb, read: (element) => ({ value: readColor(element) }), write: ({ value }) => writeColor(value) },
  font: {
    tags: ["font"],
    fields: Object.keys(FONT_FIELDS),
    read: (element) => ({
      value: Object.fromEntries(
        Object.entries(FONT_FIELDS).flatMap(([field, parse]) =>
          element.childrenOf(field).map((e) => [field, parse(e.text)]),
        ),
      ),
    }),
    write({ value }) {
      const fields = (Object.keys(FONT_FIELDS) as (keyof typeof FONT_FIELDS)[]).filter((f) => value[f] !== undefined);
      return new Element(
        "font",
        {},
        fields.map((field) => textElement(field, value[field]!)),
      );
    },
  },
  sizepolicy: {
    tags: ["sizepolicy"],
    fields: ["hsizetype", "vsizetype", "horstretch", "verstretch"],
    read: (element) => ({
      value: {
        horizontal: readPolicy(element, "hsizetype"),
        vertical: readPolicy(element, "vsizetype"),
        horizontalStretch: toNumber(element.textOf("horstretch")),
        verticalStretch: toNumber(element.textOf("verstretch")),
      },
    }),
    write: ({ value }) =>
      new Element("sizepolicy", { hsizetype: value.horizontal, vsizetype: value.vertical }, [
        textElement("horstretch", value.horizontalStretch),
        textElement("verstretch", value.verticalStretch),
      ]),
  },
  pixmap: { tags: ["pixmap"], read: (element) => ({ value: readImage(element) }), write: (v) => writeImage(v.value) },
  icon: {
    tags: ["iconset"],
    fields: ICON_STATES,
    read(element) {
      const states = element.childrenOf(...ICON_STATES).map((state) => [state.tag, state.text.trim()]);
      // Before Qt 4.4 an icon was one path, and Designer still repeats it as the element's own text.
      if (states.length === 0 && element.text.trim()) states.push(["normaloff", element.text.trim()]);
      const { theme, resource } = element.attributes;
      return { value: { theme, resource, states: Object.fromEntries(states) as Record<string, string> } };
    },
    write({ value: { theme, resource, states } }) {
      const files = ICON_STATES.filter((state) => states[state]).map((state) => textElement(state, states[state]!));
      return new Element("iconset", given({ theme, resource }), files, states.normaloff);
    },
  },
  brush: { tags: ["brush"], read: (element) => ({ value: readBrush(element) }), write: (v) => writeBrush(v.value) },
  palette: {
    tags: ["palette"],
    fields: COLOR_GROUPS,
    read: (element) => ({
      value: Object.fromEntries(
        COLOR_GROUPS.map((group) => [group, readColorGroup(element.child(group))]),
      ) as PaletteValue,
    }),
    write({ value }) {
      const roles = (group: Record<string, BrushValue>): Element[] =>
        Object.entries(group).map(([role, brush]) => new Element("colorrole", { role }, [writeBrush(brush)]));
      return new Element(
        "palette",
        {},
        COLOR_GROUPS.map((group) => new Element(group, {}, roles(value[group]))),
      );
    },
  },
  locale: {
    tags: ["locale"],
    read: ({ attributes: { language = "C", country = "AnyCountry" } }) => ({ value: { language, country } }),
    write: ({ value }) => new Element("locale", { language: value.language, country: value.country }),
  },
};

export const VALUE_TYPES = Object.keys(CODECS) as ValueType[];
const TYPE_OF_TAG = new Map(VALUE_TYPES.flatMap((type) => CODECS[type].tags.map((tag) => [tag, type] as const)));

export function valueElementOf(property: Element): Element | undefined {
  return property.children.find((child) => child.tag !== COMMENT);
}

/** Undefined for a kind of value that QtArch does not know. A key sequence reads as a string. */
export function readValue(element: Element | undefined): Value | undefined {
  const type = element && TYPE_OF_TAG.get(element.tag);
  return type && ({ type, ...CODECS[type].read(element) } as Value);
}

export function writeValue<T extends ValueType>(value: ValueOf<T>): Element {
  return CODECS[value.type].write(value);
}

export function fieldsOf(type: ValueType): readonly string[] | undefined {
  return CODECS[type].fields;
}

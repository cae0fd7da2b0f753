/** Property values as one line of text, for the command line and for editors that have a single field. */
import { flagKeys, lastName } from "../../form/codecs";
import { EditError } from "../../form/names";
import type { FontValue, IconValue, ValueType } from "../../form/values";
import { POLICIES } from "../../layout/item";
import { parseHexColor } from "../../style/color";

const FIELDS: Partial<Record<ValueType, readonly string[]>> = {
  ...{ point: ["x", "y"], pointf: ["x", "y"], size: ["width", "height"], sizef: ["width", "height"] },
  ...{ rect: ["x", "y", "width", "height"], rectf: ["x", "y", "width", "height"] },
  ...{ date: ["year", "month", "day"], time: ["hour", "minute", "second"] },
  datetime: ["year", "month", "day", "hour", "minute", "second"],
};

const EXAMPLES: Partial<Record<ValueType, string>> = {
  ...{ bool: "true or false", int: "a whole number", double: "a number", color: "a colour such as #336699" },
  ...{
    date: "a date such as 2024-12-31",
    time: "a time such as 23:59:00",
    datetime: "such a value as 2024-12-31T23:59:00",
  },
  ...{ sizepolicy: "two policies and, if wanted, two stretch factors, such as Expanding,Fixed,1,0" },
  ...{ font: "a family, a size and styles, such as Noto Sans,10,bold", locale: "such a value as German,Germany" },
};

/** `current` supplies the parts of a compound value that the text does not give. */
export function parseValueText(type: ValueType, text: string, current: unknown, name: string): unknown {
  const value = parse(type, text, current);
  if (value !== undefined) return value;
  const expected = EXAMPLES[type] ?? FIELDS[type]?.join(",");
  throw new EditError(
    expected ? `${name} takes ${expected}, not "${text}"` : `${name} is a ${type}, which cannot be given as text`,
  );
}

function numberOf(text: string, whole: boolean): number | undefined {
  const number = text.trim() ? Number(text) : NaN;
  return (whole ? Number.isInteger(number) && Math.abs(number) < 2 ** 31 : Number.isFinite(number))
    ? number
    : undefined;
}

function parse(type: ValueType, text: string, current: unknown): unknown {
  const parts = text.split(",").map((part) => part.trim());
  const fields = FIELDS[type];
  if (fields) {
    const numbers = text
      .trim()
      .split(/date|time/.test(type) ? /[-:T ]/ : /\s*[,x]\s*/)
      .map((part) => numberOf(part, !type.endsWith("f")));
    const isWhole = numbers.length === fields.length && !numbers.includes(undefined);
    return isWhole ? Object.fromEntries(fields.map((field, index) => [field, numbers[index]])) : undefined;
  }
  switch (type) {
    case "bool":
      return /^(true|false)$/i.test(text) ? text.toLowerCase() === "true" : undefined;
    case "int":
    case "double":
      return numberOf(text, type === "int");
    case "enum":
    case "cursor":
      return lastName(text);
    case "flags":
      return flagKeys(text);
    case "stringlist":
      return text ? parts : [];
    case "color":
      return parseHexColor(text.trim());
    case "brush":
      return parseHexColor(text.trim()) && { style: "SolidPattern", color: parseHexColor(text.trim()) };
    case "pixmap":
      return { path: text };
    case "icon":
      return { ...(current as IconValue), states: { ...(current as IconValue).states, normaloff: text } };
    case "locale":
      return parts.length === 2 ? { language: parts[0], country: parts[1] } : undefined;
    case "sizepolicy": {
      const [horizontal, vertical] = parts.map((part) => POLICIES.find((policy) => policy === lastName(part)));
      const [horizontalStretch, verticalStretch] = [2, 3].map((index) => numberOf(parts[index] ?? "0", true));
      const value = { horizontal, vertical, horizontalStretch, verticalStretch };
      return Object.values(value).includes(undefined) ? undefined : value;
    }
    case "font":
      return parts.filter(Boolean).reduce((font: FontValue, part) => {
        if (/^(bold|italic|underline|strikeout)$/.test(part)) return { ...font, [part]: true };
        return /^\d+$/.test(part) ? { ...font, pointsize: Number(part) } : { ...font, family: part };
      }, {});
    case "palette":
      return undefined;
    default:
      return text;
  }
}

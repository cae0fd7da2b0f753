/** The pieces of CSS that rich text and Qt style sheets share. */
import type { Margins } from "../layout/geometry";
import { pointsToPixels, type Font } from "./font";

/** Splits at each separator that is outside quotes and brackets, and drops empty parts. */
export function splitOutside(text: string, separator: RegExp): string[] {
  const parts = [""];
  let depth = 0;
  let quote = "";
  for (const character of text) {
    if (quote) quote = character === quote ? "" : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === "(" || character === "[") depth++;
    else if (character === ")" || character === "]") depth--;
    else if (depth <= 0 && separator.test(character)) {
      parts.push("");
      continue;
    }
    parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

export function parseDeclarations(text: string): [name: string, value: string][] {
  return splitOutside(text, /;/).flatMap((declaration) => {
    const colon = declaration.indexOf(":");
    const value = declaration.slice(colon + 1).replace("!important", "");
    return colon > 0 ? [[declaration.slice(0, colon).trim().toLowerCase(), value.trim()]] : [];
  });
}

/** In pixels. `em` and `ex` need the size that they stand for. Qt takes points for fonts alone, and a percentage for pixels. */
export function parseLength(text: string, em = 0, ex = 0): number | undefined {
  const found = /^([+-]?(?:\d{1,7}(?:\.\d*)?|\.\d+))(px|pt|em|ex|%)?$/i.exec(text.trim());
  const unit = found?.[2]?.toLowerCase();
  return found
    ? Math.round(Number(found[1]) * (unit === "em" ? em : unit === "ex" ? ex : unit === "pt" ? 0 : 1))
    : undefined;
}

/** CSS's one to four values, clockwise from the top. */
export function expandSides<T>(values: readonly T[]): Record<keyof Margins, T> {
  const [top, right = top, bottom = top, left = right] = values as [T, ...T[]];
  return { top, right, bottom, left };
}

export function unquote(text: string): string {
  return text.trim().replace(/^(["'])(.*)\1$/s, "$2");
}

const LARGEST_FONT = 1000;

function fontWord(word: string): Partial<Font> | undefined {
  const size = /^(\d+(?:\.\d*)?)(pt|px)$/i.exec(word);
  if (size) {
    const pixels = size[2]!.toLowerCase() === "pt" ? pointsToPixels(Number(size[1])) : Math.round(Number(size[1]));
    return pixels > 0 ? { pixelSize: Math.min(pixels, LARGEST_FONT) } : {};
  }
  if (/^\d+$/.test(word)) return { bold: Number(word) > 500 };
  if (word === "bold") return { bold: true };
  if (word === "italic" || word === "oblique") return { italic: true };
  return word === "normal" ? {} : undefined;
}

/** What one declaration changes in a font; nothing for a declaration that is about something else. */
export function applyFontDeclaration(name: string, value: string): Partial<Font> {
  switch (name) {
    case "font-family":
      return { family: unquote(splitOutside(value, /,/)[0] ?? "") };
    case "font-size":
      return /p[tx]$/i.test(value) ? { ...fontWord(value) } : {};
    case "font-weight":
      return { bold: !!fontWord(value)?.bold };
    case "font-style":
      return { italic: !!fontWord(value)?.italic };
    case "text-decoration":
      return { underline: value.includes("underline"), strikeOut: value.includes("line-through") };
    case "font": {
      const words = splitOutside(value, /\s/);
      const family = words.filter((word) => !fontWord(word)).join(" ");
      const parts = [{ bold: false, italic: false }, ...words.map(fontWord)];
      return Object.assign({}, ...parts, family && applyFontDeclaration("font-family", family)) as Partial<Font>;
    }
    default:
      return {};
  }
}

import { NO_MARGINS, type Margins } from "../../layout/geometry";
import type { Align } from "../../layout/item";
import { parseColor } from "../color";
import { applyFontDeclaration, expandSides, parseDeclarations, parseLength } from "../css";
import type { Font } from "../font";
import type { Tag } from "./markup";
import type { Run } from "./model";

/** What text inherits from the tags around it. */
export interface Format extends Omit<Run, "text" | "image"> {
  readonly align?: Align;
  readonly keepsSpaces?: boolean;
  readonly noWrap?: boolean;
}

/** HTML's font sizes 1 to 7, as factors of the widget's own. */
const SIZE_FACTORS = [0.7, 0.8, 1, 1.2, 1.5, 2, 2.4];
const NAMED_SIZES = new Map(["small", "medium", "large", "x-large", "xx-large"].map((name, at) => [name, at + 2]));
const TAG_SIZES = new Map(Object.entries({ h1: 6, h2: 5, h3: 4, h4: 3, h5: 2, big: 4, small: 2 }));
const ALIGNS = new Map<string | undefined, Align>([
  ["left", "start"],
  ["center", "center"],
  ["right", "end"],
]);

const vertical = (top: number, bottom: number): Margins => ({ ...NO_MARGINS, top, bottom });
const BLOCK_MARGINS = new Map(
  Object.entries({
    ...{ p: vertical(12, 12), pre: vertical(12, 12), ul: vertical(12, 12), ol: vertical(12, 12), dl: vertical(8, 8) },
    ...{ h1: vertical(18, 12), h2: vertical(16, 12), h3: vertical(14, 12), h4: vertical(12, 12), h5: vertical(12, 4) },
    blockquote: { left: 40, right: 40, top: 12, bottom: 12 },
    dd: { ...NO_MARGINS, left: 30 },
    ...Object.fromEntries(["div", "center", "li", "dt", "h6", "hr", "table"].map((name) => [name, NO_MARGINS])),
  }),
);

export function declarationsOf(tag: Tag): [string, string][] {
  return parseDeclarations(tag.attributes.get("style") ?? "");
}

/** Undefined for a tag that does not start a block. */
export function blockMargins(tag: Tag): Margins | undefined {
  let margins = BLOCK_MARGINS.get(tag.name);
  for (const [name, value] of margins ? declarationsOf(tag) : []) {
    const pixels = (text: string): number => parseLength(text) ?? 0;
    if (name === "margin") margins = expandSides(value.split(/\s+/).map(pixels));
    else if (/^margin-(left|top|right|bottom)$/.test(name)) margins = { ...margins!, [name.slice(7)]: pixels(value) };
  }
  return margins;
}

export function formatInside(tag: Tag, outer: Format, baseFont: Font): Format {
  const { name, attributes } = tag;
  const format: { -readonly [K in keyof Format]: Format[K] } = { ...outer };
  const setFont = (change: Partial<Font>): void => void (format.font = { ...format.font, ...change });
  const setSize = (size: number): void => {
    const factor = SIZE_FACTORS[Math.max(1, Math.min(7, size)) - 1]!;
    setFont({ pixelSize: Math.max(1, Math.round(factor * baseFont.pixelSize)) });
  };

  if (/^(b|strong|th|h[1-5])$/.test(name)) setFont({ bold: true });
  if (/^(i|em|cite|var|dfn|address)$/.test(name)) setFont({ italic: true });
  if (/^(pre|code|tt|kbd|samp)$/.test(name)) setFont({ family: "Courier New" });
  if (name === "u") setFont({ underline: true });
  if (name === "s" || name === "del") setFont({ strikeOut: true });
  if (name === "sub" || name === "sup") format.script = name === "sub" ? "sub" : "super";
  if (name === "pre") format.keepsSpaces = format.noWrap = true;
  if (name === "center" || name === "th") format.align = "center";
  if (TAG_SIZES.has(name)) setSize(TAG_SIZES.get(name)!);
  if (name === "a" && attributes.has("href")) {
    Object.assign(format, { link: attributes.get("href"), color: "var(--Link)" });
    setFont({ underline: true });
  }
  if (name === "font") {
    const size = attributes.get("size") ?? "";
    if (/^[+-]?\d$/.test(size)) setSize(Number(size) + (size.length > 1 ? 3 : 0));
    if (attributes.has("face")) setFont({ family: attributes.get("face") });
    format.color = parseColor(attributes.get("color") ?? "") ?? format.color;
  }
  format.align = ALIGNS.get(attributes.get("align")?.toLowerCase()) ?? format.align;

  for (const [property, value] of declarationsOf(tag)) {
    if (property === "color") format.color = parseColor(value) ?? format.color;
    else if (property === "background-color") format.background = parseColor(value);
    else if (property === "text-align") format.align = ALIGNS.get(value) ?? format.align;
    else if (property === "vertical-align") format.script = value === "sub" || value === "super" ? value : undefined;
    else if (property === "white-space") {
      format.keepsSpaces = value.startsWith("pre");
      format.noWrap = value === "pre" || value === "nowrap";
    } else if (property === "font-size" && NAMED_SIZES.has(value)) setSize(NAMED_SIZES.get(value)!);
    else setFont(applyFontDeclaration(property, value));
  }
  return format;
}

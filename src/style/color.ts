export interface Color {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  /** From 0, clear, to 255. */
  readonly alpha: number;
}

const hexByte = (byte: number): string =>
  Math.max(0, Math.min(255, Math.round(byte)))
    .toString(16)
    .padStart(2, "0");

/** As CSS writes it: `#rrggbb`, with `aa` last where it is not opaque. */
export function cssColor({ red, green, blue, alpha }: Color): string {
  return `#${[red, green, blue, ...(alpha < 255 ? [alpha] : [])].map(hexByte).join("")}`;
}

/** Reads `#rgb`, `#rrggbb` and `#aarrggbb`: Qt puts alpha first. */
export function parseHexColor(text: string): Color | undefined {
  if (!/^#([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) return undefined;
  const digits = text.length === 4 ? text.slice(1).replace(/./g, "$&$&") : text.slice(1);
  const [alpha, red, green, blue] = digits
    .padStart(8, "f")
    .match(/../g)!
    .map((pair) => parseInt(pair, 16));
  return { red: red!, green: green!, blue: blue!, alpha: alpha! };
}

/** A colour as rich text and style sheets spell it, turned into CSS that can be nothing but a colour. */
export function parseColor(text: string): string | undefined {
  const spelled = text.trim().toLowerCase();
  const hex = parseHexColor(spelled);
  if (hex) return cssColor(hex);
  if (/^[a-z]+$/.test(spelled)) return spelled;

  const call = /^(rgb|hsv|hsl)a?\s*\(([^()]*)\)$/.exec(spelled);
  if (!call) return undefined;
  const parts = call[2]!.split(",").map((part) => part.trim());
  const [a, b, c, d] = parts.map((part) => parseFloat(part) * (part.endsWith("%") ? 2.55 : 1));
  if (a === undefined || b === undefined || c === undefined || [a, b, c, d].some(Number.isNaN)) return undefined;
  // An alpha of at most 1 is a fraction, as in CSS; anything above it counts up to 255.
  const alpha = d === undefined ? 255 : d <= 1 && !parts[3]!.endsWith("%") ? d * 255 : d;
  if (call[1] === "rgb") return cssColor({ red: a, green: b, blue: c, alpha });
  const percent = (byte: number): string => `${byte / 2.55}%`;
  return call[1] === "hsl"
    ? `hsl(${a} ${percent(b)} ${percent(c)} / ${percent(alpha)})`
    : `hwb(${a} ${percent(((255 - b) * c) / 255)} ${percent(255 - c)} / ${percent(alpha)})`;
}

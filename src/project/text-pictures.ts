/** XPM and XBM, the images that are C source. No browser shows them, so they are redrawn as SVG. */
import type { Size } from "../layout/geometry";

/** An image whose size is known, and whose SVG is made on demand. */
export interface Drawing extends Size {
  readonly svg: () => string;
}

const LONGEST_KEY = 15;
/** Where X11's colour differs from the one that CSS gives the name, or CSS has none. */
const X11_COLORS = new Map([
  ["gray", "#bebebe"],
  ["green", "#0f0"],
  ["maroon", "#b03060"],
  ["purple", "#a020f0"],
  ["navyblue", "navy"],
  ["lightgoldenrod", "#eedd82"],
  ["lightslateblue", "#8470ff"],
  ["violetred", "#d02090"],
]);
/** The brightest channel of `red1` to `red4`, and of every other such family. */
const SHADES = [255, 238, 205, 139];

/** One path for each colour, of the runs of pixels that have it. */
function drawing(width: number, height: number, colorAt: (x: number, y: number) => string): Drawing {
  const svg = (): string => {
    const paths = new Map<string, string>();
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width;) {
        const start = x;
        const color = colorAt(x++, y);
        while (x < width && colorAt(x, y) === color) x++;
        paths.set(color, `${paths.get(color) ?? ""}M${start} ${y}H${x}v1H${start}z`);
      }
    }
    const body = [...paths].map(([color, path]) => `<path style="fill:${color}" d="${path}"/>`).join("");
    const box = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" preserveAspectRatio="none"`;
    return `<svg xmlns="http://www.w3.org/2000/svg" ${box} shape-rendering="crispEdges">${body}</svg>`;
  };
  return { width, height, svg };
}

/** As CSS that can be nothing but a colour. A name that is not known comes out black, as it does in Qt. */
function cssOf(color: string): string {
  const digits = /^#([\da-f]{3,12})$/.exec(color)?.[1];
  if (digits) {
    // Where the digits divide into four, the last quarter is an alpha that Qt drops.
    const length = Math.floor(digits.length / (digits.length % 3 ? 4 : 3));
    const channel = (index: number): number =>
      Math.round((parseInt(digits.slice(index * length, (index + 1) * length), 16) * 255) / (16 ** length - 1));
    return `rgb(${[0, 1, 2].map(channel).join()})`;
  }
  const [, name = "", number] = /^([a-z]+)(\d*)$/.exec(color.replace("grey", "gray")) ?? [];
  if (name === "gray" && number)
    return `rgb(${Array(3)
      .fill(Math.round(Number(number) * 2.55))
      .join()})`;
  const css = X11_COLORS.get(name) ?? name.replace("transparent", "");
  if (!number) return css;
  const shaded = [..."rgb"].map((channel) => `calc(${channel}*${SHADES[Number(number) - 1]}/max(r,g,b))`);
  return `rgb(from ${css} ${shaded.join(" ")})`;
}

/** A line gives a colour for each kind of screen, each after its letter. A name may be several words. */
function colorIn(line: string): string | undefined {
  const words = line.toLowerCase().trim().split(/\s+/);
  const kind = ["c", "g", "g4", "m"].find((letter) => words.includes(letter));
  const rest = kind ? words.slice(words.indexOf(kind) + 1) : [];
  const end = rest.findIndex((word) => /^([cgms]|g4)$/.test(word));
  return rest.slice(0, end < 0 ? undefined : end).join("") || undefined;
}

/** Undefined if it is damaged or cut short. Qt reads whatever lies between quotes, in comments too, with no escapes. */
export function readXpm(text: string): Drawing | undefined {
  const [header = "", ...lines] = Array.from(text.matchAll(/"([^"]*)"/g), (found) => found[1]!);
  const [width = 0, height = 0, count = 0, keyLength = 0] = header.trim().split(/\s+/, 4).map(Number);
  const isSound = [width, height, count, keyLength].every((number) => Number.isInteger(number) && number > 0);
  // Qt lets a row be short, but a file must have room for the pixels that it claims.
  if (!isSound || keyLength > LONGEST_KEY || count + height > lines.length || width * height > text.length) return;
  const colors = new Map<string, string>();
  for (const line of lines.slice(0, count)) {
    const color = colorIn(line.slice(keyLength));
    if (!color) return undefined;
    colors.set(line.slice(0, keyLength), cssOf(color));
  }
  const [first = ""] = colors.values();
  return drawing(
    width,
    height,
    (x, y) => colors.get(lines[count + y]!.slice(x * keyLength, (x + 1) * keyLength)) ?? first,
  );
}

/** Undefined if it is damaged or cut short. Set bits are black and the others white; a byte starts at its lowest bit. */
export function readXbm(text: string): Drawing | undefined {
  const sizes = /^#define\s+\S+\s+(\d+)\s+#define\s+\S+\s+(\d+)/m.exec(text.slice(0, 4096));
  const width = Number(sizes?.[1]);
  const height = Number(sizes?.[2]);
  const bytes = text.slice(text.indexOf("{")).match(/0x[\da-fA-F]{2}/g) ?? [];
  const rowLength = Math.ceil(width / 8);
  if (!sizes || bytes.length < rowLength * height) return undefined;
  return drawing(width, height, (x, y) => ((Number(bytes[y * rowLength + (x >> 3)]) >> (x & 7)) & 1 ? "#000" : "#fff"));
}

/** Image files as pictures that a view can show, measured without decoding them, in a browser or in Node. */
import type { Size } from "../layout/geometry";
import type { Picture } from "../widgets/core/tree";
import { binaryText } from "./files/base64";
import { readXbm, readXpm, type Drawing } from "./text-pictures";

/** Of the files that `pictureOf` can read. */
export const IMAGE_EXTENSIONS = ["png", "jpg", "jpeg", "gif", "svg", "bmp", "ico", "webp", "xpm", "xbm"];

/** Qt 6 refuses an image that takes over 256 MB. */
const MOST_PIXELS = 2 ** 26;
const SVG = "svg+xml";

interface Measured extends Size {
  readonly type: string;
  /** What a browser is given, with a character for each byte. */
  readonly data: () => string;
}

function measureJpeg(view: DataView): Size | undefined {
  for (let at = 2; view.getUint8(at) === 0xff; at += 2 + view.getUint16(at + 2)) {
    const marker = view.getUint8(at + 1);
    // The frame headers are C0 to CF, apart from three that are tables.
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker))
      return { width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
  }
  return undefined;
}

function measureWebp(view: DataView, kind: string): Size {
  const bits = (at: number): number => view.getUint32(at, true);
  if (kind === "VP8X") return { width: (bits(24) & 0xffffff) + 1, height: (bits(26) >>> 8) + 1 };
  if (kind === "VP8L") return { width: (bits(21) & 0x3fff) + 1, height: ((bits(21) >> 14) & 0x3fff) + 1 };
  return { width: bits(26) & 0x3fff, height: (bits(26) >> 16) & 0x3fff };
}

function measureSvg(head: string): Size | undefined {
  const tag = /<svg\s[^>]*/.exec(head)?.[0];
  if (!tag) return undefined;
  const box =
    /viewBox=["']([^"']*)/
      .exec(tag)?.[1]
      ?.trim()
      .split(/[\s,]+/)
      .map(Number) ?? [];
  const side = (name: string, index: number): number =>
    Math.round(Number(new RegExp(`\\s${name}=["']([\\d.]+)(?:px)?["']`).exec(tag)?.[1] ?? box[index]) || 100);
  return { width: side("width", 2), height: side("height", 3) };
}

/** QPixmap takes an icon's first image and a browser its largest, so the browser gets an icon of the first alone. */
function measureIcon(bytes: Uint8Array, view: DataView): Measured | undefined {
  const start = view.getUint32(18, true);
  const end = start + view.getUint32(14, true);
  if (view.getUint16(4) === 0 || end > bytes.length) return undefined;
  const image = bytes.subarray(start, end);
  if (image[0] === 0x89) return measure(image);
  // A side of 0 leaves it to the bitmap, whose height includes that of its mask.
  const width = view.getUint8(6) || view.getInt32(start + 4, true);
  const height = view.getUint8(7) || view.getInt32(start + 8, true) >> 1;
  const directory = `\0\0\x01\0\x01\0${String.fromCharCode(width & 255, height & 255)}${binaryText(bytes.subarray(8, 18))}\x16\0\0\0`;
  return { width, height, type: "x-icon", data: () => directory + binaryText(image) };
}

function measure(bytes: Uint8Array): Measured | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = binaryText(bytes.subarray(0, 4096));
  const data = (): string => binaryText(bytes);
  const as = (type: string, size: Size | undefined): Measured | undefined => size && { ...size, type, data };
  const redrawn = (image: Drawing | undefined): Measured | undefined =>
    image && { ...image, type: SVG, data: image.svg };
  if (head.startsWith("\x89PNG")) return as("png", { width: view.getUint32(16), height: view.getUint32(20) });
  if (head.startsWith("GIF8")) return as("gif", { width: view.getUint16(6, true), height: view.getUint16(8, true) });
  if (head.startsWith("BM"))
    return as("bmp", { width: view.getInt32(18, true), height: Math.abs(view.getInt32(22, true)) });
  if (head.startsWith("\0\0\x01\0")) return measureIcon(bytes, view);
  if (head.startsWith("\xff\xd8")) return as("jpeg", measureJpeg(view));
  if (head.startsWith("WEBP", 8)) return as("webp", measureWebp(view, head.slice(12, 16)));
  if (head.startsWith("/* XPM")) return redrawn(readXpm(data()));
  return as(SVG, measureSvg(head)) ?? (/^#define/m.test(head) ? redrawn(readXbm(data())) : undefined);
}

/** The address is made when it is first read, because layout, checks and exports need only the size. */
function pictureFrom({ width, height, type, data }: Measured): Picture | undefined {
  if (!(width > 0 && height > 0) || (type !== SVG && width * height > MOST_PIXELS)) return undefined;
  let url: string | undefined;
  return {
    width,
    height,
    get url() {
      return (url ??= `data:image/${type};base64,${btoa(data())}`);
    },
  };
}

const known = new WeakMap<Uint8Array, Picture | undefined>();

/** Undefined for a file that is not an image, or is cut short. An SVG that is shown as an image runs no script. */
export function pictureOf(bytes: Uint8Array): Picture | undefined {
  if (known.has(bytes)) return known.get(bytes);
  let picture: Picture | undefined;
  try {
    const measured = measure(bytes);
    picture = measured && pictureFrom(measured);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  known.set(bytes, picture);
  return picture;
}

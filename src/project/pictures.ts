/** Image files as pictures that a view can show, measured without decoding them, in a browser or in Node. */
import type { Size } from "../layout/geometry";
import type { Picture } from "../widgets/core/tree";

export const IMAGE_EXTENSIONS = ["png", "jpg", "jpeg", "gif", "svg", "bmp", "ico", "webp"];

type Measured = Size & { readonly type: string };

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

function measure(bytes: Uint8Array): Measured | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = String.fromCharCode(...bytes.subarray(0, 4096));
  const as = (type: string, size: Size | undefined): Measured | undefined => size && { ...size, type };
  if (head.startsWith("\x89PNG")) return as("png", { width: view.getUint32(16), height: view.getUint32(20) });
  if (head.startsWith("GIF8")) return as("gif", { width: view.getUint16(6, true), height: view.getUint16(8, true) });
  if (head.startsWith("BM"))
    return as("bmp", { width: view.getInt32(18, true), height: Math.abs(view.getInt32(22, true)) });
  if (head.startsWith("\0\0\x01\0"))
    return as("x-icon", { width: view.getUint8(6) || 256, height: view.getUint8(7) || 256 });
  if (head.startsWith("\xff\xd8")) return as("jpeg", measureJpeg(view));
  return head.startsWith("WEBP", 8)
    ? as("webp", measureWebp(view, head.slice(12, 16)))
    : as("svg+xml", measureSvg(head));
}

const known = new WeakMap<Uint8Array, Picture | undefined>();

/** Undefined for a file that is not an image, or is cut short. An SVG that is shown as an image runs no script. */
export function pictureOf(bytes: Uint8Array): Picture | undefined {
  if (known.has(bytes)) return known.get(bytes);
  let picture: Picture | undefined;
  try {
    const { type, ...size } = measure(bytes) ?? { type: "", width: 0, height: 0 };
    const data = (): string => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    if (size.width > 0 && size.height > 0) picture = { ...size, url: `data:image/${type};base64,${data()}` };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  known.set(bytes, picture);
  return picture;
}

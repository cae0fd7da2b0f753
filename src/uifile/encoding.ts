/** An XML file's bytes as text, and back. */
import { InputError, placeAt } from "./input-error";
import { encodeLegacy, legacyDecoder } from "./legacy-encoding";

/** What it takes to write a file as it was read. */
export interface Encoding {
  /** In lower case: `utf-8`, `utf-16le`, `utf-16be`, or the name that the file declares. */
  readonly encoding: string;
  readonly byteOrderMark: boolean;
  /** The bytes of a file in a legacy encoding. */
  readonly original?: Uint8Array;
}

const BOM = "\ufeff";
const LENIENT = new TextDecoder("utf-8", { ignoreBOM: true });

function detectEncoding(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  const head = LENIENT.decode(bytes.subarray(0, 400));
  const declared = /^[ \t\r\n]*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  // Text that is readable as ASCII here is not UTF-16, whatever an editor left in the declaration.
  return !declared || /utf-?(8|16)|unicode|ucs-2/i.test(declared) ? "utf-8" : declared.toLowerCase();
}

function isUnicode(encoding: string): boolean {
  return /^utf-(8|16)/.test(encoding);
}

function decoderOf(encoding: string, fatal: boolean): (bytes: Uint8Array) => string {
  if (!isUnicode(encoding)) return legacyDecoder(encoding, fatal);
  return (bytes) => new TextDecoder(encoding, { fatal, ignoreBOM: fatal }).decode(bytes);
}

/** Reads by the byte order mark or the declaration, or throws an InputError that says where the bytes do not fit. */
export function decodeText(bytes: Uint8Array, file: string): Encoding & { text: string } {
  const label = detectEncoding(bytes);
  let decode: (bytes: Uint8Array) => string;
  try {
    decode = decoderOf(label, true);
  } catch {
    throw new InputError(file, `its encoding, ${label.toUpperCase()}, is not one that QtArch can read`, {
      line: 1,
      column: 1,
    });
  }
  try {
    const text = decode(bytes);
    if (!isUnicode(label)) return { text, encoding: label, byteOrderMark: false, original: bytes };
    const byteOrderMark = text.startsWith(BOM);
    return { text: byteOrderMark ? text.slice(1) : text, encoding: label, byteOrderMark };
  } catch {
    const loose = decoderOf(label, false)(bytes);
    const damage = loose.indexOf("\ufffd");
    const reason = !loose.trimStart().startsWith("<")
      ? "this is not a Qt Designer form: it is not a text file"
      : damage === loose.length - 1
        ? "the file is cut short: it ends in the middle of a character"
        : `these bytes are not ${label.toUpperCase()}. Save the file as UTF-8, or name its encoding in the first line, ` +
          'as in <?xml version="1.0" encoding="windows-1252"?>';
    throw new InputError(file, reason, placeAt(loose, damage));
  }
}

/** The reverse of `decodeText`: text that has not changed gives the bytes that it came from. */
export function encodeText(text: string, { encoding, byteOrderMark, original }: Encoding): Uint8Array {
  const marked = byteOrderMark ? BOM + text : text;
  if (encoding === "utf-8") return new TextEncoder().encode(marked);
  if (encoding.startsWith("utf-16")) {
    const view = new DataView(new ArrayBuffer(marked.length * 2));
    for (let at = 0; at < marked.length; at++) view.setUint16(at * 2, marked.charCodeAt(at), encoding === "utf-16le");
    return new Uint8Array(view.buffer);
  }
  return encodeLegacy(text, encoding, original);
}

import { InputError, placeAt } from "./input-error";

export interface Encoding {
  readonly encoding: string;
  readonly byteOrderMark: boolean;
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
  return !declared || /^utf-?16/i.test(declared) ? "utf-8" : declared;
}

export function decodeText(bytes: Uint8Array, file: string): Encoding & { text: string } {
  const label = detectEncoding(bytes);
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label, { fatal: true, ignoreBOM: true });
  } catch {
    throw new InputError(file, `its encoding, ${label}, is not one that QtArch can read`, { line: 1, column: 1 });
  }
  try {
    const text = decoder.decode(bytes);
    const byteOrderMark = text.startsWith(BOM);
    return { text: byteOrderMark ? text.slice(1) : text, encoding: decoder.encoding, byteOrderMark };
  } catch {
    const loose = new TextDecoder(label).decode(bytes);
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

export function encodeText(text: string, { encoding, byteOrderMark }: Encoding): Uint8Array {
  const marked = byteOrderMark ? BOM + text : text;
  if (encoding === "utf-8") return new TextEncoder().encode(marked);
  if (encoding.startsWith("utf-16")) {
    const view = new DataView(new ArrayBuffer(marked.length * 2));
    for (let at = 0; at < marked.length; at++) view.setUint16(at * 2, marked.charCodeAt(at), encoding === "utf-16le");
    return new Uint8Array(view.buffer);
  }
  const table = legacyTable(encoding);
  const asReference = (character: string): number[] => [...new TextEncoder().encode(`&#${character.codePointAt(0)};`)];
  return Uint8Array.from([...text].flatMap((character) => table.get(character) ?? asReference(character)));
}

const legacyTables = new Map<string, Map<string, number[]>>();

/** The platform only decodes legacy encodings, so the way back comes from decoding every byte and pair of bytes. */
function legacyTable(encoding: string): Map<string, number[]> {
  let table = legacyTables.get(encoding);
  if (table) return table;
  legacyTables.set(encoding, (table = new Map<string, number[]>()));
  const decoder = new TextDecoder(encoding);
  const learn = (bytes: number[]): boolean => {
    const character = decoder.decode(Uint8Array.from(bytes));
    const isCharacter = [...character].length === 1 && character !== "\ufffd";
    if (isCharacter && !table.has(character)) table.set(character, bytes);
    return isCharacter;
  };
  for (let lead = 0; lead < 256; lead++) {
    if (!learn([lead])) for (let trail = 0x40; trail < 256; trail++) learn([lead, trail]);
  }
  return table;
}

/** The encodings other than UTF-8 and UTF-16, read as Qt reads them. */
// In a browser this is the browser's own. Node's differs from it in a dozen encodings, so there it is the library's.
import { TextDecoder } from "@exodus/bytes/encoding-browser.js";

/** Takes bytes that end with a whole character. */
type Decode = (bytes: Uint8Array, isLast?: boolean) => string;

const MULTI_BYTE = /^(gb|big5|euc|shift|iso-2022)/;
const LINE_FEED = 10;

/**
 * Pairs of bytes on whose meaning Qt and browsers disagree. New text avoids them, and gets a character reference.
 * Most are later additions, which Qt 6 refuses or takes for private characters.
 */
const DISPUTED: Record<string, RegExp> = {
  big5: /^([89]|a0|a3[c-f]|c6[a-f]|c[78]|f9fe|f[a-f])/,
  "euc-kr": /^([89].|a0|..[4-9].|..a0|a2e[6-8])/,
  gb2312: /^([89].|a0|..[4-9].|..a0|a1a[4a]|a2[aef]|a3a7|a[68][b-f]|a9|f[89a-f])/,
  gbk: /^(a2e3|a3a0|a6[d-f]|a8b[cf]|a9[89]|fe)/,
  gb18030: /^(80|a3a0|a6[d-f]|fe)/,
};

/**
 * A decoder that gives U+FFFD for bytes that mean nothing, or with `fatal` throws. It throws a RangeError at once for a
 * label that it does not know.
 */
export function legacyDecoder(label: string, fatal = false): Decode {
  const decoder = new TextDecoder(label, { fatal });
  const { encoding } = decoder;
  if (MULTI_BYTE.test(encoding)) return (bytes, isLast = true) => decoder.decode(bytes, { stream: !isLast });

  const characters = [...new TextDecoder(label).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte))];
  // Browsers take ASCII and three parts of ISO 8859 for the Windows code pages that extend them. Qt does not.
  if (/ascii|ansi/i.test(label)) characters.fill("\ufffd", 0x80);
  else if (encoding.startsWith("windows") && !/125\d|874|tis/i.test(label)) {
    for (let byte = 0x80; byte < 0xa0; byte++) characters[byte] = String.fromCharCode(byte);
  }
  // What browsers call KOI8-U is KOI8-RU, which has two letters in place of these.
  if (/^koi8-u$/i.test(label)) {
    characters[0xae] = "╝";
    characters[0xbe] = "╬";
  }
  return (bytes) => {
    let text = "";
    for (const byte of bytes) text += characters[byte];
    if (fatal && text.includes("\ufffd")) throw new TypeError(`The bytes are not ${label}.`);
    return text;
  };
}

const tables = new Map<string, Map<string, number[]>>();

/** The platform only decodes, so the way back comes from decoding every byte and pair of bytes. */
function tableOf(label: string): Map<string, number[]> {
  const known = tables.get(label);
  if (known) return known;
  const table = new Map<string, number[]>();
  const decode = legacyDecoder(label);
  const { encoding } = new TextDecoder(label);
  const disputed = DISPUTED[label] ?? DISPUTED[encoding];
  const learn = (...bytes: number[]): boolean => {
    const character = decode(Uint8Array.from(bytes));
    if ([...character].length !== 1 || character === "\ufffd") return false;
    const isDisputed = disputed?.test(bytes.map((byte) => byte.toString(16).padStart(2, "0")).join(""));
    if (!isDisputed && !table.has(character)) table.set(character, bytes);
    return true;
  };
  for (let lead = 0; lead < 256; lead++) {
    if (!learn(lead) && MULTI_BYTE.test(encoding)) for (let trail = 0x40; trail < 256; trail++) learn(lead, trail);
  }
  tables.set(label, table);
  return table;
}

/** The bytes of each line, by its text, with the last occurrence first. No encoding has a line feed inside a character. */
function spellingsIn(original: Uint8Array, label: string): Map<string, Uint8Array[]> {
  const spellings = new Map<string, Uint8Array[]>();
  const decode = legacyDecoder(label);
  for (let start = 0; start < original.length;) {
    const end = original.indexOf(LINE_FEED, start) + 1 || original.length;
    const bytes = original.subarray(start, end);
    const line = decode(bytes, end === original.length);
    if (!spellings.has(line)) spellings.set(line, []);
    spellings.get(line)!.push(bytes);
    start = end;
  }
  for (const occurrences of spellings.values()) occurrences.reverse();
  return spellings;
}

/**
 * XML text as bytes, with a reference for each character that the encoding lacks. The East Asian encodings have several
 * spellings for some characters, so a line that `original` has too keeps the bytes that it has there.
 */
export function encodeLegacy(text: string, label: string, original: Uint8Array = new Uint8Array()): Uint8Array {
  const spellings = spellingsIn(original, label);
  const spell = (character: string): number[] =>
    tableOf(label).get(character) ?? [...new TextEncoder().encode(`&#${character.codePointAt(0)};`)];
  const bytes: number[] = [];
  for (const line of text.split(/(?<=\n)/)) {
    for (const byte of spellings.get(line)?.pop() ?? [...line].flatMap(spell)) bytes.push(byte);
  }
  return Uint8Array.from(bytes);
}

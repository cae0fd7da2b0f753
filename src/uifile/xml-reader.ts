import type { Element } from "../form/element";
import type { FileStyle } from "../form/form";
import { decodeText } from "./encoding";
import { InputError, placeAt } from "./input-error";
import { parseXml, TooDeep, XmlFault } from "./xml-parser";

export interface XmlFile {
  readonly root: Element;
  readonly style: FileStyle;
  readonly text: string;
}

const LARGEST_FILE = 20 * 1024 * 1024;

/** Reads any XML file into elements that remember their text. `explain` may know what a file that is not XML is. */
export function readXml(bytes: Uint8Array, file: string, explain?: (text: string) => string | undefined): XmlFile {
  if (bytes.length > LARGEST_FILE) throw new InputError(file, "the file is over the limit of 20 MB");
  const { text, ...encoding } = decodeText(bytes, file);
  const fail = (reason: string, offset: number): never => {
    throw new InputError(file, reason, placeAt(text, offset));
  };
  const entity = /^[^<]*(?:<[?!][^<]*)*?<!ENTITY/.exec(text.slice(0, 100_000));
  if (entity) fail("XML entity definitions are not allowed", entity[0].length - "<!ENTITY".length);

  // XML allows nothing before the declaration, but people's files have blank lines there.
  const skipped = text.length - text.trimStart().length;
  let root: Element;
  try {
    root = parseXml(text, skipped);
  } catch (error) {
    if (!(error instanceof XmlFault)) throw error;
    if (error instanceof TooDeep) return fail(error.message, error.offset);
    const conflict = /^(<{7}|={7}|>{7})( |\r?$)/m.exec(text);
    if (conflict) return fail("the file has git conflict marks; resolve the conflict first", conflict.index);
    const known = explain?.(text.slice(skipped));
    return known ? fail(known, skipped) : fail(...syntaxFault(text, error));
  }

  const { whole: inner, offset, end } = root.source!;
  const style: FileStyle = {
    ...encoding,
    lineEnd: /\r\n?|\n/.exec(inner)?.[0] ?? /\r\n?|\n/.exec(text)?.[0] ?? "\n",
    indentUnit: /[\r\n]([ \t]+)</.exec(inner)?.[1] ?? " ",
    prolog: text.slice(0, offset),
    epilog: text.slice(end),
  };
  return { root, style, text };
}

function syntaxFault(text: string, { message, offset }: XmlFault): [reason: string, offset: number] {
  if (!text.trim()) return ["the file is empty", 0];
  if (!text.trimStart().startsWith("<")) return ["this is not a Qt Designer form: it is not XML", offset];
  const rootTag = /<([A-Za-z][\w.-]*)/.exec(text)?.[1];
  const isCutShort = !text.includes(`</${rootTag}>`) && !/<[A-Za-z/]/.test(text.slice(offset + 1));
  return isCutShort
    ? [
        `the file is cut short: it ends before ${rootTag ? `</${rootTag}>` : "its first element"}`,
        text.trimEnd().length,
      ]
    : [`the XML is broken here: ${message}`, offset];
}

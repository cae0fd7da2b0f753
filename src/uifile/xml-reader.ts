import { parseXml, XmlElement, XmlError, XmlText, type XmlNode } from "@rgrove/parse-xml";
import { COMMENT, Element } from "../form/element";
import type { FileStyle } from "../form/form";
import { decodeText } from "./encoding";
import { InputError, placeAt } from "./input-error";

export interface XmlFile {
  readonly root: Element;
  readonly style: FileStyle;
  readonly text: string;
}

const LARGEST_FILE = 20 * 1024 * 1024;
/** Elements, not widgets: each nested widget takes up to three levels, and its values a few more. */
const DEEPEST = 1000;
const START_TAG = /(?:[^>"']|"[^"]*"|'[^']*')*>/y;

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
  const body = text.slice(skipped);
  let parsed: XmlElement;
  try {
    parsed = parseXml(body, { includeOffsets: true, preserveComments: true }).root!;
  } catch (error) {
    if (error instanceof RangeError) return fail("elements are nested too deeply", skipped);
    if (!(error instanceof XmlError)) throw error;
    const conflict = /^(<{7}|={7}|>{7})( |\r?$)/m.exec(text);
    if (conflict) return fail("the file has git conflict marks; resolve the conflict first", conflict.index);
    // The parser counts code points, and strings count UTF-16 units.
    const offset = skipped + [...body.slice(0, error.pos * 2)].slice(0, error.pos).join("").length;
    const known = explain?.(body);
    return known ? fail(known, skipped) : fail(...syntaxFault(text, error, offset));
  }

  function convert(node: XmlNode, before: string, parentIndent: string, depth: number): Element {
    if (depth > DEEPEST) fail("elements are nested too deeply", skipped + node.start);
    const lineStart = Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r")) + 1;
    const indent = lineStart > 0 ? /^[ \t]*/.exec(before.slice(lineStart))![0] : parentIndent;
    const children: Element[] = [];
    let [startTag, tail, endTag, content] = [body.slice(node.start, node.end), "", "", ""];

    if (node instanceof XmlElement) {
      START_TAG.lastIndex = node.start;
      startTag = START_TAG.exec(body)![0];
      let position = node.start + startTag.length;
      const isLeaf = !node.children.some((child) => child instanceof XmlElement);
      for (const child of node.children) {
        if (child instanceof XmlText) content += child.text;
        else if (!isLeaf) {
          children.push(convert(child, body.slice(position, child.start), indent, depth + 1));
          position = child.end;
        }
      }
      if (!isLeaf) content = content.trim();
      if (position < node.end) {
        const endStart = body.lastIndexOf("</", node.end - 1);
        [tail, endTag] = [body.slice(position, endStart), body.slice(endStart, node.end)];
      }
    }
    const attributes = node instanceof XmlElement ? node.attributes : {};
    const element = new Element(node instanceof XmlElement ? node.name : COMMENT, attributes, children, content);
    const [hadChildren, offset] = [children.length > 0, skipped + node.start];
    element.source = {
      before,
      startTag,
      tail,
      endTag,
      attributes,
      text: content,
      hadChildren,
      indent,
      parentIndent,
      offset,
    };
    return element;
  }

  const root = convert(parsed, "", "", 0);
  const inner = body.slice(parsed.start, parsed.end);
  const style: FileStyle = {
    ...encoding,
    lineEnd: /\r\n?|\n/.exec(inner)?.[0] ?? /\r\n?|\n/.exec(text)?.[0] ?? "\n",
    indentUnit: /[\r\n]([ \t]+)</.exec(inner)?.[1] ?? " ",
    prolog: text.slice(0, skipped + parsed.start),
    epilog: body.slice(parsed.end),
  };
  return { root, style, text };
}

function syntaxFault(text: string, error: XmlError, offset: number): [reason: string, offset: number] {
  if (!text.trim()) return ["the file is empty", 0];
  if (!text.trimStart().startsWith("<")) return ["this is not a Qt Designer form: it is not XML", offset];
  const detail = error.message.replace(/ \(line \d+, column \d+\)[^]*/, "");
  const rootTag = /<([A-Za-z][\w.-]*)/.exec(text)?.[1];
  const isCutShort = !text.includes(`</${rootTag}>`) && !/<[A-Za-z/]/.test(text.slice(offset + 1));
  return isCutShort
    ? [
        `the file is cut short: it ends before ${rootTag ? `</${rootTag}>` : "its first element"}`,
        text.trimEnd().length,
      ]
    : [`the XML is broken here: ${detail[0]!.toLowerCase()}${detail.slice(1)}`, offset];
}

import { untracked } from "@preact/signals-core";
import { COMMENT, type Attributes, type Element } from "../form/element";
import type { FileStyle } from "../form/form";

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** XML 1.0 has no way to hold these, not even as references. */
const UNWRITABLE = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escape(text: string, special: RegExp): string {
  return text.replace(UNWRITABLE, "\ufffd").replace(special, (found) => ESCAPES[found] ?? `&#${found.charCodeAt(0)};`);
}

function sameAttributes(a: Attributes, b: Attributes): boolean {
  return a === b || (Object.keys(a).length === Object.keys(b).length && Object.keys(a).every((k) => a[k] === b[k]));
}

function startTagOf({ tag, attributes, source }: Element, closes: boolean): string {
  if (source && sameAttributes(source.attributes, attributes)) {
    if (closes === !source.endTag) return source.startTag;
    return source.startTag.replace(/\s*\/?>$/, closes ? "/>" : ">");
  }
  const spelled = Object.entries(attributes).map(([name, value]) => ` ${name}="${escape(value, /[&<>"\t\n\r]/g)}"`);
  return `<${tag}${spelled.join("")}${closes ? "/>" : ">"}`;
}

/** Whatever still says what it said when it was read is written as it was read; the rest as Designer would. */
export function writeXml(root: Element, style: FileStyle): string {
  const parts = [style.prolog];
  const spell = (text: string): string => escape(text, /[&<>"\r]/g).replaceAll("\n", style.lineEnd);

  function write(element: Element, indent: string): void {
    const { source, children, text } = element;
    if (element.tag === COMMENT) return void parts.push(source?.startTag ?? "");
    if (source && !element.isTouched && source.indent === indent) return void parts.push(source.whole);
    const kept = source?.text === text ? source : undefined;
    const endTag = source?.endTag || `</${element.tag}>`;

    if (children.length === 0) {
      if (kept && !kept.hadChildren) parts.push(startTagOf(element, !kept.endTag), kept.tail, kept.endTag);
      else if (text === "") parts.push(startTagOf(element, true));
      else parts.push(startTagOf(element, false), spell(text), endTag);
      return;
    }

    parts.push(startTagOf(element, false));
    let childIndent = indent + style.indentUnit;
    for (const child of children) {
      const place = kept?.hadChildren && child.source?.parentIndent === indent ? child.source : undefined;
      childIndent = place && /[\r\n]/.test(place.before) ? place.indent : childIndent;
      parts.push(place ? place.before : style.lineEnd + childIndent);
      write(child, place?.indent ?? childIndent);
    }
    // Where the element had no children, its tail is worth keeping only for a comment in it.
    const tailHolds = kept && (kept.hadChildren ? kept.indent === indent : kept.tail.includes("<!--"));
    parts.push(tailHolds ? kept.tail : text.trim() ? spell(text) : style.lineEnd + indent, endTag);
  }

  untracked(() => write(root, ""));
  parts.push(style.epilog);
  return parts.join("");
}

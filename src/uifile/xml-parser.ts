/** XML 1.0 without entity definitions, read straight into elements: copying a general parser's tree is slow. */
import { COMMENT, Element, NO_ATTRIBUTES, type Attributes } from "../form/element";
import { NAMED_TAGS } from "../form/schema";
import { Source } from "../form/source";

export class XmlFault extends Error {
  constructor(
    reason: string,
    readonly offset: number,
  ) {
    super(reason);
  }
}

export class TooDeep extends XmlFault {}

interface StartTag {
  readonly tag: string;
  readonly attributes: Attributes;
  readonly endTag: string | undefined;
}

/** Elements, not widgets: each nested widget takes up to three levels, and its values a few more. */
const DEEPEST = 1000;
const NAME_START =
  ":A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c-\u200d\u2070-\u218f\u2c00-\u2fef\u3001-\udb7f" +
  "\udc00-\udfff\uf900-\ufdcf\ufdf0-\ufffd";
const NAME = `[${NAME_START}][${NAME_START}.\\d\xb7\u0300-\u036f\u203f\u2040-]*`;
const SPACE = "[ \\t\\r\\n]";
const QUOTED = `"[^"]*"|'[^']*'`;
const sticky = (pattern: string): RegExp => new RegExp(pattern, "y");

const BLANK = sticky(`${SPACE}*`);
const ANY_TAG = sticky(`[^>"']*(?:(?:${QUOTED})[^>"']*)*>`);
const TAG_NAME = sticky(`<(${NAME})`);
const ATTRIBUTE = sticky(`${SPACE}+(${NAME})${SPACE}*=${SPACE}*(${QUOTED})`);
const TAG_CLOSE = sticky(`${SPACE}*(/?)>`);
const END_TAG = sticky(`</(${NAME})${SPACE}*>`);
const DECLARATION = sticky(
  `<\\?xml(?:${SPACE}+(?:version|encoding|standalone)${SPACE}*=${SPACE}*(?:${QUOTED}))+${SPACE}*\\?>`,
);
const INSTRUCTION = sticky(`<\\?(?![Xx][Mm][Ll][?\\s])${NAME}(?:\\?>|${SPACE}[^]*?\\?>)`);
const DOCTYPE = sticky(`<!DOCTYPE${SPACE}(?:[^[>"']|${QUOTED})*(?:\\[[^]*?\\]${SPACE}*)?>`);
const SPECIAL_IN_TEXT = /\r\n?|&([^\s&;]*)(;?)/g;
const SPECIAL_IN_VALUE = /\r\n?|[\t\n]|&([^\s&;]*)(;?)/g;
const FORBIDDEN = /[^\t\n\r\x20-\ufffd]/;
/** A tag that is the very string that the code compares it with is matched without being read. */
const COMMON_TAGS = new Map([...NAMED_TAGS, "item", "property", "attribute", "string"].map((tag) => [tag, tag]));
const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));
const [OPEN, SLASH, BANG, QUESTION] = [..."</!?"].map((mark) => mark.charCodeAt(0));

/** The root element of the document that begins at `start`. */
export function parseXml(text: string, start: number): Element {
  const parser = new Parser(text, start);
  try {
    return parser.document();
  } catch (error) {
    // A regular expression runs out of stack on millions of quotes.
    throw error instanceof RangeError ? new XmlFault("this tag is too long", parser.at) : error;
  }
}

function characterOf(reference: string): string | undefined {
  if (!/^#(\d+|x[\dA-Fa-f]+)$/.test(reference)) return ENTITIES.get(reference);
  const code = Number(reference.replace("#", "0"));
  const character = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) ? String.fromCodePoint(code) : "\0";
  return FORBIDDEN.test(character) ? undefined : character;
}

class Parser {
  /** A form repeats a few start tags over and over. */
  private readonly startTags = new Map<string, StartTag>();

  constructor(
    private readonly text: string,
    public at: number,
  ) {}

  document(): Element {
    const { text } = this;
    const forbidden = FORBIDDEN.exec(text);
    if (forbidden) this.fail(`XML cannot hold the character number ${forbidden[0].charCodeAt(0)}`, forbidden.index);
    this.skip(DECLARATION);
    this.skipAsides();
    if (this.skip(DOCTYPE)) this.skipAsides();
    if (text[this.at] !== "<") this.fail("the root element is missing");
    const root = this.element(undefined, this.at, 0);
    this.skipAsides();
    if (this.at < text.length) this.fail(`there is more after </${root.tag}>`);
    return root;
  }

  private element(parent: Source | undefined, previousEnd: number, depth: number): Element {
    const { text, at: offset } = this;
    if (depth > DEEPEST) throw new TooDeep("elements are nested too deeply", offset);
    const { tag, attributes, endTag } = this.startTag();
    const source = new Source(text, parent, previousEnd, offset, this.at, attributes);
    const children = endTag ? this.content(source, tag, depth) : undefined;
    if (endTag) {
      source.endTagStart = this.at;
      if (text.startsWith(endTag, this.at)) this.at += endTag.length;
      else if (this.match(END_TAG)?.[1] !== tag) this.fail(`missing end tag for element ${tag}`, source.endTagStart);
      source.end = this.at;
    }
    return new Element(tag, attributes, children, source.text, source);
  }

  /** Reads up to the next end tag. Undefined if no element came, as comments alone count as part of the text's source. */
  private content(source: Source, tag: string, depth: number): Element[] | undefined {
    const { text } = this;
    const children: Element[] = [];
    let previousEnd = this.at;
    let hasElements = false;
    let content = "";
    for (;;) {
      const start = this.at;
      const next = text.indexOf("<", start);
      if (next < 0) this.fail(`missing end tag for element ${tag}`, text.length);
      const kind = text.charCodeAt(next + 1);
      hasElements ||= kind !== SLASH && kind !== BANG && kind !== QUESTION;
      const isIndent = hasElements && content === "" && this.skip(BLANK) && text.charCodeAt(this.at) === OPEN;
      if (!isIndent) content += this.characters(start, next);
      this.at = next;
      if (kind === SLASH) break;
      if (kind === BANG && text.startsWith("<![CDATA[", next)) content += this.characterSection();
      else {
        const isAside = kind === BANG || kind === QUESTION;
        children.push(isAside ? this.aside(source, previousEnd) : this.element(source, previousEnd, depth + 1));
        previousEnd = this.at;
      }
    }
    source.text = hasElements ? content.trim() : content;
    if (hasElements) source.tailStart = previousEnd;
    return hasElements ? children : undefined;
  }

  private startTag(): StartTag {
    const start = this.at;
    const spelled = this.skip(ANY_TAG) ? this.text.slice(start, this.at) : "";
    let known = this.startTags.get(spelled);
    if (!known) {
      this.at = start;
      this.startTags.set(spelled, (known = this.newStartTag()));
    }
    return known;
  }

  private newStartTag(): StartTag {
    const spelled = this.match(TAG_NAME)?.[1] ?? this.fail("a < that begins no tag must be written as &lt;");
    const tag = COMMON_TAGS.get(spelled) ?? spelled;
    let attributes: Record<string, string> | undefined;
    for (let found = this.match(ATTRIBUTE); found; found = this.match(ATTRIBUTE)) {
      const name = found[1]!;
      const value = found[2]!.slice(1, -1);
      const start = this.at - value.length - 1;
      if (attributes && Object.hasOwn(attributes, name))
        this.fail(`<${tag}> has the attribute ${name} twice`, found.index + 1);
      if (value.includes("<")) this.fail(`the value of ${name} has a <, or lacks its closing quote`, start);
      const resolved = this.resolve(value, start, SPECIAL_IN_VALUE, " ");
      // Assigning to __proto__ would make no attribute.
      if (name === "__proto__") attributes = { ...attributes, [name]: resolved };
      else (attributes ??= {})[name] = resolved;
    }
    const close = this.match(TAG_CLOSE) ?? this.fail(`<${tag}> needs a > here, or an attribute such as name="value"`);
    return {
      tag,
      attributes: attributes ?? NO_ATTRIBUTES,
      endTag: close[1] ? undefined : `</${tag}>`,
    };
  }

  private characters(start: number, end: number): string {
    const raw = this.text.slice(start, end);
    if (raw.includes("]]>")) this.fail("]]> must be written as ]]&gt;", start + raw.indexOf("]]>"));
    return this.resolve(raw, start, SPECIAL_IN_TEXT, "\n");
  }

  /** Of what `special` finds, a reference becomes its character, and anything else `space`. */
  private resolve(raw: string, start: number, special: RegExp, space: string): string {
    if (raw.search(special) < 0) return raw;
    return raw.replace(special, (found, name: string | undefined, semicolon: string, index: number) => {
      if (name === undefined) return space;
      if (!semicolon) this.fail("an & must be written as &amp;", start + index);
      return characterOf(name) ?? this.fail(`${found} stands for no character that XML knows`, start + index);
    });
  }

  private characterSection(): string {
    const start = this.at + "<![CDATA[".length;
    const end = this.text.indexOf("]]>", start);
    if (end < 0) this.fail("a CDATA section lacks its ]]>");
    this.at = end + "]]>".length;
    return this.text.slice(start, end).replace(/\r\n?/g, "\n");
  }

  /** A comment or a processing instruction. */
  private aside(parent: Source, previousEnd: number): Element {
    const offset = this.at;
    if (!this.skipAside()) this.fail("this is not a comment, a CDATA section or a processing instruction");
    const source = new Source(this.text, parent, previousEnd, offset, this.at, NO_ATTRIBUTES);
    return new Element(COMMENT, NO_ATTRIBUTES, undefined, "", source);
  }

  private skipAside(): boolean {
    const { text, at } = this;
    if (!text.startsWith("<!--", at)) return this.skip(INSTRUCTION);
    const end = text.indexOf("--", at + "<!--".length);
    if (end < 0) this.fail("a comment lacks its -->");
    if (text[end + 2] !== ">") this.fail("a comment cannot hold --", end);
    this.at = end + "-->".length;
    return true;
  }

  private skipAsides(): void {
    do this.skip(BLANK);
    while (this.skipAside());
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private fail(reason: string, offset = this.at): never {
    throw new XmlFault(reason, offset);
  }
}

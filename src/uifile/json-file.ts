/** JSON with the place of every value. The engines' own errors often name no line, and never name a value's. */
import { decodeText, type Encoding } from "./encoding";
import { InputError, placeAt } from "./input-error";

/** A value, and the stretch of the text that spells it. */
export interface JsonNode {
  readonly value: unknown;
  readonly start: number;
  readonly end: number;
  /** Of an array. */
  readonly items?: readonly JsonNode[];
  /** Of an object. */
  readonly members?: ReadonlyMap<string, JsonMember>;
}

/** A value in an object. */
export interface JsonMember extends JsonNode {
  readonly keyStart: number;
}

/** A file of nothing but white space has no root. */
export interface JsonFile extends Encoding {
  readonly text: string;
  readonly root: JsonNode | undefined;
}

const DEEPEST = 100;
const SPACE = /[ \t\r\n]*/y;
const STRING = /"(?:[^"\\\r\n]|\\.)*"/y;
const WORD = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

class JsonReader {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly file: string,
  ) {}

  document(): JsonNode | undefined {
    if (!this.next()) return undefined;
    const root = this.node(0);
    if (this.next()) this.expected("the end of the file");
    return root;
  }

  private node(depth: number): JsonNode {
    if (depth > DEEPEST) this.refuse(`it is nested more than ${DEEPEST} deep`);
    const first = this.next();
    const start = this.at;
    if (first === "{") return this.object(depth);
    if (first === "[") {
      const items: JsonNode[] = [];
      this.list("]", () => items.push(this.node(depth + 1)));
      return { value: items.map(({ value }) => value), start, end: this.at, items };
    }
    const value: unknown = first === '"' ? this.string() : JSON.parse(this.take(WORD) ?? this.expected("a value"));
    return { value, start, end: this.at };
  }

  private object(depth: number): JsonNode {
    const start = this.at;
    const members = new Map<string, JsonMember>();
    this.list("}", () => {
      if (this.next() !== '"') this.expected("a key in double quotes");
      const keyStart = this.at;
      const key = this.string();
      if (members.has(key)) this.refuse(`the key "${key}" is given twice`, keyStart);
      if (this.next() !== ":") this.expected("a colon");
      this.at++;
      members.set(key, { ...this.node(depth + 1), keyStart });
    });
    const value = Object.fromEntries([...members].map(([key, member]) => [key, member.value]));
    return { value, start, end: this.at, members };
  }

  private list(closer: string, readItem: () => void): void {
    this.at++;
    while (this.next() !== closer) {
      readItem();
      if (this.next() === closer) break;
      if (this.next() !== ",") this.expected(`a comma or ${closer}`);
      const comma = this.at++;
      if (this.next() === closer) this.refuse(`there must be no comma before ${closer}`, comma);
    }
    this.at++;
  }

  private string(): string {
    const start = this.at;
    const spelled = this.take(STRING) ?? this.refuse("this text has no closing quote on its line");
    try {
      return JSON.parse(spelled) as string;
    } catch {
      return this.refuse("this text has a tab or a lone backslash in it; write paths with /", start);
    }
  }

  /** The next character that is not white space. */
  private next(): string | undefined {
    this.take(SPACE);
    return this.text[this.at];
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private expected(what: string): never {
    const rest = this.text.slice(this.at, this.at + 20);
    if (!rest) this.refuse(`the file ends where ${what} should be`);
    if (/^(\/[/*]|#)/.test(rest)) this.refuse("JSON has no comments");
    if (/^([<=>])\1{6}/.test(rest)) this.refuse("it has the marks of a merge conflict");
    this.refuse(`expected ${what}, not ${/^.\w*/su.exec(rest)![0]}`);
  }

  private refuse(reason: string, offset = this.at): never {
    throw new InputError(this.file, `it is not valid JSON: ${reason}`, placeAt(this.text, offset));
  }
}

/** The value of a JSON text, or undefined for white space alone. Throws an InputError, for which `file` is. */
export function parseJson(text: string, file: string): JsonNode | undefined {
  return new JsonReader(text, file).document();
}

/** Reads UTF-8 or UTF-16, or throws an InputError that says where and why it cannot. `file` is only for that message. */
export function readJson(bytes: Uint8Array, file: string): JsonFile {
  let decoded: ReturnType<typeof decodeText>;
  try {
    decoded = decodeText(bytes, file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(file, "these bytes are not UTF-8. Save the file as UTF-8", error.place);
  }
  return { ...decoded, root: parseJson(decoded.text, file) };
}

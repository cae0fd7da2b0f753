/** Changes one value in a JSON text, and leaves the rest as its author wrote it. */
import { parseJson, type JsonNode } from "./json-file";

const USUAL_INDENT = "  ";

function spliced(text: string, start: number, end: number, inserted: string): string {
  return text.slice(0, start) + inserted + text.slice(end);
}

/** `value` as it is spelled `depth` levels down in this text. A text on one line stays on one line. */
function spelling(
  text: string,
  value: unknown,
  depth: number,
): { value: string; lineStart: (level: number) => string } {
  const indent = /[\r\n]([ \t]*)"/.exec(text)?.[1] ?? (text.includes('"') ? undefined : USUAL_INDENT);
  if (indent === undefined) return { value: JSON.stringify(value), lineStart: () => "" };
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const lineStart = (level: number): string => lineEnd + indent.repeat(level);
  return { value: JSON.stringify(value, null, indent).replaceAll("\n", lineStart(depth)), lineStart };
}

function withoutMember(text: string, object: JsonNode, key: string): string {
  const members = [...object.members!.values()];
  const member = object.members!.get(key)!;
  const next = members[members.indexOf(member) + 1];
  const previous = members[members.indexOf(member) - 1];
  if (next) return spliced(text, member.keyStart, next.keyStart, "");
  return previous ? spliced(text, previous.end, member.end, "") : spliced(text, object.start, object.end, "{}");
}

function withNewMember(text: string, object: JsonNode, key: string, value: unknown, depth: number): string {
  const last = [...object.members!.values()].at(-1);
  const { value: spelled, lineStart } = spelling(text, value, depth);
  const member = `${JSON.stringify(key)}: ${spelled}`;
  if (!last) return spliced(text, object.start, object.end, `{${lineStart(depth)}${member}${lineStart(depth - 1)}}`);
  const gap = /\s*$/.exec(text.slice(object.start, last.keyStart))![0];
  return spliced(text, last.end, last.end, `,${gap || " "}${member}`);
}

function edited(text: string, object: JsonNode, keys: readonly string[], value: unknown, depth: number): string {
  const [key = "", ...rest] = keys;
  const member = object.members!.get(key);
  if (member?.members && rest.length > 0) {
    const isEmptied = value === undefined && member.members.size === 1 && member.members.has(rest[0]!);
    return isEmptied ? withoutMember(text, object, key) : edited(text, member, rest, value, depth + 1);
  }
  if (value === undefined) return member ? withoutMember(text, object, key) : text;
  const nested = rest.reduceRight<unknown>((inner, name) => ({ [name]: inner }), value);
  if (!member) return withNewMember(text, object, key, nested, depth);
  return spliced(text, member.start, member.end, spelling(text, nested, depth).value);
}

/**
 * Sets the value that `keys` lead to in the text of an object, or with undefined removes it.
 * An object on the way is added where it is missing, and goes with its last member.
 */
export function withMember(text: string, keys: readonly string[], value: unknown): string {
  return edited(text, parseJson(text, "")!, keys, value, 1);
}

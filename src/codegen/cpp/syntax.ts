import { words } from "../identifiers";
import { INDENT, isPlainLiteral, literalPieces } from "../printing";

/** Keywords, macros of Qt and of common platforms, and the generated class's own functions. */
export const CPP_RESERVED = words(`
  alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t char32_t class compl
  concept const consteval constexpr constinit const_cast continue co_await co_return co_yield decltype default delete do
  double dynamic_cast else enum explicit export extern false float for friend goto if inline int long mutable namespace
  new noexcept not not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires return
  short signed sizeof static static_assert static_cast struct switch template this thread_local throw true try typedef
  typeid typename union unsigned using virtual void volatile wchar_t while xor xor_eq
  signals slots emit foreach forever NULL EOF errno stdin stdout stderr linux unix setupUi retranslateUi Qt Ui`);

const ESCAPES: Record<string, string> = { "\\": "\\\\", '"': '\\"', "\n": "\\n", "\t": "\\t", "\r": "\\r" };

function quoted(text: string, escapeOther: (character: string) => string): string {
  if (isPlainLiteral(text)) return `"${text}"`;
  const escape = (piece: string): string =>
    piece.replace(/[\\"]|[^ -~]/gu, (found) => ESCAPES[found] ?? escapeOther(found)).replace(/\?(?=\?)/g, "?\\");
  return literalPieces(text)
    .map((piece) => `"${escape(piece)}"`)
    .join(`\n${INDENT}`);
}

const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, "0")}`;

/** A `const char *` in UTF-8. The source stays ASCII, so no compiler's idea of its encoding matters. */
export function cppBytes(text: string): string {
  return quoted(text, (character) => [...new TextEncoder().encode(character)].map(octal).join(""));
}

export function cppString(text: string): string {
  const universal = (character: string): string => {
    const code = character.codePointAt(0)!;
    if (code < 0xa0) return octal(code);
    return code > 0xffff ? `\\U${code.toString(16).padStart(8, "0")}` : `\\u${code.toString(16).padStart(4, "0")}`;
  };
  return text ? `QStringLiteral(${quoted(text, universal)})` : "QString()";
}

/** How a function takes a type that a signature names: Qt's value classes by reference. */
export function cppParameter(type: string, name = ""): string {
  const byReference = /^Q[A-Z]\w*(<.*>)?$/.test(type);
  return byReference
    ? `const ${type} &${name}`
    : type.endsWith("*")
      ? `${type.slice(0, -1)} *${name}`
      : `${type} ${name}`.trim();
}

export function includeLine({ header, globalHeader }: { header: string; globalHeader: boolean }): string {
  return globalHeader ? `#include <${header}>` : `#include "${header}"`;
}

export function inNamespaces(namespaces: readonly string[], lines: readonly string[]): string[] {
  if (namespaces.length === 0) return [...lines];
  const name = namespaces.join("::");
  return [`namespace ${name} {`, "", ...lines, "", `} // namespace ${name}`];
}

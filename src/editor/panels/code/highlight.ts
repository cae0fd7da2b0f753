/** Splits source into lines of coloured pieces. It only has to know the text that QtArch itself writes or keeps. */
import type { Language } from "../../../codegen/target";

export interface Piece {
  readonly text: string;
  readonly kind?: "comment" | "string" | "keyword" | "type" | "number" | "name";
}

const CPP_WORDS = "auto class const false if namespace new nullptr public true void";
const PYTHON_WORDS = "False None True class def else from if import not pass self";
const STRING = String.raw`(?<string>"(?:[^"\\\n]|\\.)*")`;
const WORDS = String.raw`(?<type>\bQ[A-Zt]\w*)|(?<number>\b\d[\d.]*)|(?<name>\w+)`;
const keywords = (list: string): string => String.raw`\b(?:${list.replaceAll(" ", "|")})\b`;
const GRAMMARS: Record<Language | "xml", RegExp> = {
  xml: /(?<comment><!--[^]*?-->|<\?.*?\?>)|(?<keyword><\/?[\w:-]+|\/?>)|(?<string>(?<==)"[^"<]*")|(?<type>\b[\w:-]+(?=="))/g,
  cpp: new RegExp(String.raw`(?<comment>\/\/.*)|${STRING}|(?<keyword>^#\w+|${keywords(CPP_WORDS)})|${WORDS}`, "gm"),
  python: new RegExp(String.raw`(?<comment>#.*)|${STRING}|(?<keyword>${keywords(PYTHON_WORDS)})|${WORDS}`, "g"),
};

export function highlight(source: string, language: Language | "xml"): Piece[][] {
  const lines: Piece[][] = [[]];
  const add = (text: string, kind?: Piece["kind"]): void =>
    text.split(/\r?\n/).forEach((part, index) => {
      if (index) lines.push([]);
      if (part) lines.at(-1)!.push({ text: part, kind });
    });
  let done = 0;
  for (const { 0: text, index, groups } of source.matchAll(GRAMMARS[language])) {
    add(source.slice(done, index));
    add(text, Object.keys(groups!).find((kind) => groups![kind] !== undefined) as Piece["kind"]);
    done = index + text.length;
  }
  add(source.slice(done));
  return lines.at(-1)!.length ? lines : lines.slice(0, -1);
}

import { metricsOf } from "../font";
import type { Paragraph, Run } from "./model";

export interface Line {
  readonly runs: readonly Run[];
  readonly width: number;
  readonly height: number;
  /** From the top of the line to its baseline. */
  readonly ascent: number;
}

/** What lies between two chances to break: its pieces, and whether the line must end after it. */
interface Word {
  runs: Run[];
  endsLine: boolean;
}

const CJK = "\\u2e80-\\u9fff\\uac00-\\ud7af\\uff00-\\uffef";
/** What can start a line after a dash or a slash. */
const OPENS = "[^\\s!\"'),./:;?\\]|}…–-]";
/** The places where a line may end, as Qt applies Unicode's rules to the common characters. */
const BREAK = new RegExp(
  [
    "\\n",
    "[ \\t\\u200b](?=[^ \\t\\n!?),.:;/\\]}])",
    `[!/?|}…–—](?=${OPENS})`,
    `-(?!\\d)(?=${OPENS})`,
    "[$%)+\\]](?=[$%(+[\\\\{])",
    "[,.:;](?=[\\d$%(+[\\\\{])",
    "[^\\s\"'([{—](?=—)",
    `[${CJK}](?=[^\\s、。，．！？）」,.])`,
    `[^\\s(（「](?=[${CJK}])(?![、。，．！？）」])`,
  ].join("|"),
  "gu",
);

export function runAdvance(run: Run): number {
  return run.image?.width ?? metricsOf(run.font).exactAdvance(run.text);
}

function splitWords(runs: readonly Run[], pattern: RegExp): Word[] {
  const text = runs.map((run) => run.text).join("");
  const ends = [...text.matchAll(pattern)].map((found) => found.index + found[0].length);
  const words: Word[] = [{ runs: [], endsLine: false }];
  let offset = 0;
  for (const run of runs) {
    const runEnd = offset + run.text.length;
    while (offset < runEnd) {
      const wordEnd = ends[words.length - 1] ?? Infinity;
      const piece = text.slice(offset, Math.min(runEnd, wordEnd));
      const word = words.at(-1)!;
      word.endsLine = piece.endsWith("\n");
      word.runs.push({ ...run, text: word.endsLine ? piece.slice(0, -1) : piece });
      offset += piece.length;
      if (offset === wordEnd) words.push({ runs: [], endsLine: false });
    }
  }
  return words;
}

/** The advance of the spaces that end the runs, and what the last glyph before them hangs over. */
function lineEnd(runs: readonly Run[]): { spaces: number; overhang: number } {
  let spaces = 0;
  for (const run of runs.toReversed()) {
    if (run.image) break;
    const metrics = metricsOf(run.font);
    let end = run.text.length;
    while (run.text[end - 1] === " ") end--;
    spaces += metrics.exactAdvance(run.text.slice(end));
    if (end > 0) return { spaces, overhang: metrics.overhang(run.text.slice(0, end)) };
  }
  return { spaces, overhang: 0 };
}

export function breakLines(paragraph: Paragraph, width: number): Line[] {
  const limit = paragraph.noWrap ? Infinity : width;
  const lines: Line[] = [];
  let runs: Run[] = [];
  let advance = 0;

  function endLine(wrapped: boolean): void {
    const { spaces, overhang } = lineEnd(runs);
    const fonts = (runs.length ? runs.map((run) => run.font) : [paragraph.font]).map(metricsOf);
    const ascent = fonts.reduce((top, font, index) => Math.max(top, runs[index]?.image?.height ?? font.ascent), 0);
    const descent = fonts.reduce((low, font, index) => Math.max(low, runs[index]?.image ? 0 : font.descent), 0);
    // Spaces where a line wraps take no room; those before a forced end do, as far as they fit.
    const inked = spaces ? advance - spaces : advance + overhang;
    const natural = wrapped ? inked : Math.max(inked, Math.min(advance, limit));
    lines.push({ runs, width: natural, height: Math.ceil(ascent + descent), ascent });
    runs = [];
    advance = 0;
  }

  for (const word of splitWords(paragraph.runs, limit === Infinity ? /\n/g : BREAK)) {
    const wordAdvance = word.runs.reduce((total, run) => total + runAdvance(run), 0);
    const { spaces, overhang } = lineEnd(word.runs);
    if (advance > 0 && wordAdvance > spaces && advance + wordAdvance - spaces + overhang > limit) endLine(true);
    runs.push(...word.runs);
    advance += wordAdvance;
    if (word.endsLine) endLine(false);
  }
  endLine(false);
  return lines;
}

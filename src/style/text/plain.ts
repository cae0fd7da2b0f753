import { NO_MARGINS, type Size } from "../../layout/geometry";
import { metricsOf, type Font } from "../font";
import { layOutText } from "./flow";
import type { Block, Run } from "./model";

/** The text as it is shown: `&&` is an ampersand, and a single `&` only marks the next letter. */
export function withoutMnemonic(text: string): string {
  return text.replace(/&(.?)/gs, "$1");
}

/** The letter that `&` marks, in upper case. */
export function mnemonicOf(text: string): string | undefined {
  return /&(.)/su.exec(text.replaceAll("&&", ""))?.[1]?.toUpperCase();
}

export function plainBlocks(text: string, font: Font, mnemonics = false): Block[] {
  const shown = text.replaceAll("\t", " ");
  const runs = mnemonics ? mnemonicRuns(shown, font) : [{ text: shown, font }];
  return [{ kind: "paragraph", runs, font, margins: NO_MARGINS }];
}

function mnemonicRuns(text: string, font: Font): Run[] {
  return text
    .split(/(&.?)/su)
    .filter(Boolean)
    .map((part) => (part[0] === "&" ? { text: part.slice(1), font, mnemonic: part !== "&&" } : { text: part, font }));
}

export function textSize(text: string, font: Font, wrapAt = Infinity): Size {
  if (wrapAt === Infinity && !/[\t\n]| $/.test(text)) {
    const metrics = metricsOf(font);
    return { width: Math.ceil(metrics.exactAdvance(text) + metrics.overhang(text)), height: metrics.lineHeight };
  }
  const { width, height } = layOutText(plainBlocks(text, font), wrapAt);
  return { width: Math.ceil(width), height };
}

/** The room that a caption with a mnemonic takes. */
export function captionSize(text: string, font: Font): Size {
  return textSize(withoutMnemonic(text), font);
}

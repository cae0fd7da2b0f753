import { looksLikeRichText } from "./markup";

const PLAIN = "aceinouyACEINOUY";
const ACCENTED = "áçéîñöüýÅÇÉÎÑÖÜÝ";
/** German and Finnish run about this much longer than English. */
const GROWTH = 0.4;
/** What must stay as it is: markup, entities, mnemonics, placeholders and a progress bar's fields. */
const KEPT = /(<(?:style|head)[^]*?<\/(?:style|head)>|<[^<>]*>|&\w+;|&.|%\w)/;

function stretch(words: string): string {
  return words.replace(/\p{L}{2,}/gu, (word) => {
    const accented = [...word].map((letter) => ACCENTED[PLAIN.indexOf(letter)] ?? letter).join("");
    return accented + accented.slice(-Math.ceil(word.length * GROWTH));
  });
}

/** A text as a longer language would have it, in brackets that show where it is cut off. */
export function pseudoTranslate(text: string): string {
  const longer = text
    .split(KEPT)
    .map((part, index) => (index % 2 ? part : stretch(part)))
    .join("");
  return looksLikeRichText(text) ? longer : `[${longer}]`;
}

/** The images that a form names: as pixmaps and icons, in style sheets, and in rich text. */
import type { Element } from "../../form/element";
import type { Form } from "../../form/form";
import { ICON_STATES } from "../../form/values";

export interface ImageMention {
  /** The path with what stands around it, such as `url("a.png")`, so that it can be replaced and nothing else is. */
  readonly text: string;
  readonly path: string;
}

const MENTION = /\burl\s*\(\s*["']?([^"'()\n]+)["']?\s*\)|\bsrc\s*=\s*["']([^"'\n]+)["']/gi;

export function imageMentions(text: string): ImageMention[] {
  if (!/url|src/i.test(text)) return [];
  const found = [...text.matchAll(MENTION)].map(([whole, inSheet, inMarkup]) => ({
    text: whole,
    path: (inSheet ?? inMarkup!).trim(),
  }));
  return [...new Map(found.map((mention) => [mention.text, mention])).values()];
}

export function isResourcePath(path: string): boolean {
  return /^(qrc)?:/.test(path);
}

/** Each path, with the first element that names it. */
export function imageUses(form: Form): Map<string, Element> {
  const uses = new Map<string, Element>();
  for (const element of form.ui.findAll("pixmap", "iconset", "string", ...ICON_STATES)) {
    const { tag, text, children } = element;
    const paths = tag === "string" ? imageMentions(text).map(({ path }) => path) : children.length ? [] : [text.trim()];
    // A `data:` or `https:` address is no file. Designer writes a lone full stop for an icon that has none.
    for (const path of paths)
      if (/[^.]/.test(path) && !/^(?!qrc:)[a-z]{2,}:/i.test(path) && !uses.has(path)) uses.set(path, element);
  }
  return uses;
}

export function imageReferences(form: Form): string[] {
  return [...imageUses(form).keys()];
}

/** The images that a form names: as pixmaps and icons, in style sheets, and in rich text. */
import type { Form } from "../../form/form";
import { ICON_STATES } from "../../form/values";

export interface ImageMention {
  /** The path with what stands around it, such as `url("a.png")`, so that it can be replaced and nothing else is. */
  readonly text: string;
  readonly path: string;
}

const MENTION = /\burl\s*\(\s*["']?([^"'()\n]+)["']?\s*\)|\bsrc\s*=\s*["']([^"'\n]+)["']/gi;

export function imageMentions(text: string): ImageMention[] {
  const found = [...text.matchAll(MENTION)].map(([whole, inSheet, inMarkup]) => ({
    text: whole,
    path: (inSheet ?? inMarkup!).trim(),
  }));
  return [...new Map(found.map((mention) => [mention.text, mention])).values()];
}

export function isResourcePath(path: string): boolean {
  return /^(qrc)?:/.test(path);
}

export function imageReferences(form: Form): string[] {
  const paths = form.ui.findAll("pixmap", "iconset", "string", ...ICON_STATES).flatMap((element) => {
    if (element.tag === "string") return imageMentions(element.text).map(({ path }) => path);
    return element.children.length ? [] : element.text.trim();
  });
  // A `data:` or `https:` address is no file. Designer writes a lone full stop for an icon that has none.
  return [...new Set(paths)].filter((path) => /[^.]/.test(path) && !/^(?!qrc:)[a-z]{2,}:/i.test(path));
}

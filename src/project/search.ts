/** Searching the texts, names and classes of all of a project's forms. */
import type { Element } from "../form/element";
import { nameOf, type Form } from "../form/form";
import { NAMED_TAGS } from "../form/schema";
import { InputError } from "../uifile/input-error";

/** Something that can be found. `object` is the name of what to select, and `what` says which part of it this is. */
export type Findable = readonly [object: string, what: string, text: string];

export interface Match {
  readonly object: string;
  readonly what: string;
  /** The text around the match, in three pieces. */
  readonly before: string;
  readonly found: string;
  readonly after: string;
}

const TEXT_TAGS = new Set(["string", "cstring", "pixmap", "normaloff"]);
const CHARACTERS_BEFORE = 24;
const CHARACTERS_AFTER = 80;

/** As the user reads it: with no markup, and with no `&` before a mnemonic. */
function readable(text: string): string {
  const isRich = /^\s*<[!a-z]/i.test(text);
  const plain = isRich ? text.replace(/<style[^]*?<\/style>|<[^>]*>/gi, " ") : text.replace(/&(?=[^\s&])|&(&)/g, "$1");
  return plain.replace(/\s+/g, " ").trim();
}

export function findablesOf(form: Form | InputError): Findable[] {
  if (form instanceof InputError) return [];
  const found: Findable[] = [];
  const visit = (element: Element, object: string, what: string): void => {
    const { tag, attributes } = element;
    if (NAMED_TAGS.includes(tag)) {
      object = nameOf(element);
      found.push([object, "name", object]);
      if (attributes.class) found.push([object, "class", attributes.class]);
    } else if (tag === "property" || tag === "attribute") what = attributes.name ?? "";
    else if (TEXT_TAGS.has(tag) && element.text.trim()) found.push([object, what, readable(element.text)]);
    for (const child of element.children) visit(child, object, what);
  };
  const root = nameOf(form.rootElement);
  if (form.className !== root) found.push([root, "class", form.className]);
  for (const top of form.ui.childrenOf("widget", "buttongroups")) visit(top, root, "");
  for (const { name, header } of form.customClasses.values()) found.push([root, `header of ${name}`, header]);
  for (const { sender, signal, receiver, slot } of form.connections)
    found.push([sender, "connection", `${signal} → ${receiver}.${slot}`]);
  return found;
}

/** The matches in one form, without regard to case. */
export function searchIn(findables: readonly Findable[], query: string): Match[] {
  const wanted = [query.trim(), readable(query)].filter(Boolean).map((text) => text.replace(/[^\w\s]/g, "\\$&"));
  if (wanted.length === 0) return [];
  const pattern = new RegExp(wanted.join("|"), "i");
  return findables.flatMap(([object, what, text]) => {
    const match = pattern.exec(text);
    if (!match) return [];
    const start = Math.max(0, match.index - CHARACTERS_BEFORE);
    const end = match.index + match[0].length;
    const before = (start > 0 ? "…" : "") + text.slice(start, match.index);
    return { object, what, before, found: match[0], after: text.slice(end, end + CHARACTERS_AFTER) };
  });
}

import type { Element } from "../form/element";
import { InputError, placeAt } from "./input-error";
import { readXml } from "./xml-reader";

/** One `<file>` of a .qrc file. It may name a folder, which only the files around it can tell. */
export interface ResourceEntry {
  /** As forms name it: `:/icons/open.png`. */
  readonly resource: string;
  readonly prefix: string;
  /** Relative to the .qrc file. */
  readonly file: string;
  /** The locale that it is for, such as `de` or `de_AT`. */
  readonly lang?: string;
  /** The resource exists, and has none of the file's contents. */
  readonly isEmpty?: boolean;
}

/** The parts of a path with `.` and `..` resolved. Steps above its start stay. */
function resolvedParts(path: string): string[] {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part && part !== ".") parts.push(part);
  }
  return parts;
}

/** With single slashes and with `.` and `..` resolved, as Qt looks resources up. `qrc:/a` is `:/a`. */
export function cleanResourcePath(path: string): string {
  return `:/${resolvedParts(path.replace(/^(qrc)?:/, "")).join("/")}`;
}

/** The entries in the file's order. Throws an InputError if it is no .qrc file. `file` is only for that message. */
export function readQrc(bytes: Uint8Array, file: string): ResourceEntry[] {
  const { root, text } = readXml(bytes, file);
  if (root.tag !== "RCC") {
    throw new InputError(
      file,
      `this is not a resource file: its root element is <${root.tag}>, not <RCC>`,
      placeAt(text, root.source!.offset),
    );
  }
  return root.childrenOf("qresource").flatMap((group) =>
    group
      .childrenOf("file")
      .filter((entry) => entry.text.trim())
      .map((entry) => ({
        resource: resourceOf(entry),
        prefix: cleanResourcePath(group.attributes.prefix ?? "").slice(1),
        file: entry.text.trim(),
        lang: group.attributes.lang || undefined,
        isEmpty: entry.attributes.empty?.toLowerCase() === "true" || undefined,
      })),
  );
}

/** The resource path that rcc gives a `<file>` element. */
export function resourceOf(entry: Element): string {
  const name = entry.attributes.alias ?? entry.text.trim().replaceAll("\\", "/");
  // rcc drops the steps by which a name climbs out of the folder, so they never eat into the prefix.
  const inside = resolvedParts(name).filter((part) => part !== "..");
  return cleanResourcePath(`${entry.parent?.attributes.prefix ?? ""}/${inside.join("/")}`);
}

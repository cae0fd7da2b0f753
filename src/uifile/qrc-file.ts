import type { Element } from "../form/element";
import { InputError, placeAt } from "./input-error";
import { readXml } from "./xml-reader";

export interface ResourceEntry {
  /** As forms name it: `:/icons/open.png`. */
  readonly resource: string;
  readonly prefix: string;
  /** Relative to the .qrc file. */
  readonly file: string;
}

/** With single slashes and no `.` parts, as Qt looks resources up. `qrc:/a` is `:/a`. */
export function cleanResourcePath(path: string): string {
  return `:/${path
    .replace(/^(qrc)?:/, "")
    .split("/")
    .filter((part) => part && part !== ".")
    .join("/")}`;
}

export function readQrc(bytes: Uint8Array, file: string): ResourceEntry[] {
  const { root, text } = readXml(bytes, file);
  if (root.tag !== "RCC") {
    throw new InputError(
      file,
      `this is not a resource file: its root element is <${root.tag}>, not <RCC>`,
      placeAt(text, root.source!.offset),
    );
  }
  // Of several files under one name, the last counts: that is the one for every language, if there is one.
  const groups = root.childrenOf("qresource").sort((a, b) => Number(!a.attributes.lang) - Number(!b.attributes.lang));
  return groups.flatMap((group) =>
    group.childrenOf("file").map((entry) => ({
      resource: resourceOf(entry),
      prefix: cleanResourcePath(group.attributes.prefix ?? "").slice(1),
      file: entry.text.trim(),
    })),
  );
}

export function resourceOf(entry: Element): string {
  // rcc drops the steps by which a name climbs out of the folder.
  const name = (entry.attributes.alias ?? entry.text).trim().replace(/^(\.\.\/)+/, "");
  return cleanResourcePath(`${entry.parent?.attributes.prefix ?? ""}/${name}`);
}

/** A Python module that registers resources with Qt. PyQt6 has no resource compiler, and this way none is needed. */
import type { EmbeddedFile } from "../plan";
import { indented } from "../printing";
import { pythonString, type Binding } from "./syntax";

interface Folder {
  readonly name: string;
  readonly folders: Map<string, Folder>;
  /** Several have one name where they are for different languages. */
  readonly files: { readonly name: string; readonly file: EmbeddedFile }[];
}

type TreeNode = Folder | Folder["files"][number];

/** The three tables of the format, each in pieces. */
type Tables = Record<"TREE" | "NAMES" | "DATA", Iterable<number>[]>;

/** The place in the tree's table of each file's country and language, with the name of its locale. */
type Locales = { readonly offset: number; readonly lang: string }[];

/** The first version of Qt's resource format, which every release reads. All its numbers are big-endian. */
const FORMAT = 1;
const IS_FOLDER = 2;
const NODE_SIZE = 14;
/** In a node, after the place of its name and its flags. */
const LOCALE_OFFSET = 6;
const ANY_COUNTRY = 0;
/** QLocale::C, which stands for every language. */
const ANY_LANGUAGE = 1;

const short = (value: number): number[] => [(value >>> 8) & 255, value & 255];
const long = (value: number): number[] => [...short(value >>> 16), ...short(value)];
const unitsOf = (name: string): number[] => name.split("").map((unit) => unit.charCodeAt(0));

/** Qt finds a name among its siblings by a binary search on this hash. */
function hashOf(name: string): number {
  return unitsOf(name).reduce((hash, unit) => {
    const shifted = (hash << 4) + unit;
    return (shifted ^ ((shifted & 0xf0000000) >>> 23)) & 0x0fffffff;
  }, 0);
}

function treeOf(files: Iterable<EmbeddedFile>): Folder {
  const root: Folder = { name: "", folders: new Map(), files: [] };
  for (const file of files) {
    const names = file.resource.split("/").slice(1);
    let folder = root;
    for (const name of names.slice(0, -1)) {
      if (!folder.folders.has(name)) folder.folders.set(name, { name, folders: new Map(), files: [] });
      folder = folder.folders.get(name)!;
    }
    folder.files.push({ name: names.at(-1)!, file });
  }
  return root;
}

/** Among equal names Qt takes the first that fits, and rcc puts a later entry, and a file, ahead. */
function childrenOf({ files, folders }: Folder): TreeNode[] {
  return [...files.toReversed(), ...folders.values()].sort((a, b) => hashOf(a.name) - hashOf(b.name));
}

/** A folder's children lie side by side in the tree's table. */
function tablesOf(root: Folder): { tables: Tables; locales: Locales } {
  const tables: Tables = { TREE: [], NAMES: [], DATA: [] };
  const locales: Locales = [];
  const nodes: TreeNode[] = [root];
  let nameOffset = 0;
  let dataOffset = 0;
  for (const [index, node] of nodes.entries()) {
    const named = [...short(node.name.length), ...long(hashOf(node.name)), ...unitsOf(node.name).flatMap(short)];
    tables.TREE.push(long(nameOffset));
    tables.NAMES.push(named);
    nameOffset += named.length;
    if ("file" in node) {
      const { lang, isEmpty } = node.file;
      const bytes = isEmpty ? [] : node.file.bytes;
      tables.TREE.push(short(0), short(ANY_COUNTRY), short(ANY_LANGUAGE), long(dataOffset));
      tables.DATA.push(long(bytes.length), bytes);
      dataOffset += 4 + bytes.length;
      if (lang) locales.push({ offset: index * NODE_SIZE + LOCALE_OFFSET, lang });
    } else {
      const children = childrenOf(node);
      tables.TREE.push(short(IS_FOLDER), long(children.length), long(nodes.length));
      nodes.push(...children);
    }
  }
  return { tables, locales };
}

/** Qt 5 and Qt 6 number languages and countries differently, so the running Qt is asked for them. */
function localeLines(locales: Locales, binding: Binding): string[] {
  const isQt5 = binding === "PyQt5";
  const country = isQt5 ? "int(locale.country())" : "locale.territory().value";
  const language = isQt5 ? "int(locale.language())" : "locale.language().value";
  return [
    "",
    "",
    "def _with_locales(tree: bytes) -> bytes:",
    ...indented([
      "table = bytearray(tree)",
      "for offset, name in _LOCALES.items():",
      ...indented([
        "locale = QLocale(name)",
        "# As for rcc, a name of two letters is for every country.",
        `country = ${ANY_COUNTRY} if len(name) == 2 else ${country}`,
        `pack_into(">HH", table, offset, country, ${language})`,
      ]),
      "return bytes(table)",
    ]),
    "",
    "",
    "_LOCALES = {",
    ...indented(locales.map(({ offset, lang }) => `${offset}: ${pythonString(lang)},`)),
    "}",
    "_TREE = _with_locales(_TREE)",
  ];
}

function base64Lines(pieces: readonly Iterable<number>[]): string[] {
  const binary = pieces.map((piece) => Array.from(piece, (byte) => String.fromCharCode(byte)).join("")).join("");
  return (btoa(binary).match(/.{1,76}/g) ?? [""]).map((line) => `"${line}"`);
}

/** The text of the module. Importing it does what importing rcc's output for the same files does. */
export function resourceModule(files: Iterable<EmbeddedFile>, binding: Binding): string {
  const { tables, locales } = tablesOf(treeOf(files));
  const hasLocales = locales.length > 0;
  return [
    "# Generated by QtArch. Importing this module makes its files available under :/.",
    "",
    "from base64 import b64decode",
    ...(hasLocales ? ["from struct import pack_into"] : []),
    "",
    `from ${binding}.QtCore import ${hasLocales ? "QLocale, " : ""}qRegisterResourceData`,
    "",
    ...Object.entries(tables).flatMap(([name, pieces]) => [
      `_${name} = b64decode(`,
      ...indented(base64Lines(pieces)),
      ")",
    ]),
    ...(hasLocales ? localeLines(locales, binding) : []),
    "",
    `qRegisterResourceData(${FORMAT}, _TREE, _NAMES, _DATA)`,
    "",
  ].join("\n");
}

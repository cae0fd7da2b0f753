import type { Margins, Size } from "../../layout/geometry";
import type { Align } from "../../layout/item";
import type { Font } from "../font";

/** Text of one appearance, or an image that sits in a line like a letter. A `\n` in the text breaks the line. */
export interface Run {
  readonly text: string;
  readonly font: Font;
  readonly color?: string;
  readonly background?: string;
  readonly link?: string;
  readonly script?: "sub" | "super";
  /** The underlined letter of a shortcut. */
  readonly mnemonic?: boolean;
  readonly image?: Size & { readonly source: string };
}

export interface Paragraph {
  readonly kind: "paragraph";
  readonly runs: readonly Run[];
  /** Gives an empty paragraph its height. */
  readonly font: Font;
  readonly margins: Margins;
  readonly align?: Align;
  readonly noWrap?: boolean;
  /** A list item's bullet or number. */
  readonly marker?: string;
}

export interface Rule {
  readonly kind: "rule";
  readonly font: Font;
  readonly margins: Margins;
}

export interface TableCell {
  readonly blocks: readonly Block[];
  readonly background?: string;
}

export interface Table {
  readonly kind: "table";
  readonly rows: readonly (readonly TableCell[])[];
  readonly margins: Margins;
  readonly border: number;
  readonly spacing: number;
  readonly padding: number;
}

export type Block = Paragraph | Rule | Table;

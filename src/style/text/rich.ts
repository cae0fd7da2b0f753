import { NO_MARGINS, type Margins, type Size } from "../../layout/geometry";
import { parseColor } from "../color";
import type { Font } from "../font";
import { blockMargins, declarationsOf, formatInside, type Format } from "./format";
import { parseMarkup, type Tag } from "./markup";
import type { Block, Run, Table } from "./model";

const UNSHOWN = new Set(["head", "style", "script", "title"]);
const LIST_INDENT = 40;
const MISSING_IMAGE: Size = { width: 16, height: 16 };

interface Source {
  readonly font: Font;
  /** Qt's own HTML asks, in a style element, for paragraphs and list items to keep their spaces. */
  readonly paragraphsKeepSpaces: boolean;
  readonly imageSize: (source: string) => Size | undefined;
}

/** Where the blocks inside a tag lie. */
interface Frame {
  readonly left: number;
  readonly right: number;
  readonly listDepth: number;
}

const OUTERMOST: Frame = { left: 0, right: 0, listDepth: 0 };

export function richBlocks(html: string, font: Font, imageSize: Source["imageSize"] = () => undefined): Block[] {
  const paragraphsKeepSpaces = /p, li \{ white-space: pre-wrap/.test(html);
  return new BlockBuilder({ font, paragraphsKeepSpaces, imageSize }).build(parseMarkup(html), { font });
}

class BlockBuilder {
  private readonly blocks: Block[] = [];
  private runs: Run[] = [];
  private topMargin = 0;
  private marker: string | undefined;

  constructor(private readonly source: Source) {}

  build(tag: Tag, format: Format): Block[] {
    this.addChildren(tag, format, OUTERMOST);
    this.endParagraph(format, OUTERMOST, this.blocks.length === 0);
    return this.blocks;
  }

  private addChildren(tag: Tag, format: Format, frame: Frame): void {
    let number = 0;
    for (const child of tag.children) {
      if (typeof child === "string") this.addText(child, format);
      else if (child.name === "li") this.addTag(child, format, frame, markerOf(tag, ++number, frame));
      else if (!UNSHOWN.has(child.name)) this.addTag(child, format, frame);
    }
  }

  private addText(text: string, format: Format): void {
    let shown = format.keepsSpaces ? text.replace(/\r/g, "") : text.replace(/[ \t\r\n]+/g, " ");
    const before = this.runs.at(-1)?.text.at(-1) ?? " ";
    if (!format.keepsSpaces && (before === " " || before === "\n")) shown = shown.replace(/^ /, "");
    const { font, script } = format;
    const scaled = script ? { ...font, pixelSize: Math.round((font.pixelSize * 2) / 3) } : font;
    if (shown) this.runs.push({ ...format, font: scaled, text: shown });
  }

  private addTag(tag: Tag, outer: Format, frame: Frame, marker?: string): void {
    const keepsSpaces = outer.keepsSpaces || (this.source.paragraphsKeepSpaces && /^(p|li)$/.test(tag.name));
    const format = formatInside(tag, { ...outer, keepsSpaces }, this.source.font);
    const margins = blockMargins(tag);
    if (tag.name === "br") this.runs.push({ ...format, text: "\n" });
    else if (tag.name === "img") this.runs.push({ ...format, text: "\ufffc", image: this.imageOf(tag) });
    else if (!margins) this.addChildren(tag, format, frame);
    else {
      this.endParagraph(outer, frame);
      this.marker = marker ?? this.marker;
      this.addBlock(tag, format, frame, margins);
    }
  }

  private addBlock(tag: Tag, format: Format, frame: Frame, own: Margins): void {
    const isList = tag.name === "ul" || tag.name === "ol";
    const margins = isList && frame.listDepth > 0 ? { ...own, top: 0, bottom: 0 } : own;
    const style = new Map(declarationsOf(tag));
    const indents = Number(isList) + (parseInt(style.get("-qt-block-indent") ?? "") || 0);
    const inner: Frame = {
      left: frame.left + margins.left + indents * LIST_INDENT,
      right: frame.right + margins.right,
      listDepth: frame.listDepth + Number(isList),
    };
    const count = this.blocks.length;
    const topBefore = this.topMargin;
    this.topMargin = Math.max(this.topMargin, margins.top);

    if (tag.name === "hr") this.blocks.push({ kind: "rule", font: format.font, margins: this.takeMargins(inner) });
    else if (tag.name === "table") this.blocks.push(this.tableOf(tag, format, this.takeMargins(inner)));
    else if (style.get("-qt-paragraph-type") === "empty") this.endParagraph(format, inner, true);
    else {
      this.addChildren(tag, format, inner);
      const last = tag.name === "pre" && this.runs.pop();
      if (last) this.runs.push({ ...last, text: last.text.replace(/\n$/, "") });
      this.endParagraph(format, inner);
    }

    const last = this.blocks.at(-1);
    if (!last || this.blocks.length === count) this.topMargin = topBefore;
    else {
      const bottom = Math.max(last.margins.bottom, margins.bottom);
      this.blocks[this.blocks.length - 1] = { ...last, margins: { ...last.margins, bottom } };
    }
  }

  private endParagraph({ font, align, noWrap }: Format, frame: Frame, evenIfEmpty = false): void {
    const { runs, marker } = this;
    if (runs.length === 0 && !evenIfEmpty) return;
    this.blocks.push({ kind: "paragraph", runs, font, align, noWrap, marker, margins: this.takeMargins(frame) });
    this.runs = [];
    this.marker = undefined;
  }

  private takeMargins({ left, right }: Frame): Margins {
    const top = this.topMargin;
    this.topMargin = 0;
    return { ...NO_MARGINS, left, right, top };
  }

  private imageOf(tag: Tag): Run["image"] {
    const source = tag.attributes.get("src") ?? "";
    const natural = this.source.imageSize(source) ?? MISSING_IMAGE;
    const [width, height] = [numberIn(tag, "width", 0), numberIn(tag, "height", 0)];
    const scale = width / natural.width || height / natural.height || 1;
    return { source, width: width || natural.width * scale, height: height || natural.height * scale };
  }

  private tableOf(table: Tag, format: Format, margins: Margins): Table {
    const within = (tag: Tag, names: RegExp): Tag[] =>
      tag.children.filter((child): child is Tag => typeof child !== "string" && names.test(child.name));
    const rows = within(table, /^(tr|thead|tbody|tfoot)$/).flatMap((t) => (t.name === "tr" ? t : within(t, /^tr$/)));
    return {
      kind: "table",
      margins,
      border: numberIn(table, "border", 0),
      spacing: numberIn(table, "cellspacing", 2),
      padding: numberIn(table, "cellpadding", 0),
      rows: rows.map((row) =>
        within(row, /^t[dh]$/).map((cell) => ({
          blocks: new BlockBuilder(this.source).build(
            cell,
            formatInside(cell, { ...format, align: undefined }, this.source.font),
          ),
          background: parseColor(cell.attributes.get("bgcolor") ?? row.attributes.get("bgcolor") ?? ""),
        })),
      ),
    };
  }
}

function numberIn(tag: Tag, attribute: string, otherwise: number): number {
  const value = parseInt(tag.attributes.get(attribute) ?? "");
  return value >= 0 ? Math.min(value, 10_000) : otherwise;
}

function markerOf(list: Tag, number: number, frame: Frame): string {
  return list.name === "ol" ? `${number}.` : (["•", "◦"][Math.max(0, frame.listDepth - 1)] ?? "▪");
}

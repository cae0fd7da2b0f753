import tables from "./dejavu.generated.json";

export interface Font {
  readonly family: string;
  readonly pixelSize: number;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly strikeOut: boolean;
}

export const BUNDLED_FAMILY = "DejaVu Sans";

export const DEFAULT_FONT: Font = {
  family: BUNDLED_FAMILY,
  pixelSize: pointsToPixels(9),
  bold: false,
  italic: false,
  underline: false,
  strikeOut: false,
};

/** At 96 dpi. Qt lays out and draws glyphs at whole pixel sizes. */
export function pointsToPixels(points: number): number {
  return Math.max(1, Math.round((points * 96) / 72));
}

/** Measures what the tables cannot. The page supplies one; without it every family is the bundled one. */
export interface FontMeasurer {
  isInstalled(family: string): boolean;
  measure(text: string, font: Font): { advance: number; ascent: number; descent: number };
}

interface Glyph {
  readonly advance: number;
  readonly leftBearing: number;
  readonly rightBearing: number;
  readonly top: number;
}

type Table = typeof tables.regular;

/** A form uses few of the font's thousands of characters, so each is looked up in the tables at its first use. */
class Face {
  private readonly glyphs = new Map<string, Glyph | undefined>();
  private readonly kerning = new Map<string, ReadonlyMap<string, number>>();

  constructor(readonly table: Table) {}

  glyph(character: string): Glyph | undefined {
    if (!this.glyphs.has(character)) this.glyphs.set(character, this.findGlyph(character.codePointAt(0) ?? -1));
    return this.glyphs.get(character);
  }

  /** In font units. */
  kerningOf(left: string, right: string): number {
    let row = this.kerning.get(left);
    if (!row) this.kerning.set(left, (row = this.findKerning(left)));
    return row.get(right) ?? 0;
  }

  private findKerning(left: string): ReadonlyMap<string, number> {
    const rows = this.table.kerning as [lefts: string, rightsByUnits: Record<string, string>][];
    const row = new Map<string, number>();
    for (const [units, rights] of Object.entries(rows.find(([lefts]) => lefts.includes(left))?.[1] ?? {}))
      for (const right of rights) row.set(right, Number(units));
    return row;
  }

  /** A run is its first code point, and then four numbers for each glyph. */
  private findGlyph(codePoint: number): Glyph | undefined {
    const run = this.table.glyphs.findLast(([first]) => first! <= codePoint);
    const at = run ? 1 + 4 * (codePoint - run[0]!) : 0;
    if (!run || at >= run.length) return undefined;
    return { advance: run[at]!, leftBearing: run[at + 1]!, rightBearing: run[at + 2]!, top: run[at + 3]! };
  }
}

const LIGATURES: Record<string, string> = { ffi: "ﬃ", ffl: "ﬄ", ff: "ﬀ", fi: "ﬁ", fl: "ﬂ" };
/** The font has no italics, so Qt slants it, and measures glyphs as if it had slanted them twice. */
const ITALIC_SLANT = 0.41;
/** A label that wraps is measured word by word, at many widths. */
const REMEMBERED_TEXTS = 5000;
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}]/gu;

/** The numbers of QFontMetrics for one font, in pixels. */
export class FontMetrics {
  /** Of the font, as widgets use it for their size hints. */
  readonly height: number;
  /** Of a line of laid-out text, which can be a pixel more than `height`. */
  readonly lineHeight: number;
  readonly ascent: number;
  readonly descent: number;
  readonly averageWidth: number;
  readonly maxWidth: number;
  private readonly advances = new Map<string, number>();
  private readonly scale: number;
  private readonly foreign: boolean;

  constructor(
    private readonly font: Font,
    private readonly face: Face,
  ) {
    const { table } = face;
    this.scale = font.pixelSize / table.unitsPerEm;
    this.foreign = font.family !== BUNDLED_FAMILY && isAnotherFont(font.family);
    const measured = this.foreign ? measurer?.measure("x", font) : undefined;
    this.ascent = measured?.ascent ?? Math.round(table.ascent * this.scale * 64) / 64;
    this.descent = measured?.descent ?? Math.round(table.descent * this.scale * 64) / 64;
    this.height = Math.round(this.ascent) + Math.round(this.descent);
    this.lineHeight = Math.ceil(this.ascent + this.descent);
    this.averageWidth = Math.round(table.averageAdvance * this.scale);
    this.maxWidth = Math.round(table.widestAdvance * this.scale);
  }

  /** How far the pen moves, in fractions of a pixel. Qt cuts each glyph's advance to 1/64 px. */
  exactAdvance(text: string): number {
    if (this.foreign && measurer) return measurer.measure(text, this.font).advance;
    const remembered = this.advances.get(text);
    if (remembered !== undefined) return remembered;
    const perUnit = this.scale * 64;
    let total = 0;
    let previous: string | undefined;
    for (const character of text.replace(INVISIBLE, "").replace(/ff[il]?|f[il]/g, (found) => LIGATURES[found]!)) {
      const glyph = this.face.glyph(character);
      if (glyph || !measurer) total += Math.floor((glyph?.advance ?? this.face.table.missingAdvance) * perUnit);
      else total += Math.floor(measurer.measure(character, this.font).advance * 64);
      if (previous) total += Math.round(this.face.kerningOf(previous, character) * perUnit);
      previous = character;
    }
    if (this.advances.size >= REMEMBERED_TEXTS) this.advances.clear();
    this.advances.set(text, total / 64);
    return total / 64;
  }

  advance(text: string): number {
    return Math.round(this.exactAdvance(text));
  }

  /** The whole pixels by which the ink of the last glyph passes its advance. A line of text includes them. */
  overhang(text: string): number {
    const glyph = this.glyphAt(text, -1);
    if (!glyph || glyph.rightBearing === glyph.advance) return 0;
    return Math.max(0, this.inkEnd(glyph) - Math.round(glyph.advance * this.scale));
  }

  /** From the first ink to the last. */
  inkWidth(text: string): number {
    const [first, last] = [this.glyphAt(text, 0), this.glyphAt(text, -1)];
    if (!first || !last) return this.advance(text);
    const lastStart = this.exactAdvance(text) - this.exactAdvance(text.slice(-1));
    return Math.ceil(lastStart + this.inkEnd(last) - Math.floor(first.leftBearing * this.scale));
  }

  private glyphAt(text: string, index: number): Glyph | undefined {
    return this.foreign ? undefined : this.face.glyph(text.at(index) ?? "");
  }

  private inkEnd(glyph: Glyph): number {
    const lean = this.font.italic ? ITALIC_SLANT * glyph.top * this.scale : 0;
    return Math.ceil(Math.round(((glyph.advance - glyph.rightBearing) * this.scale + lean) * 64) / 64);
  }
}

let measurer: FontMeasurer | undefined;
const faces: { regular?: Face; bold?: Face } = {};
const known = new Map<string, FontMetrics>();
/** Most widgets inherit the very same font object. */
let byObject = new WeakMap<Font, FontMetrics>();

/** False too for a name, such as "Sans Serif", that the system answers with the font that is bundled. */
function isAnotherFont(family: string): boolean {
  if (!measurer?.isInstalled(family)) return false;
  const [sample, font] = ["Hamburg illustrates W1", { ...DEFAULT_FONT, pixelSize: 1000 }];
  return Math.abs(measurer.measure(sample, { ...font, family }).advance - metricsOf(font).exactAdvance(sample)) > 20;
}

export function setFontMeasurer(replacement: FontMeasurer): void {
  measurer = replacement;
  known.clear();
  byObject = new WeakMap();
}

export function metricsOf(font: Font): FontMetrics {
  let metrics = byObject.get(font);
  if (!metrics) byObject.set(font, (metrics = metricsLike(font)));
  return metrics;
}

function metricsLike(font: Font): FontMetrics {
  const key = `${font.pixelSize} ${font.bold} ${font.italic} ${font.family}`;
  let metrics = known.get(key);
  if (!metrics) {
    const weight = font.bold ? "bold" : "regular";
    known.set(key, (metrics = new FontMetrics(font, (faces[weight] ??= new Face(tables[weight] as Table)))));
  }
  return metrics;
}

/** The value of CSS's `font`. The family is a user's text, so it is cut down to what a name can hold. */
export function cssFont(font: Font): string {
  const own = font.family === BUNDLED_FAMILY ? "" : `"${font.family.replace(/[^\p{L}\p{N} _.+-]/gu, "")}", `;
  const style = `${font.italic ? "italic " : ""}${font.bold ? "bold " : ""}`;
  return `${style}${font.pixelSize}px ${own}"QtArch ${BUNDLED_FAMILY}", sans-serif`;
}

// Writes src/style/dejavu.generated.json: the measures of DejaVu Sans, in font units.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { openSync } from "fontkit";
import { coveredCodePoints, FONT_FILES } from "./font-ranges.js";

const { resolve } = createRequire(import.meta.url);

/** Runs of consecutive code points: the first one, then advance, left bearing, right bearing and top for each. */
function glyphRuns(font, codePoints) {
  const runs = [];
  codePoints.forEach((codePoint, index) => {
    if (codePoints[index - 1] !== codePoint - 1) runs.push([codePoint]);
    const { advanceWidth, bbox } = font.glyphForCodePoint(codePoint);
    const hasInk = Number.isFinite(bbox.minX);
    runs
      .at(-1)
      .push(advanceWidth, hasInk ? bbox.minX : 0, hasInk ? advanceWidth - bbox.maxX : 0, hasInk ? bbox.maxY : 0);
  });
  return runs;
}

/** Groups of [left characters, { adjustment: right characters }]. */
function kerningGroups(font, codePoints) {
  const letters = codePoints
    .filter((c) => c < 0x180 || (c >= 0x2010 && c <= 0x2026))
    .map((c) => String.fromCodePoint(c));
  const groups = new Map();
  for (const left of letters) {
    const row = {};
    for (const right of letters) {
      const { glyphs, positions } = font.layout(left + right, { liga: false }, "latn");
      const adjustment = positions[0].xAdvance - glyphs[0].advanceWidth;
      if (adjustment && glyphs.length === 2 && positions[0].xAdvance) row[adjustment] = (row[adjustment] ?? "") + right;
    }
    const key = JSON.stringify(row);
    if (key !== "{}") groups.set(key, (groups.get(key) ?? "") + left);
  }
  return [...groups].map(([row, lefts]) => [lefts, JSON.parse(row)]);
}

function measure(file) {
  const font = openSync(resolve(file));
  const codePoints = coveredCodePoints().filter((codePoint) => font.hasGlyphForCodePoint(codePoint));
  return {
    unitsPerEm: font.unitsPerEm,
    ascent: font.ascent,
    descent: -font.descent,
    averageAdvance: font["OS/2"].xAvgCharWidth,
    widestAdvance: font.hhea.advanceWidthMax,
    missingAdvance: font.getGlyph(0).advanceWidth,
    glyphs: glyphRuns(font, codePoints),
    kerning: kerningGroups(font, codePoints),
  };
}

const faces = Object.fromEntries(Object.entries(FONT_FILES).map(([name, file]) => [name, measure(file)]));
writeFileSync(new URL("../src/style/dejavu.generated.json", import.meta.url), JSON.stringify(faces) + "\n");

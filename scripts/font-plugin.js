import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import subsetFont from "subset-font";
import { coveredCodePoints, FONT_FILES } from "./font-ranges.js";

const { resolve } = createRequire(import.meta.url);
const CACHE = fileURLToPath(new URL("../node_modules/.cache/qtarch/", import.meta.url));

/** Answers imports of `bundled-font/regular` and `bundled-font/bold` with the URL of a WOFF2 subset of DejaVu Sans. */
export function bundledFonts() {
  return {
    name: "bundled-fonts",
    async resolveId(id) {
      const face = /^bundled-font\/(\w+)$/.exec(id)?.[1];
      if (!face) return null;
      const text = String.fromCodePoint(...coveredCodePoints());
      const subset = await subsetFont(readFileSync(resolve(FONT_FILES[face])), text, {
        targetFormat: "woff2",
        noHinting: true,
      });
      mkdirSync(CACHE, { recursive: true });
      writeFileSync(`${CACHE}dejavu-sans-${face}.woff2`, subset);
      return `${CACHE}dejavu-sans-${face}.woff2`;
    },
    generateBundle() {
      if (this.environment.name !== "client") return;
      const source = readFileSync(resolve("dejavu-fonts-ttf/LICENSE"));
      this.emitFile({ type: "asset", fileName: "assets/dejavu-license.txt", source });
    },
  };
}

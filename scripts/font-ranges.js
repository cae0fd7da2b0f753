/** The code points that the bundled font and its metric tables cover: Latin, Greek, Cyrillic and common symbols. */
export const FONT_RANGES = [
  [0x20, 0x52f],
  [0x1e00, 0x1eff],
  [0x2000, 0x22ff],
  [0x25a0, 0x27bf],
  [0xfb00, 0xfb04],
];

export const FONT_FILES = {
  regular: "dejavu-fonts-ttf/ttf/DejaVuSans.ttf",
  bold: "dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf",
};

export function coveredCodePoints() {
  return FONT_RANGES.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i));
}

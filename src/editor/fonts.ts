import bold from "bundled-font/bold";
import regular from "bundled-font/regular";
import { BUNDLED_FAMILY, cssFont, setFontMeasurer } from "../style/font";

const PROBE = "mmmmmmmmmmlliWW";

/** Loads the bundled font, and lets text that its tables do not cover be measured by the browser. */
export function installFonts(): void {
  for (const [url, weight] of [
    [regular, "400"],
    [bold, "700"],
  ] as const) {
    const face = new FontFace(`QtArch ${BUNDLED_FAMILY}`, `url("${url}")`, { weight });
    document.fonts.add(face);
    void face.load();
  }
  const context = document.createElement("canvas").getContext("2d")!;
  const measure = (text: string, font: string): TextMetrics => {
    context.font = font;
    return context.measureText(text);
  };
  setFontMeasurer({
    // A family that is missing gives way to each fallback in turn; one that is there measures the same before both.
    isInstalled(family) {
      const [first, second] = ["monospace", "serif"].map(
        (fallback) => measure(PROBE, `40px ${JSON.stringify(family)}, ${fallback}`).width,
      );
      return first === second;
    },
    measure(text, font) {
      const { width, fontBoundingBoxAscent, fontBoundingBoxDescent } = measure(text, cssFont(font));
      return { advance: width, ascent: fontBoundingBoxAscent, descent: fontBoundingBoxDescent };
    },
  });
}

// Every number here is what Qt 6.4 gives with DejaVu Sans 9 pt at 96 dpi.
import { expect, test } from "vitest";
import { DEFAULT_FONT, metricsOf } from "../../src/style/font";
import { layOutText } from "../../src/style/text/flow";
import { looksLikeRichText } from "../../src/style/text/markup";
import { captionSize, plainBlocks } from "../../src/style/text/plain";
import { richBlocks } from "../../src/style/text/rich";

test.each([
  ["Hello World", {}, 68.53125],
  ["AV", {}, 15.640625],
  ["fi", {}, 7.546875],
  ["大", {}, 7.1875],
  ["Hello World", { bold: true }, 78.421875],
  ["Hello World", { pixelSize: 27 }, 154.34375],
])("%s in %o advances %d px", (text, font, advance) => {
  expect(metricsOf({ ...DEFAULT_FONT, ...font }).exactAdvance(text)).toBe(advance);
});

test("a caption has room for the ink of its last letter", () => {
  expect(["OK", "&OK", "f"].map((text) => captionSize(text, DEFAULT_FONT).width)).toEqual([19, 19, 6]);
  expect(captionSize("O", { ...DEFAULT_FONT, italic: true }).width).toBe(14);
});

test("lines break where Qt breaks them", () => {
  const { lines } = layOutText(plainBlocks("a-b 1-2 x/y 1,024 (it) ok!", DEFAULT_FONT), 0);
  const texts = lines.map((line) =>
    line.runs
      .map((run) => run.text)
      .join("")
      .trim(),
  );
  expect(texts).toEqual(["a-", "b", "1-2", "x/", "y", "1,", "024", "(it)", "ok!"]);
});

test.each([
  ["<small>Hello World</small>", 58, 12],
  ["<h1>a</h1><p>b</p>", 17, 54],
  ["a<ul><li>Hello World</li></ul>b", 109, 66],
  ["<p>a</p><hr><p>b</p>", 8, 66],
  ["<p>a</p><p></p><p>b</p>", 8, 40],
  ["<pre>a\nb\n</pre>", 8, 28],
  ["<table border=1 cellpadding=3><tr><td>a</td></tr><tr><td>Hello World</td></tr></table>", 83, 52],
  ['<b>a</b><img src="x.png" width=40 height=30>', 49, 33],
])("%s is %d by %d", (html, width, height) => {
  const flow = layOutText(richBlocks(html, DEFAULT_FONT));
  expect([Math.ceil(flow.width), flow.height]).toEqual([width, height]);
});

test("only a known tag on the first line makes text rich", () => {
  expect(["<b>a</b>", "a <br> b", "1 < 2 > 0", "<name>", "a\n<b>b</b>"].map(looksLikeRichText)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

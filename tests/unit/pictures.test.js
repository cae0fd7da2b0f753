import { expect, test } from "vitest";
import { pictureOf } from "../../src/project/pictures";
import { bitmap } from "../support/gallery.js";
import { PICTURES, xbm, xpm } from "../support/pictures.js";

test.each([
  ["keys.xpm", 3, 2],
  ["mask.xbm", 10, 2],
  ["small-first.ico", 4, 4],
  ["large-first.ico", 8, 8],
  ["unsized.ico", 8, 8],
  ["png.ico", 6, 6],
])("%s has the size that QPixmap gives it", (name, width, height) => {
  expect(pictureOf(PICTURES[name])).toMatchObject({ width, height });
});

test.each(
  Object.entries({
    "an XPM that lacks a row": xpm("1 2 1 1", "a c red", "a"),
    "an XPM of two billion pixels a row": xpm("2000000000 1 1 1", "a c red", "a"),
    "an XPM of two billion colours": xpm("1 1 2000000000 1", "a c red", "a"),
    "an XPM with no characters a pixel": xpm("1 1 1 0", " c red", ""),
    "an XPM with no colour": xpm("1 1 1 1", "a s edge", "a"),
    "an XBM that lacks a row": xbm(8, 2, "0x01"),
    "an XBM of no width and endless height": xbm(0, 9e15, "0x01"),
    "an XBM of a huge size": xbm(2e9, 2e9, "0x01"),
    "an icon that is cut short": PICTURES["unsized.ico"].subarray(0, -1),
    "a bitmap of a huge size": bitmap(1).fill(0x7f, 18, 26),
  }),
)("%s is no picture", (_, bytes) => {
  expect(pictureOf(bytes)).toBeUndefined();
});

test("a picture's address holds the whole file, and is not made before it is read", () => {
  const bytes = bitmap(10_000);
  const picture = pictureOf(bytes);
  bytes.fill(7, 54);
  expect(picture.url).toBe(`data:image/bmp;base64,${bytes.toString("base64")}`);
});

/** Small XPM, XBM and ICO files. */
import { crc32, deflateSync } from "node:zlib";

const words = (...values) => Buffer.from(Int32Array.from(values).buffer);

export const xpm = (...lines) =>
  Buffer.from(`/* XPM */\nstatic char *a[] = {\n/* a comment */\n${lines.map((line) => `"${line}"`).join(",\n")}};\n`);

export const xbm = (width, height, bits) =>
  Buffer.from(
    `/* A mask */\n#define a_width ${width}\n#define a_height ${height}\nstatic char a_bits[] = {${bits}};\n`,
  );

/** One pixel for each colour. */
export function swatches(colors) {
  const keys = colors.map((_, index) => String(index).padStart(3));
  return xpm(`${keys.length} 1 ${keys.length} 3`, ...colors.map((color, at) => `${keys[at]} ${color}`), keys.join(""));
}

/** A square of one colour, whose mask hides its bottom row. */
function iconBitmap(side, color) {
  const pixels = Buffer.alloc(3 * side * side, color, "hex");
  const mask = Buffer.alloc(4 * side).fill(255, 0, 4);
  return Buffer.concat([words(40, side, 2 * side, 1 + (24 << 16), 0, 0, 0, 0, 0, 0), pixels, mask]);
}

function blackPng(side) {
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([words(data.length).swap32(), body, words(crc32(body)).swap32()]);
  };
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", Buffer.concat([words(side, side).swap32(), Buffer.from([8, 0, 0, 0, 0])])),
    chunk("IDAT", deflateSync(Buffer.alloc(side * (side + 1)))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

/** Each image comes with the side that the icon's directory gives it. */
function icon(...images) {
  let offset = 6 + 16 * images.length;
  const directory = images.map(([side, { length }]) => {
    offset += length;
    return words(side * 0x101, 1 + (24 << 16), length, offset - length);
  });
  return Buffer.concat([Buffer.from([0, 0, 1, 0, images.length, 0]), ...directory, ...images.map(([, data]) => data)]);
}

export const PICTURES = {
  "keys.xpm": xpm("3 2 3 2 0 0", "/* c None", "*/ c #f00", "\\  c blue", "/**/\\ ", "\\ ??*/"),
  "short-row.xpm": xpm("3 2 2 1", "a c red", "b c blue", "b", "bab"),
  "colors.xpm": swatches([
    ...["#123", "#1234", "#112233", "#80112233", "#111222333", "#11ff22ff33ff", "#zz"].map((color) => `c ${color}`),
    ...["green", "Grey", "maroon", "purple", "navy blue", "Light Gray", "bogus"].map((color) => `c ${color}`),
    ...["gray0", "gray50", "grey90", "gray100", "red3", "green4", "yellow2", "transparent"].map(
      (color) => `c ${color}`,
    ),
    ...["m white c blue", "s edge\tc blue m white", "g4 white", "m white g #777777", "s None c none"],
  ]),
  "mask.xbm": xbm(10, 2, "0x05, 0x02,\n0xF0, 0x01"),
  "small-first.ico": icon([4, iconBitmap(4, "0000ff")], [8, iconBitmap(8, "ff0000")]),
  "large-first.ico": icon([8, iconBitmap(8, "ff0000")], [4, iconBitmap(4, "0000ff")]),
  "unsized.ico": icon([0, iconBitmap(8, "00ff00")]),
  "png.ico": icon([4, blackPng(6)], [8, iconBitmap(8, "ff0000")]),
};

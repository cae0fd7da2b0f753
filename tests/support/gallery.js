/** A project of two forms with images, a promoted widget and a custom slot, as files in a folder. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { column, connections, customWidgets, raw, tag, ui, widget } from "./ui.js";

/** A black picture of one row, in a format that every Qt has built in. */
export function bitmap(width) {
  const bytes = Buffer.alloc(54 + 4 * width);
  bytes.write("BM");
  for (const [at, value] of Object.entries({ 2: bytes.length, 10: 54, 14: 40, 18: width, 22: 1, 26: 1 + (32 << 16) }))
    bytes.writeUInt32LE(value, Number(at));
  return bytes;
}

const picture = (name, path) => widget("QLabel", name, { pixmap: raw(tag("pixmap", {}, path)) });

export const GALLERY = {
  "forms/gallery.ui": ui(
    widget(
      "QDialog",
      "Gallery",
      {},
      column(
        "box",
        picture("fromResource", ":/art/größe.bmp"),
        picture("fromFile", "../images/loose one.bmp"),
        widget("QLabel", "inText", { text: '<img src="../images/wide.bmp">' }),
        widget("QLabel", "greeting", { text: "Hello" }),
        widget("QLabel", "outcome"),
        widget("Plot", "plot"),
        widget("QPushButton", "probeButton", { text: "Go" }),
      ),
    ),
    customWidgets(["Plot", "QFrame", "charts/plot.h"]),
    tag("resources", {}, tag("include", { location: "../art.qrc" })),
    connections(["probeButton", "clicked()", "Gallery", "refresh()"]),
  ),
  "forms/about.ui": ui(widget("QWidget", "About", {}, column("box", widget("QCheckBox", "check", { text: "Sure?" })))),
  "art.qrc": `<RCC><qresource prefix="art">
    <file alias="größe.bmp">images/listed.bmp</file><file>images/wide.bmp</file><file alias="a">images/wide.bmp</file>
    <file alias="zebra.bmp">images/wide.bmp</file></qresource></RCC>`,
  "images/listed.bmp": bitmap(31),
  "images/loose one.bmp": bitmap(47),
  "images/wide.bmp": bitmap(90),
};

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

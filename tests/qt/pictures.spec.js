import { expect, test } from "../support/app.js";
import { writeFiles } from "../support/gallery.js";
import { PICTURES } from "../support/pictures.js";
import { PYTHON, run } from "../support/qt.js";
import { column, dialog, raw, tag, widget } from "../support/ui.js";

const READ = `import json, sys
from PySide6.QtGui import QGuiApplication, QImage, QPainter, QPixmap
application = QGuiApplication([])
def drawn(pixmap):
    image = QImage(pixmap.size(), QImage.Format.Format_RGBA8888)
    image.fill(0)
    with QPainter(image) as painter:
        painter.drawPixmap(0, 0, pixmap)
    return [image.width(), image.height(), bytes(image.constBits()).hex(" ", 4)]
print(json.dumps([drawn(QPixmap(name)) for name in sys.argv[1:]]))`;

async function drawn(image) {
  await image.decode();
  const { naturalWidth: width, naturalHeight: height } = image;
  const context = new OffscreenCanvas(width, height).getContext("2d");
  context.drawImage(image, 0, 0);
  const digits = Array.from(context.getImageData(0, 0, width, height).data, (byte) => byte.toString(16).padStart(2, 0));
  return [width, height, digits.join("").match(/.{8}/g).join(" ")];
}

test("XPM, XBM and ICO files have the pixels on the canvas that Qt draws", async ({ app, page }, info) => {
  const names = Object.keys(PICTURES);
  const inQt = JSON.parse(run(PYTHON, ["-c", READ, ...names], writeFiles(info.outputPath("pictures"), PICTURES)));
  const labels = names.map((name, at) => widget("QLabel", `label${at}`, { pixmap: raw(tag("pixmap", {}, name)) }));
  const files = Object.entries({ "pictures.ui": Buffer.from(dialog(column("box", labels))), ...PICTURES });
  await page
    .getByTestId("open-file")
    .setInputFiles(files.map(([name, buffer]) => ({ name, mimeType: "application/octet-stream", buffer })));
  for (const [at, name] of names.entries())
    expect.soft(await app.widget(`label${at}`).locator("img").evaluate(drawn), name).toEqual(inQt[at]);
});

/** Whatever a reader is given, it ends with a result or with an error that names the file. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkForm } from "../../src/checks/check";
import { generateForm } from "../../src/codegen/generate";
import notes from "../../src/project/examples/noteswindow.ui?raw";
import settings from "../../src/project/examples/settingsdialog.ui?raw";
import { pack } from "../../src/project/archive";
import { pictureOf } from "../../src/project/pictures";
import { readZip } from "../../src/project/zip";
import { InputError } from "../../src/uifile/input-error";
import { readQrc } from "../../src/uifile/qrc-file";
import { bytesOf, open, textOf } from "../support/forms.js";
import { GALLERY } from "../support/gallery.js";
import { PICTURES } from "../support/pictures.js";
import { column, dialog, key, widget } from "../support/ui.js";

const RUNS = { seed: 7, numRuns: 300 };
const ODD_VALUES = [
  "",
  "-1",
  "0",
  "1e9",
  "99999999999",
  "NaN",
  "constructor",
  "__proto__",
  "Qt::",
  "QMenu",
  "QWizard",
  "Line",
  "item",
  "layout",
  "::",
];

/** Swaps some of the sample's words and marks for others of its own, or for odd values. */
function mangled(sample, pattern = /\w+|[^\w\s]/g) {
  const tokens = [...sample.matchAll(pattern)];
  const swap = fc.tuple(
    fc.nat(tokens.length - 1),
    fc.oneof(fc.constantFrom(...ODD_VALUES), fc.constantFrom(...tokens.map(String))),
  );
  return fc.array(swap, { minLength: 1, maxLength: 8 }).map((swaps) => {
    const replacements = new Map(swaps.map(([index, text]) => [tokens[index].index, text]));
    return sample.replace(pattern, (token, offset) => replacements.get(offset) ?? token);
  });
}

function expectLocated(error) {
  if (!(error instanceof InputError)) throw error;
  expect(error.message).toMatch(/^test\.(ui:\d+:\d+|qrc:\d+:\d+|zip): \S/);
}

function expectUsable(source) {
  let tree;
  try {
    tree = open(source, { onFault: (message) => expect.fail(message) });
  } catch (error) {
    return expectLocated(error);
  }
  expect(textOf(tree)).toBe(source);
  expect(
    tree.widgets.flatMap(({ geometry }) => Object.values(geometry)).filter((value) => !Number.isFinite(value)),
  ).toEqual([]);
  for (const target of ["cpp", "pyqt5"]) generateForm(tree, "test.ui", target);
  checkForm({ tree, target: "cpp", lacksImage: () => true });
}

test("forms", () => {
  // Values alone, which keeps the XML whole, and then anything at all.
  const values = /(?<=")\w[^"<>]*(?=")|(?<=>)[^<\s][^<]*/g;
  const forms = [notes, settings].flatMap((sample) => [
    mangled(sample, values),
    mangled(sample, values),
    mangled(sample),
  ]);
  fc.assert(fc.property(fc.oneof(...forms), expectUsable), RUNS);
}, 60_000);

test("rich text and Markdown", () => {
  const sample = `<h1 align="center">A</h1><p style="margin:3px; font-size:9pt; color:#123">b &amp; &#233;<br/><img src="a" width="9"/></p>
    <table border="1" cellspacing="2"><tr><td colspan="2"><ol start="3"><li><font size="+2">c</font></li></ol></td></tr></table><!-- d --> **e** [f](g)`;
  const label = (text, format) =>
    dialog(column("box", widget("QLabel", "label", { text, wordWrap: true, textFormat: key(`Qt::${format}`) })));
  fc.assert(
    fc.property(mangled(sample), fc.constantFrom("RichText", "MarkdownText"), (...given) =>
      expectUsable(label(...given)),
    ),
    RUNS,
  );
});

test("style sheets", () => {
  const sample = `QDialog > .QPushButton#a[flat="false"]:!hover, QTabBar::tab { border: 2px solid rgba(1, 2, 3, 50%); padding: 1px 2em; margin: 3px;
    min-width: 40px; font: bold 12pt "A"; background: qlineargradient(x1:0, y1:0, x2:1, y2:1, stop:0 #fff, stop:1 red) url(a.png) } /* b */`;
  const children = [
    widget("QPushButton", "a", { text: "A" }),
    widget("QTabWidget", "tabs", {}, widget("QWidget", "page")),
  ];
  const styled = (styleSheet) => dialog(widget("QFrame", "frame", { styleSheet }, column("box", children)));
  fc.assert(
    fc.property(mangled(sample), (sheet) => expectUsable(styled(sheet.replace("QDialog", "QFrame")))),
    RUNS,
  );
});

test(".qrc files", () => {
  const read = (text) => {
    try {
      for (const { resource } of readQrc(bytesOf(text), "test.qrc")) expect(resource).toMatch(/^:\//);
    } catch (error) {
      expectLocated(error);
    }
  };
  fc.assert(fc.property(mangled(GALLERY["art.qrc"]), read), RUNS);
});

test("XPM, XBM and ICO files", () => {
  const samples = Object.values(PICTURES).map((bytes) => bytes.toString("latin1"));
  const read = (text, length) => {
    const picture = pictureOf(Buffer.from(text.slice(0, length ?? undefined), "latin1"));
    if (!picture) return;
    expect([picture.width, picture.height].every((side) => Number.isInteger(side) && side > 0)).toBe(true);
    const [, type, data] = /^data:image\/([\w+-]+);base64,([\w+/=]*)$/.exec(picture.url);
    if (type === "svg+xml")
      expect(atob(data)).toMatch(/^<svg [^<>]*>(<path style="fill:[^"<>;&]*" d="[\w ]*"\/>)*<\/svg>$/);
  };
  const damaged = fc.oneof(...samples.map((sample) => mangled(sample)));
  fc.assert(fc.property(damaged, fc.option(fc.nat(300), { freq: 2 }), read), { ...RUNS, numRuns: 3000 });
});

test("zips", async () => {
  const files = { "qtarch.json": '{"format":1}', "forms/a.ui": settings, "art.qrc": GALLERY["art.qrc"] };
  const zip = await pack(Object.entries(files).map(([path, text]) => ({ path, bytes: bytesOf(text) })));
  const damage = fc.array(fc.tuple(fc.nat(zip.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const read = async (changes, length) => {
    const bytes = zip.slice(0, length ?? undefined);
    for (const [index, byte] of changes) bytes[index] = byte;
    // Damage is noticed: it never comes out as another text.
    await readZip(bytes, "test.zip").then(
      ({ forms }) => expect(new TextDecoder().decode(forms[0].bytes)).toBe(settings),
      expectLocated,
    );
  };
  await fc.assert(fc.asyncProperty(damage, fc.option(fc.nat(zip.length), { freq: 2 }), read), RUNS);
});

test.each([
  ["a form over 20 MB", () => open(new Uint8Array(21 * 2 ** 20)), "limit of 20 MB"],
  ["50,001 widgets", () => open(dialog('<widget class="A"/>'.repeat(50_000))), "over 50,000 widgets"],
  [
    "elements nested 100,000 deep",
    () => open(dialog("<a>".repeat(100_000) + "</a>".repeat(100_000))),
    /^test\.ui.*deep/,
  ],
  ["a Qt Architect dialog", () => open("DlgEdit:v1.2:Dialog:\nDialog {"), "Qt Architect"],
  [
    "a zip of 10,001 entries",
    async () =>
      readZip(
        await pack(Array.from({ length: 10_001 }, (_, index) => ({ path: `${index}`, bytes: new Uint8Array() }))),
        "a.zip",
      ),
    "over 10,000 entries",
  ],
  [
    "a zip that says it holds over 200 MB",
    async () => readZip(withSize(await pack([{ path: "a.ui", bytes: bytesOf(settings) }]), 201 * 2 ** 20), "a.zip"),
    "over 200 MB",
  ],
  [
    "a zip that holds more than it says",
    async () => readZip(withSize(await pack([{ path: "a.ui", bytes: new Uint8Array(2 ** 22) }]), 10), "a.zip"),
    "damaged",
  ],
])("%s is refused", async (_, read, message) => {
  await expect((async () => read())()).rejects.toThrow(message);
});

function withSize(zip, size) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(size, bytes.indexOf("PK\x01\x02") + 24);
  return bytes;
}

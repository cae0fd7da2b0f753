import JSZip from "jszip";
import { describe, expect, test } from "vitest";
import { pack, unpack } from "../../src/project/archive";
import { newRecord } from "../../src/project/record";
import { exportFiles, exportZip, readZip } from "../../src/project/zip";
import { qtRegistry } from "../../src/widgets/qt/module";
import { bytesOf } from "../support/forms.js";
import { bitmap } from "../support/gallery.js";
import { dialog, raw, tag, widget } from "../support/ui.js";

const MEGABYTE = 2 ** 20;
const environment = { registry: qtRegistry() };
const file = (path, text = "") => ({ path, bytes: bytesOf(text) });
const link = (path, target) => ({ ...file(path, target), mode: 0o120777 });
const FORM = file("forms/a.ui", dialog(widget("QLabel", "label", { pixmap: raw(tag("pixmap", {}, "logo.bmp")) })));
const project = (...files) => ({ ...newRecord("a", [FORM]), files });
const pathsOf = ({ files }) => files.map(({ path }) => path);

describe("modes", () => {
  const special = [
    { ...file("run.sh", "#!/bin/sh"), mode: 0o100755 },
    link("forms/alias.ui", "a.ui"),
    link("python", "/usr/bin/python3"),
    { ...file("empty/inside.ui"), mode: 0o40755 },
  ];

  test("programs, links and empty folders survive a round trip, also from inside a top folder", async () => {
    const { files, warnings } = await exportFiles(project(...special), environment);
    expect(warnings).toContain("python is a link that leads out of the project");
    for (const top of ["", "top/"]) {
      const zip = await pack(files.map((one) => ({ ...one, path: top + one.path })));
      expect(await readZip(zip, "a.zip")).toMatchObject({ forms: [FORM], files: special });
    }
  });

  test("a starter that was only made executable stays so", async () => {
    const { files } = await exportFiles({ ...project(), target: "pyside6" }, environment);
    const zip = await pack(files.map((one) => (one.path === "main.py" ? { ...one, mode: 0o104755 } : one)));
    expect((await readZip(zip, "a.zip")).files).toMatchObject([{ path: "main.py", mode: 0o100755 }]);
  });

  test("nothing is unpacked through a link", async () => {
    const links = [link("Generated", "/tmp"), link("src", ".."), link("qtarch.json", "../x")];
    const { files, warnings } = await exportFiles(project(...links), environment);
    expect(files.filter(({ mode }) => mode)).toEqual([]);
    expect(warnings).toContain("the link src is left out, because the export has files in a folder of that name");
  });

  test("an image that is a link is the file that it leads to", async () => {
    const image = { path: "art/real.bmp", bytes: bitmap(3) };
    const files = [link("forms/logo.bmp", "../art/real.bmp"), image, link("loop.qrc", "loop.qrc")];
    const update = await exportFiles(project(...files), environment, "update");
    expect(update).toMatchObject({ files: expect.arrayContaining(files), warnings: [] });
  });
});

describe("an update", () => {
  test("holds the .qrc files and what they list, but none of the user's code", async () => {
    const qrc = file("a.qrc", "<RCC><qresource><file>style.qss</file><file>tool.py</file></qresource></RCC>");
    const record = project(qrc, file("style.qss"), file("tool.py"), file("notes.txt"), file("src/a.cpp"));
    const update = await exportFiles(record, environment, "update");
    expect(pathsOf(update).filter((path) => !path.startsWith("generated/"))).toEqual([
      "a.qrc",
      "style.qss",
      "forms/a.ui",
      "qtarch.json",
    ]);
    expect(update.warnings).toContain("tool.py is a resource, but an update leaves out your own code");
  });

  test("is dated after it was asked for, and before it is ready, in local time and in UTC", async () => {
    const asked = Date.now();
    const zip = Buffer.from((await exportZip(project(), environment, "update")).bytes);
    const inUtc = 1000 * zip.readUInt32LE(30 + zip.readUInt16LE(26) + 5);
    expect(inUtc).toBeGreaterThan(asked);
    expect(inUtc).toBeLessThanOrEqual(Date.now());
    const { date } = (await JSZip.loadAsync(zip)).file("qtarch.json");
    expect(date.getTime() + new Date(inUtc).getTimezoneOffset() * 60_000).toBe(inUtc);
  });
});

describe("a backup", () => {
  const INDEX = file("qtarch-backup.json", "{}");
  const many = (count) => [INDEX, ...Array.from({ length: count - 1 }, (_, index) => file(`files/${index}/a.ui`, "a"))];

  /** With JSZip alone, as release 0.1 made its backups. */
  function packPlainly(files, compression) {
    const zip = new JSZip();
    for (const { path, bytes } of files) zip.file(path, bytes, { createFolders: false });
    return zip.generateAsync({ type: "uint8array", compression, compressionOptions: { level: 1 } });
  }

  test("of over 65,535 entries opens, and says how many it has", { timeout: 120_000 }, async () => {
    const zip = Buffer.from(await pack(many(65_540)));
    expect(zip.readBigUInt64LE(zip.lastIndexOf("PK\x06\x06") + 32)).toBe(65_540n);
    expect(await unpack(zip, "a.zip")).toHaveLength(65_540);
  });

  test.each([65_535, 65_537])("of %d entries with a 16-bit count opens", { timeout: 120_000 }, async (count) => {
    expect(await unpack(await packPlainly(many(count), "STORE"), "a.zip")).toHaveLength(count);
  });

  test("of over 200 MB opens", { timeout: 120_000 }, async () => {
    const zip = await packPlainly([INDEX, { path: "files/1/a", bytes: new Uint8Array(201 * MEGABYTE) }], "DEFLATE");
    expect((await unpack(zip, "a.zip"))[1].bytes.length).toBe(201 * MEGABYTE);
  });

  test("keeps names that a project's zip would drop or respell", async () => {
    const files = [INDEX, file("files/1/Thumbs.db", "a"), file("files/2/e\u0301.png", "b")];
    expect(await unpack(await pack(files), "a.zip")).toEqual(files);
  });

  test("that is a bomb is refused before it is unpacked", async () => {
    const zip = Buffer.from(await pack([file("files/1/a", "a".repeat(100)), INDEX]));
    zip.writeUInt32LE(900 * MEGABYTE, zip.indexOf("PK\x01\x02") + 24);
    await expect(unpack(zip, "a.zip")).rejects.toThrow("a.zip: it unpacks to 900 MB, over 100 times its size");
  });
});

test("an export that would not open again says so", async () => {
  const files = Array.from({ length: 10_000 }, (_, index) => file(`notes/${index}`));
  expect((await exportFiles(project(...files), environment)).warnings).toContain(
    "the zip has over 10,000 entries, so QtArch will not open it again",
  );
});

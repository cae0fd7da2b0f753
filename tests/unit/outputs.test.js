/** No command loses what lies at its `--out`. */
import { execFileSync, spawn } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { beforeEach, describe, expect, test } from "vitest";
import { pack, unpack } from "../../src/project/archive";
import { readZip } from "../../src/project/zip";
import { qtarch } from "../support/cli.js";
import { bytesOf } from "../support/forms.js";
import { writeFiles } from "../support/gallery.js";
import { dialog, key, ui, widget } from "../support/ui.js";

const SCOPED = dialog(widget("QLabel", "label", { textFormat: key("Qt::TextFormat::RichText") }));
const LOSSY = dialog(widget("QLabel", "label", { accessibleIdentifier: "new" }));
const DONE = { status: 0, stderr: "" };
let cwd;
const at = (path) => join(cwd, path);
const read = (path) => fs.readFileSync(at(path));
const exportTo = (out, ...words) => qtarch(["export", ...words, "--target", "cpp", "--out", out], { cwd });
const convertTo = (out, ...words) => qtarch(["convert", ...words, "--qt", "5", "--out", out], { cwd });
const copies = (folder = ".") => fs.readdirSync(at(folder)).filter((name) => name.endsWith("~"));

beforeEach(() => {
  cwd = writeFiles(fs.mkdtempSync(join(tmpdir(), "qtarch-")), { "a.ui": SCOPED, "b.ui": ui(widget("QWidget", "B")) });
  return () => fs.rmSync(cwd, { recursive: true });
});

function expectRefused(path, command, message) {
  const before = read(path);
  expect(command()).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(read(path)).toEqual(before);
}

/** An export of a.ui in which the user has rewritten a class. */
async function workedOn(name, text = "// mine") {
  exportTo(name, "a.ui");
  const files = await unpack(read(name), name);
  const edited = files.map((file) => (file.path === "src/a.cpp" ? { ...file, bytes: bytesOf(text) } : file));
  fs.writeFileSync(at(name), await pack(edited));
}

describe("export", () => {
  test("never replaces an input with less, by whatever name", async () => {
    await workedOn("p.zip");
    fs.symlinkSync("p.zip", at("soft.zip"));
    fs.linkSync(at("p.zip"), at("hard.zip"));
    for (const out of ["p.zip", "soft.zip", "hard.zip"])
      expectRefused("p.zip", () => exportTo(out, "p.zip", "--update"), `${out}: it is the input p.zip`);
    expectRefused("a.ui", () => exportTo("./a.ui", "b.ui", "a.ui"), "it is the input a.ui");
  });

  test("refuses what is no project, and a zip with sources that it lacks", async () => {
    expectRefused("b.ui", () => exportTo("b.ui", "a.ui"), "b.ui: it is not replaced, because it does not open");
    await workedOn("p.zip");
    await workedOn("q.zip");
    const message = "p.zip: it holds files of yours that this export lacks (src/a.cpp)";
    expectRefused("p.zip", () => exportTo("p.zip", "a.ui"), message);
    expectRefused("p.zip", () => exportTo("p.zip", "q.zip", "--update"), message);
  });

  test("replaces an empty file, an untouched export, and its own zip", async () => {
    fs.writeFileSync(at("p.zip"), "");
    expect(exportTo("p.zip", "b.ui")).toMatchObject(DONE);
    fs.writeFileSync(at("b.ui"), ui(widget("QDialog", "B")));
    expect(exportTo("p.zip", "b.ui")).toMatchObject(DONE);
    await workedOn("q.zip");
    expect(exportTo("q.zip", "q.zip", "b.ui")).toMatchObject(DONE);
    expect(await readZip(read("q.zip"), "q.zip")).toMatchObject({ forms: [{}, {}], files: [{ path: "src/a.cpp" }] });
    expect(copies()).toEqual([]);
  });

  test("keeps a zip that has a form or a version of a source that it lacks", async () => {
    await workedOn("p.zip");
    await workedOn("q.zip", "// other");
    const before = read("q.zip");
    expect(exportTo("q.zip", "p.zip", "b.ui").stderr).toContain("another version of src/a.cpp");
    expect(exportTo("q.zip", "p.zip").stderr).toContain("lacks forms/b.ui, so the old file is kept as q.zip.~2~");
    expect(read("q.zip.~1~")).toEqual(before);
  });

  test("gives the same bytes for one SOURCE_DATE_EPOCH in any time zone, on standard output too", () => {
    const zipAt = (SOURCE_DATE_EPOCH, TZ) => {
      const options = { cwd, encoding: "hex", env: { ...process.env, SOURCE_DATE_EPOCH, TZ } };
      return qtarch(["export", "a.ui", "--target", "cpp", "--out", "/dev/stdout"], options);
    };
    const first = zipAt("0", "Asia/Tokyo");
    expect(first.stdout).toMatch(/^504b0304/);
    expect(zipAt("0", "America/Lima")).toEqual(first);
    expect(zipAt("soon").status).toBe(2);
  });

  test.skipIf(process.platform === "win32")("writes through a pipe", async () => {
    execFileSync("mkfifo", [at("pipe")]);
    const received = buffer(spawn("cat", [at("pipe")]).stdout);
    expect(exportTo("pipe", "a.ui")).toMatchObject(DONE);
    expect((await readZip(await received, "pipe")).forms).toHaveLength(1);
    expect(fs.statSync(at("pipe")).isFIFO()).toBe(true);
  });
});

describe("convert", () => {
  test("works in place, and keeps the original if something is left out", () => {
    writeFiles(cwd, { "lossy.ui": LOSSY });
    expect(convertTo(".", "a.ui", "lossy.ui").status).toBe(0);
    expect(String(read("a.ui"))).toContain("Qt::RichText");
    expect([copies(), String(read("lossy.ui.~1~"))]).toEqual([["lossy.ui.~1~"], LOSSY]);
  });

  test("runs again, and keeps an earlier result that differs", () => {
    convertTo("out", "a.ui");
    expect(convertTo("out", "a.ui")).toMatchObject(DONE);
    writeFiles(cwd, { "out/a.ui": LOSSY });
    expect(convertTo("out", "a.ui").status).toBe(0);
    expect([copies("out"), String(read("out/a.ui.~1~"))]).toEqual([["a.ui.~1~"], LOSSY]);
  });

  test.each([
    [ui(widget("QWidget", "Other")), [], "it is another form, Other"],
    ["<<<<<<< ours\n", [], "it does not open as a form"],
    [dialog(), ["out/a.ui"], "which is an input too"],
  ])("refuses to replace what is not its own, case %#", (text, others, message) => {
    writeFiles(cwd, { "out/a.ui": text });
    expectRefused("out/a.ui", () => convertTo("out", "a.ui", ...others), message);
  });
});

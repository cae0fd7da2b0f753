import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { DiskFiles } from "../../src/cli/disk-files";
import { editInPlace, writeAtomically } from "../../src/cli/write-file";
import signIn from "../../src/project/examples/signindialog.ui?raw";
import { checksum } from "../../src/project/files/files";
import { qtarch } from "../support/cli.js";

const NOBODY = 65534;
const isRoot = process.getuid?.() === 0;
let cwd;
const at = (path) => join(cwd, path);
const read = (path) => fs.readFileSync(at(path), "utf8");
const set = (path) => qtarch(["set", "windowTitle=Changed", path], { cwd, timeout: 15_000 });

beforeEach(() => {
  cwd = fs.mkdtempSync(join(tmpdir(), "qtarch-"));
  fs.writeFileSync(at("a.ui"), signIn);
  return () => {
    fs.chmodSync(cwd, 0o700);
    fs.rmSync(cwd, { recursive: true });
  };
});

/** Root may do anything, so it acts as another user. */
function unprivileged(work) {
  if (isRoot) process.seteuid(NOBODY);
  try {
    work();
  } finally {
    if (isRoot) process.seteuid(0);
  }
}

describe.skipIf(process.platform === "win32")("writing a file", () => {
  test.each([
    ["it is read-only", () => fs.writeFileSync(at("b.ui"), signIn, { mode: 0o444 })],
    ["it is a pipe, not a regular file", () => execFileSync("mkfifo", [at("b.ui")])],
    ["it is a folder, not a file", () => fs.mkdirSync(at("b.ui"))],
    ["its symbolic links lead in a circle", () => fs.symlinkSync("b.ui", at("b.ui"))],
    ["a part of its path is a file, not a folder", () => fs.symlinkSync("a.ui/c.ui", at("b.ui"))],
  ])("is refused if %s", (reason, make) => {
    make();
    const { ino, mtimeMs } = fs.lstatSync(at("b.ui"));
    expect(set("b.ui")).toMatchObject({ status: 1, stderr: `b.ui: ${reason}\n` });
    expect(() => writeAtomically(at("b.ui"), "new")).toThrow(reason);
    expect(fs.lstatSync(at("b.ui"))).toMatchObject({ ino, mtimeMs });
  });

  test("is refused by check --fix for a pipe, which is not read", () => {
    execFileSync("mkfifo", [at("b.ui")]);
    expect(qtarch(["check", "--fix", "b.ui"], { cwd, timeout: 15_000 }).stderr).toContain("b.ui: it is a pipe");
  });

  test("keeps hard links, whether it grows or shrinks", () => {
    fs.linkSync(at("a.ui"), at("b.ui"));
    expect(set("b.ui").status).toBe(0);
    expect(read("a.ui")).toContain("Changed");
    for (const text of ["short", signIn + signIn]) {
      writeAtomically(at("b.ui"), text);
      expect(read("a.ui")).toBe(text);
    }
    expect(fs.readdirSync(cwd)).toEqual(["a.ui", "b.ui"]);
  });

  test.each([false, true])("that fails half way leaves the old contents; hard link: %s", (isLinked) => {
    if (isLinked) fs.linkSync(at("a.ui"), at("b.ui"));
    const command = [process.execPath, resolve("dist/cli.js"), "set", `windowTitle=${"x".repeat(50_000)}`, "a.ui"];
    const { stderr } = spawnSync("sh", ["-c", 'ulimit -f 32; exec "$@"', "sh", ...command], { cwd, encoding: "utf8" });
    expect(stderr).toBe("a.ui: it is larger than the system allows\n");
    expect(read("a.ui")).toBe(signIn);
    expect(fs.readdirSync(cwd)).toHaveLength(isLinked ? 2 : 1);
  });

  test("keeps symbolic links, also one that leads to nothing yet from a linked folder", () => {
    fs.mkdirSync(at("deep/down"), { recursive: true });
    fs.symlinkSync("deep/down", at("folder"));
    fs.symlinkSync("../new.ui", at("folder/link.ui"));
    fs.symlinkSync("folder/link.ui", at("b.ui"));
    for (const text of ["first", "second"]) {
      writeAtomically(at("b.ui"), text);
      expect(read("deep/new.ui")).toBe(text);
    }
    expect(fs.readlinkSync(at("b.ui"))).toBe("folder/link.ui");
  });

  test("keeps mode and owner, and takes the longest name", () => {
    const path = at("n".repeat(255));
    fs.writeFileSync(path, "old");
    fs.chmodSync(path, 0o764);
    if (isRoot) fs.chownSync(path, NOBODY, NOBODY);
    const { mode, uid, gid } = fs.statSync(path);
    writeAtomically(path, "new");
    expect(fs.statSync(path)).toMatchObject({ mode, uid, gid });
  });

  test.each([0o555, 0o777])("works, and keeps the owner, in a folder of mode %d", (folderMode) => {
    fs.chmodSync(at("a.ui"), 0o666);
    fs.chmodSync(cwd, folderMode);
    const { uid } = fs.statSync(at("a.ui"));
    unprivileged(() => writeAtomically(at("a.ui"), "new"));
    expect([read("a.ui"), fs.statSync(at("a.ui")).uid, fs.readdirSync(cwd)]).toEqual(["new", uid, ["a.ui"]]);
  });

  test.each([false, true])("is refused if it changed since it was read; hard link: %s", (isLinked) => {
    if (isLinked) fs.linkSync(at("a.ui"), at("b.ui"));
    const save = editInPlace(at("a.ui"));
    fs.writeFileSync(at("a.ui"), "theirs");
    expect(() => save(Buffer.from("mine"))).toThrow("another program changed it");
    expect(read("a.ui")).toBe("theirs");
    expect(fs.readdirSync(cwd)).toHaveLength(isLinked ? 2 : 1);
  });

  test("through DiskFiles lets one of two writers through, and removes nothing that is read-only", async () => {
    const files = new DiskFiles(cwd);
    const change = (text, old) => [
      { path: "a.ui", bytes: text && Buffer.from(text), expected: checksum(Buffer.from(old)) },
    ];
    const writes = ["one", "two"].map((text) => files.write(change(text, signIn)));
    expect(await Promise.all(writes)).toEqual([[], ["a.ui"]]);
    fs.chmodSync(at("a.ui"), 0o444);
    await expect(files.write(change(undefined, "one"))).rejects.toThrow(/^a\.ui: it is read-only/);
  });
});

/** Git repositories for `qtarch edit` to work in. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { GALLERY, writeFiles } from "./gallery.js";

const example = (name) => readFileSync(new URL(`../../src/project/examples/${name}.ui`, import.meta.url), "utf8");

/** Forms in several folders, one of them with Windows line ends, among files that are none of QtArch's business. */
export const SAMPLE = {
  ...GALLERY,
  "src/account/signin.ui": example("signindialog").replaceAll("\n", "\r\n"),
  "src/main.cpp": "int main() {}\n",
  ".gitignore": "/out/\nui_*\n*_rc.py\n",
  "out/copy.ui": GALLERY["forms/about.ui"],
};

/** Three edits of SAMPLE: the form, the widget, its text and its new text. */
export const SAMPLE_EDITS = [
  ["forms/about.ui", "check", "Sure?", "Certain?"],
  ["forms/gallery.ui", "probeButton", /(?<=>)Go(?=<)/, "Start"],
  ["src/account/signin.ui", "rememberCheck", /(?<=name="rememberCheck"[^]*?<string>)[^<]+/, "Stay signed in"],
];

/** A new repository with one commit, of `files` and of whatever `fill` puts into its folder. */
export function repositoryOf(files, fill) {
  const top = writeFiles(realpathSync(mkdtempSync(join(tmpdir(), "qtarch-"))), files);
  const settings = ["user.name=Test", "user.email=test@example.invalid", "core.autocrlf=false", "core.quotepath=false"];
  const git = (...args) =>
    execFileSync("git", [...settings.flatMap((one) => ["-c", one]), ...args], {
      cwd: top,
      encoding: "utf8",
      stdio: "pipe",
    });
  const commit = () => [git("add", "."), git("commit", "-m", "Work")];
  fill?.(top);
  git("init", "-b", "main");
  commit();
  return {
    top,
    git,
    commit,
    read: (path) => (existsSync(join(top, path)) ? readFileSync(join(top, path), "utf8") : undefined),
    write: (more) => writeFiles(top, more),
    status: () => git("status", "--porcelain", "-uall").split("\n").filter(Boolean),
    /** The lines that `git diff` takes out and puts in, each with its sign. */
    changedLines: () => git("diff", "-U0").match(/^[+-](?![+-]{2} ).*/gm) ?? [],
    remove: () => rmSync(top, { recursive: true, force: true }),
  };
}

/** After SAMPLE_EDITS are saved, git sees those three lines and nothing else. */
export function expectSampleEdited(expect, repository) {
  expect(repository.git("diff", "--numstat")).toBe(SAMPLE_EDITS.map(([path]) => `1\t1\t${path}\n`).join(""));
  expect(repository.status()).toHaveLength(SAMPLE_EDITS.length);
  for (const [path, , old, text] of SAMPLE_EDITS) expect(repository.read(path)).toBe(SAMPLE[path].replace(old, text));
}

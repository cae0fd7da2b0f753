import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import JSZip from "jszip";
import { expect, test } from "@playwright/test";
import { writeFiles } from "../support/gallery.js";

const MODULE = `import { DlgLabel, WidgetModule } from "qtarch";

class DlgBadge extends DlgLabel {
  static override className = "Badge";
}

export class Badges extends WidgetModule {
  getName(): string { return "Badges"; }
  getWidgetNames(): string[] { return ["Badge"]; }
  newWidget(): DlgBadge { return new DlgBadge(); }
}

// @ts-expect-error The types are there, and not merely \`any\`.
new DlgBadge().nothing();
`;

const run = (command, args, cwd) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

const SOURCES = {
  "npm pack": (folder) =>
    join(folder, run("npm", ["pack", "--pack-destination", folder], checkout(folder)).trim().split("\n").at(-1)),
  "a git URL": (folder) => `git+${pathToFileURL(checkout(folder))}`,
};

/** A repository of the sources as they are now. Packing builds, which must not happen under the other tests' dist/. */
function checkout(folder) {
  const copy = join(folder, "checkout");
  cpSync(".", copy, {
    recursive: true,
    filter: (path) => !/^(\.git|\.venv|node_modules|dist|test-results)$/.test(path),
  });
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Copy"]]) run("git", args, copy);
  return copy;
}

for (const [name, sourceIn] of Object.entries(SOURCES)) {
  test(`installed from ${name}, it serves the page, exports a project and gives modules their types`, async ({
    request,
  }) => {
    const folder = mkdtempSync(join(tmpdir(), "qtarch-"));
    const form = readFileSync("src/project/examples/signindialog.ui");
    const user = writeFiles(join(folder, "user"), {
      "package.json": '{ "type": "module" }',
      "badges.ts": MODULE,
      "a.ui": form,
    });
    run("npm", ["install", "--no-audit", "--prefer-offline", sourceIn(folder)], user);
    const qtarch = join(user, "node_modules/.bin/qtarch");
    const server = spawn(qtarch, ["--port", "0"], { cwd: user });
    try {
      const [line] = await once(server.stdout, "data");
      expect(await (await request.get(/http:\S+/.exec(line)[0])).text()).toContain("<title>QtArch</title>");
      run(qtarch, ["export", "a.ui", "--target", "pyside6", "--out", "a.zip"], user);
      expect(Object.keys((await JSZip.loadAsync(readFileSync(join(user, "a.zip")))).files)).toContain("app/ui_a.py");
      run(resolve("node_modules/.bin/tsc"), ["--noEmit", "--strict", "--module", "nodenext", "badges.ts"], user);
    } finally {
      server.kill();
      rmSync(folder, { recursive: true });
    }
  });
}

import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "../support/app.js";
import { qtarch } from "../support/cli.js";
import { CORPUS_FORMS } from "../support/corpus.js";
import { runCpp, runPython, unpack } from "../support/qt.js";

const SHARDS = 4;

for (let shard = 0; shard < SHARDS; shard++) {
  test(`every form opens, and its boxes are the rectangles that qtarch layout prints (${shard + 1} of ${SHARDS})`, async ({
    app,
    page,
  }) => {
    const paths = CORPUS_FORMS.filter((_, index) => index % SHARDS === shard);
    const printed = qtarch(["layout", ...paths])
      .stdout.trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(printed).toHaveLength(paths.length);
    for (const [index, { file, widgets }] of printed.entries()) {
      await app.open(`form${index}.ui`, readFileSync(file));
      await expect(page).toHaveTitle(new RegExp(`^form${index}.ui`));
      const boxes = Object.entries(await app.boxes());
      expect(boxes.length, file).toBeGreaterThan(0);
      expect(widgets, file).toMatchObject(Object.fromEntries(boxes));
    }
  });
}

test("the largest form takes an edit and exports code that builds and runs", async ({ app, page }, info) => {
  const count = (path) => String(readFileSync(path)).split("<widget ").length;
  const path = CORPUS_FORMS.filter((one) => statSync(one).size > 50_000).sort((a, b) => count(b) - count(a))[0];
  const source = String(readFileSync(path));
  await app.open(basename(path), source);
  await expect(page).toHaveTitle(new RegExp(`^${basename(path)}`));
  const boxes = await app.boxes();
  const name = [...source.matchAll(/class="QCheckBox" name="(\w+)"/g)]
    .map((found) => found[1])
    .find((one) => one in boxes);
  await app.click(name);
  await app.typeText("Edited in QtArch");

  const [before, after] = [source, await app.uiText()].map((text) => text.split("\n"));
  expect(after.filter((line, index) => line !== before[index]).map((line) => line.trim())).toEqual([
    "<string>Edited in QtArch</string>",
  ]);
  const edited = { [name]: ["QCheckBox", "Edited in QtArch"] };
  expect(runCpp(await unpack(await app.exportZip("C++ with CMake"), info.outputPath("cpp")))).toMatchObject(edited);
  // The form came without its images, which the export says.
  await expect(app.dialog).toContainText("is not in the project");
  await page.keyboard.press("Escape");
  expect(runPython(await unpack(await app.exportZip("Python with PySide6"), info.outputPath("python")))).toMatchObject(
    edited,
  );
});

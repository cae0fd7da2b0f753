import { execFileSync } from "node:child_process";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "../support/app.js";
import { test } from "../support/edit-fixture.js";
import { repositoryOf } from "../support/repository.js";

const projects = process.env.QTARCH_PROJECTS;
if (!projects) throw new Error("Set QTARCH_PROJECTS to a folder that has a real project in each subfolder.");
const PLAIN_LABEL = /class="QLabel" name="(\w+)">\s*<property name="text">\s*<string>[\w :]+<\/string>/;

for (const { name } of readdirSync(projects, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
  test(`in ${name}, three forms are changed and saved, and git sees those lines alone`, async ({ editing, page }) => {
    const repository = repositoryOf({}, (top) => {
      cpSync(join(projects, name), top, { recursive: true });
      execFileSync("chmod", ["-R", "u+w", top]);
    });
    const { app } = await editing({}, repository);
    const forms = repository.git("ls-files", "*.ui").trim().split("\n");
    const labelled = forms.filter((path) => PLAIN_LABEL.test(repository.read(path)));
    const chosen = [labelled[0], labelled[labelled.length >> 1], labelled.at(-1)];
    for (const path of chosen) {
      await page.getByLabel("Filter forms").fill(path);
      await app.formRow(path).click();
      await expect(page).toHaveTitle(new RegExp(`^${path.split("/").at(-1)}`));
      await page.keyboard.press("Control+k");
      await page.keyboard.type(`Go to ${PLAIN_LABEL.exec(repository.read(path))[1]} QLabel\n`);
      await app.setProperty("text", "Edited in QtArch");
    }
    await app.unsaved(3);
    await app.saveFolder();
    expect(repository.status()).toEqual(chosen.map((path) => ` M ${path}`));
    expect(repository.changedLines().map((line) => line.replace(/\s+</, "<").trim())).toEqual(
      chosen.flatMap(() => [expect.stringMatching(/^-<string>/), "+<string>Edited in QtArch</string>"]),
    );
  });
}

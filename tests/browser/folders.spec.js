import { expect, test } from "../support/app.js";
import { GALLERY, writeFiles } from "../support/gallery.js";

/** A real folder handle, in the page's private file system, since no test can answer the system's own dialog. */
function disk(page) {
  const access = (path, bytes) =>
    page.evaluate(
      async ([name, content]) => {
        let folder = await (await navigator.storage.getDirectory()).getDirectoryHandle("repo", { create: true });
        for (const part of name.split("/").slice(0, -1))
          folder = await folder.getDirectoryHandle(part, { create: true });
        const file = await folder.getFileHandle(name.split("/").at(-1), { create: !!content });
        if (!content) return (await file.getFile()).text();
        const stream = await file.createWritable();
        await stream.write(new Uint8Array(content));
        await stream.close();
      },
      [path, bytes],
    );
  return { read: (path) => access(path), write: (path, content) => access(path, [...Buffer.from(content)]) };
}

test("a folder's forms are edited in place, and what others write is noticed", async ({ app, page }) => {
  const { read, write } = disk(page);
  const extra = { "forms/ui_about.h": "// mine", "broken.ui": "<ui>", "build/copy.ui": GALLERY["forms/about.ui"] };
  for (const [path, content] of Object.entries({ ...GALLERY, ...extra })) await write(path, content);
  await page.evaluate(
    () =>
      (window.showDirectoryPicker = async () => (await navigator.storage.getDirectory()).getDirectoryHandle("repo")),
  );
  await app.menu("File", "Open Folder…");
  await expect(page.getByRole("tablist", { name: "Forms" }).getByRole("tab")).toHaveText(["about.ui", "gallery.ui"]);
  await expect(page.getByText(/^broken.ui:1/)).toBeVisible();
  await expect(page.getByTestId("save-state")).toContainText("writes to repo");

  await app.click("check");
  await app.typeText("Certain?");
  await app.menu("File", "Save Generated Code Too");
  await page.keyboard.press("Control+s");
  await expect(page.getByText("Wrote forms/about.ui.")).toBeVisible();
  expect(await read("forms/about.ui")).toBe(GALLERY["forms/about.ui"].replace("Sure?", "Certain?"));
  expect([await read("forms/ui_about.h"), await read("forms/ui_gallery.h")]).toEqual([
    "// mine",
    expect.stringContaining("Ui_Gallery"),
  ]);

  const changeOutside = async (text) => {
    await write("forms/about.ui", GALLERY["forms/about.ui"].replace("Sure?", text));
    await page.evaluate(() => dispatchEvent(new Event("focus")));
  };
  await changeOutside("Theirs");
  await expect(app.widget("check")).toHaveText("Theirs");
  await app.click("check");
  await app.typeText("Ours");
  await changeOutside("Theirs again");
  await expect(page.getByText("was changed both here and outside")).toBeVisible();
  await page.keyboard.press("Control+s");
  await app.dialog.getByRole("button", { name: "Cancel" }).click();
  expect(await read("forms/about.ui")).toContain("Theirs again");
  await page.keyboard.press("Control+s");
  await app.dialog.getByRole("button", { name: "Overwrite" }).click();
  // A read fails if the file is replaced in the middle of it.
  await expect(async () => expect(await read("forms/about.ui")).toContain("Ours")).toPass({ timeout: 5000 });
  await page.getByRole("tab", { name: "gallery.ui" }).click();
  await expect(app.widget("fromResource").locator("img")).toBeVisible();
});

test("where folders cannot be written, one is uploaded", async ({ app, page }, info) => {
  await page.evaluate(() => (window.showDirectoryPicker = undefined));
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), app.menu("File", "Open Folder…")]);
  await chooser.setFiles(writeFiles(info.outputPath("repo"), GALLERY));
  await page.getByRole("tab", { name: "gallery.ui" }).click();
  await expect(app.widget("fromFile").locator("img")).toBeVisible();
});

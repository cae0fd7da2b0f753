import { expect, test } from "../support/app.js";

const tabs = (page) => page.getByRole("tablist", { name: "Forms" }).getByRole("tab");

async function answer(app, text) {
  await expect(app.dialog).toBeVisible();
  await app.page.keyboard.type(text);
  await app.page.keyboard.press("Enter");
  await expect(app.dialog).toBeHidden();
}

async function projectNames(app) {
  await app.menu("File", "Switch Project…");
  await expect(app.dialog).toBeVisible();
  const names = await app.dialog.locator("strong:visible").allTextContents();
  await app.page.keyboard.press("Escape");
  return names.sort();
}

test("forms are created, renamed, duplicated, switched and deleted", async ({ app, page }) => {
  await app.menu("Form", "New Form…");
  await app.dialog.getByRole("radio", { name: "Main Window" }).check();
  await app.dialog.getByRole("button", { name: "Create" }).click();
  await expect(app.widget("menubar")).toHaveText("File");
  await app.menu("Form", "Rename Form…");
  await answer(app, "editor");
  await app.menu("Form", "Duplicate Form");
  await expect(app.widget("MainWindow_2")).toBeVisible();
  await page.reload();
  await expect(tabs(page)).toHaveText(["dialog.ui", "editor.ui", "editor_2.ui"]);

  await tabs(page).first().click();
  await expect(app.widget("buttonBox")).toBeVisible();
  await app.menu("Form", "Delete Form…");
  await app.dialog.getByRole("button", { name: "Delete" }).click();
  await expect(tabs(page)).toHaveText(["editor.ui", "editor_2.ui"]);
});

test("projects are created, renamed, duplicated, switched and deleted", async ({ app, page }) => {
  await app.paletteItem("Dial").click();
  await app.menu("File", "Rename Project…");
  await answer(app, "Radio");
  await app.menu("File", "Duplicate Project");
  await expect(page).toHaveTitle(/Radio copy/);
  await app.paletteItem("Slider").click();
  await app.newProject("Sign In", "Login");
  expect(await projectNames(app)).toEqual(["Login", "Radio", "Radio copy"]);

  await app.menu("File", "Switch Project…");
  await app.dialog.getByText("Radio", { exact: true }).click();
  await expect(app.widget("dial")).toBeVisible();
  await expect(app.widget("slider")).toHaveCount(0);
  await app.menu("File", "Delete Project…");
  await app.dialog.getByRole("button", { name: "Delete" }).click();
  await expect(page).toHaveTitle(/Login/);
  await expect.poll(() => projectNames(app)).toEqual(["Login", "Radio copy"]);
});

test("an edit made just before a reload is there after it", async ({ app, page }) => {
  for (const label of ["Dial", "Slider", "Label"]) {
    await app.paletteItem(label).click();
    await page.reload();
    await expect(app.widget(label.toLowerCase())).toBeVisible();
  }
  expect(await projectNames(app)).toEqual(["Untitled"]);
});

test("stored data carries its format version", async ({ app, page }) => {
  await app.saved();
  const records = await page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open("qtarch").onsuccess = ({ target }) =>
          (target.result.transaction("records").objectStore("records").getAll().onsuccess = (all) =>
            resolve(all.target.result.map(({ format }) => format)));
      }),
  );
  expect(records).toEqual([1, 1]);
});

test("a new project is offered a name that no other has", async ({ app }) => {
  await app.newProject("Dialog");
  await app.newProject("Dialog");
  await expect.poll(async () => (await projectNames(app)).sort()).toEqual(["Untitled", "Untitled_2", "Untitled_3"]);
});

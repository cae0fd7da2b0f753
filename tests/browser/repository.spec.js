import { chmodSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, otherTab } from "../support/app.js";
import { edit } from "../support/cli.js";
import { test } from "../support/edit-fixture.js";
import { bitmap } from "../support/gallery.js";
import { MINIMAL } from "../support/module-texts.js";
import { expectSampleEdited, SAMPLE, SAMPLE_EDITS } from "../support/repository.js";
import { storedPaths } from "../support/storage.js";

const ABOUT = SAMPLE["forms/about.ui"];
const CONFLICTED = `<<<<<<< ours\n${ABOUT}=======\n${ABOUT}>>>>>>> theirs\n`;

test("three forms are changed and saved, and git sees those lines alone", async ({ editing, page }) => {
  const { app, repository } = await editing();
  for (const [path, name, , text] of SAMPLE_EDITS) {
    await app.goToForm(path);
    await app.retitle(name, text);
  }
  await app.unsaved(3);
  await expect(app.tabs.getByRole("img", { name: "Unsaved" })).toHaveCount(3);
  expect(repository.status()).toEqual([]);
  await app.saveFolder();
  expectSampleEdited(expect, repository);
  expect(await storedPaths(page)).toEqual([]);
  await expect(app.formRow("out/")).toHaveCount(0);
});

test("Ctrl+S takes the text that is still being typed", async ({ editing, page }) => {
  const { app, repository } = await editing();
  await app.click("check");
  await page.keyboard.type("No Enter yet");
  await page.keyboard.press("Control+s");
  await expect.poll(() => repository.read("forms/about.ui")).toContain("No Enter yet");
});

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("unsaved forms survive a reload and a stopped server", async ({ editing, page, context, errors }) => {
    const session = await editing();
    const { app, repository } = session;
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await app.retitle("check", "First");
    await page.reload();
    await expect(app.widget("check")).toHaveText("First");

    await session.server.stop();
    await expect(page.getByText("qtarch edit is not running")).toBeVisible();
    await app.retitle("check", "Second");
    await page.keyboard.press("Control+s");
    await expect(page.getByText("Nothing was saved.")).toBeVisible();
    await page.reload();
    await expect(app.widget("check")).toHaveText("Second");
    await app.unsaved(1);

    session.server = await edit(repository.top);
    const fresh = await otherTab(context, session.server.url);
    await expect(fresh.widget("check")).toHaveText("Second");
    await expect(app.formRow("forms/gallery.ui")).toBeVisible();
    await app.saveFolder();
    expect(repository.read("forms/about.ui")).toBe(ABOUT.replace("Sure?", "Second"));
    expect(errors.splice(0).filter((text) => !/Failed to load resource/.test(text))).toEqual([]);
  });
});

test("a checkout shows at once and keeps the selection, and brings its forms and images", async ({ editing, page }) => {
  const { app, repository } = await editing();
  await app.goToForm("forms/gallery.ui");
  await app.click("greeting");
  repository.git("checkout", "-b", "other");
  repository.write({
    "forms/gallery.ui": SAMPLE["forms/gallery.ui"].replace("Hello", "Other"),
    "images/listed.bmp": bitmap(12),
    "extra/deep/new.ui": ABOUT,
  });
  repository.commit();
  for (const [branch, text, width, count] of [
    ["other", "Other", 12, 1],
    ["main", "Hello", 31, 0],
    ["other", "Other", 12, 1],
  ]) {
    repository.git("checkout", branch);
    await expect(app.widget("greeting")).toHaveText(text);
    await expect(app.widget("fromResource").locator("img")).toHaveJSProperty("naturalWidth", width);
    await expect(app.formRow("extra/deep/new.ui")).toHaveCount(count);
    await expect(app.property("objectName")).toHaveValue("greeting");
  }
  repository.write({ "extra/deep/new.ui": CONFLICTED });
  await expect(app.formRow("extra/deep/new.ui")).toContainText("Cannot be opened");
  await expect(page.getByTestId("save-state")).toHaveText("Saved");
});

test("a form with conflict marks is listed and never overwritten, and opens once it is mended", async ({
  editing,
  page,
}) => {
  const { app, repository } = await editing({ "forms/dialog.ui": CONFLICTED });
  await app.menu("Form", "New Form…");
  await app.dialog.getByRole("button", { name: "Create" }).click();
  await app.unsaved(1);
  await app.saveFolder();
  expect(repository.status()).toEqual(["?? forms/dialog_2.ui"]);
  await app.formRow("forms/dialog.ui").click();
  await expect(page.getByText("forms/dialog.ui:1:1: the file has git conflict marks")).toBeVisible();
  await app.paletteItem("Dial").click();
  repository.write({ "forms/dialog.ui": ABOUT });
  await expect(app.widget("check")).toBeVisible();
  await app.saved();
});

test("a file that appears under a new form's name is only replaced after asking", async ({ editing, page }) => {
  const { app, repository } = await editing();
  await app.menu("Form", "New Form…");
  await app.dialog.getByRole("button", { name: "Create" }).click();
  await app.unsaved(1);
  repository.write({ "forms/dialog.ui": CONFLICTED });
  await page.keyboard.press("Control+s");
  await expect(app.dialog).toContainText(/is new here, but the folder has a file of that name.*conflict marks/);
  await page.keyboard.press("Enter");
  await app.unsaved(1);
  expect(repository.read("forms/dialog.ui")).toBe(CONFLICTED);
});

test("renaming and deleting reach the folder at the save, and can be taken back", async ({ editing, page }) => {
  const { app, repository } = await editing();
  await app.menu("Form", "Rename Form…");
  await app.dialog.getByLabel("File name").fill("credits");
  await page.keyboard.press("Enter");
  await expect(app.tabs).toHaveText(["credits.ui"]);
  await app.goToForm("src/account/signin.ui");
  await app.menu("Form", "Delete Form…");
  await app.dialog.getByRole("button", { name: "Delete" }).click();
  await app.unsaved(2);
  await page.getByTestId("save-state").click();
  await expect(app.dialog.getByRole("listitem")).toHaveText([
    /credits.uiRenamed from forms\/about.ui/,
    /signin.uiTo be deleted/,
  ]);
  await app.dialog.getByRole("button", { name: "Save All" }).click();
  await app.saved();
  expect(repository.status()).toEqual([" D forms/about.ui", " D src/account/signin.ui", "?? forms/credits.ui"]);
  await app.menu("File", "Earlier Versions…");
  await app.dialog.getByRole("option", { name: "signin.ui" }).click();
  await app.dialog.getByRole("button", { name: "Restore" }).click();
  await app.unsaved(1);
  await app.saveFolder();
  expect(repository.read("src/account/signin.ui")).toBe(SAMPLE["src/account/signin.ui"]);
});

async function rename(app, name, folder) {
  await app.menu("Form", "Rename Form…");
  await app.dialog.getByLabel("File name").fill(name);
  if (folder) await app.dialog.getByLabel("Folder").fill(folder);
  await app.page.keyboard.press("Enter");
}

test("a renaming is discarded, asked about and saved as one thing", async ({ editing, page }) => {
  const { app, repository } = await editing();
  for (const name of ["first", "second"]) {
    await rename(app, name);
    await expect(app.tabs).toHaveText([`${name}.ui`]);
    await app.unsaved(1);
  }
  await app.goToForm("forms/gallery.ui");
  await rename(app, "about");
  await expect(app.dialog.getByRole("alert")).toContainText("The folder still has about.ui");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Alt+w");
  await expect(app.tabs).toHaveText(["second.ui"]);
  await rename(app, "about");
  await app.saved();
  await rename(app, "second");
  await app.unsaved(1);
  await page.reload();
  await app.menu("Form", "Discard Changes");
  await expect(app.tabs).toHaveText(["about.ui"]);
  await expect(app.widget("check")).toBeVisible();
  await app.saved();

  await rename(app, "third");
  await app.unsaved(1);
  repository.write({ "forms/about.ui": ABOUT.replace("Sure?", "Theirs") });
  for (const answer of ["Cancel", "Use Disk Version"]) {
    await page.keyboard.press("Control+s");
    await expect(app.dialog).toContainText("after you renamed it to forms/third.ui");
    await app.dialog.getByRole("button", { name: answer }).click();
    expect(repository.status()).toEqual([" M forms/about.ui"]);
  }
  await expect(app.widget("check")).toHaveText("Theirs");
  await app.saved();
});

test("a form that is moved keeps its images and its permissions, and cannot go where git would ignore it", async ({
  editing,
}) => {
  const { app, repository } = await editing();
  chmodSync(join(repository.top, "forms/gallery.ui"), 0o755);
  await app.goToForm("forms/gallery.ui");
  await rename(app, "gallery", "out");
  await expect(app.dialog.getByRole("alert")).toContainText("out/gallery.ui: QtArch passes over");
  await app.dialog.getByLabel("Folder").fill("src/views");
  await app.page.keyboard.press("Enter");
  await app.unsaved(1);
  await app.page.keyboard.press("Control+z");
  await app.saveFolder();
  // A text that is written again gets Designer's spelling of entities.
  const entities = { "&#60;": "&lt;", "&#62;": "&gt;", "&#34;": "&quot;" };
  const moved = SAMPLE["forms/gallery.ui"].replaceAll("../", "../../").replace(/&#\d+;/g, (found) => entities[found]);
  expect(repository.read("src/views/gallery.ui")).toBe(moved);
  expect([
    repository.read("forms/gallery.ui"),
    statSync(join(repository.top, "src/views/gallery.ui")).mode & 0o777,
  ]).toEqual([undefined, 0o755]);
});

test("opening one of the folder's own files goes to it, and another is copied only after asking", async ({
  editing,
  page,
}) => {
  const { app, repository } = await editing();
  for (const path of ["src/account/signin.ui", "images/listed.bmp"])
    await page.getByTestId("open-file").setInputFiles(join(repository.top, path));
  await expect(page.getByText("The project has images/listed.bmp already.")).toBeVisible();
  await expect(app.tabs).toHaveText(["about.ui", "signin.ui"]);
  await app.saved();
  await app.open("stranger.ui", ABOUT);
  await expect(app.dialog).toContainText("Add a copy as src/account/stranger.ui?");
  await page.keyboard.press("Enter");
  await app.unsaved(1);
});

test("what is typed into a dialog is not taken for saved", async ({ editing, page }) => {
  const { app } = await editing();
  await app.menu("Edit", "Widget", "Edit Style Sheet…");
  await app.dialog.getByRole("textbox").pressSequentially("color: red");
  await page.keyboard.press("Control+s");
  await expect(app.dialog.getByRole("alert")).toHaveText("Nothing was saved. Press OK first.");
  const asking = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  const question = await asking;
  await question.dismiss();
  expect(question.type()).toBe("beforeunload");
});

test("closing an unsaved form asks, and with no form open nothing is edited", async ({ editing, page }) => {
  const { app, repository } = await editing();
  await app.retitle("check", "Passing");
  await page.keyboard.press("Alt+w");
  await app.dialog.getByRole("button", { name: "Discard" }).click();
  await expect(page.getByRole("heading", { name: "No form is open" })).toBeVisible();
  await app.paletteItem("Dial").click();
  await app.saved();
  await app.formRow("forms/about.ui").click();
  await app.retitle("check", "Lasting");
  await app.tabs.first().getByTitle("Close").click();
  await app.dialog.getByRole("button", { name: "Save", exact: true }).click();
  await expect(app.tabs).toHaveCount(0);
  expect(repository.read("forms/about.ui")).toBe(ABOUT.replace("Sure?", "Lasting"));
});

test("a read-only file stays unsaved, and the others are saved", async ({ editing, page }) => {
  const { app, repository } = await editing();
  chmodSync(join(repository.top, "forms/about.ui"), 0o444);
  await app.retitle("check", "Refused");
  await app.goToForm("forms/gallery.ui");
  await app.retitle("greeting", "Taken");
  await page.keyboard.press("Control+s");
  await expect(page.getByText(/Not saved. forms\/about.ui: .*read-only/)).toBeVisible();
  await app.unsaved(1);
  expect(repository.status()).toEqual([" M forms/gallery.ui"]);
});

test("with no storage in the browser, edits are still saved to the folder", async ({ editing, page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("storage is switched off", "SecurityError");
    };
  });
  const { app, repository } = await editing();
  for (const text of ["Once", "Twice"]) {
    await app.retitle("check", text);
    await expect(page.getByTestId("save-state")).toContainText("Not saved: storage is switched off");
    await app.saveFolder();
    expect(repository.read("forms/about.ui")).toBe(ABOUT.replace("Sure?", text));
  }
});

test("qtarch.json is written when asked, and then decides the code, which imports its resources", async ({
  editing,
  page,
}) => {
  const { app, repository } = await editing();
  await app.menu("File", "Project Settings…");
  await app.dialog.getByLabel("PySide6").check();
  await page.keyboard.press("Enter");
  await app.menu("File", "Save Generated Code Too");
  await app.goToForm("forms/gallery.ui");
  await app.saveFolder();
  await expect.poll(() => repository.read("forms/ui_gallery.py")).toContain("import art_rc");
  expect([repository.read("qtarch.json"), repository.read("forms/art_rc.py")]).toEqual([undefined, expect.any(String)]);

  await app.menu("File", "Project Settings…");
  await app.dialog.getByLabel("Generated code of a form").fill("out/{stem}_ui.{ext}");
  await app.dialog.getByLabel("to qtarch.json").check();
  await page.keyboard.press("Enter");
  await expect(page.getByText("Saved qtarch.json.")).toBeVisible();
  const settings = JSON.parse(repository.read("qtarch.json"));
  expect(settings).toEqual({ target: "pyside6", output: { form: "out/{stem}_ui.{ext}" } });

  repository.write({ "qtarch.json": "{" });
  await expect(page.getByText(/^qtarch.json:1/)).toBeVisible();
  repository.write({ "qtarch.json": JSON.stringify({ ...settings, target: "cpp" }) });
  await expect(page.getByText(/^qtarch.json:1/)).toBeHidden();
  await expect(async () => {
    await app.saveFolder();
    expect(repository.read("out/gallery_ui.h")).toContain("Ui_Gallery");
  }).toPass();
});

test("a module that qtarch.json names is offered, and runs only after consent", async ({ editing, page }) => {
  const marked = `globalThis.hasRun = true;\n${MINIMAL}`;
  const { app } = await editing({ "qtarch.json": '{ "modules": ["tools/badges.js"] }', "tools/badges.js": marked });
  await page.getByRole("button", { name: "Get Module…" }).click();
  await expect(app.dialog).toContainText("badges.js");
  expect(await page.evaluate(() => globalThis.hasRun)).toBeUndefined();
  await app.dialog.getByRole("button", { name: "Load" }).click();
  await expect(app.paletteItem("Badge")).toBeVisible();
});

import { accessibilityChecker } from "../support/accessibility.js";
import { expect } from "../support/app.js";
import { test } from "../support/edit-fixture.js";
import { bitmap } from "../support/gallery.js";
import { SAMPLE } from "../support/repository.js";
import { column, customWidgets, raw, tag, ui, widget } from "../support/ui.js";

const charts = (name, ...more) =>
  ui(
    widget("QWidget", name, {}, column("box", widget("Plot", "plot"), ...more)),
    customWidgets(["Plot", "QFrame", "charts/plot.h"]),
  );
const picture = (name, path) => widget("QLabel", name, { pixmap: raw(tag("pixmap", {}, path)) });

test("the Forms panel filters by path and class, and works by keys", async ({ editing, page }) => {
  const many = Object.fromEntries(
    Array.from({ length: 40 }, (_, at) => [`plugins/p${at}/gui.ui`, charts(`Plugin${at}`)]),
  );
  const { app } = await editing(many);
  const rows = page.getByTestId("forms").getByRole("treeitem");
  await expect(rows).toHaveText([/^forms2/, /^about.uiAbout/, /^gallery.uiGallery/, /^plugins40/, /^src\/account1/]);
  await expect(app.formRow("forms/about.ui").locator(".sketch svg")).toBeVisible();
  await page.getByLabel("Filter forms").fill("Plugin27");
  await expect(rows).toHaveText([/^plugins\/p27/, /^gui.uiPlugin27/]);
  await page.keyboard.press("Enter");
  await expect(app.widget("Plugin27")).toBeVisible();
  await page.getByLabel("Filter forms").fill("");
  await page.getByTestId("forms").focus();
  for (const key of ["ArrowDown", "ArrowRight", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect(app.tabs).toHaveText(["about.ui", "gui.uip27", "gui.uip28"]);
  await page.keyboard.press("Control+k");
  await page.keyboard.type("account/");
  await expect(app.dialog.getByRole("option")).toHaveText(["Go to signin.uisrc/account/signin.ui"]);
  await page.keyboard.press("Escape");
  await page.reload();
  await expect(app.tabs).toHaveCount(3);
  await expect(app.widget("Plugin28")).toBeVisible();
});

test("a form's problems are counted in its row, and follow its edits", async ({ editing }) => {
  const { app } = await editing({ "forms/art.ui": charts("Art", picture("logo", ":/nowhere.png")) });
  await expect(app.formRow("forms/art.ui").getByRole("img", { name: "1 problem" })).toBeVisible();
  await app.formRow("forms/art.ui").click();
  await app.treeRow("logo").click();
  await app.page.keyboard.press("Delete");
  await expect(app.formRow("forms/art.ui").getByRole("img", { name: "problem" })).toHaveCount(0);
  await expect(app.formRow("forms/art.ui").getByRole("img", { name: "Unsaved" })).toBeVisible();
});

test("Find in Project searches texts, names and classes, unsaved ones too, and goes there", async ({
  editing,
  page,
}) => {
  const { app } = await editing();
  await app.retitle("check", "Sure of the pass&word?");
  await page.keyboard.press("Control+Shift+f");
  await page.keyboard.type("password");
  const found = page.getByTestId("find");
  await expect(found.getByRole("group")).toHaveText([/^about.ui.*Sure of the password/, /^signin.ui.*passwordEdit/]);
  await found.getByRole("button", { name: "passwordEdit name" }).click();
  await expect(app.property("objectName")).toHaveValue("passwordEdit");
  await page.keyboard.press("Control+Shift+f");
  await page.keyboard.type("plot");
  await expect(found.getByRole("button")).toHaveText(["plotname", "Plotplot · class", /^charts\/plot.h/]);
});

test("the project's classes are in the palette and under Promote to, and show their names", async ({
  editing,
  page,
}) => {
  const { app, repository } = await editing();
  await app.paletteItem("Plot").click();
  await app.paletteItem("Frame").click();
  await app.menu("Edit", "Widget", "Promote to", "Plot");
  await expect(app.canvas.locator('[data-class-name="Plot"]')).toHaveCount(2);
  await expect(app.widget("About").locator("[data-class-name]")).toHaveCount(0);
  await app.saveFolder();
  const saved = repository.read("forms/about.ui");
  expect(saved.match(/<widget class="Plot" name="\w+"/g)).toEqual([
    '<widget class="Plot" name="plot"',
    '<widget class="Plot" name="frame"',
  ]);
  expect(saved).toMatch(/<class>Plot<\/class>\s*<extends>QFrame<\/extends>\s*<header>charts\/plot.h<\/header>/);
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await app.saveFolder();
  expect(repository.status()).toEqual([]);
});

test("a header is changed in every form, open or not, as one undo step", async ({ editing, page }) => {
  const { app, repository } = await editing({ "a/one.ui": charts("One"), "b/two.ui": charts("Two") });
  await app.menu("Form", "Promoted Classes…");
  await app.dialog.getByLabel("Header of Plot").fill("graphs/plot.h");
  await page.keyboard.press("Enter");
  await app.unsaved(3);
  await app.saveFolder();
  for (const path of ["a/one.ui", "b/two.ui", "forms/gallery.ui"])
    expect(repository.read(path)).toBe(repository.git("show", `HEAD:${path}`).replace("charts/", "graphs/"));
  await app.menu("Edit", "Undo Change Header of Plot");
  await app.saveFolder();
  expect(repository.status()).toEqual([]);
});

test("undoing a step of several forms asks if one of them was edited since", async ({ editing, page }) => {
  const { app } = await editing({ "a/one.ui": charts("One") });
  await app.menu("Form", "Promoted Classes…");
  await app.dialog.getByLabel("Header of Plot").fill("graphs/plot.h");
  await page.keyboard.press("Enter");
  await app.unsaved(2);
  await app.goToForm("forms/gallery.ui");
  await app.retitle("greeting", "Later");
  await app.tabs.first().click();
  await page.keyboard.press("Control+z");
  await expect(app.dialog).toContainText("these have changed since: forms/gallery.ui");
  await app.dialog.getByRole("button", { name: "Undo in the Others" }).click();
  await app.unsaved(1);
});

test("an image is added under a chosen prefix, and Ctrl+Z takes it back at once", async ({ editing, page }) => {
  const { app } = await editing();
  await app.menu("View", "Resources");
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByLabel("Add to /art in art.qrc").click(),
  ]);
  await chooser.setFiles({ name: "new.bmp", mimeType: "image/bmp", buffer: bitmap(4) });
  await expect(page.getByText("Added images/new.bmp to art.qrc.")).toBeVisible();
  await page.keyboard.press("Control+z");
  await app.saved();
});

test("a resource of the same name replaces nothing unasked, and replacing it can be undone", async ({
  editing,
  page,
}) => {
  const { app, repository } = await editing({ "logo.bmp": bitmap(7), "forms/icons.qrc": "<RCC/>\n" });
  await app.goToForm("forms/gallery.ui");
  await app.open("icons.qrc", "<RCC><qresource/></RCC>");
  await app.dialog.getByRole("button", { name: "Cancel" }).click();
  await app.saved();
  await app.open("logo.bmp", bitmap(9));
  await app.dialog.getByRole("button", { name: "Keep Both" }).click();
  await app.unsaved(2);
  await app.saveFolder();
  expect(repository.status()).toEqual([" M art.qrc", "?? logo_2.bmp"]);
  await app.open("logo.bmp", bitmap(11));
  await app.dialog.getByRole("button", { name: "Replace" }).click();
  await app.unsaved(1);
  await app.saveFolder();
  expect(repository.status()).toContain(" M logo.bmp");
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await app.saveFolder();
  expect(repository.status()).toEqual([]);
});

test("Resources lists what a form lacks, and locates it in the project or on the computer", async ({
  editing,
  page,
}) => {
  const lacking = [
    picture("moved", ":/old/wide.bmp"),
    picture("unlisted", ":/new/loose.bmp"),
    picture("absent", "pics/a.bmp"),
  ];
  const { app, repository } = await editing({
    "a/art.ui": charts("Art", ...lacking, picture("found", ":/art/zebra.bmp")),
  });
  await app.menu("View", "Resources");
  const missing = page.getByRole("group", { name: "Missing from art.ui" }).getByRole("listitem");
  await expect(missing).toHaveCount(3);
  await page.getByRole("button", { name: "Locate :/old/wide.bmp" }).click();
  await app.dialog.getByRole("button", { name: "wide.bmp" }).click();
  await page.getByRole("button", { name: "Locate :/new/loose.bmp" }).click();
  await app.dialog.getByRole("button", { name: "loose one.bmp" }).click();
  await page.getByRole("button", { name: "Locate pics/a.bmp" }).click();
  await app.dialog
    .getByLabel("Copy from Computer…")
    .setInputFiles({ name: "b.bmp", mimeType: "image/bmp", buffer: bitmap(3) });
  await expect(missing).toHaveCount(0);
  await expect(app.widget("Art").locator("img")).toHaveCount(4);
  await app.saveFolder();
  expect(repository.status()).toEqual([" M a/art.ui", " M art.qrc", "?? a/pics/a.bmp"]);
  expect(repository.read("art.qrc")).toMatch(/prefix="\/new">\s*<file alias="loose.bmp">images\/loose one.bmp</);
  expect(repository.read("a/art.ui")).toMatch(
    /:\/art\/images\/wide.bmp[^]*:\/new\/loose.bmp[^]*location="..\/art.qrc"/,
  );
});

test("a prefix is renamed in forms that are not open, and Undo takes it all back", async ({ editing, page }) => {
  const { app, repository } = await editing();
  await app.menu("View", "Resources");
  await page.getByRole("button", { name: "Rename /art in art.qrc" }).click();
  await app.dialog.getByLabel("Prefix").fill("pictures");
  await page.keyboard.press("Enter");
  await app.unsaved(2);
  await app.saveFolder();
  expect(repository.read("forms/gallery.ui")).toBe(SAMPLE["forms/gallery.ui"].replace(":/art/", ":/pictures/"));
  expect(repository.read("art.qrc")).toBe(SAMPLE["art.qrc"].replace('"art"', '"/pictures"'));
  await app.menu("Edit", "Undo Rename Prefix");
  await app.saveFolder();
  expect(repository.status()).toEqual([]);
});

for (const theme of ["Light Theme", "Dark Theme"]) {
  test(`axe finds nothing serious around a repository, in the ${theme}`, async ({ editing, page }) => {
    const { app, repository } = await editing({ "broken.ui": "<ui>" });
    await app.menu("View", theme);
    const findings = await accessibilityChecker(page);
    await app.retitle("check", "Ours");
    repository.write({ "forms/about.ui": SAMPLE["forms/about.ui"].replace("Sure?", "Theirs") });
    await page.keyboard.press("Control+Shift+f");
    await page.keyboard.type("e");
    await expect(page.getByRole("button", { name: "Use Disk Version" })).toBeVisible();
    expect(await findings()).toEqual([]);
    for (const path of [
      ["Form", "Promoted Classes…"],
      ["File", "Unsaved Changes…"],
      ["File", "Project Settings…"],
    ]) {
      await app.menu(...path);
      await expect(app.dialog).toBeVisible();
      expect(await findings(), path[1]).toEqual([]);
      await page.keyboard.press("Escape");
    }
    await app.goToForm("broken.ui");
    await app.menu("View", "Resources");
    expect(await findings()).toEqual([]);
  });
}

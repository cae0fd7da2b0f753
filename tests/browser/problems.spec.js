import { expect } from "../support/app.js";
import { test } from "../support/module-host.js";
import { column, dialog, raw, tag, widget } from "../support/ui.js";

test("the Problems panel follows edits, selects, fixes, and switches rules off", async ({ app, page }) => {
  await app.open(
    "a.ui",
    dialog(
      column(
        "box",
        widget("QLabel", "label", { text: "&Name:" }),
        widget("QLineEdit", "edit"),
        widget("QDial", "class"),
      ),
    ),
  );
  await app.menu("View", "Problems");
  const rows = page.getByTestId("problems").getByRole("listitem");
  await expect(rows).toHaveText([
    /"class" is a reserved word/,
    /label has a mnemonic/,
    /^edit is no label's/,
    /^class is no label's/,
  ]);
  await rows.getByText("label has a mnemonic").click();
  await expect(app.property("objectName")).toHaveValue("label");
  await rows.getByRole("button", { name: "Make edit the buddy" }).click();
  await expect(rows).toHaveCount(2);
  await page.getByRole("button", { name: "Rules" }).click();
  await page.getByRole("menuitemcheckbox", { name: "unlabelled" }).click();
  await page.getByRole("button", { name: "Fix All" }).click();
  await expect(page.getByText("No problems in this form.")).toBeVisible();
});

test("markup in texts, tips, sheets, images and names runs no script and makes no request", async ({
  app,
  page,
  host,
}) => {
  const url = host.put("trap", "");
  const markup = `<img src="${url}" onerror="window.ran=1"><script>window.ran=1</script><a href="javascript:window.ran=1">x</a><link rel="stylesheet" href="${url}">`;
  const sheet = `background: url(${url}); border-image: url("${url}"); color: red); background: url(${url}); font-family: "a"); src: url(${url})`;
  const values = { text: markup, toolTip: markup, whatsThis: markup, styleSheet: sheet };
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="top.ran=1"><script>top.ran=1</script><image href="${url}"/></svg>`;
  const pictures = [url, "trap.svg"].map((path, index) =>
    widget("QLabel", `picture${index}`, { pixmap: raw(tag("pixmap", {}, path)) }),
  );
  await app.open(
    '<img src=x onerror="window.ran=1">.ui',
    dialog(
      column("box", widget("QLabel", "label", values), widget("QTextBrowser", "browser", { html: markup }), pictures),
    ),
  );
  await app.open("trap.svg", svg);
  await expect(app.widget("picture1").locator("img")).toBeVisible();
  for (const panel of ["Resources", "Problems", "Code"]) await app.menu("View", panel);
  await app.click("label");
  await page.getByRole("button", { name: "Edit toolTip as rich text" }).click();
  await app.dialog.getByRole("button", { name: "Cancel" }).click();
  await page.keyboard.press("Control+r");
  const { x, y } = await page.getByTestId("preview").locator('[data-object-name="label"]').boundingBox();
  await page.mouse.move(x + 5, y + 5, { steps: 3 });
  await expect(page.getByRole("tooltip")).toBeVisible();
  expect([await page.evaluate(() => window.ran), host.requests]).toEqual([undefined, []]);
});

test("the page's policy stops a script that is written into it", async ({ app, page, errors }) => {
  await expect(app.canvas).toBeVisible();
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement("script"), { textContent: "window.ran = 1" })),
  );
  await expect.poll(() => errors.splice(0).join()).toContain("Content Security Policy");
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

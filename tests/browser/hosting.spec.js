import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { App, expect, test } from "../support/app.js";
import { staticHost } from "../support/static-host.js";
import { column, dialog, key, widget } from "../support/ui.js";

test("a first visit loads at most 300 KB of gzipped script", async ({ page, site }) => {
  const scripts = [];
  page.on("request", (request) => request.url().endsWith(".js") && scripts.push(new URL(request.url()).pathname));
  await page.goto(site, { waitUntil: "networkidle" });
  await expect(page.getByTestId("canvas")).toBeVisible();
  expect(scripts.reduce((total, path) => total + gzipSync(readFileSync(`dist${path}`)).length, 0)).toBeLessThan(
    300_000,
  );
});

test("Markdown is drawn once its parser has come", async ({ app }) => {
  await app.open(
    "a.ui",
    dialog(column("box", widget("QLabel", "label", { text: "**Bold**", textFormat: key("Qt::MarkdownText") }))),
  );
  await expect(app.widget("label")).toHaveText("Bold");
});

test("a file that the system hands to the app opens", async ({ page, site }) => {
  await page.addInitScript((text) => {
    const files = [{ getFile: async () => new File([text], "handed.ui") }];
    Object.defineProperty(window, "launchQueue", { value: { setConsumer: (consume) => consume({ files }) } });
  }, dialog(""));
  await page.goto(site);
  await expect(page).toHaveTitle(/^handed.ui/);
  const manifest = await (await page.request.get(`${site}manifest.webmanifest`)).json();
  expect(Object.values(manifest.file_handlers[0].accept)).toEqual([[".ui"]]);
});

test("Chromium offers to install the page as an app", async ({ playwright, launchOptions, site }, info) => {
  // It installs nothing in a private window, which is what other tests have.
  const profile = await playwright.chromium.launchPersistentContext(info.outputPath("profile"), launchOptions);
  const page = await profile.newPage();
  await page.goto(site);
  const tools = await profile.newCDPSession(page);
  expect((await tools.send("Page.getAppManifest")).data).toContain("file_handlers");
  expect(await tools.send("Page.getInstallabilityErrors")).toEqual({ installabilityErrors: [] });
  await profile.close();
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the site works from a sub-path, waits with an update, and works offline after one visit", async ({ page }) => {
    const edits = {};
    const host = await staticHost(edits);
    const app = new App(page);
    await page.goto(host.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await app.paletteItem("Dial").click();

    edits["sw.js"] = (text) => `${text}\n// A later release.`;
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(page.getByText("A new version of QtArch is ready")).toBeVisible();
    await expect(page.getByRole("button", { name: "Undo Add Dial" })).toBeEnabled();

    host.stop();
    await page.reload();
    await expect(app.widget("dial")).toBeVisible();
    expect((await app.exportZip("C++ with CMake")).length).toBeGreaterThan(1000);
    await app.useShippedModule("KDE");
  });
});

test("opening many files shows progress, and can be cancelled", async ({ app, page }) => {
  const buffer = Buffer.from(
    dialog(
      column(
        "box",
        Array.from({ length: 300 }, (_, index) => widget("QLabel", `label${index}`)),
      ),
    ),
  );
  const files = Array.from({ length: 500 }, (_, index) => ({ name: `form${index}.ui`, mimeType: "text/xml", buffer }));
  await page.getByTestId("open-file").setInputFiles(files);
  await expect(app.dialog.getByRole("progressbar")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(app.dialog).toBeHidden();
  expect(await page.getByRole("tablist", { name: "Forms" }).getByRole("tab").count()).toBeLessThan(files.length);
});

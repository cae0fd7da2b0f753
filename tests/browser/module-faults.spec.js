import { expect } from "../support/app.js";
import { test } from "../support/module-host.js";
import { MINIMAL, variant } from "../support/module-texts.js";

/** The browser logs each request that fails, which here is the point. */
function forgiveFailedRequests(errors) {
  errors.splice(0, Infinity, ...errors.filter((error) => !/Failed to load|CORS policy/.test(error)));
}

test("each reason for not loading has its own message", async ({ app, page, host, errors }) => {
  const version = (text) =>
    MINIMAL.replace("major: 1, minor: 0", text).replace("return new Badges()", "window.wasCalled = true");
  await expect(await app.addModule(host.put("first.js", MINIMAL))).toContainText("Loaded");
  const cases = [
    [`${host.origin}/nothing.js`, "its server answers with the status 404"],
    [host.put("private.js", MINIMAL, { cors: false }), "must send the CORS header Access-Control-Allow-Origin"],
    [host.put("plain.js", MINIMAL, { type: "text/plain" }), "with the MIME type text/plain"],
    [host.put("syntax.js", "export function ("), "it has a syntax error"],
    [host.put("import.js", 'import { DlgNothing } from "qtarch";'), "it imports something that does not exist"],
    [host.put("throws.js", 'throw new TypeError("no luck");'), "it threw an error as it loaded: no luck"],
    [host.put("empty.js", "export {};"), "it does not export the function GetModuleVersion"],
    [
      host.put("half.js", MINIMAL.replace("export function GetWidgetModule", "function unused")),
      "does not export the function GetWidgetModule",
    ],
    [
      host.put("major.js", version("major: 2, minor: 0")),
      "it needs version 2.0 of the module interface, and this QtArch has 1.0",
    ],
    [host.put("minor.js", version("major: 1, minor: 1")), "it needs version 1.1"],
    [host.put("name.js", MINIMAL), "a module named Badges is already loaded"],
    [
      host.put("class.js", MINIMAL.replace('"Badges"', '"More"')),
      "its class Badge is already provided by the module Badges",
    ],
    [host.put("type.js", variant("Typo").replace('"int"', '"integer"')), 'gives count the type "integer"'],
  ];
  for (const [url, message] of cases) await expect(await app.addModule(url)).toContainText(message);
  expect(await page.evaluate(() => window.wasCalled)).toBeUndefined();

  await expect(await app.addModule(host.put("syntax.js", variant("Mended")))).toContainText("MendedLoaded");
  host.stop();
  await expect(await app.addModule(`${host.origin}/gone.js`)).toContainText("its server cannot be reached");
  await page.getByLabel("Module URL").fill("javascript:void 0");
  await page.keyboard.press("Enter");
  await expect(app.dialog).toContainText("is not a web address");
  forgiveFailedRequests(errors);
});

test("start-up does not wait for a load that never ends, and gives it up", async ({ app, page, host }) => {
  await app.useModule(host.put("slow.js", MINIMAL));
  await app.saved();
  host.put("slow.js", "await new Promise(() => {});");
  await page.clock.install();
  await page.reload();
  await app.paletteItem("Dial").click();
  await expect(app.widget("dial")).toBeVisible();
  await page.clock.fastForward(16_000);
  await expect(page.getByRole("alert")).toContainText("slow.js is not loaded: it did not finish loading in 15 seconds");
});

test("a view, a size hint, a page or a generator that throws is named and contained", async ({ app, page, host }) => {
  const members = `
    static propertyPages = [
      class extends PropertyPage { static title = "Unmade"; constructor() { super(); throw new Error("no page"); } },
      class extends PropertyPage { static title = "Undrawn"; view() { throw new Error("no picture"); } Apply(widget) { widget.set("count", 9); throw new Error("no way"); } },
    ];
    view() { if (this.get("count") === 0) throw new Error("no view"); return super.view(); }
    sizeHint() { throw new Error("no hint"); }
    emitContents() { throw new Error("no code"); }`;
  await app.useModule(host.put("broken.js", variant("Broken", members)));
  await app.paletteItem("Broken").click();
  const alerts = page.getByRole("region", { name: "Messages" }).getByRole("alert");
  await expect(alerts).toHaveText([
    "broken (Broken): its sizeHint failed: no hint",
    "broken (Broken): its view failed: no view",
  ]);
  await expect(app.widget("broken")).toHaveText("Broken failed");
  expect(await app.boxes()).toMatchObject({ broken: [11, 11, 378, 14], buttonBox: [11, 267, 378, 22] });

  await page.keyboard.press("Alt+Enter");
  await expect(app.dialog.getByRole("tabpanel")).toHaveText("broken (Broken): its page Unmade failed: no page");
  await app.dialog.getByRole("tab", { name: "Undrawn" }).click();
  await expect(app.dialog.getByRole("tabpanel")).toHaveText("broken (Broken): its page Undrawn failed: no picture");
  await app.dialog.getByRole("button", { name: "OK" }).click();
  await expect(app.dialog).toContainText("its page Undrawn failed: no way. Nothing was changed.");
  await page.keyboard.press("Escape");
  await expect(app.property("count")).toHaveValue("0");

  await app.setProperty("count", "1");
  await expect(app.widget("broken")).toHaveText("Broken");
  await app.exportZip("C++ with CMake");
  await expect(app.dialog).toContainText(
    "broken: some of its contents is left out: the code of Broken failed: no code",
  );
});

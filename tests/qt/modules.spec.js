import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect } from "../support/app.js";
import { qtarch } from "../support/cli.js";
import { test } from "../support/module-host.js";
import { DOCUMENTED } from "../support/module-texts.js";
import { runCpp, runPython, unpack } from "../support/qt.js";
import { column, customWidgets, dialog, widget } from "../support/ui.js";

test("a KDE export builds and runs against the KDE Frameworks", async ({ app, page }, info) => {
  await app.useShippedModule("KDE");
  await page.getByLabel("Use the application of KDE").check();
  await page.keyboard.press("Escape");
  const buttons = await page.getByRole("toolbar", { name: "KDE" }).getByRole("button").all();
  for (const button of buttons) await button.click();
  await page.getByLabel("Filter objects").fill("led");
  await app.treeRow("led").click();
  await app.property("state").selectOption("Off");

  const folder = await unpack(await app.exportZip("C++ with CMake"), info.outputPath("cpp"));
  expect(readFileSync(`${folder}/generated/ui_dialog.h`, "utf8")).toContain('messageWidget->setText(i18n("Message"));');
  const classes = Object.values(runCpp(folder)).map(([className]) => className);
  expect(classes).toEqual(
    expect.arrayContaining(await Promise.all(buttons.map((button) => button.getAttribute("aria-label")))),
  );
  const python = await unpack(await app.exportZip("Python with PySide6"), info.outputPath("python"));
  expect(runPython(python)).toMatchObject({ led: ["QWidget", ""], urlLabel: ["QLabel", "KUrlLabel"] });
});

async function exportsRun(cwd, module, className, values) {
  writeFileSync(
    `${cwd}/form.ui`,
    dialog(
      column("box", widget(className, "mine", { text: "Mine", ...values })),
      customWidgets([className, "QLabel", "unused.h"]),
    ),
  );
  for (const [target, runner] of Object.entries({ cpp: runCpp, pyside6: runPython })) {
    expect(
      qtarch(["export", "form.ui", "--module", module, "--target", target, "--out", "form.zip"], { cwd }),
    ).toMatchObject({ status: 0, stderr: "" });
    expect(runner(await unpack(readFileSync(`${cwd}/form.zip`), `${cwd}/${target}`)).mine).toEqual([className, "Mine"]);
  }
}

test("a skeleton goes from new-module to a running C++ and PySide6 export", async () => {
  const cwd = test.info().outputPath();
  mkdirSync(cwd, { recursive: true });
  expect(qtarch(["new-module", "Meter", "--base", "QLabel", "--out", "meter"], { cwd }).status).toBe(0);
  await exportsRun(cwd, "meter/meter.js", "Meter", { stripeWidth: 6 });
  expect(readFileSync(`${cwd}/cpp/widgets/meter.h`, "utf8")).toContain("paintEvent");
});

test("the documented example exports with a stand-in for its class", async () => {
  const cwd = test.info().outputPath();
  mkdirSync(cwd, { recursive: true });
  writeFileSync(`${cwd}/badges.js`, DOCUMENTED);
  await exportsRun(cwd, "badges.js", "Badge", { count: 2 });
});

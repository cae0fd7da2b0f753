// Measures QtArch beside Qt's own tools in one run, on a folder of forms, and prints a table.
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { chromium } from "@playwright/test";
import { findChromium } from "../../scripts/chromium.js";
import { App } from "../support/app.js";
import { qtarch, serve } from "../support/cli.js";
import { qtTool, run } from "../support/qt.js";
import { heapMegabytes, stepTimes, timeToOpen, watchStart } from "./in-page.js";
import { execute, formOfSize, median, quantile, startDesigner, timeOf } from "./measure.js";

const folder = process.argv[2];
if (!folder) throw new Error("Name a folder of .ui files: npm run bench -- FOLDER");
const scratch = mkdtempSync(join(tmpdir(), "qtarch-bench-"));
// Under names of their own, so that one call can write them all to one folder.
const forms = readdirSync(folder, { recursive: true })
  .filter((path) => path.endsWith(".ui"))
  .map((path, index) => {
    symlinkSync(resolve(folder, path), join(scratch, `form${index}.ui`));
    return join(scratch, `form${index}.ui`);
  });
const widgetsIn = (path) => readFileSync(path, "utf8").split("<widget ").length - 1;
const large = forms.reduce((a, b) => (widgetsIn(b) > widgetsIn(a) ? b : a));

console.log(
  `${forms.length} forms; the largest has ${widgetsIn(large)} widgets.\n\n| Work | QtArch | Peer | Ratio |\n|---|---|---|---|`,
);
function report(work, own, peerName, peer, unit = "ms") {
  const spelled = (value) => `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`;
  console.log(`| ${work} | ${spelled(own)} | ${spelled(peer)}, ${peerName} | ${(own / peer).toFixed(2)} |`);
}

const generating = (files, target) =>
  median(3, () => timeOf(() => qtarch(["generate", ...files, "--target", target, "--out", scratch])));
const eachWith = (tool) => timeOf(() => forms.forEach((form) => execute(tool, [form, "-o", join(scratch, "out")])));
report("Generate C++ for all", await generating(forms, "cpp"), "uic on each", eachWith(qtTool(6, "uic")));
report("Generate Python for all", await generating(forms, "pyqt6"), "pyuic6 on each", eachWith("pyuic6"));

const designerPath = join(run("qmake6", ["-query", "QT_INSTALL_BINS"]).trim(), "designer");
const designer = await startDesigner(designerPath, large);
const designerTime = await median(3, async () => (await startDesigner(designerPath, large)).time);
const server = await serve();
const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });

async function newApp() {
  const page = await (await browser.newContext({ viewport: { width: 1400, height: 900 } })).newPage();
  await watchStart(page);
  await page.goto(server.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return new App(page);
}

/** Opens a form again and again, deleting it in between, and leaves it open. */
async function opening(app, text, count) {
  let opened = 0;
  return median(count, async () => {
    if (opened++) {
      await app.menu("Form", "Delete Form…");
      await app.dialog.getByRole("button", { name: "Delete" }).click();
    } else await app.paletteItem("Label").click();
    return timeToOpen(app.page, "large.ui", text);
  });
}

/** Selects a label that shows, and types into its text. */
async function typing(app, text, count) {
  const boxes = await app.boxes();
  const label = [...text.matchAll(/class="QLabel" name="(\w+)"/g)]
    .map(([, name]) => name)
    .find((name) => name in boxes);
  await app.click(label);
  await app.property("text").focus();
  const type = async () => {
    for (let step = 0; step < count; step++)
      await app.page.keyboard.press(step % 20 < 10 ? "m" : "Backspace", { delay: 10 });
  };
  return { label, times: await stepTimes(app.page, "input", type) };
}

const app = await newApp();
const { page } = app;
const largeText = readFileSync(large, "utf8");
report("Open the largest, until drawn", await opening(app, largeText, 5), "Designer starting with it", designerTime);
await app.saved();
const revisit = async () => (await page.reload()) && page.evaluate(() => window.editable);
report("Repeat visit, until it is drawn", await median(5, revisit), "Designer starting with it", designerTime);

const perFrame = (work, times) => report(`${work}, 95th percentile`, quantile(times, 0.95), "a frame", 1000 / 60);
const { label, times } = await typing(app, largeText, 100);
perFrame("A property edit", times);
async function dragging(from) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  const steps = await stepTimes(page, "pointermove", () => page.mouse.move(from.x + 300, from.y + 200, { steps: 100 }));
  await page.keyboard.press("Escape");
  await page.mouse.up();
  return steps;
}
perFrame("A drag step", await dragging(await app.pointOn(label)));
await page.getByRole("tree").press("Home");
const handle = app.canvas.locator('[data-handle="se"]');
await handle.scrollIntoViewIfNeeded();
const corner = await handle.boundingBox();
perFrame("A resize step", await dragging({ x: corner.x + 3, y: corner.y + 3 }));
const undoing = async () => {
  for (let step = 0; step < 100; step++) await page.keyboard.press(step % 2 ? "Control+y" : "Control+z", { delay: 10 });
};
await app.click(label);
await app.typeText("Another text");
perFrame("An undo or a redo", await stepTimes(page, "keydown", undoing));

const heap = await heapMegabytes(page);
report("JS heap with the largest", heap, "Designer's resident size", designer.megabytes, "MB");
await typing(app, largeText, 1000);
report("Heap after 1,000 edits", await heapMegabytes(page), "before", heap, "MB");
await app.menu("Form", "Delete Form…");
await app.dialog.getByRole("button", { name: "Delete" }).click();
await opening(app, largeText, 50);
report("Heap after 50 more opens", await heapMegabytes(page), "before", heap, "MB");
await page.close();

const bySize = [];
for (const widgets of [360, 3600]) {
  const [text, path, sized] = [formOfSize(widgets), join(scratch, "sized.ui"), await newApp()];
  writeFileSync(path, text);
  bySize.push({
    Open: await opening(sized, text, 3),
    Edit: quantile((await typing(sized, text, 60)).times, 0.5),
    Heap: await heapMegabytes(sized.page),
    "Read, edit and save": await median(3, () =>
      timeOf(() => qtarch(["set", `windowTitle=${performance.now()}`, path])),
    ),
    Generate: await generating([path], "cpp"),
  });
  await sized.page.close();
}
for (const [work, small] of Object.entries(bySize[0]))
  report(`${work}, 3,600 widgets`, bySize[1][work], "360 widgets", small, work === "Heap" ? "MB" : "ms");

await browser.close();
server.stop();
rmSync(scratch, { recursive: true });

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
import { execute, formOfSize, inTurns, median, pause, quantile, report, startDesigner, timeOf } from "./measure.js";

const folder = process.argv[2];
if (!folder) throw new Error("Name a folder of .ui files: npm run bench -- FOLDER");
// Node would read these certificates at each start, and no command uses the network.
delete process.env.NODE_EXTRA_CA_CERTS;
const scratch = mkdtempSync(join(tmpdir(), "qtarch-bench-"));
// Under names of their own, so that one call can write them all to one folder.
const forms = readdirSync(folder, { recursive: true })
  .filter((path) => path.endsWith(".ui"))
  .map((path, index) => {
    symlinkSync(resolve(folder, path), join(scratch, `form${index}.ui`));
    return join(scratch, `form${index}.ui`);
  });
const widgetsIn = (path) => readFileSync(path, "utf8").split("<widget ").length - 1;
const bySizeOfForm = forms.toSorted((a, b) => widgetsIn(a) - widgetsIn(b));
const [middling, large] = [bySizeOfForm[forms.length >> 1], bySizeOfForm.at(-1)];

console.log(
  `${forms.length} forms; a middling one has ${widgetsIn(middling)} widgets, and the largest ${widgetsIn(large)}.\n\n| Work | QtArch | Peer | Ratio |\n|---|---|---|---|`,
);

/** Each run writes new files, as a clean build does. */
const emptyFolder = () => mkdtempSync(join(scratch, "out"));
const generating = (files, target) =>
  timeOf(() => qtarch(["generate", ...files, "--target", target, "--out", emptyFolder()]));
function eachWith(tool) {
  const out = emptyFolder();
  return timeOf(() => forms.forEach((form, index) => execute(tool, [form, "-o", join(out, `${index}`)])));
}
const [cpp, uic] = await inTurns(
  7,
  () => generating(forms, "cpp"),
  () => eachWith(qtTool(6, "uic")),
);
report("Generate C++ for all", cpp, "uic on each", uic);
const [python, pyuic] = await inTurns(
  3,
  () => generating(forms, "pyqt6"),
  () => eachWith("pyuic6"),
);
report("Generate Python for all", python, "pyuic6 on each", pyuic);

const designerPath = join(run("qmake6", ["-query", "QT_INSTALL_BINS"]).trim(), "designer");
const designerReady = async (...files) => (await startDesigner(designerPath, files)).ready;
const designer = await startDesigner(designerPath, [large]);
const server = await serve();
const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });

async function newApp() {
  const page = await (await browser.newContext({ viewport: { width: 1400, height: 900 } })).newPage();
  await watchStart(page);
  await page.goto(server.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return new App(page);
}

/** Opens a form beside the first dialog, in place of the one that was opened before. */
async function opening(app, text) {
  if ((await app.page.title()).startsWith("large.ui")) {
    await app.menu("Form", "Delete Form…");
    await app.dialog.getByRole("button", { name: "Delete" }).click();
  } else await app.paletteItem("Label").click();
  await app.saved();
  const time = await timeToOpen(app.page, "large.ui", text);
  await app.saved();
  return time;
}

/** At most twenty keys a second, which is faster than anyone types, and leaves each a frame of its own. */
async function pressing(page, count, keyOf) {
  for (let step = 0; step < count; step++) await page.keyboard.press(keyOf(step), { delay: 50 });
}

/** Selects the first label that shows, and lengthens and shortens its text. */
async function typing(app, text, count) {
  const [label] = await textWidgetsInView(app, text, "QLabel");
  await app.click(label);
  await app.property("text").focus();
  const type = () => pressing(app.page, count, (step) => (step % 20 < 10 ? "m" : "Backspace"));
  return { label, times: await stepTimes(app.page, "input", type) };
}

async function textWidgetsInView(app, text, classes) {
  const names = [...text.matchAll(new RegExp(`class="(?:${classes})" name="(\\w+)"`, "g"))].map(([, name]) => name);
  const drawn = await app.canvas
    .locator("[data-object-name]:has(> .q-text, > .q-run)")
    .evaluateAll((boxes) => boxes.map((box) => box.dataset.objectName));
  return names.filter((name) => drawn.includes(name));
}

/** Types a word into the text of each label and button that shows, and rubs it out. */
async function typingEverywhere(app, text) {
  const keys = [..."word", ...Array(4).fill("Backspace")];
  const times = [];
  for (const name of await textWidgetsInView(app, text, "QLabel|QCheckBox|QRadioButton")) {
    await app.click(name, 0.5, 0.1);
    await app.property("text").focus();
    times.push(...(await stepTimes(app.page, "input", () => pressing(app.page, keys.length, (step) => keys[step]))));
  }
  return times;
}

async function revisit({ page }) {
  await page.goto("about:blank");
  await pause(500);
  await page.goto(server.url);
  const time = await page.evaluate(() => window.editable);
  await pause(500);
  return time;
}

const usual = await newApp();
await opening(usual, readFileSync(middling, "utf8"));
const [usualVisit, bare] = await inTurns(9, () => revisit(usual), designerReady);
report("Repeat visit, with a middling form", usualVisit, "Designer starting with no form", bare);
await usual.page.close();

const app = await newApp();
const { page } = app;
const largeText = readFileSync(large, "utf8");
const [open, withForm] = await inTurns(
  7,
  () => opening(app, largeText),
  () => designerReady(large),
);
report("Open the largest, until drawn", open, "Designer starting with it", withForm);
const [visit, withFormAgain] = await inTurns(
  7,
  () => revisit(app),
  () => designerReady(large),
);
report("Repeat visit, with the largest", visit, "Designer starting with it", withFormAgain);

const perFrame = (work, times) => report(`${work}, 95th percentile`, quantile(times, 0.95), "a frame", 1000 / 60);
perFrame("A property edit", await typingEverywhere(app, largeText));
const { label, times } = await typing(app, largeText, 100);
perFrame("An edit that widens its whole page", times);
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
const undoing = () => pressing(page, 100, (step) => (step % 2 ? "Control+y" : "Control+z"));
await app.click(label);
await app.typeText("Another text");
perFrame("An undo or a redo", await stepTimes(page, "keydown", undoing));

const heap = await heapMegabytes(page);
report("JS heap with the largest", heap, "Designer's resident size", designer.megabytes, "MB");
await typing(app, largeText, 1000);
report("Heap after 1,000 edits", await heapMegabytes(page), "before", heap, "MB");
const edited = await heapMegabytes(page);
for (let count = 0; count < 50; count++) await opening(app, largeText);
report("Heap after 50 more opens", await heapMegabytes(page), "before", edited, "MB");
await page.close();

const bySize = [];
for (const widgets of [360, 3600]) {
  const [text, path, sized] = [formOfSize(widgets), join(scratch, "sized.ui"), await newApp()];
  writeFileSync(path, text);
  bySize.push({
    Open: await median(3, () => opening(sized, text)),
    Edit: quantile((await typing(sized, text, 60)).times, 0.5),
    Heap: await heapMegabytes(sized.page),
    "Read, edit and save": await median(3, () =>
      timeOf(() => qtarch(["set", `windowTitle=${performance.now()}`, path])),
    ),
    Generate: await median(3, () => generating([path], "cpp")),
  });
  await sized.page.close();
}
for (const [work, small] of Object.entries(bySize[0]))
  report(`${work}, 3,600 widgets`, bySize[1][work], "360 widgets", small, work === "Heap" ? "MB" : "ms");

await browser.close();
server.stop();
rmSync(scratch, { recursive: true });

// Measures `qtarch edit` on a large repository beside a folder with one of its forms, and prints a table.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { chromium } from "@playwright/test";
import { findChromium } from "../../scripts/chromium.js";
import { edit } from "../support/cli.js";
import { heapMegabytes, watchStart } from "./in-page.js";
import { inTurns, pause, quantile, report } from "./measure.js";

const project = process.argv[2];
if (!project) throw new Error("Name a project's folder: npm run bench:repository -- FOLDER");
// Node would read these certificates at each start, and no command uses the network.
delete process.env.NODE_EXTRA_CA_CERTS;
const OTHER_FILES = 18_000;
const FILES_A_FOLDER = 12;
const SWITCHES = 60;
const scratch = mkdtempSync(join(tmpdir(), "qtarch-bench-"));
const forms = readdirSync(project, { recursive: true }).filter((path) => path.endsWith(".ui"));

/** The project among sources that git does not ignore, with its forms there `times` times. */
function repositoryOf(times) {
  const top = join(scratch, `times${times}`);
  cpSync(project, top, { recursive: true });
  for (let copy = 1; copy < times; copy++)
    for (const form of forms) cpSync(join(project, form), join(top, `zcopy${copy}`, form));
  for (let index = 0; index < OTHER_FILES; index++) {
    const folder = Math.floor(index / FILES_A_FOLDER);
    const path = join(top, "sources", `part${folder % 40}`, `unit${folder}`, `file${index}.${index % 2 ? "cpp" : "h"}`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, "\n");
  }
  writeFileSync(join(top, ".gitignore"), ["/build*/", "*.o", "*.user", "moc_*", "ui_*.h", "**/cache/", ""].join("\n"));
  return top;
}

const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });

/** From the start of the command until the first form is drawn, in a running browser that has never seen the page. */
async function opening(folder, then) {
  const context = await browser.newContext({ viewport: { width: 1400, height: 900 } });
  const page = await context.newPage();
  await watchStart(page);
  await pause(500);
  const start = performance.now();
  const server = await edit(folder);
  await page.goto(server.url, { waitUntil: "commit" });
  await page.evaluate(() => window.editable);
  const time = performance.now() - start;
  await then?.(page);
  await context.close();
  await server.stop();
  return time;
}

/** From the click until the next frame after the form is in the page. */
async function switching(page, target) {
  const timing = await page.evaluateHandle(() => {
    const rootOf = () => document.querySelector("[data-testid=canvas] [data-object-name]");
    const before = rootOf();
    const time = new Promise((resolve) => {
      const onClick = ({ timeStamp }) => {
        const look = () =>
          rootOf() && rootOf() !== before
            ? setTimeout(() => resolve(performance.now() - timeStamp))
            : requestAnimationFrame(look);
        requestAnimationFrame(look);
      };
      addEventListener("click", onClick, { capture: true, once: true });
    });
    return { time };
  });
  await target.click();
  return timing.evaluate(({ time }) => time);
}

async function browsing(page, shown) {
  await pause(3000);
  const others = forms.filter((form) => form !== shown);
  const tabs = page.getByRole("tablist", { name: "Forms" }).getByRole("tab");
  const first = [];
  const again = [];
  for (let step = 0; step < Math.min(SWITCHES, others.length); step++) {
    const form = others[Math.floor((step * others.length) / Math.min(SWITCHES, others.length))];
    await page.getByLabel("Filter forms").fill(form);
    await pause(600);
    first.push(await switching(page, page.locator(`[data-path="${form}"]`)));
    await pause(200);
    again.push(await switching(page, tabs.nth(step)));
  }
  for (const [work, times] of Object.entries({ "Open a form from the Forms panel": first, "Switch tabs": again })) {
    report(`${work}, median`, quantile(times, 0.5), "the aim", 100);
    report(`${work}, 95th percentile`, quantile(times, 0.95), "the aim", 100);
  }
  const path = join(once, await page.getByRole("tab", { selected: true }).and(tabs).getAttribute("title"));
  const noticed = [];
  for (let round = 0; round < 10; round++) {
    const text = readFileSync(path, "utf8").replace(/(<widget class="\w+" name=")\w+/, `$1Round${round}`);
    const start = performance.now();
    writeFileSync(path, text);
    await page.waitForFunction((name) => document.querySelector(`[data-object-name=${name}]`), `Round${round}`);
    noticed.push(performance.now() - start);
    await pause(500);
  }
  report("Show a change from outside, the slowest of ten", Math.max(...noticed), "the aim", 1000);
  await page.keyboard.press("Control+Shift+f");
  await page.keyboard.type("label");
  await page.getByTestId("find").getByRole("button").first().waitFor();
  report(`JS heap with ${first.length + 1} tabs and a search`, await heapMegabytes(page), "the aim", 60, "MB");
}

const [once, tenfold, single] = [repositoryOf(1), repositoryOf(10), join(scratch, "single")];
let shown;
await opening(once, async (page) => {
  shown = await page.getByRole("tablist", { name: "Forms" }).getByRole("tab").getAttribute("title");
});
cpSync(join(once, shown), join(single, basename(shown)));

console.log(
  `${forms.length} forms among ${OTHER_FILES} other files.\n\n| Work | QtArch | Peer | Ratio |\n|---|---|---|---|`,
);
for (const [folder, count] of [
  [once, forms.length],
  [tenfold, 10 * forms.length],
]) {
  const [own, peer] = await inTurns(
    7,
    () => opening(folder),
    () => opening(single),
  );
  report(`From the command to an editable form, ${count} forms`, own, "that form alone", peer);
}
await opening(once, (page) => browsing(page, shown));
await opening(tenfold, async (page) => {
  await page.locator(".palette-item").first().waitFor();
  await pause(20_000);
  report(`JS heap with ${10 * forms.length} forms`, await heapMegabytes(page), "the aim", 60, "MB");
});

await browser.close();
rmSync(scratch, { recursive: true });

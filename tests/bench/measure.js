import { spawn, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { column, dialog, item, layout, widget } from "../support/ui.js";

export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

/** The median of several runs of something that returns a measurement. */
export async function median(count, measure) {
  const values = [];
  for (let run = 0; run < count; run++) values.push(await measure());
  return quantile(values, 0.5);
}

/** The medians of two measurements that are taken in turns, so that a busy spell of the machine slows both. */
export async function inTurns(count, own, peer) {
  const pairs = [];
  for (let run = 0; run < count; run++) pairs.push([await own(), await peer()]);
  return [0, 1].map((side) =>
    quantile(
      pairs.map((pair) => pair[side]),
      0.5,
    ),
  );
}

/** In milliseconds. */
export function timeOf(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export function execute(command, args) {
  const { error } = spawnSync(command, args, { stdio: "ignore" });
  if (error) throw new Error(`The benchmark needs ${command}: ${error.message}`);
}

export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Whether the process's main thread is running, or is waiting only for a processor or the disk. */
const isBusy = (pid) => /\) [RD] /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));

/**
 * Milliseconds until Designer's window is on the X display, milliseconds until it is ready, and its resident megabytes.
 * It shows its window before it has read a form or drawn anything, so it counts as ready at its first rest of 20 ms.
 */
export async function startDesigner(designer, forms) {
  const start = performance.now();
  const child = spawn(designer, forms, { stdio: "ignore", env: { ...process.env, QT_QPA_PLATFORM: "xcb" } });
  while (spawnSync("xdotool", ["search", "--onlyvisible", "--pid", child.pid]).status !== 0) {
    if (performance.now() - start > 20_000)
      throw new Error("Designer showed no window. The benchmark needs xdotool and an X display.");
    await pause(10);
  }
  const shown = performance.now();
  let ready = shown;
  for (; performance.now() - ready < 20; await pause(2)) if (isBusy(child.pid)) ready = performance.now();
  await pause(1000);
  const megabytes = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))[1]) / 1024;
  child.kill("SIGKILL");
  await pause(200);
  return { shown: shown - start, ready: ready - start, megabytes };
}

/** Tabs of four group boxes, each with eleven labelled inputs: 93 widgets a tab. */
export function formOfSize(widgets) {
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const row = (name, index) => [
    item(widget("QLabel", `label${name}_${index}`, { text: `Setting ${index}` }), { row: index, column: 0 }),
    item(widget("QLineEdit", `edit${name}_${index}`), { row: index, column: 1 }),
  ];
  const group = (name) =>
    widget(
      "QGroupBox",
      `group${name}`,
      { title: name },
      layout("QGridLayout", `grid${name}`, {}, times(11, (index) => row(name, index)).flat()),
    );
  const page = (index) =>
    widget(
      "QWidget",
      `page${index}`,
      { "@title": `${index}` },
      layout(
        "QHBoxLayout",
        `row${index}`,
        {},
        times(4, (at) => group(`${index}_${at}`)),
      ),
    );
  return dialog(column("box", widget("QTabWidget", "tabs", {}, times(Math.round(widgets / 93), page))));
}

/** Prints a row of the table. */
export function report(work, own, peerName, peer, unit = "ms") {
  const spelled = (value) => `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`;
  console.log(
    `| ${work} | ${spelled(own)} | ${spelled(peer)}, ${peerName} | ${(own / peer).toFixed(own < peer / 10 ? 3 : 2)} |`,
  );
}

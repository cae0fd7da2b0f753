/**
 * QtArch replaces only bytes that it has read and understood, or after asking, and it keeps what it replaced.
 *
 * Every edit, in a tab or from outside, puts a word of its own into a file. The model is the fate of each word: it must
 * stay in a file, unless the user gave it up, and then it must be in an earlier version; only an undo, or someone outside
 * who overwrites it, may end it.
 */
import fc from "fast-check";
import { expect, test } from "vitest";
import { fakeBrowser, openTab } from "../support/browser-storage.js";
import { ProjectForm } from "../../src/project/project-form";
import { newRecord } from "../../src/project/record";
import { newProjectId } from "../../src/project/storage/projects";
import { recoverUnsaved } from "../../src/project/storage/unsaved";
import { listVersions } from "../../src/project/storage/versions";
import { FOLDER_KINDS } from "../support/storage-kinds.js";
import { ui, widget } from "../support/ui.js";

const PATHS = ["a.ui", "forms/b.ui", "forms/c.ui"];
const formWith = (windowTitle) => ui(widget("QWidget", "Form", { windowTitle }));
const textOf = (bytes) => bytes && Buffer.from(bytes).toString();
const wordsIn = (text) => text?.match(/w\d+w/g) ?? [];
const rethrow = (error) => {
  throw error;
};

class World {
  id = newProjectId();
  tabs = [];
  busy = [false, false];
  /** By word: "live", "kept" or "ended". */
  fates = new Map();
  /** The paths where a question may be due although the folder's file has no word that the editor's lacks. */
  contested = new Set();
  diskFault = undefined;
  renamings = 0;

  constructor(browser) {
    this.browser = browser;
  }

  word() {
    const word = `w${this.fates.size}w`;
    this.fates.set(word, "live");
    return word;
  }

  doom(text, fate) {
    for (const word of wordsIn(text)) if (this.fates.get(word) !== "ended") this.fates.set(word, fate);
  }

  async start(makeDisk) {
    const initial = Object.fromEntries(PATHS.slice(0, 2).map((path) => [path, formWith(this.word())]));
    this.disk = await makeDisk?.(initial);
    const forms = Object.entries(initial).map(([path, text]) => ({ path, bytes: new TextEncoder().encode(text) }));
    this.record = newRecord("Model", this.disk ? [] : forms);
    await (await this.tab(0)).autosave.flush();
  }

  /** A write may fail before it reaches the disk, or after. */
  unreliable(folder) {
    const write = async (changes) => {
      if (this.diskFault === "before") throw new Error("the disk is full");
      const refused = await folder.write(changes);
      if (this.diskFault === "after") throw new Error("the answer was lost");
      return refused;
    };
    return { list: () => folder.list(), read: (path) => folder.read(path), watch: (hear) => folder.watch(hear), write };
  }

  async tab(index) {
    if (this.tabs[index]) return this.tabs[index];
    await recoverUnsaved(this.browser.isFull ? () => {} : rethrow);
    const folder = this.disk && this.unreliable(this.disk.folder());
    const hooks = { isBusy: () => this.busy[index] };
    return (this.tabs[index] = await openTab({ id: this.id, record: this.record, folder, hooks }));
  }

  async form(index, choice) {
    const { project } = await this.tab(index);
    const paths = project.formPaths.value;
    const path = paths[choice % paths.length];
    return { project, path, entry: path && (await project.openForm(path)) };
  }

  async edit({ tab, choice }) {
    const { entry } = await this.form(tab, choice);
    if (!(entry instanceof ProjectForm)) return;
    entry.tree.root.set("windowTitle", `${entry.tree.root.get("windowTitle")} ${this.word()}`);
  }

  async undo({ tab, choice }) {
    const { entry, path } = await this.form(tab, choice);
    if (!entry?.form?.history.undoLabel) return;
    this.doom(wordsIn(textOf(entry.bytes)).at(-1), "ended");
    this.contested.add(path);
    entry.form.history.undo();
  }

  async add({ tab, choice }) {
    const { project } = await this.tab(tab);
    const [, folder, name] = /(.*?)(\w+\.ui)/.exec(PATHS[choice % PATHS.length]);
    project.addForm(folder, name, new TextEncoder().encode(formWith(this.word())));
  }

  async rename({ tab, choice }) {
    const { project, path } = await this.form(tab, choice);
    if (!project.copy.bytesOf(path ?? "")) return;
    this.contested.add(path);
    project.renameForm(path, `renamed${++this.renamings}`);
  }

  async remove({ tab, choice }) {
    const { project, path } = await this.form(tab, choice);
    if (!project.copy.bytesOf(path ?? "") || this.browser.isFull) return;
    await this.tabs[tab].keepCurrent(path);
    this.doom(textOf(project.copy.bytesOf(path)), "kept");
    this.contested.add(path);
    project.copy.put(path, undefined);
  }

  async autosave({ tab }) {
    await this.tabs[tab]?.autosave.flush();
  }

  async hear() {
    this.browser.deliver();
    await Promise.all(this.tabs.map((tab) => tab?.autosave.catchUp([])));
  }

  async focus({ tab }) {
    await this.disk?.focus?.();
    await this.tabs[tab]?.autosave.catchUp();
  }

  /** The next thing that is done in this tab opens it again. A write may be under way as it goes. */
  async close({ tab, choice }) {
    const { autosave } = this.tabs[tab] ?? {};
    if (!autosave) return;
    const writing = choice % 2 ? autosave.flush() : undefined;
    await Promise.resolve();
    // Where this is false the browser asks, and the user stays.
    if (!autosave.rescue()) return;
    const notes = { ...localStorage };
    autosave.stop();
    this.tabs[tab] = undefined;
    await writing;
    Object.assign(localStorage, notes);
  }

  toggleDialog({ tab }) {
    this.busy[tab] = !this.busy[tab];
  }

  breakWrites({ choice }) {
    this.browser.isFull = choice % 4 === 1;
    this.diskFault = [undefined, undefined, "before", "after"][choice % 4];
  }

  outside({ choice, how }) {
    if (!this.disk) return;
    const path = PATHS[choice % PATHS.length];
    const old = this.disk.all().get(path);
    const text = {
      edits: () => formWith([...wordsIn(old), this.word()].join(" ")),
      replaces: () => formWith(this.word()),
      breaks: () => `<<<<<<< ours\n${formWith(this.word())}`,
      deletes: () => undefined,
    }[how]();
    if (how !== "edits") this.doom(old, "ended");
    this.contested.add(path);
    this.disk.put(path, text);
  }

  async discard({ tab, choice }) {
    const { project, path } = await this.form(tab, choice);
    if (!this.tabs[tab].isUnsaved(path) || this.browser.isFull) return;
    await this.tabs[tab].autosave.flush();
    this.doom(textOf(this.tabs[tab].drafts.changes.get(path)?.bytes), "kept");
    this.doom(textOf(project.copy.bytesOf(path)), "kept");
    this.contested.add(path);
    await this.tabs[tab].discard(path);
  }

  async save({ tab, answer }) {
    if (!this.disk || !this.tabs[tab]) return;
    const before = this.disk.all();
    const falseConflicts = [];
    const resolve = async ({ draft, present, movedTo }) => {
      const { drafts, project } = this.tabs[tab];
      const mine = movedTo ? (drafts.changes.get(movedTo)?.bytes ?? project.copy.bytesOf(movedTo)) : draft.bytes;
      const isReal = wordsIn(textOf(present)).some((word) => !wordsIn(textOf(draft.bytes)).includes(word));
      if (!isReal && !this.contested.has(draft.path) && !this.wasFull) falseConflicts.push(draft.path);
      if (this.browser.isFull && answer === "discard") return "skip";
      // Another tab may go on editing what is discarded here.
      if (answer === "discard") this.contested.add(movedTo ?? draft.path);
      if (answer !== "skip") this.doom(textOf(answer === "overwrite" ? present : mine), "kept");
      return answer;
    };
    const { faults } = await this.tabs[tab].save(resolve);
    const after = this.disk.all();
    const versions = (await listVersions(this.id)).map(({ bytes }) => textOf(bytes));
    const replaced = [...before].filter(([path, text]) => after.get(path) !== text).map(([, text]) => text);
    if (!this.browser.isFull) expect(versions).toEqual(expect.arrayContaining(replaced));
    expect(falseConflicts).toEqual([]);
    if (!this.browser.isFull && !this.diskFault)
      expect(faults.filter(({ reason }) => !/is unsaved/.test(reason))).toEqual([]);
  }

  async view(index) {
    const { project } = await this.tab(index);
    const paths = project.formPaths.value.toSorted();
    return new Map(await Promise.all(paths.map(async (path) => [path, textOf(await project.copy.read(path))])));
  }

  /** With all faults over, everything is saved. Then the tabs and the disk agree, and every word has its fate. */
  async finish() {
    this.breakWrites({ choice: 0 });
    this.busy = [false, false];
    await recoverUnsaved(rethrow);
    for (const tab of [0, 1]) await (await this.tab(tab)).autosave.flush();
    await this.hear();
    await this.save({ tab: 0, answer: "overwrite" });
    const agree = async () => {
      await this.hear();
      for (const tab of [0, 1]) await this.focus({ tab });
      const view = await this.view(0);
      expect(await this.view(1)).toEqual(view);
      if (this.disk) expect(view).toEqual(this.disk.all());
      return true;
    };
    await expect.poll(agree, { interval: 20, timeout: this.disk?.files ? 3000 : 50 }).toBe(true);
    expect(this.tabs.flatMap((tab) => tab.unsavedPaths)).toEqual([]);
    const live = [...(await this.view(0)).values()].join();
    const kept = (await listVersions(this.id)).map(({ bytes }) => textOf(bytes)).join();
    const isLost = ([word, fate]) =>
      fate !== "ended" && !live.includes(word) && !(fate === "kept" && kept.includes(word));
    expect([...this.fates].filter(isLost)).toEqual([]);
  }

  async stop() {
    for (const tab of this.tabs) tab?.autosave.stop();
    await Promise.all(this.tabs.map((tab) => tab?.autosave.inTurn(async () => {})));
    this.disk?.close();
    this.browser.isFull = false;
    for (const key of Object.keys(localStorage)) localStorage.removeItem(key);
  }
}

const WEIGHTS = { edit: 8, autosave: 4, save: 4, hear: 3, outside: 3, close: 3, focus: 2, undo: 2, breakWrites: 2 };
const ACTIONS = [
  ...Object.entries(WEIGHTS).flatMap(([name, weight]) => Array(weight).fill(name)),
  ...["add", "rename", "remove", "discard", "toggleDialog"],
];
const step = fc.record({
  action: fc.constantFrom(...ACTIONS),
  tab: fc.nat(1),
  choice: fc.nat(11),
  how: fc.constantFrom("edits", "replaces", "breaks", "deletes"),
  answer: fc.constantFrom("overwrite", "discard", "skip"),
});
/** How many times the usual number of sequences to run. */
const RUNS = Number(process.env.QTARCH_RUNS ?? 1);

test.each([
  ["the browser's store", 150],
  ["a folder handle", 150],
  ["the disk", 25],
  ["the server of qtarch edit", 15],
])(
  "random edits, saves, outside changes, second tabs, reloads and failed writes lose nothing in %s",
  async (kind, runs) => {
    const browser = fakeBrowser();
    async function run(steps) {
      const world = new World(browser);
      try {
        await world.start(FOLDER_KINDS[kind]);
        for (const one of steps) {
          await world[one.action](one);
          world.wasFull ||= browser.isFull;
        }
        await world.finish();
      } finally {
        await world.stop();
      }
    }
    const steps = fc.array(step, { maxLength: 40, size: "max" });
    await fc.assert(fc.asyncProperty(steps, run), { seed: 13, numRuns: runs * RUNS });
  },
  120_000 * RUNS,
);

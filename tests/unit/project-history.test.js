import { beforeEach, expect, test } from "vitest";
import { fakeBrowser, openTab } from "../support/browser-storage.js";
import { unpack } from "../../src/project/archive";
import { changeHeaders } from "../../src/project/project-classes";
import { newRecord, withFiles } from "../../src/project/record";
import { addResources, movePrefix, removeImage } from "../../src/project/resource-editing";
import { snapshot } from "../../src/project/snapshot";
import { backUp, restoreBackup } from "../../src/project/storage/backup";
import { listVersions } from "../../src/project/storage/versions";
import { bitmap, GALLERY } from "../support/gallery.js";

const GALLERY_FORM = "forms/gallery.ui";
const FILES = { ...GALLERY, "forms/twin.ui": GALLERY[GALLERY_FORM] };
const filesOf = (files) =>
  Object.entries(files).map(([path, content]) => ({ path, bytes: new Uint8Array(Buffer.from(content)) }));

let tab, project, gallery;
const text = async (path) => Buffer.from(await project.copy.read(path)).toString();
const undo = (entry = gallery) => project.history.nextUndo(entry.form.history, entry.path.value);
const redo = (entry = gallery) => project.history.nextRedo(entry.form.history, entry.path.value);
const newHeader = (header) => changeHeaders(project, new Map([["Plot", { header, globalHeader: false }]]));

beforeEach(async () => {
  fakeBrowser();
  const script = { path: "run.sh", bytes: new Uint8Array(1), mode: 0o100755 };
  tab = await openTab({ record: withFiles(newRecord("Art", []), [...filesOf(FILES), script]) });
  project = tab.project;
  gallery = await project.openForm(GALLERY_FORM);
  await tab.autosave.flush();
});

test("a form's steps and the project's are undone and redone in the order in which they were made", async () => {
  const before = await snapshot(project);
  gallery.tree.root.set("windowTitle", "One");
  await movePrefix(project, { qrc: "art.qrc", prefix: "/art" }, "new");
  await addResources(project, filesOf({ "added.bmp": bitmap(2) }), "art.qrc");
  gallery.tree.root.set("modal", true);
  await newHeader("other.h");
  await removeImage(project, "images/listed.bmp", true);
  const sorted = ({ forms, files }) => [...forms, ...files].sort((a, b) => a.path.localeCompare(b.path));
  const after = await snapshot(project);
  const labels = [
    "Change windowTitle",
    "Rename Prefix",
    "Add added.bmp",
    "Change modal",
    "Change Header of Plot",
    "Remove listed.bmp",
  ];
  const runAll = (next) => labels.map(() => next()).map(({ label }) => label);
  const running = (next) => () => {
    const step = next();
    step.run();
    return step;
  };
  expect(runAll(running(undo))).toEqual(labels.toReversed());
  expect([undo(), sorted(await snapshot(project))]).toEqual([undefined, sorted(before)]);
  expect(runAll(running(redo))).toEqual(labels);
  expect([redo(), sorted(await snapshot(project))]).toEqual([undefined, sorted(after)]);
});

test("a step of the project's names the forms that were edited since, and leaves those alone", async () => {
  await newHeader("other.h");
  const twin = await project.openForm("forms/twin.ui");
  twin.tree.root.set("windowTitle", "Later");
  expect(undo().changedSince).toEqual(["forms/twin.ui"]);
  undo().run();
  expect(await text(GALLERY_FORM)).toBe(FILES[GALLERY_FORM]);
  expect(await text("forms/twin.ui")).toMatch(/Later[^]*other\.h/);
});

test("a change that fails for one form changes none", async () => {
  await expect(newHeader('a"b')).rejects.toThrow("cannot be the name of a header");
  expect([undo(), project.copy.pending()]).toEqual([undefined, []]);
});

test("a removed or replaced resource is an earlier version too", async () => {
  await removeImage(project, "images/listed.bmp", true);
  await tab.autosave.flush();
  expect((await listVersions(tab.id)).map(({ path }) => path).sort()).toEqual(["art.qrc", "images/listed.bmp"]);
});

test("an execute bit is stored with its file", async () => {
  const { files } = await snapshot((await openTab({ id: tab.id })).project);
  expect(files.find(({ path }) => path === "run.sh").mode).toBe(0o100755);
});

test("a backup of over 10,000 files is restored", async () => {
  const many = Array.from({ length: 10_001 }, (_, index) => ({ path: `${index}.txt`, bytes: Uint8Array.of(index) }));
  const record = { ...newRecord("Many", []), files: many };
  const entries = await unpack(await backUp({ id: "many", record }, "many"), "backup.zip");
  expect([entries.length, (await restoreBackup(entries, "backup.zip")).count]).toEqual([10_002, 1]);
}, 60_000);

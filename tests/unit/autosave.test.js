import { expect, onTestFinished, test, vi } from "vitest";
import { Project } from "../../src/project/project";
import { newRecord } from "../../src/project/record";
import { Autosave } from "../../src/project/storage/autosave";
import { qtRegistry } from "../../src/widgets/qt/module";

/** The times of the writes that follow edits at these times, in milliseconds of a faked clock. */
async function writesAfter(edits) {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
  const files = { list: async () => [], watch: () => () => {} };
  const record = newRecord("Timed", []);
  const project = new Project(files, { settings: record, modules: [], environment: { registry: qtRegistry() } });
  const autosave = new Autosave(project, { state: { record }, close() {} }, false, {});
  await autosave.start();
  onTestFinished(() => [autosave.stop(), vi.useRealTimers()]);
  const writes = [];
  vi.spyOn(autosave, "write").mockImplementation(() => void writes.push(performance.now()));
  for (const time of edits) {
    await vi.advanceTimersByTimeAsync(time - performance.now());
    project.copy.putBytes("a.txt", Uint8Array.of(time));
  }
  await vi.runAllTimersAsync();
  return writes;
}

test.each([
  ["one edit is written after a pause", [0], [200]],
  ["a burst of edits is one write", [0, 50, 150], [350]],
  ["edits that never pause are still written within half a second", [0, 150, 300, 450, 600, 750], [400, 850]],
])("%s", async (_, edits, writes) => {
  expect(await writesAfter(edits)).toEqual(writes);
});

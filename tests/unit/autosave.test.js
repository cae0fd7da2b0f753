import { signal } from "@preact/signals-core";
import { expect, onTestFinished, test, vi } from "vitest";
import { Autosave } from "../../src/project/storage/autosave";

/** The times of the writes that follow edits at these times, in milliseconds of a faked clock. */
async function writesAfter(edits) {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
  const project = { version: signal(0), files: signal([]) };
  const autosave = new Autosave(project, "id", "stamp", {});
  onTestFinished(() => [autosave.stop(), vi.useRealTimers()]);
  const writes = [];
  vi.spyOn(autosave, "write").mockImplementation(() => void writes.push(performance.now()));
  for (const time of edits) {
    await vi.advanceTimersByTimeAsync(time - performance.now());
    project.version.value++;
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

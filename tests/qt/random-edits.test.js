import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import notes from "../../src/project/examples/noteswindow.ui?raw";
import settings from "../../src/project/examples/settingsdialog.ui?raw";
import { Driver } from "../support/driver.js";
import { textOf } from "../support/forms.js";
import { qtTool } from "../support/qt.js";
import { applyEdits, randomEdits } from "../support/random-edits.js";

test("forms that were edited at random pass Qt 6's uic without a word", () => {
  const uic = qtTool(6, "uic");
  for (const [index, edits] of fc.sample(randomEdits, { seed: 9, numRuns: 40 }).entries()) {
    const driver = new Driver(index % 2 ? notes : settings);
    applyEdits(driver, edits);
    const { status, stderr } = spawnSync(uic, [], { input: textOf(driver.tree), encoding: "utf8" });
    expect({ index, status, stderr }).toEqual({ index, status: 0, stderr: "" });
  }
}, 60_000);

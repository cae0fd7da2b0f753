import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { qtarch } from "../support/cli.js";
import { ENCODED, encodedForm, MIXED } from "../support/encodings.js";
import { qtTool, run } from "../support/qt.js";

const cwd = mkdtempSync(join(tmpdir(), "qtarch-"));
afterAll(() => rmSync(cwd, { recursive: true }));

/** uic writes a text as UTF-8 in octal escapes, and breaks long ones into lines. */
function textsForUic(major) {
  const code = run(qtTool(major, "uic"), ["form.ui"], cwd).replaceAll('"\n"', "");
  const unescaped = code.replace(/\\([0-7]{3})/g, (_, octal) => String.fromCharCode(parseInt(octal, 8)));
  const texts = Buffer.from(unescaped, "latin1").toString();
  return [...texts.matchAll(/translate\("Form", "([^"]*)"/g)].map(([, text]) => text);
}

// Qt has ISO-8859-16 only where it is built without ICU.
test.each(ENCODED.filter(([label]) => label !== "ISO-8859-16"))(
  "uic reads what the command line reads and writes in %s",
  (label, bytes, text) => {
    writeFileSync(join(cwd, "form.ui"), encodedForm(label, bytes));
    expect(qtarch(["set", `toolTip=${MIXED}${text}`, "form.ui"], { cwd })).toMatchObject({ status: 0, stderr: "" });
    for (const major of [5, 6]) expect(textsForUic(major)).toEqual([text, MIXED + text]);
  },
);

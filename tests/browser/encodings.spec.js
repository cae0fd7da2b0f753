import { expect, test } from "../support/app.js";
import { ENCODED, encodedForm } from "../support/encodings.js";

test("legacy encodings mean in the page what they mean to the command line, and keep their bytes", async ({ app }) => {
  for (const [label, bytes, text] of ENCODED) {
    const source = Buffer.from(
      encodedForm(label, bytes).toString("latin1").replace("<string>", `$&${label} `),
      "latin1",
    );
    await app.open(`${label}.ui`, source);
    await expect(app.property("windowTitle")).toHaveValue(`${label} ${text}`);
    expect(await app.downloadOf(() => app.menu("File", "Download .ui"))).toEqual(source);
  }
});

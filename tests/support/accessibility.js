import { createRequire } from "node:module";

/** Resolves to a function that lists what axe finds serious in the page, outside the form itself. */
export async function accessibilityChecker(page) {
  await page.evaluate(createRequire(import.meta.url)("axe-core").source);
  return async () => {
    const { violations } = await page.evaluate(() => window.axe.run({ exclude: [".form-layer"] }));
    return violations
      .filter(({ impact }) => /serious|critical/.test(impact))
      .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  };
}

// Says what to install if the tests that need real Qt cannot run.
import { missingTools } from "./qt.js";

const missing = missingTools();
if (missing.length) {
  console.error(`These tests need real Qt. Please install:\n${missing.map((line) => `  - ${line}`).join("\n")}`);
  process.exit(1);
}

// Makes sure that the browser tests have a Chromium.
import { spawnSync } from "node:child_process";
import { findChromium } from "./chromium.js";

const mayInstallPackages = process.platform === "linux" && process.getuid?.() === 0;
const WAYS = [
  "npx playwright install chromium --no-shell",
  ...(mayInstallPackages
    ? ["apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium"]
    : []),
];

for (const command of WAYS) {
  if (!findChromium()) spawnSync(command, { shell: true, stdio: "inherit", timeout: 300_000 });
}
if (!findChromium()) {
  console.error("The tests need Chromium. Install it, or set QTARCH_CHROMIUM to the path of Chromium or Chrome.");
  process.exit(1);
}

import { fileURLToPath } from "node:url";
import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/chromium.js";

export default defineConfig({
  testMatch: "*.spec.js",
  fullyParallel: true,
  workers: 2,
  forbidOnly: !!process.env.CI,
  reporter: "list",
  use: {
    actionTimeout: 10_000,
    serviceWorkers: "block",
    viewport: { width: 1400, height: 900 },
    launchOptions: {
      executablePath: findChromium(),
      env: { ...process.env, FONTCONFIG_FILE: fileURLToPath(new URL("tests/support/fonts.conf", import.meta.url)) },
      args: ["--disable-gpu", "--disable-quic"],
    },
  },
  projects: [
    { name: "browser", testDir: "tests/browser", timeout: 60_000 },
    { name: "qt", testDir: "tests/qt", timeout: 300_000 },
    { name: "install", testDir: "tests/install", timeout: 400_000 },
    { name: "corpus", testDir: "tests/corpus", timeout: 300_000 },
  ],
});

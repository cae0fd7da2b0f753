import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

/** The setting QTARCH_CHROMIUM, a browser on PATH, or the one that Playwright has downloaded. */
export function findChromium() {
  const setting = process.env.QTARCH_CHROMIUM;
  if (setting && !existsSync(setting)) throw new Error(`QTARCH_CHROMIUM names ${setting}, which does not exist.`);
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return setting || [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

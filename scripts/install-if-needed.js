// Installs the locked dependencies when they are missing or the lock file has changed.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`QtArch needs Node 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

const MARK = "node_modules/.qtarch-lock";
const lock = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");
if (!existsSync(MARK) || readFileSync(MARK, "utf8") !== lock) {
  console.error("Installing QtArch's dependencies, which takes a moment the first time…");
  execSync("npm ci --include=dev --no-audit --ignore-scripts", { stdio: "inherit" });
  writeFileSync(MARK, lock);
}

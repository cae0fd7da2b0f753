import { spawn, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

export function qtarch(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
  return { status, stdout, stderr };
}

/** Starts `qtarch serve` on a free port. */
export function serve() {
  const child = spawn(process.execPath, [CLI, "serve", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  return new Promise((resolve, reject) => {
    child.on("exit", (status) => reject(new Error(`qtarch serve ended with status ${status}`)));
    child.stdout.once("data", (line) => resolve({ url: /http:\S+/.exec(String(line))[0], stop: () => child.kill() }));
  });
}

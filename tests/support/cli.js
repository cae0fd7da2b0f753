import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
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

function start(args) {
  const child = spawn(process.execPath, [CLI, ...args], { stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(child, "exit");
  function stop() {
    child.kill();
    return ended;
  }
  return new Promise((resolve, reject) => {
    void ended.then(([status]) => reject(new Error(`qtarch ${args[0]} ended with status ${status}`)));
    child.stdout.once("data", (line) => resolve({ url: /http:\S+/.exec(String(line))[0], stop }));
  });
}

/** Starts `qtarch serve` on a free port. */
export function serve() {
  return start(["serve", "--port", "0"]);
}

/** Starts `qtarch edit` on a folder or a form. */
export function edit(path, ...options) {
  return start(["edit", path, "--no-open", ...options]);
}

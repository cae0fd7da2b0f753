import { existsSync, readdirSync, readFileSync } from "node:fs";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { UsageError, type Command } from "./command";

const HOST = "127.0.0.1";
/** Projects are stored by origin, so the port must stay the same from one run to the next. */
const USUAL_PORT = 5711;
const TYPES: Record<string, string> = {
  ...{ ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".css": "text/css", ".json": "application/json" },
  ".webmanifest": "application/manifest+json",
  ...{ ".h": "text/plain; charset=utf-8", ".py": "text/plain; charset=utf-8" },
  ...{ ".svg": "image/svg+xml", ".png": "image/png", ".woff2": "font/woff2", ".txt": "text/plain; charset=utf-8" },
};

const HASHED = /^\/assets\/.*\.(js|css|woff2)$/;

/** Only what is listed here is ever served, so no path in a request can reach anything else. */
function siteFiles(folder: string, prefix = "/"): [url: string, path: string][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, string][] => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return siteFiles(path, `${prefix}${entry.name}/`);
    return entry.isFile() && extname(path) in TYPES && !entry.name.startsWith("cli")
      ? [[prefix + entry.name, path]]
      : [];
  });
}

async function siteServer(folder: string): Promise<Server> {
  // The other commands start sooner without it.
  const { createServer } = await import("node:http");
  const files = new Map(siteFiles(folder));
  return createServer((request, response) => {
    const url = (request.url ?? "/").replace(/[?#].*/, "");
    const path = files.get(url === "/" ? "/index.html" : url);
    if (request.method !== "GET" && request.method !== "HEAD") response.writeHead(405, { allow: "GET, HEAD" }).end();
    else if (!path || !existsSync(path)) response.writeHead(404, { "content-type": TYPES[".txt"] }).end("Not found\n");
    else {
      const headers = {
        "content-type": TYPES[extname(path)],
        // A file with its hash in its name never changes, and the browser keeps what it compiled of one that is fresh.
        "cache-control": HASHED.test(url) ? "max-age=31536000, immutable" : "no-cache",
        "x-content-type-options": "nosniff",
      };
      response.writeHead(200, headers).end(readFileSync(path));
    }
  });
}

export const serve: Command = {
  name: "serve",
  synopsis: "[--port N]",
  summary: `Serve the app on ${HOST} and print its address. The port is ${USUAL_PORT} unless given; 0 picks a free one.`,
  example: "qtarch serve --port 8080",
  options: { port: { type: "string" } },
  async run({ operands, options }) {
    const given = (options.port as string | undefined) ?? String(USUAL_PORT);
    if (operands.length) throw new UsageError(`serve takes no files, but got "${operands[0]}"`);
    if (!/^\d+$/.test(given) || Number(given) > 65_535)
      throw new UsageError(`--port takes a number up to 65535, not "${given}"`);
    const server = await siteServer(fileURLToPath(new URL(/* @vite-ignore */ ".", import.meta.url)));
    return new Promise((resolve) => {
      server.on("error", (error: NodeJS.ErrnoException) => {
        console.error(
          error.code === "EADDRINUSE" ? `Port ${given} is in use. Choose another with --port.` : error.message,
        );
        resolve(false);
      });
      server.listen(Number(given), HOST, () => {
        console.log(`QtArch is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
        resolve(true);
      });
    });
  },
};

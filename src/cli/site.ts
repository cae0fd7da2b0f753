/** The built page, served on this machine alone. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import type { RequestListener, Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../uifile/input-error";
import { UsageError, type Invocation } from "./command";

export const HOST = "127.0.0.1";
const HIGHEST_PORT = 65_535;
const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".h": "text/plain; charset=utf-8",
  ".py": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff2": "font/woff2",
  ".txt": "text/plain; charset=utf-8",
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

export function siteHandler(): RequestListener {
  const files = new Map(siteFiles(fileURLToPath(new URL(/* @vite-ignore */ ".", import.meta.url))));
  return (request, response) => {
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
  };
}

export function portOption({ options }: Invocation): number | undefined {
  const given = options.port as string | undefined;
  if (given === undefined) return undefined;
  if (!/^\d+$/.test(given) || Number(given) > HIGHEST_PORT)
    throw new UsageError(`--port takes a number up to ${HIGHEST_PORT}, not "${given}"`);
  return Number(given);
}

/** Listens on the first of the ports that is free, and resolves to it. */
export async function listen(server: Server, ports: readonly number[]): Promise<number> {
  for (const port of ports) {
    const error = await new Promise<NodeJS.ErrnoException | undefined>((resolve) => {
      server.removeAllListeners("error").once("error", resolve);
      server.listen(port, HOST, () => resolve(undefined));
    });
    if (!error) return (server.address() as AddressInfo).port;
    if (error.code !== "EADDRINUSE") throw new InputError(`Port ${port}`, error.message);
  }
  throw new InputError(`Port ${ports[0]}`, "it is in use. Choose another with --port.");
}

import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** Serves dist/ under a sub-path, as a static host would. `edits` changes files by their names. */
export async function staticHost(edits = {}) {
  const server = createServer(({ url }, response) => {
    const name = /^\/tools\/qtarch\/([\w./-]*)/.exec(url)?.[1].replace(/^$/, "index.html");
    if (!name || name.includes("..") || !existsSync(`dist/${name}`)) return void response.writeHead(404).end();
    const content = readFileSync(`dist/${name}`);
    response.writeHead(200, { "content-type": TYPES[extname(name)] ?? "application/octet-stream" });
    response.end(edits[name]?.(content) ?? content);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const stop = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}/tools/qtarch/`, stop };
}

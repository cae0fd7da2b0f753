import { createServer } from "node:http";
import { test as base } from "./app.js";

export const test = base.extend({
  /** A second origin. `host.put` returns the address at which it serves a text. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async host({}, use) {
    const files = new Map();
    const requests = [];
    const server = createServer((request, response) => {
      requests.push(request.url);
      const file = files.get(request.url) ?? { status: 404, text: "" };
      if (file.hangs) return;
      const cors = file.cors === false ? {} : { "access-control-allow-origin": "*" };
      response
        .writeHead(file.status ?? 200, {
          "content-type": file.type ?? "text/javascript",
          "cache-control": "no-store",
          ...cors,
        })
        .end(file.text);
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const origin = `http://127.0.0.1:${server.address().port}`;
    const stop = () => {
      server.closeAllConnections();
      server.close();
    };
    const put = (name, text, options) => {
      files.set(`/${name}`, { text, ...options });
      return `${origin}/${name}`;
    };
    await use({ origin, requests, put, stop });
    stop();
  },
});

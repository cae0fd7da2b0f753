import { existsSync, readFileSync } from "node:fs";

/** Adds the import map by which modules get "qtarch". The dev server also gives out the shipped modules, once built. */
export function sdkImportMap() {
  return {
    name: "sdk-import-map",
    transformIndexHtml(_, { server }) {
      const imports = { qtarch: server ? "/src/modules/sdk.ts" : "./qtarch.js" };
      return [
        {
          tag: "script",
          attrs: { type: "importmap" },
          children: JSON.stringify({ imports }),
          injectTo: "head-prepend",
        },
      ];
    },
    configureServer(server) {
      server.middlewares.use("/modules", (request, response, next) => {
        const path = `dist/modules${/^(\/\w+)+\.\w+/.exec(request.url)?.[0]}`;
        if (existsSync(path)) response.writeHead(200, { "content-type": "text/javascript" }).end(readFileSync(path));
        else next();
      });
    },
  };
}

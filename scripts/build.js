// Writes dist/: the site, the command line, the shipped modules and the SDK's types.
import { chmodSync, cpSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "vite";

rmSync("dist", { recursive: true, force: true });
// Apart from the app, and with no configuration of the app's: a shipped module has what any other has.
await build({
  logLevel: "warn",
  configFile: false,
  publicDir: false,
  build: {
    outDir: "dist/modules",
    minify: false,
    lib: { entry: { kde: "modules/kde/index.ts" }, formats: ["es"] },
    rolldownOptions: { external: ["qtarch"] },
  },
});
cpSync("modules/template", "dist/modules/template", { recursive: true });
await build({ logLevel: "warn" });
await build({ logLevel: "warn", build: { ssr: true } });
// As CommonJS, which src/cli/text-decoder.ts can load without waiting.
await build({
  logLevel: "warn",
  configFile: false,
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: fileURLToPath(import.meta.resolve("@exodus/bytes/encoding.js")),
    emptyOutDir: false,
    rolldownOptions: { output: { format: "cjs", entryFileNames: "cli-encodings.cjs" } },
  },
});
cpSync("src/modules/qtarch.d.ts", "dist/qtarch.d.ts");
chmodSync("dist/cli.js", 0o755);

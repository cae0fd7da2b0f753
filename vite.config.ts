import { defineConfig } from "vitest/config";
import { bundledFonts } from "./scripts/font-plugin.js";
import { contentSecurityPolicy } from "./scripts/policy-plugin.js";
import { sdkImportMap } from "./scripts/sdk-plugin.js";

const SDK = "src/modules/sdk.ts";

const site = {
  chunkSizeWarningLimit: 1000,
  // Older targets would rewrite light-dark() into variables that ignore an inherited colour scheme.
  cssTarget: ["chrome123", "firefox128", "safari18"],
  rolldownOptions: {
    input: { index: "index.html", qtarch: SDK },
    preserveEntrySignatures: "exports-only",
    output: { entryFileNames: ({ name }) => (name === "qtarch" ? "qtarch.js" : "assets/[name]-[hash].js") },
  },
};

const commandLine = {
  emptyOutDir: false,
  copyPublicDir: false,
  rolldownOptions: {
    input: { cli: "src/cli/main.ts", "cli-sdk": SDK },
    output: {
      chunkFileNames: "cli-[hash].js",
      postBanner: ({ name }) => (name === "cli" ? "#!/usr/bin/env node" : ""),
    },
  },
};

export default defineConfig(({ isSsrBuild }) => ({
  base: "./",
  plugins: [bundledFonts(), sdkImportMap(), contentSecurityPolicy()],
  ssr: isSsrBuild ? { noExternal: true } : {},
  build: isSsrBuild ? commandLine : site,
  test: {
    include: ["tests/**/*.test.js"],
    alias: { qtarch: new URL(SDK, import.meta.url).pathname },
    isolate: false,
    testTimeout: 20_000,
  },
}));

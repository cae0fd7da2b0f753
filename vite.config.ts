import { defineConfig } from "vite";
import { bundledFonts } from "./scripts/font-plugin.js";

// `vite build` writes the site, and `vite build --ssr` adds the command line beside it.
export default defineConfig(({ isSsrBuild }) => ({
  base: "./",
  plugins: [bundledFonts()],
  ssr: { noExternal: true },
  build: isSsrBuild
    ? {
        emptyOutDir: false,
        copyPublicDir: false,
        rolldownOptions: {
          input: { cli: "src/cli/main.ts" },
          output: {
            chunkFileNames: "cli-[name].js",
            postBanner: ({ isEntry }) => (isEntry ? "#!/usr/bin/env node" : ""),
          },
        },
      }
    : // Older targets would rewrite light-dark() into variables that ignore an inherited colour scheme.
      { chunkSizeWarningLimit: 1000, cssTarget: ["chrome123", "firefox128", "safari18"] },
  test: { include: ["tests/**/*.test.js"], isolate: false, testTimeout: 20_000 },
}));

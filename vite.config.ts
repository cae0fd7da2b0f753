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
    : { chunkSizeWarningLimit: 1000 },
  test: { include: ["tests/unit/**/*.test.js"] },
}));

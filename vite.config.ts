import { fileURLToPath } from "node:url";
import { VitePWA, type VitePWAOptions } from "vite-plugin-pwa";
import { defineConfig } from "vitest/config";
import { oneDockTheme } from "./scripts/dock-theme-plugin.js";
import { bundledFonts } from "./scripts/font-plugin.js";
import { contentSecurityPolicy } from "./scripts/policy-plugin.js";
import { sdkImportMap } from "./scripts/sdk-plugin.js";

const SDK = "src/modules/sdk.ts";
const LAZY_DECODER = fileURLToPath(new URL("src/cli/text-decoder.ts", import.meta.url));

const site = {
  emptyOutDir: false,
  // About what 300 KB of gzipped script comes to, which is the limit that a test holds.
  chunkSizeWarningLimit: 1015,
  // Older targets would rewrite light-dark() into variables that ignore an inherited colour scheme.
  cssTarget: ["chrome123", "firefox128", "safari18"],
  rolldownOptions: {
    input: { index: "index.html", qtarch: SDK },
    preserveEntrySignatures: "exports-only",
    output: {
      entryFileNames: ({ name }) => (name === "qtarch" ? "qtarch.js" : "assets/[name]-[hash].js"),
      // All that a first visit needs goes in one file, which compresses better than many.
      codeSplitting: {
        groups: [{ name: "app", tags: ["$initial"], test: (id) => !/main\.tsx|index\.html|sdk\.ts/.test(id) }],
      },
    },
  },
};

const app: Partial<VitePWAOptions> = {
  injectRegister: false,
  // The shipped modules are built before the site, so that they are cached with it.
  workbox: {
    globPatterns: ["**/*.{html,js,css,svg,woff2,txt,h,py}"],
    clientsClaim: true,
    inlineWorkboxRuntime: true,
    navigateFallback: null,
    // The address that `qtarch edit` prints must open while its server is stopped.
    ignoreURLParametersMatching: [/./],
  },
  manifest: {
    name: "QtArch",
    short_name: "QtArch",
    description: "A dialog builder for Qt Widgets",
    theme_color: "#f6f7f9",
    icons: [{ src: "icon.svg", sizes: "any", type: "image/svg+xml" }],
    file_handlers: [{ action: "./", accept: { "application/x-designer": [".ui"] } }],
    launch_handler: { client_mode: "focus-existing" },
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
  plugins: [bundledFonts(), sdkImportMap(), contentSecurityPolicy(), !isSsrBuild && VitePWA(app)],
  css: { postcss: { plugins: [oneDockTheme()] } },
  resolve: isSsrBuild ? { alias: { "@exodus/bytes/encoding-browser.js": LAZY_DECODER } } : {},
  ssr: isSsrBuild ? { noExternal: true } : {},
  build: isSsrBuild ? commandLine : site,
  test: {
    include: ["tests/**/*.test.js"],
    alias: { qtarch: new URL(SDK, import.meta.url).pathname },
    isolate: false,
    testTimeout: 20_000,
  },
}));

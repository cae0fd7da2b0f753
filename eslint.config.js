import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import globals from "globals";
import tseslint from "typescript-eslint";

/** A folder of src may import only from those before it. */
const LAYERS = [
  "layout",
  "style",
  "form",
  "widgets",
  "uifile",
  "codegen",
  "checks",
  "modules",
  "project",
  "editor",
  "cli",
];
const BROWSER_GLOBALS = ["window", "document", "navigator", "location", "localStorage", "indexedDB", "fetch"];

function layerRules(layer, index) {
  const later = [...LAYERS.slice(index + 1), ...(layer === "cli" ? ["editor"] : [])];
  const zones = later.map((other) => ({ target: `src/${layer}`, from: `src/${other}` }));
  const packages = layer === "layout" ? ["^[^.]"] : layer === "cli" ? [] : ["^node:"];
  return {
    files: [`src/${layer}/**`],
    rules: {
      "import-x/no-restricted-paths": ["error", { zones }],
      "no-restricted-imports": ["error", { patterns: packages.map((regex) => ({ regex })) }],
      "no-restricted-globals": ["error", ...(layer === "editor" ? [] : BROWSER_GLOBALS)],
    },
  };
}

export default tseslint.config(
  { ignores: ["dist", ".venv", "test-results"] },
  js.configs.recommended,
  { files: ["**/*.js", "*.ts"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  // Fixtures stay as they were written for their release, with the parameters that its interface names.
  { files: ["tests/fixtures/**/*.js"], rules: { "no-unused-vars": ["error", { args: "none" }] } },
  { files: ["*.ts"], extends: [tseslint.configs.recommended] },
  {
    files: ["src/**/*.{ts,tsx}", "modules/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    plugins: { "import-x": importX },
    languageOptions: { parserOptions: { projectService: true } },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts", ".tsx"] },
      "import-x/resolver-next": [createNodeResolver({ extensions: [".ts", ".tsx", ".js", ".json"] })],
    },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
      "no-restricted-properties": ["error", { property: "innerHTML", message: "Users' text stays text." }],
    },
  },
  ...LAYERS.map(layerRules),
  // A shipped module has the public SDK and its own files, like any other.
  {
    files: ["modules/**"],
    rules: { "no-restricted-imports": ["error", { patterns: [{ regex: "^(?!qtarch$|\\./)" }] }] },
  },
  { files: ["src/project/storage/**"], rules: { "no-restricted-globals": "off" } },
);

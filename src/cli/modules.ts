import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { register } from "node:module";
import { pathToFileURL } from "node:url";
import { install, loadPlugin, ModuleError, type Plugin } from "../modules/loader";
import { InputError } from "../uifile/input-error";
import type { Environment } from "../widgets/core/tree";
import { qtRegistry } from "../widgets/qt/module";

export const MODULE_OPTIONS = {
  module: { type: "string", multiple: true },
  "trust-modules": { type: "boolean" },
  "plain-application": { type: "boolean" },
} as const;

export const MODULE_HELP = `--module PATH         Load a widget module; repeatable. The first that has an application supplies it.
--trust-modules       Load the local and shipped modules that a qtarch.json names. They run as you.
--plain-application   Keep to a plain QApplication.`;

let isSdkResolved = false;

/** Node's stand-in for the page's import map. A module's .js files are ES modules, whatever package they lie in. */
function resolveSdk(): void {
  if (isSdkResolved) return;
  isSdkResolved = true;
  const sdk = new URL(/* @vite-ignore */ "./cli-sdk.js", import.meta.url).href;
  const hooks = `export async function resolve(specifier, context, next) {
    if (specifier === "qtarch") return { url: ${JSON.stringify(sdk)}, format: "module", shortCircuit: true };
    const found = await next(specifier, context);
    return /^(\\.|file:).*\\.js$/.test(specifier) ? { ...found, format: "module" } : found;
  }`;
  register(`data:text/javascript,${encodeURIComponent(hooks)}`);
}

/** The first module that has an application supplies it, unless `isPlain`. */
export async function environmentWith(paths: readonly string[], isPlain: boolean): Promise<Environment> {
  const registry = qtRegistry();
  const plugins: Plugin[] = [];
  if (paths.length) resolveSdk();
  for (const path of paths) {
    if (!existsSync(path)) throw new InputError(path, "there is no such file");
    const url = pathToFileURL(path);
    try {
      const source = {
        import: () => import(/* @vite-ignore */ url.href),
        readSibling: (name: string) => readFile(new URL(name, url), "utf8"),
      };
      plugins.push(await loadPlugin(source, process.argv.slice(1)));
      install(plugins.at(-1)!, registry);
    } catch (error) {
      throw error instanceof ModuleError ? new InputError(path, error.message) : error;
    }
  }
  const application = isPlain ? undefined : plugins.find((plugin) => plugin.application)?.application;
  return { registry, application: () => application, onFault: (message) => console.error(`warning: ${message}`) };
}

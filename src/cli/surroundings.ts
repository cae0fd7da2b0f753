/** What a command works on a form with: its repository's settings and modules, under what the flags say. */
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { SHIPPED_MODULES } from "../modules/shipped";
import type { ModuleReference } from "../project/record";
import { applicationWith, type ProjectSettings } from "../project/settings";
import type { Environment } from "../widgets/core/tree";
import { environmentWith } from "./modules";
import { repositoryFinder, type Repository } from "./repository";

/** With no settings file there is no `top`, and the settings are empty. */
export interface Surroundings {
  readonly top?: string;
  readonly settings: Partial<ProjectSettings>;
  readonly modules: readonly ModuleReference[];
  readonly environment: Environment;
}

/** Where a module is on this computer. The command line fetches nothing. */
function fileOf({ url, path }: ModuleReference, top: string): string | undefined {
  if (path) return join(top, path);
  const isShipped = SHIPPED_MODULES.some((shipped) => shipped.url === url);
  return isShipped ? fileURLToPath(new URL(/* @vite-ignore */ url!, import.meta.url)) : undefined;
}

function realPathOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

function noteOn(file: string, untrusted: readonly ModuleReference[], distant: readonly ModuleReference[]): string {
  const names = (modules: readonly ModuleReference[]): string =>
    modules.map(({ name, url, path }) => (path ?? url ?? name).replace(/\p{Cc}/gu, " ")).join(", ");
  const parts = [
    untrusted.length > 0 && `${names(untrusted)} (a module is code; pass --trust-modules to run it)`,
    distant.length > 0 && `${names(distant)} (--trust-modules loads only local modules; pass a copy with --module)`,
  ];
  return `${file}: note: modules that are not loaded: ${parts.filter(Boolean).join("; ")}`;
}

async function surroundingsIn(
  repository: Repository,
  ofFlags: Environment,
  options: Readonly<Record<string, unknown>>,
): Promise<Surroundings> {
  const { top, file, settings, modules } = repository;
  const given = (options.module ?? []) as string[];
  const isGiven = (module: ModuleReference): boolean =>
    ofFlags.registry.modules.some(({ name }) => name === module.name) ||
    given.map(realPathOf).includes(realPathOf(fileOf(module, top) ?? "\0"));
  const wanted = modules.filter((module) => !isGiven(module));
  const local = wanted.filter((module) => fileOf(module, top));
  const distant = wanted.filter((module) => !local.includes(module));
  const untrusted = options["trust-modules"] ? [] : local;
  if (untrusted.length + distant.length > 0) console.error(noteOn(file, untrusted, distant));

  const trusted = new Set(options["trust-modules"] ? local.map((module) => fileOf(module, top)!) : []);
  const loaded = trusted.size ? await environmentWith([...given, ...trusted], !!options["plain-application"]) : ofFlags;
  const application = applicationWith(loaded.application?.(), settings.look ?? {});
  return { top, settings, modules, environment: { ...loaded, application: () => application } };
}

/** Gives a form's surroundings, or rejects with an InputError. `ofFlags` has the modules that `options` name. */
export function surroundingsFinder(
  ofFlags: Environment,
  options: Readonly<Record<string, unknown>>,
): (formPath: string) => Promise<Surroundings> {
  const repositoryOf = repositoryFinder();
  const known = new Map<Repository, Promise<Surroundings>>();
  return async (formPath) => {
    const repository = repositoryOf(formPath);
    if (!repository) return { settings: {}, modules: [], environment: ofFlags };
    if (!known.has(repository)) known.set(repository, surroundingsIn(repository, ofFlags, options));
    return known.get(repository)!;
  };
}

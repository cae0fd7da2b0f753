import { computed, effect } from "@preact/signals-core";
import type { ModuleReference } from "../../project/record";
import type { ModuleSetting } from "../../project/storage/preferences";
import { InputError } from "../../uifile/input-error";
import { fileNameOf } from "../../uifile/paths";
import { confirm } from "../dialogs/questions";
import { repository } from "../folders/repository";
import { modules, registry, workspace } from "../state/app";
import { dismiss, notify, type Notice } from "../state/notices";
import { failureText, type ModuleState } from "./manager";
import { addressOf, checkedUrl } from "./sources";

/** Adds a module once the user has said that they trust it. Undefined if they have not. */
export async function addTrusted(setting: ModuleSetting): Promise<ModuleState | undefined> {
  const question = (
    <>
      <p class="address">{addressOf(setting)}</p>
      <p>
        This module's code will run in this page, now and on every later visit, with access to all your projects in this
        browser. It can read them, change them and send them elsewhere. Load it only if you trust where it comes from.
      </p>
    </>
  );
  return (await confirm("Load Module", question, "Load")) ? modules.add(setting) : undefined;
}

/** A module of the repository's is loaded as a local file is, from its text. */
async function settingFor({ url, path }: ModuleReference): Promise<ModuleSetting> {
  if (!path) return { url: checkedUrl(url!) };
  const way = repository.value?.way ?? "";
  const bytes = path.startsWith(way) ? await workspace.current.folder?.read(path.slice(way.length)) : undefined;
  if (!bytes) throw new InputError(path, "it is not in the open folder. Add it with Browse… in Edit > Preferences.");
  return { fileName: fileNameOf(path), files: { [fileNameOf(path)]: new TextDecoder().decode(bytes) } };
}

function offerFor(module: ModuleReference): Notice {
  const text =
    `This project uses the module ${module.name}, which is not loaded. ` +
    "Its widgets are shown as their base classes, and are saved whole.";
  if (!module.url && !module.path)
    return { kind: "info", text: `${text} It came from a local file: add it in Edit > Preferences.`, stays: true };
  async function run(): Promise<void> {
    const setting = await settingFor(module);
    const state = await addTrusted(setting);
    if (state?.kind === "failed") notify({ kind: "error", text: failureText(setting, state.reason) });
  }
  return { kind: "info", text, action: { label: "Get Module…", run } };
}

function missingModules(): ModuleReference[] {
  const { knownModules, index } = workspace.project;
  if (modules.isLoading) return [];
  const used = knownModules.value.filter(({ classes }) => classes.some((name) => index.classes.value.has(name)));
  const addresses = modules.entries.value.flatMap(({ setting, state }) =>
    state.kind === "loaded" ? addressOf(setting) : [],
  );
  const isLoaded = ({ name, url, path }: ModuleReference): boolean =>
    registry.modules.some((module) => module.name === name) ||
    addresses.includes(path ? fileNameOf(path) : (url ?? ""));
  const all = [...used, ...(repository.value?.modules ?? [])];
  return [...new Map(all.map((module) => [module.url ?? module.name, module])).values()].filter(
    (one) => !isLoaded(one),
  );
}

/** A project that names a module offers to load it, and never does so unasked. */
export function offerMissingModules(): void {
  // An offer that was dismissed stays away until the list is another.
  const missing = computed(() => JSON.stringify([workspace.current.id, missingModules()]));
  effect(() => {
    const offers = (JSON.parse(missing.value) as [string, ModuleReference[]])[1].map(offerFor);
    offers.forEach(notify);
    return () => offers.forEach(dismiss);
  });
}

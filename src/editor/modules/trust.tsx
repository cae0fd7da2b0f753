import { effect, untracked } from "@preact/signals-core";
import type { ModuleSetting } from "../../project/storage/preferences";
import { confirm } from "../dialogs/questions";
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

function offerFor({ name, url }: { name: string; url?: string }): Notice {
  const text =
    `This project uses the module ${name}, which is not loaded. ` +
    "Its widgets are shown as their base classes, and are saved whole.";
  if (!url)
    return { kind: "info", text: `${text} It came from a local file: add it in Edit > Preferences.`, stays: true };
  async function run(): Promise<void> {
    const setting = { url: checkedUrl(url!) };
    const state = await addTrusted(setting);
    if (state?.kind === "failed") notify({ kind: "error", text: failureText(setting, state.reason) });
  }
  return { kind: "info", text, action: { label: "Get Module…", run } };
}

/** A project that names a module offers to load it, and never does so unasked. */
export function offerMissingModules(): void {
  effect(() => {
    const { project } = workspace;
    if (modules.isLoading) return;
    const loaded = registry.modules.map(({ name }) => name);
    const offers = untracked(() => project.usedModules.filter(({ name }) => !loaded.includes(name)).map(offerFor));
    offers.forEach(notify);
    return () => offers.forEach(dismiss);
  });
}

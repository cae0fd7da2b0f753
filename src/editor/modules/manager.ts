import { computed, signal } from "@preact/signals-core";
import { install, loadPlugin, ModuleError, type Plugin } from "../../modules/loader";
import type { ModuleSetting } from "../../project/storage/preferences";
import { messageOf } from "../../uifile/input-error";
import type { Registry } from "../../widgets/core/registry";
import { notify } from "../state/notices";
import { preferences, setPreferences } from "../state/preferences";
import { addressOf, sourceOf } from "./sources";

export type ModuleState =
  | { readonly kind: "loading" }
  | { readonly kind: "loaded"; readonly plugin: Plugin }
  | { readonly kind: "failed"; readonly reason: string };

export interface ModuleEntry {
  readonly setting: ModuleSetting;
  readonly state: ModuleState;
}

/** The user's list of modules: what is stored in the preferences, and how loading each one went. */
export class ModuleManager {
  readonly entries = signal<readonly ModuleEntry[]>([]);
  /** If the stored settings mark several, the first wins. */
  readonly applicationEntry = computed(() =>
    this.entries.value.find(
      ({ setting, state }) => setting.isApplication && state.kind === "loaded" && state.plugin.application,
    ),
  );
  readonly application = computed(() => {
    const state = this.applicationEntry.value?.state;
    return state?.kind === "loaded" ? state.plugin.application : undefined;
  });

  constructor(private readonly registry: Registry) {}

  get isLoading(): boolean {
    return this.entries.value.some(({ state }) => state.kind === "loading");
  }

  /** Nothing waits for these loads. */
  start(): void {
    for (const setting of preferences.peek().modules) {
      void this.load(setting).then((state) => {
        if (state.kind === "failed") notify({ kind: "error", text: failureText(setting, state.reason) });
      });
    }
  }

  /** An address that is in the list already is loaded anew. */
  async add(setting: ModuleSetting): Promise<ModuleState> {
    const old = this.entries.peek().find((entry) => addressOf(entry.setting) === addressOf(setting));
    const loading = this.load({ ...setting, isApplication: old?.setting.isApplication }, old);
    this.store();
    return loading;
  }

  remove(entry: ModuleEntry): void {
    this.unload(entry);
    this.entries.value = this.entries.peek().filter((other) => other !== entry);
    this.store();
  }

  chooseApplication(chosen: ModuleEntry | undefined): void {
    this.entries.value = this.entries
      .peek()
      .map((entry) => ({ ...entry, setting: { ...entry.setting, isApplication: entry === chosen } }));
    this.store();
  }

  private unload({ state }: ModuleEntry): void {
    if (state.kind === "loaded") this.registry.remove(state.plugin.module);
  }

  private async load(setting: ModuleSetting, replaced?: ModuleEntry): Promise<ModuleState> {
    const loading: ModuleState = { kind: "loading" };
    const fresh = { setting, state: loading };
    if (replaced) this.unload(replaced);
    this.entries.value = replaced
      ? this.entries.peek().map((entry) => (entry === replaced ? fresh : entry))
      : [...this.entries.peek(), fresh];
    let state: ModuleState;
    try {
      const plugin = await loadPlugin(sourceOf(setting), ["qtarch"]);
      // It may have been removed, or loaded anew, in the meantime.
      if (this.entries.peek().some((entry) => entry.state === loading)) install(plugin, this.registry);
      state = { kind: "loaded", plugin };
    } catch (error) {
      if (!(error instanceof ModuleError)) console.error(error);
      state = { kind: "failed", reason: messageOf(error) };
    }
    this.entries.value = this.entries.peek().map((entry) => (entry.state === loading ? { ...entry, state } : entry));
    return state;
  }

  private store(): void {
    setPreferences({ modules: this.entries.peek().map(({ setting }) => setting) });
  }
}

export function failureText(setting: ModuleSetting, reason: string): string {
  return `The module ${addressOf(setting)} is not loaded: ${reason}.`;
}
